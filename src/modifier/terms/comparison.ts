// An entry of `when` or `unless` that compares a name with a number, such as "strength >= 15".
import { withNumerals } from './numerals.js'

export type Operator = '<' | '<=' | '>' | '>=' | '='

export interface Comparison {
  readonly name: string
  readonly operator: Operator
  readonly bound: number
}

export const operatorOf = (typed: string): Operator | undefined =>
  /^([<>]=?|[=≤≥])$/.test(typed) ? (typed.replace('≤', '<=').replace('≥', '>=') as Operator) : undefined

// A decoder with no names stores text as it was typed, so this accepts every spelling that the decoder does.
const ENDING = /* @__PURE__ */ withNumerals(
  /([<>]=?|[=≤≥])\s*(?:(<sign>)\s*)?(?:<fraction>|(<digits><exponent>?))\s*$/i,
  /\s*/,
)

/** Reads `text` as a comparison, if it looks like one. The caller must first check that it is not a name. */
export const comparisonIn = (text: string): Comparison | undefined => {
  const match = ENDING.exec(text)
  if (!match) return undefined
  const [, operator, sign = '+', numerator, denominator, decimal] = match
  const size = decimal ? Number(decimal) : Number(numerator) / Number(denominator)
  const name = text.slice(0, match.index).trim()
  if (name === '' || !Number.isFinite(size)) return undefined
  return { name, operator: operatorOf(operator) as Operator, bound: sign === '+' ? size : -size }
}
