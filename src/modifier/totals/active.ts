// The second pass: it applies `when`, `unless` and `per` to the instructions.
import { atKey, describe, mistake } from '../../support/errors.js'
import { namingInvisible } from '../../support/invisible.js'
import { shorten } from '../../support/lists.js'
import { correctionOrList } from '../../support/spelling.js'
import { power, times } from '../numbers/arithmetic.js'
import { compare, floor, inverse, min, toNumber, type Fraction } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import type { Comparison, Operator } from '../terms/comparison.js'
import type { Term } from '../terms/data.js'
import { withAmount, type Condition, type Instruction, type Instructions } from './instruction.js'

/** The keys and facts that terms may name. */
export interface Scope {
  readonly caller: string
  has(name: string): boolean
  names(): ReadonlyArray<string>
  /** True is 1, and false is 0. `reader` is the term that asks. */
  numberOf(name: string, reader: Term): number
}

/** The comparison in a condition. Text that is exactly a name is never a comparison. */
const comparisonOf = (scope: Scope, { text, comparison }: Condition): Comparison | undefined =>
  comparison && !scope.has(text) ? comparison : undefined

const nameIn = (scope: Scope, condition: Condition): string => comparisonOf(scope, condition)?.name ?? condition.text

export const unknownName = (scope: Scope, name: string): string =>
  namingInvisible(`unknown name ${describe(name)}, which is no key and no fact${correctionOrList(name, scope.names())}`)

/** Every name that an instruction reads if all its conditions hold. */
export const namesOf = (scope: Scope, { conditions = [], term }: Instruction): Array<string> =>
  conditions.map((condition) => nameIn(scope, condition)).concat(term.per ?? [])

const assertKnown = (scope: Scope, key: string | undefined, name: string): void => {
  if (!scope.has(name)) throw mistake(scope.caller, atKey(key) + unknownName(scope, name))
}

// Every name is checked before any is read, so that a misspelt condition is never taken for a false one.
// `namesOf` would be slower, because it builds a list.
const assertNames = (
  scope: Scope,
  key: string | undefined,
  conditions: ReadonlyArray<Condition>,
  { per }: Term,
): void => {
  for (let i = 0; i < conditions.length; i++) assertKnown(scope, key, nameIn(scope, conditions[i]))
  if (per !== undefined) assertKnown(scope, key, per)
}

const ALLOWS: Readonly<Record<Operator, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
  '=': (order) => order === 0,
}

const holds = (number: number, comparison: Comparison | undefined): boolean =>
  comparison ? ALLOWS[comparison.operator](compare(meant(number), meant(comparison.bound))) : number !== 0

const countOf = (number: number, { every, limit }: Term): Fraction => {
  const count = every === undefined ? meant(number) : floor(times(meant(number), inverse(meant(every))))
  return limit === undefined ? count : min(count, meant(limit))
}

/** The amount to the power of the count. It is exact for a whole count, and otherwise uses floating point. */
const raise = (amount: Fraction, count: number): Fraction => {
  const rough = toNumber(amount) ** count
  return Number.isSafeInteger(count) && Number.isFinite(rough) ? power(amount, count) : meant(rough)
}

const notFinite = (scope: Scope, key: string | undefined, { per }: Term, what: string): Error =>
  mistake(scope.caller, `${atKey(key)}${what} per ${describe(per)} is not finite`, RangeError)

const afterCount = (scope: Scope, key: string | undefined, instruction: Instruction, number: number): Instruction => {
  const { term, amount, line } = instruction
  const count = Number.isFinite(number) ? countOf(number, term) : undefined
  if (!count || !Number.isFinite(toNumber(count))) throw notFinite(scope, key, term, 'the count')
  if (instruction.kind !== 'times') return withAmount(instruction, times(amount, count), line)
  const factor = raise(amount, toNumber(count))
  if (Number.isFinite(toNumber(factor))) return withAmount(instruction, factor, line)
  throw notFinite(scope, key, term, `${term.amount} to the power of ${toNumber(count)}`)
}

const isActive = (scope: Scope, conditions: ReadonlyArray<Condition>, term: Term): boolean => {
  for (let i = 0; i < conditions.length; i++) {
    const number = scope.numberOf(nameIn(scope, conditions[i]), term)
    if (holds(number, comparisonOf(scope, conditions[i])) !== conditions[i].mustHold) return false
  }
  return true
}

export const hasConditions = (instructions: Instructions): boolean => {
  for (let i = 0; i < instructions.length; i++) if (instructions[i].conditions) return true
  return false
}

/** The instructions whose conditions hold, each with the amount that its count gives. `key` is for messages. */
export const active = (scope: Scope, key: string | undefined, instructions: Instructions): Array<Instruction> => {
  const kept = instructions.slice()
  let count = 0
  // This and `isActive` use plain loops. A chain of keys recurses through them, and callbacks would use more stack.
  for (let i = 0; i < instructions.length; i++) {
    const { term, conditions } = instructions[i]
    if (conditions) {
      assertNames(scope, key, conditions, term)
      if (!isActive(scope, conditions, term)) continue
    }
    kept[count++] =
      term.per === undefined ? instructions[i] : afterCount(scope, key, instructions[i], scope.numberOf(term.per, term))
  }
  return shorten(kept, count)
}
