// Reads what follows `when` or `unless`: a list of names and comparisons.
import { describe } from '../../support/errors.js'
import { comparisonIn, operatorOf } from '../terms/comparison.js'
import type { Cursor } from './cursor.js'
import type { Dialect } from './dialect.js'
import { readFigure, checkFigure } from './figure.js'
import { hintForBoundInCondition } from './hints.js'
import { comparisonFor, conditionFor, isName, nameFor } from './look-up.js'
import type { Found } from './vocabulary.js'
import { endsInThousands } from './words.js'

const AND = /and(?![^\s,;"])/iy
const OR = /or(?![^\s,;"])/iy

/** Anything that looks like an operator, so that a wrong one such as `==` gets its own fault. */
const SIGNS = /!?[<>=≤≥≠]+/y
const LAST_SIGNS = /!?[<>=≤≥≠]{1,3}[^<>=≤≥≠]*$/

/** Reads the operator and the number of a comparison. */
const comparison = (cursor: Cursor, dialect: Dialect, name: string): Found => {
  const { position } = cursor
  const [signs] = cursor.take(SIGNS) as RegExpExecArray
  const operator = operatorOf(signs)
  if (!operator) throw cursor.fault(`expected one of <, <=, >, >= and =, got ${describe(signs)}`, position)
  const figure = readFigure(cursor, dialect.itemRules !== undefined)
  if (cursor.peek(/%/y)) throw cursor.fault('a comparison takes no percentage; make that share a fact', cursor.position)
  const found = comparisonFor(dialect, { name, operator, bound: figure.value })
  if (dialect.itemRules && typeof found === 'string')
    checkFigure(cursor, dialect.itemRules, figure, 'bound', dialect.names?.meanings(name)[0])
  return found
}

/**
 * Whether to read `typed` as a comparison. With no names listed it could be a name too, so it is stored as typed. But a
 * number whose mark is in doubt must be read, and is then a fault.
 */
const isComparison = (cursor: Cursor, dialect: Dialect, typed: string): boolean => {
  if (dialect.names) return !isName(dialect, typed)
  const needsReading = dialect.decimal !== undefined || cursor.isBetweenDigits || endsInThousands(typed)
  return needsReading && comparisonIn(typed) !== undefined
}

const condition = (cursor: Cursor, dialect: Dialect, stop: RegExp | undefined): Found => {
  const { position, isAtQuote } = cursor
  const typed = cursor.name('a name', stop, hintForBoundInCondition)
  if (isAtQuote && cursor.peek(SIGNS)) return comparison(cursor, dialect, typed)
  if (isAtQuote) return (dialect.itemRules ? nameFor : conditionFor)(dialect, typed)
  const at = typed.search(LAST_SIGNS)
  if (at <= 0 || !isComparison(cursor, dialect, typed)) return conditionFor(dialect, typed)
  cursor.position = position + at
  return comparison(cursor, dialect, typed.slice(0, at).trimEnd())
}

/** `or` is no keyword. It separates conditions only if names are listed, and all the words together are not one. */
const isSplitAtOr = (cursor: Cursor, dialect: Dialect): boolean => {
  if (!dialect.names) return false
  const { position } = cursor
  const typed = cursor.name('a name', undefined, hintForBoundInCondition)
  cursor.position = position
  if (!/\sor\b/i.test(typed)) return false
  const at = typed.search(LAST_SIGNS)
  return !isName(dialect, typed) && !(at > 0 && isName(dialect, typed.slice(0, at).trimEnd()))
}

type Joiner = 'and' | 'or'

const joinerProblem = (dialect: Dialect, keyword: string, joiner: Joiner): string | undefined => {
  if (keyword === 'when') {
    return joiner === 'or' ? 'when takes no "or"; make a fact that is true if either one holds' : undefined
  }
  if (joiner === 'and') {
    return '"and" after unless could mean either one or both; for either one, repeat "unless", and for both, make a fact'
  }
  return dialect.names ? undefined : '"or" needs the decoder\'s names; repeat "unless" instead'
}

export const conditions = (cursor: Cursor, dialect: Dialect, keyword: string): Array<string> => {
  const entries: Array<string> = []
  for (let earlier: Joiner | undefined; ;) {
    const stop = earlier === 'or' || isSplitAtOr(cursor, dialect) ? OR : undefined
    entries.push(cursor.known(cursor.position, condition(cursor, dialect, stop)))
    const { position } = cursor
    const joiner = cursor.take(AND) ? 'and' : cursor.take(OR) ? 'or' : undefined
    if (!joiner) return entries
    const problem = joinerProblem(dialect, keyword, joiner)
    if (problem) throw cursor.fault(problem, position)
    earlier = joiner
  }
}
