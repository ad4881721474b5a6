// What a bare name may hold. Reading and showing must agree on it.
import { editDistance } from '../../support/suggest.js'

/** A run of characters up to a space, a separator or a quote. */
export const WORD = /[^\s,;"“”]+/y

export const CLAUSES: ReadonlyArray<string> = ['per', 'limit', 'until', 'when', 'unless', 'type', 'stage']

export const isKeyword = (word: string): boolean => /^(per|limit|until|when|unless|and|type|stage)$/i.test(word)

const NEXT_TERM = /[-+−–x×*][^\S\n\r]*\.?\d|(at\s+least|at\s+most|set\s+to)\s+[-+−–]?\.?\d/iy

export const matchAt = (pattern: RegExp, text: string, position: number): RegExpExecArray | null => {
  pattern.lastIndex = position
  return pattern.exec(text)
}

/** Inside a name, this is far more likely a term that lacks its comma, unless it is the number of a comparison. */
export const startsTerm = (text: string, position: number, wordBefore: string): boolean =>
  matchAt(NEXT_TERM, text, position) !== null && !/[<>=≤≥]$/.test(wordBefore)

/** Whether a name reads back as itself without quotes. One that starts like a number could pass for the step of a `per`. */
export const isBare = (name: string): boolean => {
  let position = 0
  let before = ''
  for (const word of name.split(' ')) {
    if (matchAt(WORD, word, 0)?.[0] !== word || isKeyword(word)) return false
    if (position > 0 && startsTerm(name, position, before)) return false
    position += word.length + 1
    before = word
  }
  return !/^[-+−–./\d]/.test(name) && JSON.stringify(name) === `"${name}"`
}

export const WHEN_SYNONYMS: ReadonlyArray<string> = ['if', 'while']

/** `when` or `unless`, if a word inside a type may be a wrong spelling of it. Other keywords are too close to real words. */
export const conditionKeywordLike = (word: string): string | undefined => {
  const typed = word.toLowerCase()
  if (WHEN_SYNONYMS.includes(typed)) return 'when'
  return ['when', 'unless'].find(
    (keyword) => Math.abs(typed.length - keyword.length) <= 1 && editDistance(typed, keyword) <= 1,
  )
}

/** As `isBare`, for a type. A decoder may refuse one that seems to end in a condition, as "status if bloodied" does. */
export const isBareType = (type: string): boolean =>
  isBare(type) && !type.split(' ').slice(0, -1).some(conditionKeywordLike)
