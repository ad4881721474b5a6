// The last two passes: the instructions are sorted into the order of the formula in docs/modifiers.md, and then run.
import { minus } from '../numbers/arithmetic.js'
import { compare, fraction, max, min, toNumber, ZERO, type Fraction } from '../numbers/fraction.js'
import { Running } from '../numbers/running.js'
import type { Instruction, Instructions } from './instruction.js'

export type Round = (value: number, stage: number, slot: number) => number

/** One thing that a run did to the total. Breakdowns are built from these. */
export interface Change {
  readonly stage: number
  /** Absent if the total was rounded. */
  readonly instruction: Instruction | undefined
  /** The instruction's amount, or as much of it as its `until` had room for. */
  readonly amount: Fraction | undefined
  readonly after: Fraction
}

/** Plain flats come first, then bonuses from the lowest `until` up, then penalties from the highest down. */
const byUntil = (a: Instruction, b: Instruction): number => {
  if (a.until && b.until) return b.direction - a.direction || a.direction * compare(a.until, b.until)
  return a.until ? 1 : -1
}

/**
 * The order of two instructions. Products and long sums may be cut short, so they are sorted by amount. Equip order
 * must not matter.
 */
const byPlace = (a: Instruction, b: Instruction, isLong: boolean): number => {
  if (a.stage !== b.stage) return a.stage - b.stage
  if (a.rank !== b.rank) return a.rank - b.rank
  if (a.until ?? b.until) return byUntil(a, b)
  return isLong || a.kind === 'times' ? compare(a.amount, b.amount) : 0
}

/** Up to this many instructions, an insertion sort is faster than the engine's sort. */
const FEW = 12

/** Sorts the instructions in place. */
export const putInOrder = (instructions: Array<Instruction>): Instructions => {
  if (instructions.length > FEW) return instructions.sort((a, b) => byPlace(a, b, true))
  for (let i = 1; i < instructions.length; i++) {
    const instruction = instructions[i]
    let at = i
    for (; at > 0 && byPlace(instructions[at - 1], instruction, false) > 0; at--)
      instructions[at] = instructions[at - 1]
    instructions[at] = instruction
  }
  return instructions
}

const HUNDREDTH = /* @__PURE__ */ fraction(1, 100)

/** As much of the instruction's amount as there is room for. */
const amountUntil = (total: Fraction, { amount, direction }: Instruction, until: Fraction): Fraction => {
  const room = minus(until, total)
  return direction > 0 ? min(amount, max(ZERO, room)) : max(amount, min(ZERO, room))
}

const record = (
  changes: Array<Change>,
  total: Fraction,
  stage: number,
  instruction?: Instruction,
  amount?: Fraction,
): void => {
  changes.push({ stage, instruction, amount, after: new Running().set(total) })
}

/** Runs the instructions of `stage`, which start at `next`, and gives the place where they end. */
const runStage = (
  total: Running,
  stage: number,
  instructions: Instructions,
  next: number,
  changes: Array<Change> | undefined,
): number => {
  let percent: Running | undefined
  while (next < instructions.length && instructions[next].stage === stage) {
    const instruction = instructions[next++]
    const { kind, until } = instruction
    const amount = until ? amountUntil(total, instruction, until) : instruction.amount
    if (kind === 'flat') total.add(amount)
    else if (kind === 'percent') {
      percent ??= new Running().read(100)
      percent.add(amount)
      const isLast =
        next === instructions.length || instructions[next].kind !== 'percent' || instructions[next].stage !== stage
      // Past -100%, the total would change its sign.
      if (isLast) total.multiply(max(percent.multiply(HUNDREDTH), ZERO))
    } else if (kind === 'times') total.multiply(amount)
    else if (kind === 'atLeast') {
      if (compare(total, amount) < 0) total.set(amount)
    } else if (kind === 'setTo' || compare(total, amount) > 0) total.set(amount)
    if (changes) record(changes, total, stage, instruction, amount)
  }
  return next
}

/** Calls `round`. If that returns the value unchanged, the total stays exact. */
const roundOff = (
  total: Running,
  stage: number,
  round: Round,
  slot: number,
  changes: Array<Change> | undefined,
): void => {
  const value = toNumber(total)
  const result = round(value, stage, slot)
  if (result !== value) total.read(result)
  if (changes) record(changes, total, stage)
}

/**
 * Applies sorted instructions to a base. Stage 0 always runs, and any other stage runs if it has an instruction. Given
 * `changes`, it records there what it does.
 */
export const run = (
  base: number,
  instructions: Instructions,
  round: Round | undefined,
  roundTotal: Round | undefined,
  slot: number,
  changes?: Array<Change>,
): number => {
  const total = new Running().read(base)
  let stage = 0
  let isZeroDue = true
  for (let next = 0; isZeroDue || next < instructions.length;) {
    stage = isZeroDue && (next === instructions.length || instructions[next].stage > 0) ? 0 : instructions[next].stage
    isZeroDue &&= stage < 0
    next = runStage(total, stage, instructions, next, changes)
    if (round) roundOff(total, stage, round, slot, changes)
  }
  if (roundTotal) roundOff(total, stage, roundTotal, slot, changes)
  return toNumber(total)
}
