import * as EM from 'enumap'

type Equal<A, B> = (<T>(t: T) => T extends A ? 1 : 2) extends <T>(t: T) => T extends B ? 1 : 2 ? true : false

/** `typeOf(x).is<T>()` compiles only when `x` has exactly the type `T`. The expected type cannot steer inference. */
export declare const typeOf: <A>(actual: A) => { is: <B>(...mismatch: Equal<A, B> extends true ? [] : [never]) => B }

export enum Skill {
  stealth,
  perception,
  diplomacy,
}
export enum Slot {
  head,
  body,
  feet,
}
export enum Element {
  Fire = 'fire',
  Water = 'water',
}
export enum Weather {
  Rain = 'rain',
}

export const Attribute = EM.schema(['strength', 'wisdom', 'charisma'])
export const Skills = EM.schemaFromEnum(Skill)
export const Elements = EM.schemaFromEnum(Element)

export type Name = 'strength' | 'wisdom' | 'charisma'
export type Of<V> = EM.Enumap<typeof Attribute, V>
export type Stats = Of<number>

export const stats = EM.make(Attribute, 10)
export const skills = EM.make(Skills, 0)
export const resist = EM.make(Elements, 0)
