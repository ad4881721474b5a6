// The grammar of a modifier's text: the table in docs/modifiers.md.
import type { Term } from '../terms/data.js'
import { withNumerals } from '../terms/numerals.js'
import { fractionProblem, percentBy, unsignedProblem, type ScaleWord } from './amount-rules.js'
import { withClauses, type Effect } from './clauses.js'
import { Cursor } from './cursor.js'
import type { Dialect } from './dialect.js'
import { hasSign, readFigure } from './figure.js'
import { readPhrase, refuseWords } from './phrases.js'
import { isLoneDash } from './words.js'

const TIMES = /* @__PURE__ */ withNumerals(/<times>|\*/iy)
const SCALE_WORD = /(?:increased|reduced)(?![^\s,;])/iy
const BLANK_TERMS = /[\s;]*/y

const AMOUNT = 'an amount such as +5, +20%, x2, at least 19 or set to 21'

const effect = (cursor: Cursor, isLater: boolean): Effect => {
  const kind = readPhrase(cursor) ?? (cursor.take(TIMES) && 'times')
  if (kind) return { kind, amount: cursor.number('a number') }
  refuseWords(cursor, AMOUNT)
  const figure = readFigure(cursor, true, AMOUNT)
  // "+2x" could mean twice or three times as much.
  if (!figure.hasPercent && !hasSign(figure) && cursor.take(TIMES)) return { kind: 'times', amount: figure.value }
  const word = cursor.take(SCALE_WORD)?.[0].toLowerCase() as ScaleWord | undefined
  const problem = fractionProblem(figure) ?? (isLater && !word ? unsignedProblem(figure) : undefined)
  const amount = problem ?? (word ? percentBy(figure, word) : figure.value)
  if (typeof amount === 'string') throw cursor.fault(amount, figure.position)
  return { kind: figure.hasPercent ? 'percent' : 'flat', amount }
}

/** The terms in `text`. It throws a SyntaxError at the first thing that it cannot read. */
export const parse = (text: string, dialect: Dialect): Array<Term> => {
  const terms: Array<Term> = []
  if (isLoneDash(text)) return terms
  const cursor = new Cursor(text, dialect.decimal)
  for (cursor.take(BLANK_TERMS); !cursor.isAtEnd; cursor.take(BLANK_TERMS)) {
    terms.push(withClauses(cursor, dialect, effect(cursor, terms.length > 0)))
  }
  return terms
}
