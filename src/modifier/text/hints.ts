// Guesses what a designer meant. The guesses go into faults, and never into a modifier.
import { clip, describe } from '../../support/errors.js'
import { nearest, nearestOrSome } from '../../support/suggest.js'
import { comparisonIn } from '../terms/comparison.js'
import type { Vocabulary } from './vocabulary.js'
import { CLAUSES, conditionKeywordLike, matchAt, WHEN_SYNONYMS } from './words.js'

const SYNONYMS = {
  when: WHEN_SYNONYMS,
  unless: ['except', 'without'],
  per: ['each', 'every', 'for'],
  limit: ['max', 'maximum', 'cap', 'up'],
}

const PHRASES = ['at least', 'at most', 'set to']

/** No name has more words than this. Looking no further keeps a long text linear. */
export const MAX_WORDS = 16

/** The keyword that people mean by this word, such as `when` for "if". */
export const synonymOf = (word: string): string | undefined =>
  Object.entries(SYNONYMS).find(([, others]) => others.includes(word.toLowerCase()))?.[0]

const isKnown = (vocabulary: Vocabulary, words: ReadonlyArray<string>): boolean =>
  vocabulary.meanings(words.join(' ')).length > 0

/** What to say after a suggestion of this keyword. */
export const noteOn = (keyword: string): string => (keyword === 'limit' ? ' It caps the count, not the bonus' : '')

const insteadOf = (word: string, keyword: string): string =>
  `; did you mean ${describe(keyword)} for ${describe(word)}?${noteOn(keyword)}`

/** A name ends at the next keyword, so a misspelt keyword becomes part of the name. This looks for one there. */
const hintForMisspeltKeyword = (vocabulary: Vocabulary, typed: string): string | undefined => {
  const words = typed.split(/\s+/, MAX_WORDS)
  for (let at = 1; at < words.length; at++) {
    const keyword = synonymOf(words[at]) ?? nearest(words[at], CLAUSES.concat('and'))
    if (keyword && isKnown(vocabulary, words.slice(0, at))) return insteadOf(words[at], keyword)
  }
  return undefined
}

const NEGATION = /^\s*(?:not|non?|un|without|[-−–!~])[\s_-]*/i

/** The name in a negation such as "not bloodied". Suggesting that name alone would reverse the meaning. */
const negatedIn = (vocabulary: Vocabulary, typed: string): string | undefined => {
  const rest = typed.replace(NEGATION, '')
  const meant = rest === typed ? undefined : (vocabulary.meanings(rest).at(0) ?? nearest(rest, vocabulary.words))
  // If the nearest name starts like a negation too, as "nonStop" does, this is only a typing mistake.
  return NEGATION.test(nearest(typed, vocabulary.words) ?? '') ? undefined : meant
}

export const hintForType = (types: Vocabulary, typed: string): string =>
  hintForMisspeltKeyword(types, typed) ?? nearestOrSome(typed, types.words)

export const hintForCount = (names: Vocabulary, typed: string): string =>
  negatedIn(names, typed) === undefined
    ? hintForType(names, typed)
    : '; a count takes no sign or negation, but the amount may'

/** `keyword` is `when` or `unless`. */
export const hintForCondition = (keyword: string, names: Vocabulary, typed: string): string => {
  const negated = negatedIn(names, typed)
  if (negated === undefined) return hintForType(names, typed)
  return `; did you mean ${describe(`${keyword === 'when' ? 'unless' : 'when'} ${negated}`)}?`
}

/** Whether the words are a name, perhaps after a "not", or a comparison of one. */
const isCondition = (names: Vocabulary, words: ReadonlyArray<string>): boolean => {
  const name = comparisonIn(words.join(' '))?.name
  return (
    isKnown(names, words) ||
    (/^not$/i.test(words[0]) && isKnown(names, words.slice(1))) ||
    (name !== undefined && isKnown(names, [name]))
  )
}

/** The fault of a type without quotes that seems to end in a condition. It is needed where no types are listed. */
export const conditionInType = (names: Vocabulary, type: string): string | undefined => {
  const words = /\s/.test(type) ? type.split(/\s+/).slice(-MAX_WORDS) : []
  for (let at = 0; at < words.length - 1; at++) {
    const word = words[at]
    const keyword = conditionKeywordLike(word)
    if (keyword && isCondition(names, words.slice(at + 1))) {
      return `the type ${describe(type)} ends in a name, so it needs quotes${insteadOf(word, keyword)}`
    }
  }
  return undefined
}

/** The phrase of two words that an amount starts with, if `typed` is a wrong spelling or a half of one. */
export const phraseLike = (typed: string): string | undefined => {
  const words = typed.toLowerCase().replace(/\s+/, ' ')
  const halves = PHRASES.filter((phrase) => phrase.split(' ').includes(words))
  return halves.length === 1 ? halves[0] : nearest(words, PHRASES)
}

export const SPACE_AFTER_COMMA = 'if the comma separates two terms, put a space after it'

/** How to write a number that has the wrong `mark` in it. */
export const hintForOtherMark = (digits: string, mark: string, decimalMark: string): string => {
  const isThousands = new RegExp(`^[1-9]\\d{0,2}([${mark}]\\d{3})+([${decimalMark}]\\d+)?$`).test(digits)
  const asWhole = isThousands ? [digits.replaceAll(mark, '')] : []
  const asDecimal = /^\d+[.,]\d+$/.test(digits) ? [digits.replace(mark, decimalMark)] : []
  const advice = `write ${clip(asWhole.concat(asDecimal).join(' or ')) || 'one number'}`
  return mark === ',' ? `${advice}; ${SPACE_AFTER_COMMA}` : advice
}

const SPACED_DIGITS = /\d{1,3}(?:(?:[^\S\n\r]|[\u200b\u2060]){1,3}\d{3}(?!\d)){1,6}(?:[.,]\d+)?/y

/** The fault of a number that starts here and has spaces between its thousands. */
export const hintForSpacedDigits = (text: string, start: number): string | undefined => {
  const typed = matchAt(SPACED_DIGITS, text, start)?.[0]
  return typed && `a number has no spaces; for ${describe(typed)}, write ${clip(typed.replace(/[^\d.,]/g, ''))}`
}
