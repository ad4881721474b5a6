// Joins modifiers. Copying one flat list each time would make a fold quadratic, and a tree would be too deep for JSON
// and Redux. So a long modifier is a few lists of terms, called runs. They are short at both ends and longer in the
// middle, so a concat copies only short ones.
import { listFrom } from '../../support/arguments.js'
import { runsOf, type Modifier, type Run } from './data.js'
import { seal, sealed } from './sealed.js'

/** Up to this many terms are always one flat list. */
const SHORT_RUN = 128

/**
 * Joins neighbouring runs, as long as the result is not much longer than its distance from the nearer end. That leaves
 * O(log n) runs.
 */
const pack = (runs: ReadonlyArray<Run>): Array<Run> => {
  const total = runs.reduce((count, run) => count + run.length, 0)
  const packed = [runs[0]]
  let before = 0
  for (let next = 1; next < runs.length; next++) {
    const last = packed[packed.length - 1]
    const joined = last.length + runs[next].length
    if (joined <= SHORT_RUN + 4 * Math.min(before, total - before - joined)) {
      packed[packed.length - 1] = Object.freeze(last.concat(runs[next]))
    } else {
      before += last.length
      packed.push(runs[next])
    }
  }
  return packed
}

const join = (left: Modifier, right: Modifier): Modifier => {
  if (right.terms.length === 0) return left
  if (left.terms.length === 0) return right
  const runs = pack(runsOf(left).concat(runsOf(right)))
  return seal(runs.length === 1 ? runs[0] : runs)
}

export const concat = (first: Modifier, second: Modifier): Modifier =>
  join(sealed('Modifier.concat', first), sealed('Modifier.concat', second))

/**
 * Joins any iterable of modifiers into one.
 *
 * @category Make
 * @signature (modifiers: Iterable<Modifier>) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(100, Mod.applyOne(Mod.concatAll([Mod.times(2), Mod.percent(50), Mod.flat(10)]))) // => 330
 */
export const concatAll = (modifiers: Iterable<Modifier>): Modifier =>
  listFrom('Modifier.concatAll', modifiers).reduce(
    (whole, modifier) => join(whole, sealed('Modifier.concatAll', modifier)),
    seal([]),
  )
