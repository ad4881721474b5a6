// Works stages out in decimals, as a player would, for the few totals that floating point leaves in doubt.
import { decimal, difference, product, sum, toNumber, type Decimal } from './decimal.js'
import { AT_LEAST, FLAT, PERCENT, SET_TO, TIMES, type Step } from './stacking.js'

// Stryker disable next-line EqualityOperator: of two equal decimals, either will do
const isBelow = (a: Decimal, b: Decimal): boolean => difference(a, b)[0] < 0

const runStage = (base: Decimal, steps: ReadonlyArray<Step>): Decimal => {
  let total = base
  let percent = decimal(100)
  let factor = decimal(0.01)
  let floor: Decimal | undefined
  let cap: Decimal | undefined
  // The amounts ascend, so the last floor and the first cap are the tightest.
  for (const { operation, amount } of steps) {
    const typed = decimal(amount)
    if (operation === FLAT) total = sum(total, typed)
    else if (operation === PERCENT) percent = sum(percent, typed)
    else if (operation === TIMES) factor = product(factor, typed)
    else if (operation === AT_LEAST) floor = typed
    else cap ??= typed
  }
  total = product(product(total, percent), factor)
  if (floor && isBelow(total, floor)) total = floor
  return cap && (isBelow(cap, total) || steps.some(({ operation }) => operation === SET_TO)) ? cap : total
}

/** What whole stages of settled steps make of `base`. */
export const runStages = (base: Decimal, steps: ReadonlyArray<Step>): Decimal => {
  let total = base
  let from = 0
  steps.forEach(({ stage }, index) => {
    if (stage === steps.at(index + 1)?.stage) return
    total = runStage(total, steps.slice(from, index + 1))
    from = index + 1
  })
  return total
}

/**
 * The total to give, from the floating-point one and the exact one. It is the exact one if that is a whole number or a
 * half, or if floating point ran out of range on the way and got it plainly wrong.
 */
export const reconcile = (total: number, exact: Decimal, wasOutOfRange: boolean): number => {
  const nearest = toNumber(exact)
  const half = Math.round(nearest * 2) / 2
  if (Math.abs(half) <= Number.MAX_SAFE_INTEGER && toNumber(difference(exact, decimal(half))) === 0) return half
  // Among the smallest doubles the two differ by a step or so, and neither is wrong.
  // Stryker disable next-line EqualityOperator: at the boundary, either total will do
  return wasOutOfRange && !(Math.abs(total - nearest) < 1e-320) ? nearest : total
}
