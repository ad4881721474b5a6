// Which steps count. They are put in one order, whatever the equip order, in which each contest's winner comes first.
import { compare } from '../numbers/fraction.js'
import { AT_MOST, SET_TO, type Step } from './step.js'

const byGroup = (a: Step, b: Step): number => (a.group === b.group ? 0 : a.group < b.group ? -1 : 1)

/** 0 for steps of one stage, operation, group and direction. */
const byContest = (a: Step, b: Step): number =>
  a.stage - b.stage || a.operation - b.operation || byGroup(a, b) || a.pull - b.pull

/** Of equal amounts, the one that `until` stops later, or never, is the stronger. */
const byReach = (a: Step, b: Step): number => {
  const [mine, theirs] = [a.conditions?.until, b.conditions?.until]
  return mine && theirs ? a.pull * compare(theirs, mine) : (mine ? 1 : 0) - (theirs ? 1 : 0)
}

const inOrder = (a: Step, b: Step): number => byContest(a, b) || a.pull * compare(b.amount, a.amount) || byReach(a, b)

/** Up to here, insertion beats `sort`. Both keep equal steps in equip order. */
const FEW = 24

const sortActive = (steps: ReadonlyArray<Step>): Array<Step> => {
  if (steps.length > FEW) return steps.filter((step) => step.isActive).sort(inOrder)
  const sorted: Array<Step> = []
  for (const step of steps) {
    if (!step.isActive) continue
    let at = sorted.length
    for (; at > 0 && inOrder(sorted[at - 1], step) > 0; at--) sorted[at] = sorted[at - 1]
    sorted[at] = step
  }
  return sorted
}

/** Whether `step` is left out, given the last step before it that counts. */
const isOutranked = (step: Step, leader: Step): boolean => {
  // A cap matters beside a `setTo` only if it is lower.
  if (step.operation === AT_MOST && leader.operation === SET_TO && step.stage === leader.stage) {
    return compare(step.amount, leader.amount) >= 0
  }
  return step.group !== '' && byContest(step, leader) === 0
}

/** The steps that count, by stage and then by operation. */
export const countedOf = (steps: ReadonlyArray<Step>): ReadonlyArray<Step> => {
  const counted: Array<Step> = []
  for (const step of sortActive(steps)) {
    if (counted.length === 0 || !isOutranked(step, counted[counted.length - 1])) counted.push(step)
  }
  return counted
}
