// Copying one flat list on each concat would make a fold quadratic, and a tree would be too deep for JSON and Redux.
// So a long modifier is a few runs, short at both ends and longer toward the middle, and a concat shares most of them.
import { runsOf, type Modifier, type Run } from './data.js'
import { fromRuns, sealed } from './sealed.js'

/** Up to this many terms are always one flat list. */
const SHORT_RUN = 128

/** Joins neighbours while a run is not much longer than its distance from the nearer end, which leaves O(log n). */
const pack = (runs: ReadonlyArray<Run>): Array<Run> => {
  const total = runs.reduce((count, run) => count + run.length, 0)
  const packed = [runs[0]]
  let before = 0
  for (let next = 1; next < runs.length; next++) {
    const last = packed[packed.length - 1]
    const joined = last.length + runs[next].length
    if (joined <= SHORT_RUN + 4 * Math.min(before, total - before - joined)) {
      packed[packed.length - 1] = Object.freeze([...last, ...runs[next]])
    } else {
      before += last.length
      packed.push(runs[next])
    }
  }
  return packed
}

export const concat = (first: Modifier, second: Modifier): Modifier => {
  const left = sealed('Modifier.concat', first)
  const right = sealed('Modifier.concat', second)
  if (right.terms.length === 0) return left
  if (left.terms.length === 0) return right
  return fromRuns(pack([...runsOf(left), ...runsOf(right)]))
}
