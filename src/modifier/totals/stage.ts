// The formula of one stage: the table in docs/modifiers.md.
import { compare, fraction, max, min, minus, ONE, plus, times, ZERO, type Fraction } from '../numbers/fraction.js'
import { AT_LEAST, FLAT, PERCENT, SET_TO, TIMES, type Step } from './step.js'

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

/** What one stage makes of `start`. Its steps, `from` up to `to`, all count, so it has at most one of each limit. */
export const runStage = (start: Fraction, steps: ReadonlyArray<Step>, from: number, to: number): Fraction => {
  let added = start
  let bounded: Array<Step> | undefined
  let percent: Fraction | undefined
  let factor: Fraction | undefined
  let floor: Fraction | undefined
  let setTo: Fraction | undefined
  let cap: Fraction | undefined
  for (let i = from; i < to; i++) {
    const { operation, amount, conditions } = steps[i]
    if (conditions?.until) (bounded ??= []).push(steps[i])
    else if (operation === FLAT) added = plus(added, amount)
    else if (operation === PERCENT) percent = percent ? plus(percent, amount) : amount
    else if (operation === TIMES) factor = factor ? times(factor, amount) : amount
    else if (operation === AT_LEAST) floor = amount
    else if (operation === SET_TO) setTo = amount
    else cap = amount
  }

  let total = added
  if (bounded) total = bounded.sort(byUntil).reduce(moveToward, total)
  if (percent) total = times(total, plus(ONE, times(percent, HUNDREDTH)))
  if (factor) total = times(total, factor)
  if (floor) total = max(total, floor)
  if (setTo) total = setTo
  if (cap) total = min(total, cap)
  return total
}
