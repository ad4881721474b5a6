// Checks and copies the facts in a game's rules.
import { asRecord } from '../../operations/record.js'
import { isLiteral } from '../../support/arguments.js'
import { describe, mistake } from '../../support/errors.js'
import { ancestorsOf, memberNames } from '../../support/members.js'
import { assertFactName } from '../terms/fact-name.js'
import type { Keys } from './rules.js'

/** A checked copy, in which a function is replaced by its result once it has run. */
export type Facts = Record<string, boolean | number | ((totals: object) => unknown)>

const NO_FACTS: Facts = {}

export const asFact = (caller: string, name: string, u: unknown): boolean | number => {
  if (typeof u === 'boolean' || Number.isFinite(u)) return u as boolean | number
  const problem = `expected a boolean or a finite number for the fact ${describe(name)}, got ${describe(u)}`
  throw mistake(caller, problem, typeof u === 'number' ? RangeError : TypeError)
}

/**
 * The members of a class's instance, as facts. Not all are valid facts, so each is read and checked only if a term
 * names it.
 */
const membersAsFacts = (instance: Readonly<Record<string, unknown>>, { keys, slots }: Keys): Facts => {
  const readerOf =
    (name: string) =>
    (totals: object): unknown => {
      const member = instance[name]
      return typeof member === 'function' && keys.length > 0 ? member.call(instance, totals) : member
    }
  const isFact = (name: string): boolean =>
    Object.prototype.propertyIsEnumerable.call(instance, name) || (name !== 'constructor' && !slots.has(name))
  return Object.fromEntries(
    memberNames(instance)
      .filter(isFact)
      .map((name) => [name, readerOf(name)]),
  )
}

/** Checks and copies the facts. `applyOne` has no totals, so its facts cannot be functions. */
export const factsFrom = (caller: string, given: unknown, table: Keys): Facts => {
  if (given === undefined) return NO_FACTS
  const isPlain = isLiteral(given)
  const record = isPlain ? given : asRecord(caller, given)
  const isInstance = !isPlain && ancestorsOf(record).length > 0
  const facts = isInstance ? membersAsFacts(record, table) : { ...record }
  for (const name of Object.keys(facts)) {
    assertFactName(caller, table, name)
    if (typeof facts[name] !== 'function' || (table.keys.length === 0 && !isInstance)) asFact(caller, name, facts[name])
  }
  return facts as Facts
}
