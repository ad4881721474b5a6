// Corrects a word that a designer typed. People obey a suggestion, so this offers only what differs by a slip of the
// finger. `nearest` alone would offer "armed" for "disarmed", and "pieces" for "4 pieces".
import { describe, describeSome } from './errors.js'
import { editDistance, nearest } from './suggest.js'

/** In a shorter word, another first letter usually makes another word: "gold" and "cold", "wealth" and "health". */
const LONG_WORD = 7

const MAX_LISTED = 30

const wordsIn = (text: string): Array<string> =>
  text
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/\d+|[^\s\d_-]+/g) ?? []

/** The digits, signs and brackets. A hyphen between two words is no sign. */
const marksIn = (text: string): string => text.replace(/\b-\b(?!\d)/g, '').replace(/[^\d!#-&(-/:-@[-^{-~×–—−≠≤≥]/g, '')

const sortedLetters = (word: string): string => word.split('').sort().join('')

const isSlipInWord = (typed: string, word: string): boolean => {
  if (typed === word) return true
  if (Math.abs(typed.length - word.length) > 1 || typed.endsWith(word) || editDistance(typed, word) > 1) return false
  if (sortedLetters(typed) === sortedLetters(word)) return true
  return typed[0] === word[0] ? Math.max(typed.length, word.length) > 2 : word.length >= LONG_WORD
}

/** Whether each word has at most one wrong letter, and no word, digit or sign is lost. */
const isSlip = (typed: string, name: string): boolean => {
  if (marksIn(typed) !== marksIn(name)) return false
  const [mine, theirs] = [wordsIn(typed), wordsIn(name)]
  if (mine.length === theirs.length) return mine.every((word, at) => isSlipInWord(word, theirs[at]))
  // One of them is written as a single word. Then one edit could drop a word of one letter.
  return !mine.concat(theirs).some((word) => /^\D$/.test(word)) && isSlipInWord(mine.join(''), theirs.join(''))
}

/** The names of which `typed` may be a wrong spelling: none, one, or the nearest two. */
export const correctionsOf = (typed: string, names: ReadonlyArray<string>): Array<string> => {
  const letters = wordsIn(typed).join('')
  const first = nearest(letters, names)
  if (first === undefined) return []
  const others = names.filter((name) => name !== first)
  return [first].concat(nearest(letters, others) ?? []).filter((name) => isSlip(typed, name))
}

/** The end of a message about a misspelt word. It is empty if there is no correction. */
export const offering = (corrections: ReadonlyArray<string>): string =>
  corrections.length > 0 ? `; did you mean ${corrections.map(describe).join(' or ')}?` : ''

export const listing = (names: ReadonlyArray<string>): string =>
  names.length > 0 ? `; expected one of ${describeSome(names, MAX_LISTED)}` : ''

export const correctionOrList = (typed: string, names: ReadonlyArray<string>): string =>
  offering(correctionsOf(typed, names)) || listing(names)
