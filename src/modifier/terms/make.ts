import type { Monoid as MonoidOf } from 'fp-ts/Monoid'
import { listFrom } from '../../support/arguments.js'
import { describe, mistake } from '../../support/errors.js'
import { flawIn, flawInTags, flawInTerm, misplacedTag, throwIfFlawed } from './check.js'
import { concat } from './concat.js'
import { copyTerm, freezeTerm, type Kind, type Modifier, type Tags, type Term } from './data.js'
import { seal } from './sealed.js'

const single = (caller: string, kind: Kind, amount: unknown, tags: Tags = {}): Modifier => {
  if (typeof amount !== 'number') throw mistake(caller, `expected a number as the amount, got ${describe(amount)}`)
  if (!Number.isFinite(amount)) throw mistake(caller, `expected a finite amount, got ${amount}`, RangeError)
  throwIfFlawed(caller, flawInTags(tags) ?? misplacedTag(kind, tags))
  return seal([freezeTerm(kind, amount, tags)])
}

/**
 * Adds an amount to the base.
 *
 * @category Make
 * @signature (amount: number, tags?: Tags) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(10, Mod.applyOne(Mod.flat(2, { source: 'Shield', type: 'item' }))) // => 12
 */
export const flat = (amount: number, tags?: Tags): Modifier => single('Modifier.flat', 'flat', amount, tags)

/**
 * Adds a percentage: 20 is +20%. Percentages add to each other, so two of +20% make +40%. Together
 * they take away at most 100% in one stage.
 *
 * @category Make
 * @signature (amount: number, tags?: Tags) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(100, Mod.applyOne(Mod.percent(10))) // => 110
 */
export const percent = (amount: number, tags?: Tags): Modifier => single('Modifier.percent', 'percent', amount, tags)

/**
 * Multiplies. Multipliers compound, so two of ×1.5 make ×2.25.
 *
 * @category Make
 * @signature (amount: number, tags?: Tags) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(30, Mod.applyOne(Mod.times(0.5))) // => 15
 */
export const times = (amount: number, tags?: Tags): Modifier => single('Modifier.times', 'times', amount, tags)

/**
 * Raises the total to a floor. The highest floor counts.
 *
 * @category Make
 * @signature (amount: number, tags?: Tags) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(8, Mod.applyOne(Mod.atLeast(19))) // => 19
 */
export const atLeast = (amount: number, tags?: Tags): Modifier => single('Modifier.atLeast', 'atLeast', amount, tags)

/**
 * Lowers the total to a cap. The lowest cap counts, and it wins over any floor.
 *
 * @category Make
 * @signature (amount: number, tags?: Tags) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(18, Mod.applyOne(Mod.atMost(14))) // => 14
 */
export const atMost = (amount: number, tags?: Tags): Modifier => single('Modifier.atMost', 'atMost', amount, tags)

/**
 * Replaces the total of its stage, unless that stage has a lower `setTo` or `atMost`. Use stage -1 to replace the base,
 * and the last stage to replace the total.
 *
 * @category Make
 * @signature (amount: number, tags?: Tags) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(8, Mod.applyOne(Mod.setTo(21))) // => 21
 */
export const setTo = (amount: number, tags?: Tags): Modifier => single('Modifier.setTo', 'setTo', amount, tags)

/**
 * The modifier that changes nothing.
 *
 * @category Make
 * @signature Modifier
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * const item = EM.fromPartial(EM.schema(['armour', 'speed']), Mod.empty)
 * item({ armour: Mod.flat(2) }).speed // => Mod.empty
 */
export const empty: Modifier = /* @__PURE__ */ seal([])

/**
 * Combines modifiers by keeping the terms of both.
 *
 * @category Make
 * @signature Monoid<Modifier>
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Stat = EM.schema(['speed'])
 * const worn = EM.concatAll(Stat, Mod.Monoid)([EM.make(Stat, Mod.flat(10)), EM.make(Stat, Mod.times(2))])
 * pipe(EM.make(Stat, 30), Mod.applyAll([worn])).speed // => 80
 */
export const Monoid: MonoidOf<Modifier> = { concat, empty }

/**
 * Tells whether data is a modifier. A misspelt field is refused.
 *
 * @category Make
 * @signature (u: unknown) => u is Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * Mod.isModifier({ terms: [{ kind: 'flat', amount: 2, source: 'Shield' }] }) // => true
 * Mod.isModifier({ terms: [{ kind: 'flat', amount: '2' }] }) // => false
 */
export const isModifier = (u: unknown): u is Modifier => flawIn(u) === undefined

/**
 * Makes a modifier from a list of terms, such as an edited result of `terms`. Each term is checked and copied.
 *
 * @category Make
 * @signature (terms: Iterable<Term>) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * const doubled = Mod.terms(Mod.flat(2)).map((term) => ({ ...term, amount: 2 * term.amount }))
 * Mod.fromTerms(doubled) // => Mod.flat(4)
 */
export const fromTerms = (terms: Iterable<Term>): Modifier =>
  seal(
    listFrom('Modifier.fromTerms', terms).map((term, index) => {
      throwIfFlawed('Modifier.fromTerms', flawInTerm(term), `term ${index}: `)
      return copyTerm(term)
    }),
  )
