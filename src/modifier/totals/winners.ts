// The third pass. Instructions are rivals if they share a stage, a group, an operation and a direction. Only the
// strongest rival counts.
import { append, shorten } from '../../support/lists.js'
import { compare } from '../numbers/fraction.js'
import type { Instruction, Instructions } from './instruction.js'

const areRivals = (a: Instruction, b: Instruction): boolean =>
  a.operation === b.operation && a.direction === b.direction && a.stage === b.stage && a.group === b.group

/** The index of a rival among the first `count` of `others`, or -1. */
const placeOfRival = (instruction: Instruction, others: Instructions, count: number): number => {
  if (instruction.group !== '') for (let i = 0; i < count; i++) if (areRivals(instruction, others[i])) return i
  return -1
}

/**
 * Breaks a tie between equal amounts: the one that `until` stops later, or never, wins. Equip order must not decide.
 */
const reachesFurther = ({ until: mine, direction }: Instruction, { until: theirs }: Instruction): boolean =>
  theirs !== undefined && (mine === undefined || direction * compare(mine, theirs) > 0)

export const beats = (instruction: Instruction, rival: Instruction): boolean => {
  const lead = instruction.direction * compare(instruction.amount, rival.amount)
  return lead > 0 || (lead === 0 && reachesFurther(instruction, rival))
}

/**
 * The instructions with no group, and then the others in reverse. Keep this order: if several stop at the same
 * `until`, it decides which line of an explanation shows the amount as applied.
 */
const inOrderForUntil = (instructions: Instructions): Array<Instruction> =>
  instructions.filter(({ group }) => group === '').concat(instructions.filter(({ group }) => group !== '').reverse())

/** Removes the losers in place. Each winner takes the place of its group's first instruction. */
const dropLosers = (instructions: Array<Instruction>): Array<Instruction> => {
  let kept = 0
  let hasUntil = false
  for (let i = 0; i < instructions.length; i++) {
    const instruction = instructions[i]
    const rival = placeOfRival(instruction, instructions, kept)
    if (rival < 0) instructions[kept++] = instruction
    else if (beats(instruction, instructions[rival])) instructions[rival] = instruction
    if (instruction.until) hasUntil = true
  }
  shorten(instructions, kept)
  return hasUntil ? inOrderForUntil(instructions) : instructions
}

/** With more instructions than this, each group is handled separately, so that thousands of groups take linear time. */
const FEW = 64

const byGroup = (instructions: Instructions): Array<Array<Instruction>> => {
  const groups = new Map<string, Array<Instruction>>()
  for (const instruction of instructions) {
    const name = `${instruction.stage} ${instruction.group}`
    groups.set(name, append(groups.get(name), instruction))
  }
  return Array.from(groups.values())
}

/** The instructions that no rival beats. It may change the list that it is given. */
export const winners = (instructions: Array<Instruction>): Array<Instruction> =>
  instructions.length > FEW ? byGroup(instructions).flatMap(dropLosers) : dropLosers(instructions)
