// Checks the facts that terms may name.
import { asFields } from '../../operations/record.js'
import type { Table } from '../../schema/table.js'
import { isLiteral } from '../../support/arguments.js'
import { describe, mistake } from '../../support/errors.js'

/** A checked copy, in which a function is replaced by its result once it has run. */
export type Facts = Record<string, boolean | number | ((totals: object) => unknown)>

export const asFact = (caller: string, name: string, u: unknown): boolean | number => {
  if (typeof u === 'boolean' || Number.isFinite(u)) return u as boolean | number
  const problem = `expected a boolean or a finite number for the fact ${describe(name)}, got ${describe(u)}`
  throw mistake(caller, problem, typeof u === 'number' ? RangeError : TypeError)
}

/** The `One` forms have no `table`, and so no totals to give a function. */
export const factsFrom = (caller: string, given: unknown, table?: Table): Facts => {
  if (given === undefined) return {}
  const facts = { ...(isLiteral(given) ? given : asFields(caller, given)) }
  for (const name of Object.keys(facts)) {
    if (table?.slots.has(name)) throw mistake(caller, `the fact ${describe(name)} has the name of a key`)
    if (!table || typeof facts[name] !== 'function') asFact(caller, name, facts[name])
  }
  return facts as Facts
}
