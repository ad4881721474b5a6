// Reads one entry of `when` or `unless`: a name, or a comparison.
import { describe } from '../../support/errors.js'
import { comparisonIn, operatorOf } from '../terms/comparison.js'
import type { Cursor } from './cursor.js'
import type { Dialect } from './dialect.js'
import { comparisonFor, conditionFor, isName } from './names.js'
import type { Found } from './vocabulary.js'

/** Anything that looks like an operator, so that a wrong one such as `==` gets its own fault. */
const SIGNS = /!?[<>=≤≥≠]+/y
const LAST_SIGNS = /!?[<>=≤≥≠]{1,3}[^<>=≤≥≠]*$/

/** Reads the operator and the number of a comparison. */
const comparison = (cursor: Cursor, dialect: Dialect, keyword: string, name: string): Found => {
  const { position } = cursor
  const [signs] = cursor.take(SIGNS) as RegExpExecArray
  const operator = operatorOf(signs)
  if (!operator) throw cursor.fault(`expected one of <, <=, >, >= and =, got ${describe(signs)}`, position)
  const bound = cursor.number('a number')
  if (cursor.peek(/%/y)) throw cursor.fault('a comparison takes no percentage; make that share a fact', cursor.position)
  return comparisonFor(dialect, keyword, { name, operator, bound })
}

/**
 * Whether to read `typed` as a comparison. With no names listed, it is stored as typed, unless it may have a decimal
 * comma.
 */
const isComparison = (cursor: Cursor, dialect: Dialect, typed: string): boolean => {
  if (dialect.names) return !isName(dialect, typed)
  const hasDecimalComma = cursor.isBetweenDigits && !dialect.commaEndsCondition
  return comparisonIn(typed) !== undefined && (dialect.decimal !== undefined || hasDecimalComma)
}

export const condition = (cursor: Cursor, dialect: Dialect, keyword: string): Found => {
  const { position, isAtQuote } = cursor
  const typed = cursor.name('a name')
  if (isAtQuote)
    return cursor.peek(SIGNS) ? comparison(cursor, dialect, keyword, typed) : conditionFor(dialect, keyword, typed)
  const at = typed.search(LAST_SIGNS)
  if (at <= 0 || !isComparison(cursor, dialect, typed)) return conditionFor(dialect, keyword, typed)
  cursor.position = position + at
  return comparison(cursor, dialect, keyword, typed.slice(0, at).trimEnd())
}
