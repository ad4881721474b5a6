// The third pass. Steps are rivals if they share a stage, a group, an operation and a direction. Only the strongest
// rival counts.
import { append, shorten } from '../../support/lists.js'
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
 * The steps with no group, and then the others in reverse. Keep this order: if steps stop at the same `until`, it
 * decides which line of an explanation shows the amount as applied.
 */
const inOrderForUntil = (steps: Steps): Array<Step> =>
  steps.filter(({ group }) => group === '').concat(steps.filter(({ group }) => group !== '').reverse())

/** Removes the losers in place. Each winner takes the place of its group's first step. */
const dropLosers = (steps: Array<Step>): Array<Step> => {
  let kept = 0
  let hasUntil = false
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]
    const rival = placeOfRival(step, steps, kept)
    if (rival < 0) steps[kept++] = step
    else if (beats(step, steps[rival])) steps[rival] = step
    if (step.until) hasUntil = true
  }
  shorten(steps, kept)
  return hasUntil ? inOrderForUntil(steps) : steps
}

/** With more steps than this, each group is handled separately, so that thousands of groups take linear time. */
const FEW = 64

const byGroup = (steps: Steps): Array<Array<Step>> => {
  const groups = new Map<string, Array<Step>>()
  for (const step of steps) {
    const name = `${step.stage} ${step.group}`
    groups.set(name, append(groups.get(name), step))
  }
  return Array.from(groups.values())
}

/** The steps that no rival beats. It may change the list that it is given. */
export const winners = (steps: Array<Step>): Array<Step> =>
  steps.length > FEW ? byGroup(steps).flatMap(dropLosers) : dropLosers(steps)
