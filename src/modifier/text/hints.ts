// The advice in a fault. People obey it, so it follows the rules in docs/contributing.md.
import { clip, describe } from '../../support/errors.js'
import { correctionsOf, listing, offering } from '../../support/spelling.js'
import { withNumerals } from '../terms/numerals.js'
import type { Vocabulary } from './vocabulary.js'
import { CLAUSES, matchAt } from './words.js'

/** No name has more words than this. Looking no further keeps a long text linear. */
const MAX_WORDS = 16

const isKnown = (vocabulary: Vocabulary, words: ReadonlyArray<string>): boolean =>
  vocabulary.meanings(words.join(' ')).length > 0

export const keywordsLike = (word: string): Array<string> =>
  /^(if|while)$/i.test(word) ? ['when'] : correctionsOf(word, CLAUSES)

/** A name ends at the next keyword, so a misspelt keyword becomes part of the name. This looks for one there. */
const hintForMisspeltKeyword = (vocabulary: Vocabulary, typed: string): string => {
  const words = typed.split(/\s+/, MAX_WORDS)
  for (let at = 1; at < words.length; at++) {
    const keyword = keywordsLike(words[at]).at(0)
    if (keyword && keyword !== words[at].toLowerCase() && isKnown(vocabulary, words.slice(0, at)))
      return `; did you mean ${describe(keyword)} for ${describe(words[at])}?`
  }
  return ''
}

const BOUND = /* @__PURE__ */ withNumerals(
  /\b(?:up to|at (?:most|least)|(?:max|min)(?:imum)?(?: of)?|cap(?:ped at)?) ?<sign>?\.?\d/i,
)

export const LIMIT_RULE = '"limit" caps the count after "per", so +2 per stack up to +10 is "+2 per stack limit 5"'

const hasBound = (typed: string): boolean => BOUND.test(typed.replace(/\s+/g, ' '))

/** For words such as "up to 20". "At most" is not offered: it would cap the whole stat, and not the bonus. */
export const hintForBound = (typed: string): string => (hasBound(typed) ? `; ${LIMIT_RULE}` : '')

export const hintForBoundInCondition = (typed: string): string =>
  hasBound(typed) ? '; to compare a name with a number in a condition, write >= or <= straight after the name' : ''

/** The advice for an unknown word. `rule` is said only if the word is no slip and no bound. */
export const hintForWord = (vocabulary: Vocabulary, typed: string, rule = '', boundHint = hintForBound): string =>
  offering(correctionsOf(typed, vocabulary.words)) ||
  hintForMisspeltKeyword(vocabulary, typed) ||
  boundHint(typed) ||
  listing(vocabulary.words) + rule

export const hintForType = (types: Vocabulary, typed: string): string =>
  types.words.length > 0 ? hintForWord(types, typed) : '; the decoder\'s option "types" lists none'

const COUNT_RULE = '; to count in steps, put the step first, as in "per 4 name"'
const COMPARISON_RULE = '; to compare a name with a number, use an operator, as in "name >= 4"'
const NEGATION_RULE = '; a condition cannot be negated, so use "when" for what must hold and "unless" for what must not'

const NEGATION = /* @__PURE__ */ withNumerals(/^\s*(?:(?:not|non?|without)\b|<minus>|[!~])/i)

export const hintForCount = (names: Vocabulary, typed: string): string =>
  hintForWord(names, typed, /\d/.test(typed) ? COUNT_RULE : '')

export const hintForCondition = (names: Vocabulary, typed: string): string =>
  hintForWord(
    names,
    typed,
    (NEGATION.test(typed) ? NEGATION_RULE : '') + (/\d/.test(typed) ? COMPARISON_RULE : ''),
    hintForBoundInCondition,
  )

export const SPACE_AFTER_COMMA = 'if the comma separates two terms, put a space after it'

const withoutLastZeros = (decimal: string): string => decimal.replace(/[.,]?0{1,20}$/, '')

/** How to write a number that has the wrong `mark` in it. */
export const hintForOtherMark = (digits: string, mark: string, decimalMark: string): string => {
  const isThousands = new RegExp(`^[1-9]\\d{0,2}([${mark}]\\d{3})+([${decimalMark}]\\d+)?$`).test(digits)
  const asWhole = isThousands ? [digits.replaceAll(mark, '')] : []
  // Nobody means 1 by "1,000", and "1.500" would be in doubt again.
  const isDecimal = /^\d+[.,]\d+$/.test(digits) && !(isThousands && digits.endsWith('000'))
  const asDecimal = isDecimal ? [withoutLastZeros(digits.replace(mark, decimalMark))] : []
  const advice = `write ${clip(asWhole.concat(asDecimal).join(' or ')) || 'one number'}`
  return mark === ',' && !isThousands ? `${advice}; ${SPACE_AFTER_COMMA}` : advice
}

const SPACED_DIGITS = /\d{1,3}(?:(?:[^\S\n\r]|[\u200b\u2060]){1,3}\d{3}(?!\d)){1,6}(?:[.,]\d+)?/y

/** The fault of a number that starts here and has spaces between its thousands. */
export const hintForSpacedDigits = (text: string, start: number): string | undefined => {
  const typed = matchAt(SPACED_DIGITS, text, start)?.[0]
  return (
    typed && `a number has no spaces; if ${describe(typed)} is one number, write ${clip(typed.replace(/[^\d.,]/g, ''))}`
  )
}
