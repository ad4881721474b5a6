// Takes one number through its stages.
import { toNumber, type Fraction } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import { countedOf } from './rivals.js'
import { runStage } from './stage.js'
import type { Step } from './step.js'

export type Round = (value: number, stage: number) => number

export interface Outcome {
  readonly base: number
  readonly total: number
  /** All steps, in equip order. */
  readonly steps: ReadonlyArray<Step>
  readonly counted: ReadonlyArray<Step>
}

/** A value that `round` passes through keeps its exact value. */
const rounded = (exact: Fraction, stage: number, round: Round): Fraction => {
  const value = toNumber(exact)
  const result = round(value, stage)
  return result === value ? exact : meant(result)
}

/** Runs every stage that has a step, and stage 0. */
const runStages = (start: Fraction, counted: ReadonlyArray<Step>, round: Round | undefined): number => {
  let total = start
  let isZeroDue = true
  for (let from = 0, to = 0; from < counted.length || isZeroDue; from = to) {
    const next = from < counted.length ? counted[from].stage : 0
    const stage: number = isZeroDue && next >= 0 ? 0 : next
    isZeroDue &&= stage < 0
    while (to < counted.length && counted[to].stage === stage) to++
    total = runStage(total, counted, from, to)
    if (round) total = rounded(total, stage, round)
  }
  return toNumber(total)
}

/** `isDerived` says that a formula gave the base. */
export const outcomeOf = (
  base: number,
  isDerived: boolean,
  steps: ReadonlyArray<Step>,
  round: Round | undefined,
): Outcome => {
  const counted = countedOf(steps)
  if (counted.length === 0 && !isDerived && !round) return { base, total: base, steps, counted }
  const start = meant(base)
  return { base: isDerived ? toNumber(start) : base, total: runStages(start, counted, round), steps, counted }
}
