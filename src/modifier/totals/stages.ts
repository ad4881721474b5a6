// The last two passes: the instructions are sorted into the order of the formula in docs/modifiers.md, and then run.
import { minus } from '../numbers/arithmetic.js'
import { compare, fraction, max, min, toNumber, ZERO, type Fraction } from '../numbers/fraction.js'
import { Running } from '../numbers/running.js'
import { AT_LEAST, FLAT, PERCENT, SET_TO, TIMES, type Instruction, type Instructions } from './instruction.js'

export type Round = (value: number, stage: number, slot: number) => number

/** For an explanation: the amount that each instruction with an `until` added, by line. */
export type Moves = Array<Fraction | undefined>

/** Plain flats come first, then bonuses from the lowest `until` up, then penalties from the highest down. */
const byUntil = (a: Instruction, b: Instruction): number => {
  if (a.until && b.until) return b.direction - a.direction || a.direction * compare(a.until, b.until)
  return a.until ? 1 : -1
}

/**
 * The order of two instructions. Products and long sums may be cut short, so they are sorted by amount: equip order must not
 * matter.
 */
const byPlace = (a: Instruction, b: Instruction, isLong: boolean): number => {
  if (a.stage !== b.stage) return a.stage - b.stage
  if (a.operation !== b.operation) return a.operation - b.operation
  if (a.until ?? b.until) return byUntil(a, b)
  return isLong || a.operation === TIMES ? compare(a.amount, b.amount) : 0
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

/** Adds as much of the instruction's amount as there is room for. */
const moveToward = (total: Running, instruction: Instruction, until: Fraction, moves: Moves | undefined): void => {
  const room = minus(until, total)
  const move =
    instruction.direction > 0 ? min(instruction.amount, max(ZERO, room)) : max(instruction.amount, min(ZERO, room))
  if (moves) moves[instruction.line] = move
  total.add(move)
}

/** Runs the instructions of `stage`, which start at `next`, and gives the place where they end. */
const runStage = (
  total: Running,
  stage: number,
  instructions: Instructions,
  next: number,
  moves: Moves | undefined,
): number => {
  let percent: Running | undefined
  while (next < instructions.length && instructions[next].stage === stage) {
    const instruction = instructions[next++]
    const { operation, amount, until } = instruction
    if (until) moveToward(total, instruction, until, moves)
    else if (operation === FLAT) total.add(amount)
    else if (operation === PERCENT) {
      percent ??= new Running().read(100)
      percent.add(amount)
      const isLast =
        next === instructions.length || instructions[next].operation !== PERCENT || instructions[next].stage !== stage
      if (isLast) total.multiply(percent.multiply(HUNDREDTH))
    } else if (operation === TIMES) total.multiply(amount)
    else if (operation === AT_LEAST) {
      if (compare(total, amount) < 0) total.set(amount)
    } else if (operation === SET_TO || compare(total, amount) > 0) total.set(amount)
  }
  return next
}

/** Calls `round`. If that returns the value unchanged, the total stays exact. */
const roundOff = (total: Running, stage: number, round: Round, slot: number): void => {
  const value = toNumber(total)
  const result = round(value, stage, slot)
  if (result !== value) total.read(result)
}

/** Applies sorted instructions to a base. Stage 0 always runs, and any other stage runs if it has an instruction. */
export const run = (
  base: number,
  instructions: Instructions,
  round: Round | undefined,
  slot: number,
  moves?: Moves,
): number => {
  const total = new Running().read(base)
  let isZeroDue = true
  for (let next = 0; isZeroDue || next < instructions.length;) {
    const stage: number =
      isZeroDue && (next === instructions.length || instructions[next].stage > 0) ? 0 : instructions[next].stage
    isZeroDue &&= stage < 0
    next = runStage(total, stage, instructions, next, moves)
    if (round) roundOff(total, stage, round, slot)
  }
  return toNumber(total)
}
