// The rule for rivals: of the steps of one stage that share a group, an operation and a direction, the strongest counts.
import { append } from '../../support/lists.js'
import { compare } from '../numbers/fraction.js'
import { AT_MOST, SET_TO, type Step } from './step.js'

const areRivals = (a: Step, b: Step): boolean => a.operation === b.operation && a.pull === b.pull && a.group === b.group

/** Of equal amounts, the one that `until` stops later, or never, is the stronger. Equip order must not decide that. */
const reachesFurther = (step: Step, rival: Step): boolean => {
  const theirs = rival.conditions?.until
  const mine = step.conditions?.until
  return theirs !== undefined && (mine === undefined || step.pull * compare(mine, theirs) > 0)
}

const beats = (step: Step, rival: Step): boolean => {
  const lead = step.pull * compare(step.amount, rival.amount)
  return lead > 0 || (lead === 0 && reachesFurther(step, rival))
}

/** The strongest step so far of one contest. A linked list of them allocates far less than an array. */
interface Leader {
  step: Step
  readonly next: Leader | undefined
}

/** A stage's contests. */
export interface Contests {
  leaders: Leader | undefined
  /** The leaders beyond the first few, by group, so that thousands of groups take linear time. */
  byGroup: Map<string, Leader> | undefined
}

/** Scanning this many leaders beats a `Map`. */
const FEW = 16

/** Sets `step` against its rival among the leaders. If it has none there, this gives how many they are. */
const challenge = (leaders: Leader | undefined, step: Step): number | undefined => {
  let count = 0
  for (let leader = leaders; leader; leader = leader.next, count++) {
    if (!areRivals(step, leader.step)) continue
    if (beats(step, leader.step)) leader.step = step
    return undefined
  }
  return count
}

const enterByGroup = (byGroup: Map<string, Leader>, step: Step): void => {
  const next = byGroup.get(step.group)
  if (challenge(next, step) !== undefined) byGroup.set(step.group, { step, next })
}

export const enter = (contests: Contests, step: Step): void => {
  const others = challenge(contests.leaders, step)
  if (others === FEW) enterByGroup((contests.byGroup ??= new Map<string, Leader>()), step)
  else if (others !== undefined) contests.leaders = { step, next: contests.leaders }
}

const visit = <A>(leaders: Leader | undefined, into: A, take: (into: A, winner: Step) => unknown): void => {
  for (let leader = leaders; leader; leader = leader.next) take(into, leader.step)
}

/** Hands each winner to `take`. */
export const forWinners = <A>(
  { leaders, byGroup }: Contests,
  into: A,
  take: (into: A, winner: Step) => unknown,
): void => {
  visit(leaders, into, take)
  if (byGroup) for (const more of byGroup.values()) visit(more, into, take)
}

/** The winners whose lines are counted. A cap beside a `setTo` changes nothing unless it is lower. */
export const countedOf = (contests: Contests): ReadonlyArray<Step> => {
  const winners: Array<Step> = []
  forWinners(contests, winners, append)
  const setTo = winners.find(({ operation }) => operation === SET_TO)
  return winners.filter((step) => !setTo || step.operation !== AT_MOST || beats(step, setTo))
}
