import type { Endomorphism } from 'fp-ts/Endomorphism'
import { asNumber } from '../../support/arguments.js'
import { mistake } from '../../support/errors.js'
import { minus, plus, times } from '../numbers/arithmetic.js'
import { ONE, toNumber, ZERO } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import { copyTerm, isBound, termsOf, type Modifier, type Term } from './data.js'
import { seal, sealed } from './sealed.js'

/**
 * One flat frozen list of a modifier's terms, however long it is.
 *
 * @category Edit
 * @signature (modifier: Modifier) => ReadonlyArray<Term>
 * @example
 * import * as Mod from 'enumap/Modifier'
 * Mod.terms(Mod.flat(2, { source: 'Shield' })) // => [{ kind: 'flat', amount: 2, source: 'Shield' }]
 */
export const terms = (modifier: Modifier): ReadonlyArray<Term> =>
  Object.freeze(termsOf(sealed('Modifier.terms', modifier)))

/** A modifier with the terms that `f` returns, or `modifier` itself if they are unchanged. */
export const edit = (caller: string, modifier: Modifier, f: (terms: Array<Term>) => Array<Term>): Modifier => {
  const own = sealed(caller, modifier)
  const before = termsOf(own)
  const after = f(before)
  return before.length === after.length && before.every((term, index) => term === after[index]) ? own : seal(after)
}

/**
 * Keeps the terms that pass a test, as when an item comes off or an effect expires.
 *
 * @category Edit
 * @signature (test: (term: Term) => boolean) => (modifier: Modifier) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const speed = Mod.Monoid.concat(Mod.flat(5, { source: 'Boots' }), Mod.times(2, { source: 'Potion' }))
 * pipe(speed, Mod.filter((term) => term.source !== 'Potion')) // => Mod.flat(5, { source: 'Boots' })
 */
export const filter =
  (predicate: (term: Term) => boolean): Endomorphism<Modifier> =>
  (modifier) =>
    edit('Modifier.filter', modifier, (terms) => terms.filter((term) => predicate(term)))

const scaleTerm = (term: Term, factor: number): Term => {
  if (factor === 1 || isBound(term.kind)) return term
  const neutral = term.kind === 'times' ? ONE : ZERO
  const scaled = toNumber(plus(neutral, times(minus(meant(term.amount), neutral), meant(factor))))
  // Below 0, a multiplier would flip the sign of the stat.
  const amount = term.kind === 'times' && term.amount >= 0 ? Math.max(scaled, 0) : scaled
  if (!Number.isFinite(amount)) {
    throw mistake('Modifier.scale', `${term.amount} scaled by ${factor} is not finite`, RangeError)
  }
  return amount === term.amount ? term : copyTerm({ ...term, amount })
}

/**
 * Scales a modifier to another level, exactly. Each `flat` and `percent` is multiplied by the factor. A `times` scales
 * as a percentage would: x1.1 is +10%, so at level 3 it is x1.3. A discount such as x0.5 stops at x0. Caps, floors,
 * `setTo` and tags do not change.
 *
 * @category Edit
 * @signature (factor: number) => (modifier: Modifier) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(Mod.flat(0.1), Mod.scale(3)) // => Mod.flat(0.3)
 * pipe(Mod.times(1.1), Mod.scale(3)) // => Mod.times(1.3)
 */
export const scale = (factor: number): Endomorphism<Modifier> => {
  if (!Number.isFinite(asNumber('Modifier.scale', factor))) {
    throw mistake('Modifier.scale', `expected a finite factor, got ${factor}`, RangeError)
  }
  return (modifier) => edit('Modifier.scale', modifier, (terms) => terms.map((term) => scaleTerm(term, factor)))
}
