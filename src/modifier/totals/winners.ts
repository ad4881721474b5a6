// The third pass. Steps are rivals if they share a stage, a group, an operation and a direction. Only the strongest
// rival counts.
import { append } from '../../support/lists.js'
import { compare } from '../numbers/fraction.js'
import type { Step, Steps } from './step.js'

const areRivals = (a: Step, b: Step): boolean =>
  a.operation === b.operation && a.direction === b.direction && a.stage === b.stage && a.group === b.group

/** The index of a rival among the first `count` of `others`, or -1. */
const placeOfRival = (step: Step, others: Steps, count: number): number => {
  if (step.group !== '') for (let i = 0; i < count; i++) if (areRivals(step, others[i])) return i
  return -1
}

/**
 * Breaks a tie between equal amounts: the step that `until` stops later, or never, wins. Equip order must not decide.
 */
const reachesFurther = ({ until: mine, direction }: Step, { until: theirs }: Step): boolean =>
  theirs !== undefined && (mine === undefined || direction * compare(mine, theirs) > 0)

export const beats = (step: Step, rival: Step): boolean => {
  const lead = step.direction * compare(step.amount, rival.amount)
  return lead > 0 || (lead === 0 && reachesFurther(step, rival))
}

/**
 * The steps with no group, and then each group's winner, from the last group to the first. Keep this order: if steps
 * stop at the same `until`, it decides which line shows the amount as applied.
 */
const pickWinners = (steps: Steps): Array<Step> => {
  const kept: Array<Step> = []
  const leaders: Array<Step> = []
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]
    const contest = placeOfRival(step, leaders, leaders.length)
    if (step.group === '') kept.push(step)
    else if (contest < 0) leaders.push(step)
    else if (beats(step, leaders[contest])) leaders[contest] = step
  }
  for (let i = leaders.length - 1; i >= 0; i--) kept.push(leaders[i])
  return kept
}

/** A short cut for most keys: no step has a rival, and none has an `until`, whose line depends on the order. */
const hasNoRivals = (steps: Steps): boolean => {
  for (let i = 1; i < steps.length; i++) if (steps[i].until || placeOfRival(steps[i], steps, i) >= 0) return false
  return true
}

/** With more steps than this, each group is handled separately, so that thousands of groups take linear time. */
const FEW = 64

const byGroup = (steps: Steps): Array<Steps> => {
  const groups = new Map<string, Array<Step>>()
  for (const step of steps) {
    const name = `${step.stage} ${step.group}`
    groups.set(name, append(groups.get(name), step))
  }
  return Array.from(groups.values())
}

/** The steps that no rival beats. */
export const winners = (steps: Array<Step>): Array<Step> => {
  if (steps.length > FEW) return byGroup(steps).flatMap(pickWinners)
  return hasNoRivals(steps) ? steps : pickWinners(steps)
}
