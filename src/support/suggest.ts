// Suggests the word that a user meant. It takes a few milliseconds, even with thousands of candidates.
import { clip, describe } from './errors.js'

/** How many pairs of letters one search may compare in full. */
const BUDGET = 50_000

/** The fewest edits that turn `a` into `b`. An edit adds, drops or changes a letter, or swaps two neighbours. */
export const editDistance = (a: string, b: string): number => {
  // Row `i` holds the distance from the first `i` letters of `a` to each prefix of `b`.
  let twoBack: Array<number> = []
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const added = row[j - 1] + 1
      const dropped = previous[j] + 1
      const changed = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1)
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? twoBack[j - 2] + 1 : Infinity
      row.push(Math.min(added, dropped, changed, swapped))
    }
    twoBack = previous
    previous = row
  }
  return previous[b.length]
}

/** The length of what differs once the common prefix and suffix are removed. It is a cheap estimate of the distance. */
const differingLength = (a: string, b: string): number => {
  const shorter = Math.min(a.length, b.length)
  let start = 0
  while (start < shorter && a[start] === b[start]) start++
  let end = 0
  while (start + end < shorter && a[a.length - 1 - end] === b[b.length - 1 - end]) end++
  return Math.max(a.length, b.length) - start - end
}

/** The first candidate at the least distance, if that is below `limit`. */
const closest = <T>(candidates: ReadonlyArray<T>, limit: number, distanceTo: (candidate: T) => number): Array<T> => {
  let best: Array<T> = []
  for (const candidate of candidates) {
    const distance = distanceTo(candidate)
    if (distance < limit) [best, limit] = [[candidate], distance]
  }
  return best
}

const spelling = (word: string | number): string => clip(String(word)).toLowerCase()

/** The candidate that is spelt most like `word`, if one is within about one edit for every three letters. */
export const nearest = <T extends string | number>(word: unknown, candidates: ReadonlyArray<T>): T | undefined => {
  if (typeof word !== 'string' && typeof word !== 'number') return undefined
  const typed = spelling(word)
  const limit = (typed.length + 2) / 3
  const isAffordable = candidates.length * (typed.length + 1) ** 2 <= BUDGET
  const shortlist = isAffordable
    ? candidates
    : closest(candidates, Infinity, (other) => differingLength(typed, spelling(other)))
  return closest(shortlist, limit, (other) => {
    const known = spelling(other)
    return Math.abs(known.length - typed.length) < limit ? editDistance(typed, known) : Infinity
  })[0]
}

/** The end of a message about a misspelt word. */
export const suggestion = (meant: string | undefined): string =>
  meant === undefined ? '' : `; did you mean ${describe(meant)}?`

export const didYouMean = (word: unknown, candidates: ReadonlyArray<string>): string =>
  suggestion(nearest(word, candidates))
