import type { Endomorphism } from 'fp-ts/Endomorphism'
import type { Monoid as MonoidOf } from 'fp-ts/Monoid'
import { schemaOf } from '../operations/read.js'
import { zipWith } from '../operations/transform.js'
import type { Schema } from '../schema/types.js'
import type { Enumap } from '../storage/types.js'
import { concat, fromRuns } from './concat.js'
import { faultIn, faultInTags, freezeTerm, refuse, runsOf } from './data.js'
import type { Kind, Modifier, Tags, Term } from './data.js'
import { totalOf, whichCount } from './stacking.js'

/** One term, as a tooltip would show it. */
export interface Line {
  readonly kind: Kind
  readonly amount: number
  readonly source: string | undefined
  readonly type: string | undefined
  /** False if another term of its type, or a tighter limit, took its place. */
  readonly counted: boolean
}

/** How one stat came to its total. The lines are in the order in which their modifiers were combined. */
export interface Explanation {
  readonly base: number
  readonly total: number
  readonly lines: ReadonlyArray<Line>
}

const single = (kind: Kind, amount: unknown, tags: Tags = {}): Modifier => {
  if (typeof amount !== 'number') throw refuse(kind, `expected a number as the amount, got ${typeof amount}`)
  if (!Number.isFinite(amount)) throw refuse(kind, `expected a finite amount, got ${amount}`, RangeError)
  const fault = faultInTags(tags)
  if (fault) throw refuse(kind, fault)
  const term = freezeTerm({ kind, amount, source: tags.source, type: tags.type })
  // Not `fromRuns`: V8 would learn from long-lived items to put a fold's short-lived steps in its old heap too.
  return Object.freeze({ terms: Object.freeze([term]) })
}

/**
 * Adds an amount to the base.
 *
 * @example
 * const Stat = EM.schema(['armour'])
 * const shield = EM.make(Stat, Mod.flat(2, { source: 'Shield', type: 'item' }))
 * assert.equal(pipe(EM.make(Stat, 10), Mod.apply(shield)).armour, 12)
 */
export const flat = (amount: number, tags?: Tags): Modifier => single('flat', amount, tags)

/**
 * Adds a percentage: 20 is +20%. Percentages add to each other, so two of +20% make +40%.
 *
 * @example
 * const Stat = EM.schema(['speed'])
 * assert.equal(pipe(EM.make(Stat, 100), Mod.apply(EM.make(Stat, Mod.percent(10)))).speed, 110)
 */
export const percent = (amount: number, tags?: Tags): Modifier => single('percent', amount, tags)

/**
 * Multiplies. Multipliers compound, so two of ×1.5 make ×2.25.
 *
 * @example
 * const Stat = EM.schema(['speed'])
 * assert.equal(pipe(EM.make(Stat, 30), Mod.apply(EM.make(Stat, Mod.times(0.5)))).speed, 15)
 */
export const times = (amount: number, tags?: Tags): Modifier => single('times', amount, tags)

/**
 * Raises the total to a floor. The highest floor counts.
 *
 * @example
 * const Stat = EM.schema(['strength'])
 * assert.equal(pipe(EM.make(Stat, 8), Mod.apply(EM.make(Stat, Mod.atLeast(19)))).strength, 19)
 */
export const atLeast = (amount: number, tags?: Tags): Modifier => single('atLeast', amount, tags)

/**
 * Lowers the total to a cap. The lowest cap counts, and it wins over any floor.
 *
 * @example
 * const Stat = EM.schema(['dexterity'])
 * assert.equal(pipe(EM.make(Stat, 18), Mod.apply(EM.make(Stat, Mod.atMost(14)))).dexterity, 14)
 */
export const atMost = (amount: number, tags?: Tags): Modifier => single('atMost', amount, tags)

/**
 * The modifier that changes nothing.
 *
 * @example
 * const item = EM.fromPartial(EM.schema(['armour', 'speed']), Mod.empty)
 * assert.equal(item({ armour: Mod.flat(2) }).speed, Mod.empty)
 */
