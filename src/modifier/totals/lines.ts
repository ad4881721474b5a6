// Says what became of each term in one total.
import { append } from '../../support/lists.js'
import { minus, plus } from '../numbers/arithmetic.js'
import { compare, fraction, max, toNumber, ZERO, type Fraction } from '../numbers/fraction.js'
import type { Line } from '../terms/line.js'
import type { Instruction, Instructions } from './instruction.js'
import type { Trace } from './solver.js'
import type { Change } from './stages.js'
import { beats } from './winners.js'

/** Whether a cap follows its stage's `setTo` and is not lower, so that it changes nothing. */
const isCapAboveSetTo = (instruction: Instruction, before: Instruction): boolean =>
  instruction.kind === 'atMost' &&
  before.kind === 'setTo' &&
  before.stage === instruction.stage &&
  !beats(instruction, before)

const isPercentPenalty = ({ instruction }: Change): boolean =>
  instruction?.kind === 'percent' && instruction.direction < 0

const percentagesByStage = (changes: ReadonlyArray<Change>): Array<Instructions> => {
  const stages = new Map<number, Array<Instruction>>()
  for (const { stage, instruction } of changes) {
    if (instruction?.kind === 'percent') stages.set(stage, append(stages.get(stage), instruction))
  }
  return Array.from(stages.values())
}

/** What is left of each penalty that its stage had no room for, by line. The penalties use up the room in equip order. */
const cutPenalties = (changes: ReadonlyArray<Change>): ReadonlyMap<number, Fraction> => {
  const cut = new Map<number, Fraction>()
  for (const percentages of percentagesByStage(changes)) {
    const bonuses = percentages.filter(({ direction }) => direction > 0)
    const penalties = percentages.filter(({ direction }) => direction < 0).sort((a, b) => a.line - b.line)
    let room = bonuses.reduce((sum, { amount }) => plus(sum, amount), fraction(100, 1))
    for (const { amount, line } of penalties) {
      const after = plus(room, amount)
      if (compare(after, ZERO) < 0) cut.set(line, minus(ZERO, room))
      room = max(after, ZERO)
    }
  }
  return cut
}

export const linesOf = ({ gathered, active, changes }: Trace): Array<Line> => {
  const isActive = new Array<true | undefined>(gathered.length)
  for (const { line } of active) isActive[line] = true
  const amounts = new Array<Fraction | undefined>(gathered.length)
  let before: Instruction | undefined
  for (const { instruction, amount } of changes) {
    if (instruction && !(before && isCapAboveSetTo(instruction, before))) amounts[instruction.line] = amount
    before = instruction
  }
  const cut = changes.some(isPercentPenalty) ? cutPenalties(changes) : undefined
  return gathered.map(({ term }, i) => {
    const { kind, amount, source, type } = term
    const line = Object.assign({ kind, amount, source, type, counted: amounts[i] !== undefined }, term)
    if (!isActive[i]) return Object.assign(line, { inactive: true } as const)
    const applied = cut?.get(i) ?? ((term.per ?? term.until) === undefined ? undefined : amounts[i])
    return applied ? Object.assign(line, { applied: toNumber(applied) }) : line
  })
}
