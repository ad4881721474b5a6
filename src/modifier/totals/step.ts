import { compare, ONE, ZERO, type Fraction } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import { groupOf, namesIn, type Term } from '../terms/data.js'

export const FLAT = 0
export const PERCENT = 1
export const TIMES = 2
export const AT_LEAST = 3
export const SET_TO = 4
export const AT_MOST = 5

const OPERATIONS = { flat: FLAT, percent: PERCENT, times: TIMES, atLeast: AT_LEAST, atMost: AT_MOST }

/** The tags that make a term's effect differ from one total to the next. */
export interface Conditions {
  /** The amount as it was written. */
  readonly unit: Fraction
  readonly when: ReadonlyArray<string>
  readonly unless: ReadonlyArray<string>
  readonly per: string | undefined
  readonly every: Fraction | undefined
  readonly limit: Fraction | undefined
  readonly until: Fraction | undefined
}

/** A term with exact numbers, in one fixed shape, which engines read far faster than the many shapes that terms have. */
export interface Step {
  readonly term: Term
  readonly operation: number
  readonly stage: number
  /** The stacking group. Steps with `''` have no rivals, and all limits share one. */
  readonly group: string
  /** A step with conditions is copied for each total. In that copy, the amount becomes the one that took effect. */
  readonly conditions: Conditions | undefined
  amount: Fraction
  /** 1 for a bonus or a floor, of which higher is stronger; -1 for a penalty, a `setTo` or a cap. */
  readonly pull: number
  readonly isActive: boolean
}

const pullOf = (operation: number, amount: Fraction): number => {
  if (operation >= AT_LEAST) return operation === AT_LEAST ? 1 : -1
  return compare(amount, operation === TIMES ? ONE : ZERO) < 0 ? -1 : 1
}

/** A new step like `step`, with this amount. */
export const stepWith = (
  { term, operation, stage, group, conditions }: Pick<Step, 'term' | 'operation' | 'stage' | 'group' | 'conditions'>,
  amount: Fraction,
  isActive: boolean,
): Step => ({ term, operation, stage, group, conditions, amount, pull: pullOf(operation, amount), isActive })

const ifGiven = (n: number | undefined): Fraction | undefined => (n === undefined ? undefined : meant(n))

const conditionsOf = ({ when, unless, per, every, limit, until }: Term, unit: Fraction): Conditions | undefined =>
  (when ?? unless ?? per ?? until) === undefined
    ? undefined
    : {
        unit,
        when: namesIn(when),
        unless: namesIn(unless),
        per,
        every: ifGiven(every),
        limit: ifGiven(limit),
        until: ifGiven(until),
      }

export const toStep = (term: Term): Step => {
  const operation = term.exact ? SET_TO : OPERATIONS[term.kind]
  const group = operation >= AT_LEAST ? 'limit' : groupOf(term)
  const amount = meant(term.amount)
  const conditions = conditionsOf(term, amount)
  return stepWith({ term, operation, stage: term.stage ?? 0, group, conditions }, amount, true)
}
