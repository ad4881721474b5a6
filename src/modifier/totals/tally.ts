// One number on its way to a total: its steps are gathered, settled into stages, and run.
import { append } from '../../support/lists.js'
import { toNumber, type Fraction } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import { close, newStage, runStage, take, type Stage } from './stage.js'
import { stepWith, type Step } from './step.js'

export type Round = (value: number, stage: number, slot: number) => number

export interface Tally {
  readonly zero: Stage
  /** The steps that could not go straight into stage 0, in equip order. For lines, that is all of them. */
  steps: Array<Step> | undefined
  hasActiveStep: boolean
  isSettled: boolean
  /** Once settled, if any but stage 0 has an active step: all stages, from the lowest up. */
  stages: ReadonlyArray<Stage> | undefined
}

export const newTally = (): Tally => ({
  zero: newStage(0),
  steps: undefined,
  hasActiveStep: false,
  isSettled: false,
  stages: undefined,
})

export const gather = (tally: Tally, step: Step, needsLines: boolean): void => {
  // An item that is worn twice has the same steps twice, and lines must tell them apart.
  if (needsLines) tally.steps = append(tally.steps, stepWith(step, step.amount, true))
  else if (step.conditions || step.stage !== 0) tally.steps = append(tally.steps, step)
  else {
    take(tally.zero, step)
    tally.hasActiveStep = true
  }
}

/** Stage 0 and the stages of `staged`, from the lowest up. */
const stagesFor = (zero: Stage, staged: Array<Step>): Array<Stage> => {
  const stages = [zero]
  for (const step of staged.length > 1 ? staged.sort((a, b) => a.stage - b.stage) : staged) {
    if (step.stage !== stages[stages.length - 1].number) stages.push(newStage(step.stage))
    take(stages[stages.length - 1], step)
  }
  return staged[0].stage < 0 ? stages.sort((a, b) => a.number - b.number) : stages
}

/** Puts each active step into its stage. */
const place = (tally: Tally, steps: ReadonlyArray<Step>): void => {
  let staged: Array<Step> | undefined
  for (const step of steps) {
    if (!step.isActive) continue
    tally.hasActiveStep = true
    if (step.stage === 0) take(tally.zero, step)
    else staged = append(staged, step)
  }
  if (staged) tally.stages = stagesFor(tally.zero, staged)
}

const settle = (tally: Tally): void => {
  if (tally.steps) place(tally, tally.steps)
  if (tally.stages) tally.stages.forEach(close)
  else close(tally.zero)
  tally.isSettled = true
}

const NO_STEPS = /* @__PURE__ */ newStage(0)

/** A stage, and then `round`. A value that it passes through keeps its exact value. */
const advance = (start: Fraction, stage: Stage, slot: number, round: Round | undefined): Fraction => {
  const exact = runStage(start, stage)
  if (!round) return exact
  const value = toNumber(exact)
  const result = round(value, stage.number, slot)
  return result === value ? exact : meant(result)
}

/** The total, once the tally's conditions are worked out. `isDerived` says that a formula gave the base. */
export const totalOf = (
  tally: Tally | undefined,
  base: number,
  isDerived: boolean,
  slot: number,
  round: Round | undefined,
): number => {
  // Only once, also if `round` throws and a formula asks again.
  if (tally && !tally.isSettled) settle(tally)
  if (!tally?.hasActiveStep && !isDerived && !round) return base
  let total = meant(base)
  if (tally?.stages) for (const stage of tally.stages) total = advance(total, stage, slot, round)
  else total = advance(total, tally?.zero ?? NO_STEPS, slot, round)
  return toNumber(total)
}
