// What settled steps come to. Floating point gives the total and a bound on its error; only a total within that bound
// of a whole number or a half is worked out again in decimals.
import { decimal, type Decimal } from './decimal.js'
import { reconcile, runStages } from './pencil.js'
import { AT_LEAST, FLAT, PERCENT, SET_TO, TIMES, type Step } from './stacking.js'

export type Round = (value: number, stage: number) => number

/** Below this a double starts to lose digits. */
const SMALLEST_NORMAL = 2.2250738585072014e-308

// Dividing last makes 100 with +10% exactly 110. With no percentage, × 100 / 100 could move the last bit.
export const byPercent = (added: number, percent: number): number =>
  percent === 0 ? added : (added * (100 + percent)) / 100

/** Whether the exact value may be a whole number or a half that `total` is not. */
export const isNearHalf = (total: number, error: number): boolean =>
  !((Math.abs(total * 2 - Math.round(total * 2)) / 2 || 0.5) > error)

/** A total on its way through the stages. */
interface Running {
  total: number
  /** At least how far `total` may be from the exact value. */
  error: number
  wasOutOfRange: boolean
  /** The exact value before the step at `exactAt`. A number stands for its decimal. */
  exact: Decimal | number
  exactAt: number
}

/** Runs the steps of `stage`, which start at `from`, and gives the index of the step after them. */
const runStage = (running: Running, steps: ReadonlyArray<Step>, from: number, stage: number): number => {
  let flat = 0
  let flatSize = 0
  let percent = 0
  let percentSize = 0
  let factor = 1
  let floor = -Infinity
  let cap = Infinity
  let isSet = false
  let to = from
  for (; to < steps.length && steps[to].stage === stage; to++) {
    const { operation, amount } = steps[to]
    if (operation === FLAT) {
      flat += amount
      flatSize += Math.abs(amount)
    } else if (operation === PERCENT) {
      percent += amount
      percentSize += Math.abs(amount)
    } else if (operation === TIMES) factor = multiply(running, factor, amount)
    else if (operation === AT_LEAST) floor = amount
    else {
      cap = Math.min(cap, amount)
      isSet ||= operation === SET_TO
    }
  }
  const scaled = multiply(running, byPercent(running.total + flat, percent), factor)
  // Stryker disable next-line ArithmeticOperator: a wider bound only checks more totals in decimals
  const termCount = to - from
  // Each term adds two roundings, one of them as it was typed, and the formula a few more.
  const drift = 4 * (termCount + 2) * Number.EPSILON
  const gain = (1 + percentSize / 100) * Math.abs(factor)
  running.error = (running.error + drift * (Math.abs(running.total) + flatSize)) * gain
  running.total = isSet ? cap : Math.min(Math.max(scaled, floor), cap)
  return to
}

const multiply = (running: Running, a: number, b: number): number => {
  const size = Math.abs(a * b)
  // Stryker disable next-line EqualityOperator: at the boundary, a check changes no total
  if (size < SMALLEST_NORMAL ? a !== 0 && b !== 0 : !(size < Infinity)) running.wasOutOfRange = true
  return a * b
}

const startAt = (total: number, exactAt: number): Running => ({
  total,
  error: 0,
  wasOutOfRange: false,
  exact: total,
  exactAt,
})

/** Brings the exact value up to the step at `to`, and corrects the total by it. */
const check = (running: Running, steps: ReadonlyArray<Step>, to: number): Running => {
  const { total, exact, exactAt, wasOutOfRange } = running
  // An infinity or NaN has no decimal, but a limit can make the total finite again.
  if (typeof exact === 'number' && !Number.isFinite(exact)) return startAt(total, to)
  const now = runStages(typeof exact === 'number' ? decimal(exact) : exact, steps.slice(exactAt, to))
  return { ...running, total: reconcile(total, now, wasOutOfRange), exact: now, exactAt: to }
}

/** Runs every stage that has a step, and stage 0. */
export const totalOf = (base: number, steps: ReadonlyArray<Step>, round: Round | undefined): number => {
  let running = startAt(base, 0)
  let from = 0
  let stage = steps.length > 0 ? Math.min(steps[0].stage, 0) : 0
  for (;;) {
    from = runStage(running, steps, from, stage)
    if (running.wasOutOfRange || isNearHalf(running.total, running.error)) running = check(running, steps, from)
    // Adding 0 turns -0 into 0.
    const total = running.total + 0
    const rounded = round ? round(total, stage) : total
    const next = from < steps.length ? steps[from].stage : Infinity
    stage = stage < 0 ? Math.min(next, 0) : next
    if (stage === Infinity) return rounded
    // A rounded total is the next stage's base as it stands. One that `round` passed through keeps its exact value.
    if (rounded !== total || (round && Number.isInteger(total))) running = startAt(rounded, from)
  }
}
