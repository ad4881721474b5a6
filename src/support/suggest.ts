import { describe } from './errors.js'

/** The fewest slips that turn `a` into `b`: a letter added, dropped or changed, or two neighbours swapped. */
const slips = (a: string, b: string): number => {
  // Stryker disable next-line ArrayDeclaration: each row is written before it is read
  const rows: Array<Array<number>> = []
  for (let i = 0; i <= a.length; i++) {
    // Stryker disable next-line ArrayDeclaration: as is each cell
    rows[i] = []
    for (let j = 0; j <= b.length; j++) {
      rows[i][j] =
        i && j
          ? Math.min(
              rows[i][j - 1] + 1,
              rows[i - 1][j] + 1,
              rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
              a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : i + j,
            )
          : i + j
    }
  }
  return rows[a.length][b.length]
}

// A number is quoted too, so that the field "3" is near the key 3.
// Stryker disable next-line MethodExpression: either case will do
const spelling = (u: unknown): string => describe(typeof u === 'number' ? String(u) : u).toLowerCase()

/** The candidate spelt most like `word`, if any is within about one slip in three letters. */
export const nearest = <T>(word: unknown, candidates: Iterable<T>): T | undefined => {
  let best: T | undefined
  let least = spelling(word).length / 3
  for (const candidate of candidates) {
    const distance = slips(spelling(word), spelling(candidate))
    if (distance < least) {
      best = candidate
      least = distance
    }
  }
  return best
}

/** The end of a message about `word`, or nothing if no candidate is near it. */
export const didYouMean = (word: unknown, candidates: Iterable<unknown>): string => {
  const similar = nearest(word, candidates)
  return similar === undefined ? '' : `; did you mean ${describe(similar)}?`
}
