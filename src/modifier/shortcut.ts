// Most stats take whole bonuses and a multiplier or two, all in stage 0. Then order cannot change the total, so it needs
// no lists and no sorting, which are most of the cost. Whatever does not qualify comes out as NaN, and goes the long way.
import { areRivals, AT_LEAST, AT_MOST, beats, FLAT, isModest, PERCENT, TIMES, type Step } from './stacking.js'
import { byPercent, isNearHalf } from './total.js'

export interface Sums {
  /** For each slot, the running result of each operation, and then how many multipliers it has had. */
  readonly results: Array<number>
  /** The strongest typed step so far of each contest, and its slot. */
  readonly leaders: Array<Step>
  readonly leaderSlots: Array<number>
}

const MULTIPLIERS = 5
const WIDTH = 6

/** Finding a rival scans the leaders, so there must not be many. */
const MAX_LEADERS = 32

// Slicing this is quicker than filling an array.
const blank: Array<number> = []

export const noSums = (size: number): Sums => {
  // Stryker disable next-line EqualityOperator: the slice drops a spare slot
  while (blank.length < size * WIDTH) blank.push(0, 0, 1, -Infinity, Infinity, 0)
  // Stryker disable next-line ArrayDeclaration: a leader's slot is written before it is read
  return { results: blank.slice(0, size * WIDTH), leaders: [], leaderSlots: [] }
}

const count = (results: Array<number>, slot: number, { operation, amount }: Step): void => {
  const at = slot * WIDTH
  if (operation === AT_LEAST) results[at + AT_LEAST] = Math.max(results[at + AT_LEAST], amount)
  else if (operation === AT_MOST) results[at + AT_MOST] = Math.min(results[at + AT_MOST], amount)
  // Two numbers multiply alike in either order, and three may not.
  else if (operation === TIMES) results[at + TIMES] *= ++results[at + MULTIPLIERS] > 2 ? NaN : amount
  else results[at + operation] += amount
}

export const addStep = ({ results, leaders, leaderSlots }: Sums, slot: number, step: Step): void => {
  if (!step.isSimple || leaders.length > MAX_LEADERS) results[slot * WIDTH] = NaN
  else if (step.type === undefined || step.operation >= AT_LEAST) count(results, slot, step)
  else {
    let at = 0
    while (at < leaders.length && !(leaderSlots[at] === slot && areRivals(leaders[at], step))) at++
    if (at === leaders.length || beats(step, leaders[at])) leaders[at] = step
    leaderSlots[at] = slot
  }
}

export const closeSums = ({ results, leaders, leaderSlots }: Sums): ReadonlyArray<number> => {
  for (let at = 0; at < leaders.length; at++) count(results, leaderSlots[at], leaders[at])
  return results
}

/** The total that the long way would give, or NaN. */
export const shortTotal = (results: ReadonlyArray<number>, slot: number, base: number): number => {
  const at = slot * WIDTH
  // Stryker disable next-line ArithmeticOperator: FLAT is 0
  const flat = results[at + FLAT]
  const percent = results[at + PERCENT]
  const factor = results[at + TIMES]
  const total = Math.min(
    Math.max(byPercent(base + flat, percent) * factor, results[at + AT_LEAST]),
    results[at + AT_MOST],
  )
  const error =
    16 * Number.EPSILON * (Math.abs(base) + Math.abs(flat)) * Math.abs((1 + Math.abs(percent) / 100) * factor)
  return isModest(base) && !isNearHalf(total, error) ? total + 0 : NaN
}
