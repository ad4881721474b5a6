// Looks up a term's names and its type in the decoder's lists. Text and the stored form both use this.
import { describe } from '../../support/errors.js'
import { comparisonIn, type Comparison } from '../terms/comparison.js'
import type { Dialect } from './dialect.js'
import { hintForCondition, hintForCount, hintForType } from './hints.js'
import { lookUp, type Found, type Vocabulary } from './vocabulary.js'

export const countFor = ({ names }: Dialect, typed: string): Found => lookUp(names, typed, hintForCount)

/** A blank type is none. */
export const typeFor = (types: Vocabulary | undefined, typed: string): Found =>
  typed.trim() ? lookUp(types, typed, hintForType) : typed

export const isName = ({ names }: Dialect, typed: string): boolean =>
  names !== undefined && names.meanings(typed).length > 0

export const nameFor = ({ names }: Dialect, typed: string): Found => lookUp(names, typed, hintForCondition)

/** The stored spelling of a comparison. */
export const comparisonFor = (dialect: Dialect, { name, operator, bound }: Comparison): Found => {
  const found = nameFor(dialect, name)
  if (typeof found !== 'string') return found
  const text = `${found} ${operator} ${bound}`
  return dialect.names?.words.includes(text)
    ? { problem: `${describe(text)} is a name, so it cannot be a comparison` }
    : text
}

/** Looks up one entry of `when` or `unless`. */
export const conditionFor = (dialect: Dialect, typed: string): Found => {
  const comparison = dialect.names && comparisonIn(typed)
  return comparison && !isName(dialect, typed) ? comparisonFor(dialect, comparison) : nameFor(dialect, typed)
}
