// What `when`, `unless` and `per` make of a step.
import { describe, mistake } from '../../support/errors.js'
import { didYouMean } from '../../support/suggest.js'
import { floor, inverse, min, power, times, toNumber, type Fraction } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import { at } from './rules.js'
import { stepWith, TIMES, type Conditions, type Step } from './step.js'

/** The keys and facts that terms may name. */
export interface Scope {
  readonly caller: string
  has(name: string): boolean
  names(): ReadonlyArray<string>
  /** True is 1, and false is 0. */
  numberOf(name: string): number
}

const assertKnown = (scope: Scope, key: string | undefined, name: string): void => {
  if (scope.has(name)) return
  const hint = didYouMean(name, scope.names())
  throw mistake(scope.caller, `${at(key)}unknown name ${describe(name)}, which is no key and no fact${hint}`)
}

// All of them, and first: a misspelt condition must never pass for a false one.
const assertNames = (scope: Scope, key: string | undefined, { when, unless, per }: Conditions): void => {
  for (const name of when) assertKnown(scope, key, name)
  for (const name of unless) assertKnown(scope, key, name)
  if (per !== undefined) assertKnown(scope, key, per)
}

const holds = (scope: Scope, { when, unless }: Conditions): boolean => {
  for (let i = 0; i < when.length; i++) if (scope.numberOf(when[i]) === 0) return false
  for (let i = 0; i < unless.length; i++) if (scope.numberOf(unless[i]) !== 0) return false
  return true
}

const countOf = (number: number, { every, limit }: Conditions): Fraction => {
  const count = every ? floor(times(meant(number), inverse(every))) : meant(number)
  return limit ? min(count, limit) : count
}

/** Exact for a whole count. Any other power is what floating point gives, read as the number that was meant. */
const raise = (amount: Fraction, count: number): Fraction => {
  const rough = toNumber(amount) ** count
  return Number.isSafeInteger(count) && Number.isFinite(rough) ? power(amount, count) : meant(rough)
}

const afterCount = (scope: Scope, key: string | undefined, step: Step, number: number): Fraction => {
  const conditions = step.conditions as Conditions
  const notFinite = (what: string): Error =>
    mistake(scope.caller, `${at(key)}${what} per ${describe(conditions.per)} is not finite`, RangeError)
  const count = Number.isFinite(number) ? countOf(number, conditions) : undefined
  if (!count || !Number.isFinite(toNumber(count))) throw notFinite('the count')
  if (step.operation !== TIMES) return times(conditions.unit, count)
  const factor = raise(conditions.unit, toNumber(count))
  if (Number.isFinite(toNumber(factor))) return factor
  throw notFinite(`${step.term.amount} to the power of ${toNumber(count)}`)
}

/** Replaces each step that has conditions by that step as it stands now. */
export const putInEffect = (scope: Scope, key: string | undefined, steps: Array<Step>): void => {
  // Plain loops here and in `holds`: a chain of keys recurses through them, and a callback would take more stack.
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]
    if (!step.conditions) continue
    assertNames(scope, key, step.conditions)
    const isActive = holds(scope, step.conditions)
    const { per } = step.conditions
    const amount =
      isActive && per !== undefined ? afterCount(scope, key, step, scope.numberOf(per)) : step.conditions.unit
    steps[i] = stepWith(step, amount, isActive)
  }
}
