// Reads a partial record as a list of slots and values.
import { isNarrower, slotOfField, type Table } from '../schema/table.js'
import type { Schema } from '../schema/types.js'
import { findLayout, type Layout } from '../storage/layout.js'
import { editableCopy, readMatchingValues } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { isLiteral } from '../support/arguments.js'
import { readIntoSlots } from './record.js'

export interface GivenValue {
  readonly slot: number
  readonly value: unknown
}

/**
 * A short cut for the common case: an object literal with at least one field, in which all fields are names or all are
 * keys. No key can then be given twice, so it needs no further checks. Any other value gives `undefined`.
 */
const readSimpleLiteral = (table: Table, u: unknown): Array<GivenValue> | undefined => {
  if (!isLiteral(u)) return undefined
  const fields = Object.getOwnPropertyNames(u)
  if (fields.length === 0 || fields.length > table.names.length) return undefined
  const given = new Array<GivenValue>(fields.length)
  let spellings = table.names
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]
    // A whole record nearly always has its fields in order, and then needs no lookup.
    const slot = field === spellings[i] ? i : slotOfField(table, field)
    if (slot === undefined) return undefined
    if (i === 0 && field !== spellings[slot]) spellings = table.fields
    if (field !== spellings[slot]) return undefined
    given[i] = { slot, value: u[field] }
  }
  return given
}

/** The keys that a record gives. A value of `undefined` counts as absent, and an unknown field throws. */
export const readPartialRecord = (caller: string, table: Table, u: unknown): Array<GivenValue> => {
  const given =
    readSimpleLiteral(table, u) ??
    Object.entries(readIntoSlots(caller, table, u)).map(([slot, value]) => ({ slot: Number(slot), value }))
  for (let i = 0; i < given.length; i++) {
    if (given[i].value === undefined) return given.filter(({ value }) => value !== undefined)
  }
  return given
}

/** Whether an operand is an enumap that gives every key. An enumap of fewer keys is read as a partial record. */
export const isFullEnumap = (caller: string, layout: Layout, operand: unknown): boolean => {
  const own = findLayout(operand)
  return own !== undefined && !isNarrower(caller, layout, own)
}

/** The keys that an operand gives, whether it is a partial record or an enumap. */
export const readOperand = (caller: string, layout: Layout, operand: unknown): Array<GivenValue> => {
  if (!isFullEnumap(caller, layout, operand)) return readPartialRecord(caller, layout, operand)
  const values = readMatchingValues(caller, layout, operand as never)
  return layout.keys.map((_, slot) => ({ slot, value: values[slot] }))
}

/** Passes each key that `partial` gives through `f`. It returns `self` if no value changes. */
export const updateGivenKeys = <S extends Schema, V>(
  caller: string,
  self: Enumap<S, V>,
  partial: unknown,
  f: (mine: V, theirs: unknown, slot: number, layout: Layout) => V,
): Enumap<S, V> => {
  const { layout, values } = editableCopy<S, V>(caller, self)
  let same = true
  for (const { slot, value } of readPartialRecord(caller, layout, partial)) {
    const next = f(values[slot], value, slot, layout)
    same &&= Object.is(next, values[slot])
    values[slot] = next
  }
  return same ? self : layout.wrap(values)
}
