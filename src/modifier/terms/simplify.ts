import { append } from '../../support/lists.js'
import { plus } from '../numbers/arithmetic.js'
import { meant } from '../numbers/meant.js'
import { copyTerm, groupOf, type Modifier, type Term } from './data.js'
import { edit } from './edit.js'
import { exactAmount } from '../numbers/exact.js'

/** A term is tried with this many of the sums before it, so that terms which never join take linear time. */
const MAX_TRIES = 8

/** What like terms share, or `undefined` for a term that never joins. A stored term has its fields in one order. */
const likenessOf = (term: Term): string | undefined =>
  (term.kind === 'flat' || term.kind === 'percent') && groupOf(term) === '' && term.until === undefined
    ? JSON.stringify({ ...term, amount: 0, type: undefined })
    : undefined

/** Adds `term` to the first term at one of `places` that takes it exactly. */
const joinInto = (kept: Array<Term>, places: ReadonlyArray<number>, term: Term): boolean =>
  places.slice(-MAX_TRIES).some((place) => {
    const amount = exactAmount(plus(meant(kept[place].amount), meant(term.amount)))
    if (amount !== undefined) kept[place] = copyTerm({ ...kept[place], amount })
    return amount !== undefined
  })

const joinLikeTerms = (terms: ReadonlyArray<Term>): Array<Term> => {
  const kept: Array<Term> = []
  const placesOf = new Map<string, Array<number>>()
  for (const term of terms) {
    const likeness = likenessOf(term)
    if (likeness !== undefined) {
      const places = placesOf.get(likeness)
      if (places && joinInto(kept, places, term)) continue
      placesOf.set(likeness, append(places, kept.length))
    }
    kept.push(term)
  }
  return kept
}

/**
 * Joins like terms, and changes no total. It adds up `flat`s, and `percent`s, that have no `type` or `until` and differ
 * only in their amount. So their `source` must match too. The sum takes the first one's place, even if it is 0. Terms
 * stay apart if their sum would not be exact.
 *
 * @category Edit
 * @signature (modifier: Modifier) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * const levelled = Mod.concatAll([Mod.flat(12), Mod.times(2), Mod.flat(4.5)])
 * Mod.show(Mod.simplify(levelled)) // => '+16.5, x2'
 */
export const simplify = (modifier: Modifier): Modifier => edit('Modifier.simplify', modifier, joinLikeTerms)
