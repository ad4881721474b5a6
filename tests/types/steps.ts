// A step that was made from an enumap is an ordinary function, which any other code can take.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import type { Endomorphism } from 'fp-ts/Endomorphism'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as Ord from 'fp-ts/Ord'
import * as Reader from 'fp-ts/Reader'
import { Attribute, skills, stats, typeOf, type Of, type Stats } from './support.js'

declare const flag: boolean
const item = EM.make(Attribute, Mod.flat(1))

typeOf((flag ? EM.add(stats) : EM.subtract({ wisdom: 1 }))(stats)).is<Stats>()
typeOf((flag ? EM.add({ strength: 1 }) : EM.subtract({ wisdom: 1 }))(stats)).is<Stats>()
typeOf([EM.covers(stats), EM.covers({ wisdom: 1 })].every((test) => test(stats))).is<boolean>()
typeOf([Mod.applyAll([item]), EM.addAll([{ wisdom: 1 }])].map((step) => step(stats))).is<Array<Stats>>()

declare const memoize: <Args extends Array<unknown>, R>(f: (...args: Args) => R) => { call: (...args: Args) => R }
declare class Cached<A, B> {
  constructor(f: (a: A) => B)
  get(a: A): B
}
typeOf(memoize(Mod.applyAll([item])).call(stats)).is<Stats>()
typeOf(new Cached(Mod.breakdownAll([item])).get(stats)).is<Of<Mod.Breakdown>>()
typeOf(new Cached(Mod.check([item])).get(stats)).is<ReadonlyArray<Mod.Fault>>()
typeOf(pipe(Reader.of({}), Reader.apSW('totals', Mod.applyAll([item])))(stats).totals).is<Stats>()
const wisdomOf = flow(Mod.applyAll([item]), (totals) => totals.wisdom)
typeOf(pipe(N.Ord, Ord.contramap(wisdomOf))).is<Ord.Ord<Stats>>()

// @ts-expect-error a step of one schema is not a step of another
export const crossed: EM.OperandStep<typeof Attribute, EM.OperandKey> = EM.add(skills)
// @ts-expect-error a test is not an update
export const asked: EM.OperandStep<typeof Attribute, EM.OperandKey> = EM.covers(stats)

// A fact that is read out of the rules is not `undefined`.
declare const forOne: NonNullable<Mod.RulesForOne['facts']>
declare const forAll: NonNullable<Mod.Rules<typeof Attribute>['facts']>
if (!EM.isEnumap(forOne)) typeOf(forOne.rage).is<boolean | number>()
if (!EM.isEnumap(forAll) && typeof forAll.rage !== 'function') typeOf(forAll.rage).is<boolean | number>()

// A helper that is generic in the facts' names may pass on some of them.
export const withFacts = <F extends string>(facts: Partial<Record<F, boolean>>) => {
  const one: Mod.RulesForOne<F> = { facts }
  const all: Mod.Rules<typeof Attribute, F> = { facts }
  return [one, all, Mod.applyOne(Mod.empty, { facts }), Mod.applyAll([EM.make(Attribute, Mod.empty)], { facts })]
}

// A flow knows the schema only if its first step does, or if it is annotated.
// @ts-expect-error the first step names a key, but has no schema
flow(EM.modify('wisdom', Math.abs), EM.scale(2))
// @ts-expect-error a later step needs the schema that the first one lacks
flow(EM.scale(2), EM.add(stats))
export const annotated: Array<Endomorphism<Stats>> = [
  flow(EM.modify('wisdom', Math.abs), EM.scale(2)),
  flow(EM.scale(2), EM.add(stats)),
]

// With a computed key of a union type, only `set` checks the value.
declare const key: 'wisdom' | 'strength'
pipe(stats, EM.setMany({ [key]: 'text' }))
EM.fromPartial(Attribute, 0)({ [key]: 'text' })
// @ts-expect-error text is no number
pipe(stats, EM.set(key, 'text'))
