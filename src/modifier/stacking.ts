// Which terms count, and in what order.
import type { Term } from './data.js'

export const FLAT = 0
export const PERCENT = 1
export const TIMES = 2
export const AT_LEAST = 3
export const AT_MOST = 4
export const SET_TO = 5

const OPERATIONS = { flat: FLAT, percent: PERCENT, times: TIMES, atLeast: AT_LEAST, atMost: AT_MOST }

/** A term in one fixed shape, which engines read far faster than the many shapes that terms have. */
export interface Step {
  readonly term: Term
  readonly operation: number
  readonly amount: number
  readonly stage: number
  /** Steps without one have no rivals. All limits share one. */
  readonly type: string | undefined
  /** Whether lower amounts are the stronger ones among its rivals. */
  readonly pullsDown: boolean
  /** Whether shortcut.ts can take it. */
  readonly isSimple: boolean
}

/** A few such numbers multiply without leaving the range of doubles, and whole ones add up exactly. */
export const isModest = (n: number): boolean => n === 0 || (Math.abs(n) > 1e-7 && Math.abs(n) < 1e7)

export const toStep = (term: Term): Step => {
  const { kind, amount, stage = 0 } = term
  const operation = term.exact ? SET_TO : OPERATIONS[kind]
  const isLimit = operation >= AT_LEAST
  const pullsDown = isLimit ? kind === 'atMost' : amount < (kind === 'times' ? 1 : 0)
  const isSimple = stage === 0 && !term.exact && isModest(amount) && (operation >= TIMES || Number.isInteger(amount))
  // Stryker disable next-line StringLiteral: any one type will do
  return { term, operation, amount, stage: stage + 0, type: isLimit ? '' : term.type, pullsDown, isSimple }
}

export const areRivals = (a: Step, b: Step): boolean =>
  a.operation === b.operation && a.type === b.type && a.pullsDown === b.pullsDown && a.stage === b.stage

/** The same for rivals, and for no others. */
const contestOf = ({ stage, pullsDown, type }: Step, operation: number): string =>
  [stage, operation, pullsDown, type].join()

export const beats = (step: Step, rival: Step): boolean =>
  step.pullsDown ? step.amount < rival.amount : step.amount > rival.amount

/** For each step, whether it counts. Of equal rivals the first does. */
export const whichCount = (steps: ReadonlyArray<Step>): ReadonlyArray<boolean> => {
  const counted = steps.map(({ type }) => type === undefined)
  const leaders = new Map<string, number>()
  steps.forEach((step, index) => {
    if (counted[index]) return
    const contest = contestOf(step, step.operation)
    const leader = leaders.get(contest)
    if (leader === undefined || beats(step, steps[leader])) leaders.set(contest, index)
  })
  for (const index of leaders.values()) {
    const step = steps[index]
    // A cap matters beside a `setTo` only if it is lower.
    const setter = step.operation === AT_MOST ? leaders.get(contestOf(step, SET_TO)) : undefined
    counted[index] = setter === undefined || beats(step, steps[setter])
  }
  return counted
}

const byOrder = (a: Step, b: Step): number => a.stage - b.stage || a.amount - b.amount

/** Up to here, scanning for rivals and sorting by insertion beat a `Map` and `sort`. */
const FEW = 24

/**
 * The steps that count, by stage and then by amount. Floating-point sums and products depend on their order, so this
 * one order is what makes a total bit-identical however its terms were combined.
 */
export const settle = (steps: ReadonlyArray<Step>): ReadonlyArray<Step> => {
  if (steps.length > FEW) {
    const counted = whichCount(steps)
    return steps.filter((_, index) => counted[index]).sort(byOrder)
  }
  const settled: Array<Step> = []
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]
    if (step.type !== undefined && isOutdone(steps, index)) continue
    let at = settled.length
    for (; at > 0 && byOrder(settled[at - 1], step) > 0; at--) settled[at] = settled[at - 1]
    settled[at] = step
  }
  return settled
}

const isOutdone = (steps: ReadonlyArray<Step>, index: number): boolean => {
  const step = steps[index]
  for (let other = 0; other < steps.length; other++) {
    const rival = steps[other]
    if (areRivals(step, rival) && (other < index ? !beats(step, rival) : beats(rival, step))) return true
  }
  return false
}
