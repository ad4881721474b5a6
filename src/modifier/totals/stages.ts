// The last two passes: the steps are sorted into the order of the formula in docs/modifiers.md, and then run.
import { minus } from '../numbers/arithmetic.js'
import { compare, fraction, max, min, toNumber, ZERO, type Fraction } from '../numbers/fraction.js'
import { Running } from '../numbers/running.js'
import { AT_LEAST, FLAT, PERCENT, SET_TO, TIMES, type Step, type Steps } from './step.js'

export type Round = (value: number, stage: number, slot: number) => number

/** For an explanation: the amount that each step with an `until` added, by line. */
export type Moves = Array<Fraction | undefined>

/** Plain flats come first, then bonuses from the lowest `until` up, then penalties from the highest down. */
const byUntil = (a: Step, b: Step): number => {
  if (a.until && b.until) return b.direction - a.direction || a.direction * compare(a.until, b.until)
  return a.until ? 1 : -1
}

/**
 * The order of two steps. Products and long sums may be cut short, so they are sorted by amount: equip order must not
 * matter.
 */
const byPlace = (a: Step, b: Step, isLong: boolean): number => {
  if (a.stage !== b.stage) return a.stage - b.stage
  if (a.operation !== b.operation) return a.operation - b.operation
  if (a.until ?? b.until) return byUntil(a, b)
  return isLong || a.operation === TIMES ? compare(a.amount, b.amount) : 0
}

/** Up to this many steps, an insertion sort is faster than the engine's sort. */
const FEW = 12

/** Sorts the steps in place. */
export const putInOrder = (steps: Array<Step>): Steps => {
  if (steps.length > FEW) return steps.sort((a, b) => byPlace(a, b, true))
  for (let i = 1; i < steps.length; i++) {
    const step = steps[i]
    let at = i
    for (; at > 0 && byPlace(steps[at - 1], step, false) > 0; at--) steps[at] = steps[at - 1]
    steps[at] = step
  }
  return steps
}

const HUNDREDTH = /* @__PURE__ */ fraction(1, 100)

/** Adds as much of the step's amount as there is room for. */
const moveToward = (total: Running, step: Step, until: Fraction, moves: Moves | undefined): void => {
  const room = minus(until, total)
  const move = step.direction > 0 ? min(step.amount, max(ZERO, room)) : max(step.amount, min(ZERO, room))
  if (moves) moves[step.line] = move
  total.add(move)
}

/** Runs the steps of `stage`, which start at `next`, and gives the place where they end. */
const runStage = (total: Running, stage: number, steps: Steps, next: number, moves: Moves | undefined): number => {
  let percent: Running | undefined
  while (next < steps.length && steps[next].stage === stage) {
    const step = steps[next++]
    const { operation, amount, until } = step
    if (until) moveToward(total, step, until, moves)
    else if (operation === FLAT) total.add(amount)
    else if (operation === PERCENT) {
      percent ??= new Running().read(100)
      percent.add(amount)
      const isLast = next === steps.length || steps[next].operation !== PERCENT || steps[next].stage !== stage
      if (isLast) total.multiply(percent.multiply(HUNDREDTH))
    } else if (operation === TIMES) total.multiply(amount)
    else if (operation === AT_LEAST) {
      if (compare(total, amount) < 0) total.set(amount)
    } else if (operation === SET_TO || compare(total, amount) > 0) total.set(amount)
  }
  return next
}

/** Calls `round`. If that returns the value unchanged, the total stays exact. */
const roundOff = (total: Running, stage: number, round: Round, slot: number): void => {
  const value = toNumber(total)
  const result = round(value, stage, slot)
  if (result !== value) total.read(result)
}

/** Applies sorted steps to a base. Stage 0 always runs, and any other stage runs if it has a step. */
export const run = (base: number, steps: Steps, round: Round | undefined, slot: number, moves?: Moves): number => {
  const total = new Running().read(base)
  let isZeroDue = true
  for (let next = 0; isZeroDue || next < steps.length;) {
    const stage: number = isZeroDue && (next === steps.length || steps[next].stage > 0) ? 0 : steps[next].stage
    isZeroDue &&= stage < 0
    next = runStage(total, stage, steps, next, moves)
    if (round) roundOff(total, stage, round, slot)
  }
  return toNumber(total)
}
