// The third pass: of the steps of one stage that share a group, an operation and a direction, the strongest counts.
import { append } from '../../support/lists.js'
import { compare } from '../numbers/fraction.js'
import type { Step, Steps } from './step.js'

const areRivals = (a: Step, b: Step): boolean =>
  a.operation === b.operation && a.direction === b.direction && a.stage === b.stage && a.group === b.group

/** Where a rival stands among the first `count` of `others`, or -1. */
const placeOfRival = (step: Step, others: Steps, count: number): number => {
  if (step.group !== '') for (let i = 0; i < count; i++) if (areRivals(step, others[i])) return i
  return -1
}

/** Of equal amounts, the one that `until` stops later, or never, is the stronger. Equip order must not decide that. */
const reachesFurther = ({ until: mine, direction }: Step, { until: theirs }: Step): boolean =>
  theirs !== undefined && (mine === undefined || direction * compare(mine, theirs) > 0)

export const beats = (step: Step, rival: Step): boolean => {
  const lead = step.direction * compare(step.amount, rival.amount)
  return lead > 0 || (lead === 0 && reachesFurther(step, rival))
}

/**
 * The steps with no group, and then the leader of each contest, from the last that opened to the first. Of steps that
 * stop at the same `until`, that order says whose line shows the room.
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

/** Most keys have no rivals, and no `until`, whose lines alone depend on the order that `pickWinners` gives. */
const hasNoRivals = (steps: Steps): boolean => {
  for (let i = 1; i < steps.length; i++) if (steps[i].until || placeOfRival(steps[i], steps, i) >= 0) return false
  return true
}

/** Past this many steps, each group of each stage is settled apart, so that thousands of groups take linear time. */
const FEW = 64

const byGroup = (steps: Steps): Array<Steps> => {
  const groups = new Map<string, Array<Step>>()
  for (const step of steps) {
    const name = `${step.stage} ${step.group}`
    groups.set(name, append(groups.get(name), step))
  }
  return Array.from(groups.values())
}

/** The steps that no rival outranks. */
export const winners = (steps: Array<Step>): Array<Step> => {
  if (steps.length > FEW) return byGroup(steps).flatMap(pickWinners)
  return hasNoRivals(steps) ? steps : pickWinners(steps)
}
