// The advice in a fault. People obey it, so it follows the rules in docs/contributing.md.
import { clip, describe } from '../../support/errors.js'
import { correctionsOf, listing, offering } from '../../support/spelling.js'
import { comparisonIn } from '../terms/comparison.js'
import { withNumerals } from '../terms/numerals.js'
import type { Vocabulary } from './vocabulary.js'
import { CLAUSES, conditionKeywordLike, matchAt, WHEN_SYNONYMS } from './words.js'

/** No name has more words than this. Looking no further keeps a long text linear. */
const MAX_WORDS = 16

const isKnown = (vocabulary: Vocabulary, words: ReadonlyArray<string>): boolean =>
  vocabulary.meanings(words.join(' ')).length > 0

export const keywordsLike = (word: string): Array<string> =>
  WHEN_SYNONYMS.includes(word.toLowerCase()) ? ['when'] : correctionsOf(word, CLAUSES)

const insteadOf = (word: string, keyword: string): string =>
  `; did you mean ${describe(keyword)} for ${describe(word)}?`

/** A name ends at the next keyword, so a misspelt keyword becomes part of the name. This looks for one there. */
const hintForMisspeltKeyword = (vocabulary: Vocabulary, typed: string): string => {
  const words = typed.split(/\s+/, MAX_WORDS)
  for (let at = 1; at < words.length; at++) {
    const keyword = keywordsLike(words[at]).at(0)
    if (keyword && keyword !== words[at].toLowerCase() && isKnown(vocabulary, words.slice(0, at)))
      return insteadOf(words[at], keyword)
  }
  return ''
}

const BOUND = /* @__PURE__ */ withNumerals(
  /\b(?:up to|at (?:most|least)|(?:max|min)(?:imum)?(?: of)?|cap(?:ped at)?) ?<sign>?\.?\d/i,
)

export const LIMIT_RULE = '"limit" caps the count after "per", and not the bonus'

/** For words such as "up to 20", which could bound the stat, the count or the bonus. Only a flat takes `until`. */
export const hintForBound = (typed: string, isFlat = false): string => {
  if (!BOUND.test(typed.replace(/\s+/g, ' '))) return ''
  const until = isFlat ? '. "until" stops this bonus when the stat reaches a number' : ''
  return `; "at most" and "at least" bound the whole stat, and each is an effect of its own. ${LIMIT_RULE}${until}`
}

/** The advice for an unknown word. `rule` is said only if the word is no slip and no bound. */
export const hintForWord = (vocabulary: Vocabulary, typed: string, rule = '', isFlat = false): string =>
  offering(correctionsOf(typed, vocabulary.words)) ||
  hintForMisspeltKeyword(vocabulary, typed) ||
  hintForBound(typed, isFlat) ||
  listing(vocabulary.words) + rule

const COUNT_RULE = '; to count in steps, put the step first, as in "per 4 name"'
const COMPARISON_RULE = '; to compare a name with a number, use an operator, as in "name >= 4"'
const NEGATION_RULE = '; a condition cannot be negated, so use "when" for what must hold and "unless" for what must not'

const NEGATION = /* @__PURE__ */ withNumerals(/^\s*(?:(?:not|non?|without)\b|<minus>|[!~])/i)

export const hintForCount = (names: Vocabulary, typed: string): string =>
  hintForWord(names, typed, /\d/.test(typed) ? COUNT_RULE : '')

export const hintForCondition = (names: Vocabulary, typed: string): string =>
  hintForWord(names, typed, (NEGATION.test(typed) ? NEGATION_RULE : '') + (/\d/.test(typed) ? COMPARISON_RULE : ''))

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
  return (
    typed && `a number has no spaces; if ${describe(typed)} is one number, write ${clip(typed.replace(/[^\d.,]/g, ''))}`
  )
}
