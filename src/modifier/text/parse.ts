// The grammar of a modifier's text: the table in docs/modifiers.md.
import type { Term } from '../terms/data.js'
import { withNumerals } from '../terms/numerals.js'
import { withClauses, type Effect } from './clauses.js'
import { Cursor } from './cursor.js'
import type { Dialect } from './dialect.js'
import { readPhrase, refuseWords } from './phrases.js'
import { isLoneDash } from './words.js'

const TIMES = /* @__PURE__ */ withNumerals(/<times>|\*/iy)
const BLANK_TERMS = /[\s;]*/y

const AMOUNT = 'an amount such as +5, +20%, x2, at least 19 or set to 21'

const effect = (cursor: Cursor): Effect => {
  const phrase = readPhrase(cursor)
  if (phrase) return { ...phrase, amount: cursor.number('a number') }
  if (cursor.take(TIMES)) return { kind: 'times', amount: cursor.number('a number') }
  refuseWords(cursor, AMOUNT)
  const isUnsigned = cursor.peek(/[\d.]/y)
  const amount = cursor.number(AMOUNT)
  if (cursor.take(/%/y)) return { kind: 'percent', amount }
  // "+2x" could mean twice or three times as much.
  return { kind: isUnsigned && cursor.take(TIMES) ? 'times' : 'flat', amount }
}

/** The terms in `text`. It throws a SyntaxError at the first thing that it cannot read. */
export const parse = (text: string, dialect: Dialect): Array<Term> => {
  const terms: Array<Term> = []
  if (isLoneDash(text)) return terms
  const cursor = new Cursor(text, dialect.decimal)
  for (cursor.take(BLANK_TERMS); !cursor.isAtEnd; cursor.take(BLANK_TERMS)) {
    terms.push(withClauses(cursor, dialect, effect(cursor)))
  }
  return terms
}
