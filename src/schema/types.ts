/** What a key can be. */
export type Key = string | number

/**
 * A frozen, ordered set of keys. Write `S extends Schema` for a function that takes any schema.
 *
 * @category Types
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const doubled = <S extends EM.Schema>(stats: EM.Enumap<S, number>) => pipe(stats, EM.scale(2))
 * doubled(EM.make(EM.schema(['speed']), 4)).speed // => 8
 */
export interface Schema {
  /** The keys, in declaration order. */
  readonly keys: ReadonlyArray<Key>
  /** The name of each key, as used for dot access, records and JSON. */
  readonly names: ReadonlyArray<string>
  /** Exists only in types: the names of enum members that share their value with another. */
  '~shared'(): string
  /**
   * Exists only in types, so that fp-ts's `sequenceS` can infer an enumap's value type. That function matches against
   * the schema `any`, for which this field is `any` too. For a real schema it is `never`, and adds nothing.
   */
  readonly '~never': never
}

/** The type of `schema(keys)`. Write it as `typeof MySchema`. */
export interface ListSchema<Keys extends ReadonlyArray<string>> extends Schema {
  readonly keys: Keys
  readonly names: Keys
  '~shared'(): never
}

/** The type of `schemaFromEnum(E)`. Write it as `typeof MySchema`. */
export interface EnumSchema<E> extends Schema {
  readonly keys: ReadonlyArray<Extract<E[Member<E>], Key>>
  readonly names: ReadonlyArray<Extract<{ [M in Member<E>]: MemberName<M, E[M]> }[Member<E>], string>>
  '~shared'(): Extract<SharedNames<E>, string>
  /** Exists only in types. It stops an enum's schema from being assigned to that of a larger enum. */
  readonly '~members': (members: keyof E) => void
}

/**
 * An enum's members, without the `number` index that stands for its reverse mappings. The type is read out of an object
 * so that it has no name of its own, which a user's declaration file could not import.
 */
export type EnumMembers<E> = { members: { [M in keyof E as number extends M ? never : M]: E[M] } }['members']

type Member<E> = keyof EnumMembers<E> & keyof E

type MemberName<M, Value> = Value extends string ? `${Value}` : Value extends number ? `${M & Key}` : never

type MembersByValue<E> = { [M in Member<E> as E[M] & number]: M }

// The name of a member that shares its number with another. The lookup by value comes first, because comparing every
// pair of members fails for an enum of a thousand.
type SharedName<E, M extends keyof E, ByValue> = E[M] extends number
  ? ByValue extends Record<E[M], M>
    ? never
    : E[M] extends E[Exclude<Member<E>, M>]
      ? `${M & Key}`
      : never
  : never

type SharedNames<E, ByValue = MembersByValue<E>> = { [M in Member<E>]: SharedName<E, M, ByValue> }[Member<E>]

/**
 * The keys of a schema: what callbacks and `entries` receive.
 *
 * @category Types
 * @example
 * import * as EM from 'enumap'
 * enum Skill { stealth, perception }
 * const Skills = EM.schemaFromEnum(Skill)
 * const key: EM.KeyOf<typeof Skills> = Skill.perception
 * Skills.keys[1] // => key
 */
export type KeyOf<S extends Schema> = S['keys'][number]

/**
 * The names of a schema's keys: a string key's value, or a numeric member's name.
 *
 * @category Types
 * @example
 * import * as EM from 'enumap'
 * enum Skill { stealth, perception }
 * const Skills = EM.schemaFromEnum(Skill)
 * const name: EM.NameOf<typeof Skills> = 'perception'
 * Skills.names[1] // => name
 */
export type NameOf<S extends Schema> = S['names'][number]
