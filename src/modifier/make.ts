import type { Monoid as MonoidOf } from 'fp-ts/Monoid'
import { mistake } from '../support/errors.js'
import { concat } from './concat.js'
import { faultIn, faultInTags, freezeTerm, type Kind, type Modifier, type Tags } from './data.js'
import { seal } from './sealed.js'

export const assertTags = (caller: string, tags: Tags): void => {
  const stage = (tags as Tags | null | undefined)?.stage
  const fault = faultInTags(tags)
  if (fault) throw mistake(caller, fault, typeof stage === 'number' && !Number.isFinite(stage) ? RangeError : TypeError)
}

const single = (name: Kind | 'setTo', amount: unknown, tags: Tags = {}): Modifier => {
  const caller = `Modifier.${name}`
  if (typeof amount !== 'number') throw mistake(caller, `expected a number as the amount, got ${typeof amount}`)
  if (!Number.isFinite(amount)) throw mistake(caller, `expected a finite amount, got ${amount}`, RangeError)
  assertTags(caller, tags)
  const { source, type, stage } = tags
  const effect = name === 'setTo' ? ({ kind: 'atMost', exact: true } as const) : { kind: name }
  // Not `fromRuns`: V8 would learn from long-lived items to put a fold's short-lived steps in its old heap too.
  return seal({ terms: [freezeTerm({ ...effect, amount, source, type, stage })] })
}

/**
 * Adds an amount to the base.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(10, Mod.applyOne(Mod.flat(2, { source: 'Shield', type: 'item' }))) // => 12
 */
export const flat = (amount: number, tags?: Tags): Modifier => single('flat', amount, tags)

/**
 * Adds a percentage: 20 is +20%. Percentages add to each other, so two of +20% make +40%.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(100, Mod.applyOne(Mod.percent(10))) // => 110
 */
export const percent = (amount: number, tags?: Tags): Modifier => single('percent', amount, tags)

/**
 * Multiplies. Multipliers compound, so two of ×1.5 make ×2.25.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(30, Mod.applyOne(Mod.times(0.5))) // => 15
 */
export const times = (amount: number, tags?: Tags): Modifier => single('times', amount, tags)

/**
 * Raises the total to a floor. The highest floor counts.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(8, Mod.applyOne(Mod.atLeast(19))) // => 19
 */
export const atLeast = (amount: number, tags?: Tags): Modifier => single('atLeast', amount, tags)

/**
 * Lowers the total to a cap. The lowest cap counts, and it wins over any floor.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(18, Mod.applyOne(Mod.atMost(14))) // => 14
 */
export const atMost = (amount: number, tags?: Tags): Modifier => single('atMost', amount, tags)

/**
 * Makes its stage end at this amount, or at a lower `setTo` or `atMost` of that stage. At stage -1 it replaces the
 * base, and in the last stage the total.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(8, Mod.applyOne(Mod.setTo(21))) // => 21
 */
export const setTo = (amount: number, tags?: Tags): Modifier => single('setTo', amount, tags)

/**
 * The modifier that changes nothing.
 *
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * const item = EM.fromPartial(EM.schema(['armour', 'speed']), Mod.empty)
 * item({ armour: Mod.flat(2) }).speed // => Mod.empty
 */
export const empty: Modifier = /* @__PURE__ */ seal({ terms: [] })

/**
 * Combines modifiers by keeping the terms of both.
 *
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Stat = EM.schema(['speed'])
 * const worn = EM.concatAll(Stat, Mod.Monoid)([EM.make(Stat, Mod.flat(10)), EM.make(Stat, Mod.times(2))])
 * pipe(EM.make(Stat, 30), Mod.apply(worn)).speed // => 80
 */
export const Monoid: MonoidOf<Modifier> = { concat, empty }

/**
 * Tells whether data is a modifier, so that a decoder can load items. A misspelt field is refused.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * Mod.isModifier({ terms: [{ kind: 'flat', amount: 2, source: 'Shield' }] }) // => true
 * Mod.isModifier({ terms: [{ kind: 'flat', amount: '2' }] }) // => false
 */
export const isModifier = (u: unknown): u is Modifier => faultIn(u) === undefined
