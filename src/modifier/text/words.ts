// The keywords, and which names need no quotes. The parser and `show` must agree on both.
import { withNumerals } from '../terms/numerals.js'

/** A run of characters up to a space, a separator or a quote. */
export const WORD = /[^\s,;"“”]+/y

/**
 * Each keyword that starts a clause, and what follows it. Never add one: a name ends at a keyword, so a new one would
 * change stored text.
 */
const CLAUSE_TAKES = {
  per: 'count',
  limit: 'number',
  until: 'number',
  when: 'conditions',
  unless: 'conditions',
  type: 'type',
  stage: 'number',
} as const

export type Keyword = keyof typeof CLAUSE_TAKES

export const CLAUSES = /* @__PURE__ */ Object.keys(CLAUSE_TAKES) as ReadonlyArray<string>

export const takesConditions = (keyword: Keyword): keyword is 'when' | 'unless' =>
  CLAUSE_TAKES[keyword] === 'conditions'

export const takesNumber = (keyword: Keyword): boolean => CLAUSE_TAKES[keyword] === 'number'

// A number may touch its keyword, as in "limit5". A name may not.
const clausePattern = (): RegExp => {
  const ends = { count: '(?![a-z_])', number: '(?![a-z_])', conditions: '(?![^\\s,;"])', type: '(?![^\\s,;"])' }
  const alternatives = Object.entries(CLAUSE_TAKES).map(([keyword, takes]) => keyword + ends[takes])
  return new RegExp(alternatives.join('|'), 'iy')
}

export const CLAUSE = /* @__PURE__ */ clausePattern()

const keywordPattern = (): RegExp => new RegExp(`^(and|${CLAUSES.join('|')})$`, 'i')
const KEYWORD = /* @__PURE__ */ keywordPattern()

export const isKeyword = (word: string): boolean => KEYWORD.test(word)

const NEXT_TERM = /* @__PURE__ */ withNumerals(
  /(<sign>|<times>|\*)[^\S\n\r]*\.?\d|(at\s+least|at\s+most|set\s+to)\s+<sign>?\.?\d/iy,
)

export const matchAt = (pattern: RegExp, text: string, position: number): RegExpExecArray | null => {
  pattern.lastIndex = position
  return pattern.exec(text)
}

/**
 * Whether a new term seems to start here. Inside a name that means a missing comma, except after a comparison's
 * operator.
 */
export const startsTerm = (text: string, position: number, wordBefore: string): boolean =>
  matchAt(NEXT_TERM, text, position) !== null && !/[<>=≤≥]$/.test(wordBefore)

/** Where thousands are marked with a point, `1.500` is 1500. Nobody needs the last 0 of a decimal, so it may be either. */
export const mayMarkThousands = (number: string): boolean => /^[1-9]\d{0,2}\.\d\d0$/.test(number)

/** Whether a condition ends in such a number. */
export const endsInThousands = (condition: string): boolean =>
  mayMarkThousands(/[\d.]*$/.exec(condition.slice(-8))?.[0] ?? '')

const LIKE_A_NUMBER = /* @__PURE__ */ withNumerals(/^(<sign>|[./\d])/)

/** Whether a name can be written without quotes. One that starts like a number looks like the 2 in `per 2 hp`. */
export const isBare = (name: string): boolean => {
  let position = 0
  let before = ''
  for (const word of name.split(' ')) {
    if (matchAt(WORD, word, 0)?.[0] !== word || isKeyword(word)) return false
    if (position > 0 && startsTerm(name, position, before)) return false
    position += word.length + 1
    before = word
  }
  return !LIKE_A_NUMBER.test(name) && JSON.stringify(name) === `"${name}"`
}

const LONE_DASH = /* @__PURE__ */ withNumerals(/^<dash>$/)

/** In a table, one dash stands for "nothing". */
export const isLoneDash = (text: string): boolean => LONE_DASH.test(text.trim())
