// An instruction is a term that is ready for arithmetic. Instructions are cached, so a pass never changes one.
import { compare, ONE, ZERO, type Fraction } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import { comparisonIn, type Comparison } from '../terms/comparison.js'
import { groupOf, isBound, KINDS, namesIn, type Kind, type Term } from '../terms/data.js'

/** An entry of `when` or `unless`. */
export interface Condition {
  readonly text: string
  /** The text as a comparison. It is not used if the text is also a name. */
  readonly comparison: Comparison | undefined
  /** False for `unless`. */
  readonly mustHold: boolean
}

/** A term with its numbers read exactly, and its conditions parsed. */
export interface Instruction {
  readonly term: Term
  readonly stage: number
  readonly kind: Kind
  /** The place of its kind in `KINDS`. */
  readonly rank: number
  /** The stacking group. Instructions with `''` all stack. Caps, floors and `setTo` are in one group. */
  readonly group: string
  readonly amount: Fraction
  /** 1 if a higher amount is stronger, as for a bonus or a floor. -1 for a penalty, a `setTo` or a cap. */
  readonly direction: number
  readonly until: Fraction | undefined
  /** Absent if the term names nothing. With only a `per`, it is empty. */
  readonly conditions: ReadonlyArray<Condition> | undefined
  /** In a breakdown, the index of its line. The term alone cannot tell, because an item may be worn twice. */
  readonly line: number
}

export type Instructions = ReadonlyArray<Instruction>

export const NO_INSTRUCTIONS: Array<Instruction> = []

const directionOf = (kind: Kind, amount: Fraction): number => {
  if (isBound(kind)) return kind === 'atLeast' ? 1 : -1
  return compare(amount, kind === 'times' ? ONE : ZERO) < 0 ? -1 : 1
}

export const withAmount = (
  { term, stage, kind, rank, group, until, conditions }: Omit<Instruction, 'amount' | 'direction' | 'line'>,
  amount: Fraction,
  line: number,
): Instruction => ({
  term,
  stage,
  kind,
  rank,
  group,
  amount,
  direction: directionOf(kind, amount),
  until,
  conditions,
  line,
})

const conditionsIn = (names: Term['when'], mustHold: boolean): Array<Condition> =>
  namesIn(names).map((text) => ({ text, comparison: comparisonIn(text), mustHold }))

export const toInstruction = (term: Term): Instruction => {
  const { kind, when, unless, per, until } = term
  const parts = {
    term,
    stage: term.stage ?? 0,
    kind,
    rank: KINDS.indexOf(kind),
    group: isBound(kind) ? 'bound' : groupOf(term),
    until: until === undefined ? undefined : meant(until),
    conditions:
      (when ?? unless ?? per) === undefined ? undefined : conditionsIn(when, true).concat(conditionsIn(unless, false)),
  }
  return withAmount(parts, meant(term.amount), 0)
}

/** Copies of the instructions, each with its index as its line. */
export const numbered = (instructions: Instructions): Array<Instruction> =>
  instructions.map((instruction, line) => withAmount(instruction, instruction.amount, line))
