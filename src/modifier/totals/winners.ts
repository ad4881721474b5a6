// The third pass. Instructions are rivals if they share a stage, a group, a kind and a direction. Only the
// strongest rival counts.
import { append, shorten } from '../../support/lists.js'
import { compare } from '../numbers/fraction.js'
import type { Instruction, Instructions } from './instruction.js'

const areRivals = (a: Instruction, b: Instruction): boolean =>
  a.kind === b.kind && a.direction === b.direction && a.stage === b.stage && a.group === b.group

/** Gives the index of a rival among the first `count` of `kept`. If that is -1, the instruction is kept at `count`. */
type RivalFinder = (instruction: Instruction, kept: Instructions, count: number) => number

const scanForRival: RivalFinder = (instruction, kept, count) => {
  for (let i = 0; i < count; i++) if (areRivals(instruction, kept[i])) return i
  return -1
}

/** A finder that looks only in the instruction's own stage and group, so that thousands of groups take linear time. */
const finderByGroup = (): RivalFinder => {
  const groups = new Map<string, Array<number>>()
  return (instruction, kept, count) => {
    const name = `${instruction.stage} ${instruction.group}`
    const places = groups.get(name)
    const place = places?.find((i) => areRivals(instruction, kept[i]))
    if (place === undefined) groups.set(name, append(places, count))
    return place ?? -1
  }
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
 * `until`, it decides which line of a breakdown shows the amount as applied.
 */
const inOrderForUntil = (instructions: Instructions): Array<Instruction> =>
  instructions.filter(({ group }) => group === '').concat(instructions.filter(({ group }) => group !== '').reverse())

/** Up to this many instructions, a scan is faster than a `Map`. */
const FEW = 64

/** The instructions that no rival beats. Each takes the place of its first rival, in the list that was given. */
export const winners = (instructions: Array<Instruction>): Array<Instruction> => {
  const findRival = instructions.length > FEW ? finderByGroup() : scanForRival
  let kept = 0
  let hasUntil = false
  for (let i = 0; i < instructions.length; i++) {
    const instruction = instructions[i]
    const rival = instruction.group === '' ? -1 : findRival(instruction, instructions, kept)
    if (rival < 0) instructions[kept++] = instruction
    else if (beats(instruction, instructions[rival])) instructions[rival] = instruction
    if (instruction.until) hasUntil = true
  }
  shorten(instructions, kept)
  return hasUntil ? inOrderForUntil(instructions) : instructions
}
