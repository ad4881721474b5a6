// The formula of one stage: the table in docs/modifiers.md. Exact sums do not depend on the order in which steps arrive.
import { append } from '../../support/lists.js'
import {
  compare,
  fraction,
  max,
  min,
  minus,
  ONE,
  plus,
  product,
  times,
  ZERO,
  type Fraction,
} from '../numbers/fraction.js'
import { enter, forWinners, type Contests } from './rivals.js'
import { AT_LEAST, FLAT, PERCENT, SET_TO, TIMES, type Step } from './step.js'

/** What the steps of a stage come to. A field is `undefined` until a step gives it. */
export interface Stage extends Contests {
  readonly number: number
  flat: Fraction | undefined
  bounded: Array<Step> | undefined
  percent: Fraction | undefined
  factors: Array<Fraction> | undefined
  floor: Fraction | undefined
  setTo: Fraction | undefined
  cap: Fraction | undefined
}

export const newStage = (number: number): Stage => ({
  number,
  leaders: undefined,
  byGroup: undefined,
  flat: undefined,
  bounded: undefined,
  percent: undefined,
  factors: undefined,
  floor: undefined,
  setTo: undefined,
  cap: undefined,
})

/** Limits are rivals, so only one of each gets here. */
const count = (stage: Stage, step: Step): void => {
  const { operation, amount } = step
  if (step.conditions?.until) stage.bounded = append(stage.bounded, step)
  else if (operation === FLAT) stage.flat = stage.flat ? plus(stage.flat, amount) : amount
  else if (operation === PERCENT) stage.percent = stage.percent ? plus(stage.percent, amount) : amount
  else if (operation === TIMES) stage.factors = append(stage.factors, amount)
  else if (operation === AT_LEAST) stage.floor = amount
  else if (operation === SET_TO) stage.setTo = amount
  else stage.cap = amount
}

/** A step with no group counts at once, and any other if it wins its contest. */
export const take = (stage: Stage, step: Step): void => {
  if (step.group === '') count(stage, step)
  else enter(stage, step)
}

/** Counts the winners, once the stage has all its steps. */
export const close = (stage: Stage): void => {
  forWinners(stage, stage, count)
}

const HUNDREDTH = /* @__PURE__ */ fraction(1, 100)

const untilOf = (step: Step): Fraction => step.conditions?.until as Fraction

/** Bonuses from the lowest `until` up, and then penalties from the highest down. */
const byUntil = (a: Step, b: Step): number => b.pull - a.pull || a.pull * compare(untilOf(a), untilOf(b))

/** Adds as much of the step's amount as there is room for, and leaves that in the step for its line to show. */
const moveToward = (total: Fraction, step: Step): Fraction => {
  const room = minus(untilOf(step), total)
  step.amount = step.pull > 0 ? min(step.amount, max(ZERO, room)) : max(step.amount, min(ZERO, room))
  return plus(total, step.amount)
}

/** What one stage makes of `start`. */
export const runStage = (start: Fraction, { flat, bounded, percent, factors, floor, setTo, cap }: Stage): Fraction => {
  let total = start
  if (flat) total = plus(total, flat)
  if (bounded) total = bounded.sort(byUntil).reduce(moveToward, total)
  if (percent) total = times(total, plus(ONE, times(percent, HUNDREDTH)))
  if (factors) total = times(total, product(factors))
  if (floor) total = max(total, floor)
  if (setTo) total = setTo
  if (cap) total = min(total, cap)
  return total
}