export const empty: Modifier = /* @__PURE__ */ fromRuns([[]])

/**
 * Combines modifiers by keeping the terms of both.
 *
 * @example
 * const Stat = EM.schema(['speed'])
 * const worn = EM.concatAll(Stat, Mod.Monoid)([EM.make(Stat, Mod.flat(10)), EM.make(Stat, Mod.times(2))])
 * assert.equal(pipe(EM.make(Stat, 30), Mod.apply(worn)).speed, 80)
 */
export const Monoid: MonoidOf<Modifier> = { concat, empty }

/**
 * Tells whether data is a modifier, so that a decoder can load items. A misspelt field is refused.
 *
 * @example
 * assert.ok(Mod.isModifier({ terms: [{ kind: 'flat', amount: 2, source: 'Shield' }] }))
 * assert.ok(!Mod.isModifier({ terms: [{ kind: 'flat', amount: '2' }] }))
 */
export const isModifier = (u: unknown): u is Modifier => faultIn(u) === undefined

/** Checks each key's base and modifier, and hands `f` the base with its terms. */
const resolve =
  <S extends Schema, A>(caller: string, modifiers: Enumap<S, Modifier>, f: (base: number, terms: Array<Term>) => A) =>
  (base: Enumap<S, number>): Enumap<S, A> => {
    let slot = 0
    const atKey = (value: number, modifier: Modifier): A => {
      const fault = typeof value === 'number' ? faultIn(modifier) : `expected a number as the base, got ${typeof value}`
      if (fault) throw refuse(caller, `at "${schemaOf(base).names[slot]}": ${fault}`)
      slot++
      return f(value, runsOf(modifier).flat())
    }
    try {
      return zipWith(modifiers, atKey)(base)
    } catch (error) {
      // The core's account of a wrong enumap, under the name of the function that was called.
      const problem = /^enumap\.zipWith: (.*)/s.exec(error instanceof TypeError ? error.message : '')
      throw problem ? refuse(caller, problem[1]) : error
    }
  }

/**
 * Gives, for each key, (base + Σ flat) × (100 + Σ percent) / 100 × Π times, raised to the highest `atLeast` and then
 * lowered to the lowest `atMost`. The result is bit-identical in whatever order the modifiers were combined.
 *
 * @example
 * const Stat = EM.schema(['damage'])
 * const modifier = [Mod.times(2), Mod.percent(50), Mod.flat(10)].reduce(Mod.Monoid.concat)
 * assert.equal(pipe(EM.make(Stat, 100), Mod.apply(EM.make(Stat, modifier))).damage, 330)
 */
export const apply = <S extends Schema>(modifiers: Enumap<S, Modifier>): Endomorphism<Enumap<S, number>> =>
  resolve('apply', modifiers, (base, terms) => totalOf(base, terms, whichCount(terms)))

/**
 * Gives, for each key, the total that `apply` would and every term behind it.
 *
 * @example
 * const Stat = EM.schema(['attack'])
 * const blessings = Mod.Monoid.concat(Mod.flat(1, { type: 'status' }), Mod.flat(2, { type: 'status' }))
 * const { total, lines } = pipe(EM.make(Stat, 5), Mod.explain(EM.make(Stat, blessings))).attack
 * assert.equal(total, 7)
 * assert.deepEqual(lines.map((line) => line.counted), [false, true])
 */
export const explain = <S extends Schema>(
  modifiers: Enumap<S, Modifier>,
): ((base: Enumap<S, number>) => Enumap<S, Explanation>) =>
  resolve('explain', modifiers, (base, terms) => {
    const counted = whichCount(terms)
    const lines = terms.map(({ kind, amount, source, type }, index) => ({
      kind,
      amount,
      source,
      type,
      counted: counted[index],
    }))
    return { base, total: totalOf(base, terms, counted), lines }
  })
