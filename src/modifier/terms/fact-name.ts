import type { Table } from '../../schema/table.js'
import { describe, mistake } from '../../support/errors.js'

/** A term names keys and facts in the same way, so no name may be both. */
export const assertFactName = (caller: string, { slots }: Pick<Table, 'slots'>, fact: string): void => {
  if (slots.has(fact)) throw mistake(caller, `the fact ${describe(fact)} has the name of a key`)
}
