// Reads a caller's record by a schema's names, aliases and numeric keys.
import { slotOfField, unknownKey, type Table } from '../schema/table.js'
import type { Key } from '../schema/types.js'
import { findLayout, type Layout, type Values } from '../storage/layout.js'
import { newValues } from '../storage/tuple.js'
import { isLiteral } from '../support/arguments.js'
import { describe, kindOf, mistake, unexpected } from '../support/errors.js'
import { nearest } from '../support/suggest.js'

type GivenRecord = Readonly<Record<string, unknown>>

// A built-in object such as a Date. A user's class that extends one has fields of its own, and is allowed.
const isBuiltIn = (object: object): boolean => {
  const kind = kindOf(object)
  return kind !== 'Object' && kind.split('.')[0] in globalThis && !Object.keys(object).length
}

export const asRecord = (caller: string, u: unknown): GivenRecord => {
  if (isLiteral(u)) return u
  if (findLayout(u)) return (u as { toJSON: () => GivenRecord }).toJSON()
  // A Map, a Date or a promise has no fields, so it would silently be read as empty.
  if (!u || typeof u !== 'object' || Symbol.iterator in u || isBuiltIn(u)) throw unexpected(caller, 'a record', u)
  return u as GivenRecord
}

// A class's getters count as fields; the `toString` and `valueOf` that every object inherits do not.
const has = (record: GivenRecord, name: Key): boolean => (name in {} ? Object.hasOwn(record, name) : name in record)

/** Puts a field's value in its slot. A key may be given twice, by name and by alias, but not with two values. */
const store = (
  caller: string,
  table: Table,
  values: Values<unknown>,
  slot: number,
  spelling: unknown,
  value: unknown,
): void => {
  if (values[slot] === undefined) values[slot] = value
  else if (value !== undefined && !Object.is(value, values[slot])) {
    throw mistake(caller, `${describe(table.names[slot])} and its alias ${describe(spelling)} differ`)
  }
}

/** What a record has under one spelling of a key, or `undefined`. */
const fieldOf = (record: GivenRecord, spelling: Key): unknown => {
  const value = record[spelling]
  return typeof value === 'function' && !has(record, spelling) ? undefined : value
}

/** Asks the record for every spelling of every key. A proxy may answer for a field that it does not list. */
const askForEveryKey = (
  caller: string,
  table: Table,
  record: GivenRecord,
  values: Values<unknown>,
): Values<unknown> => {
  const { names, keys, aliases } = table
  for (let slot = 0; slot < names.length; slot++) {
    values[slot] = fieldOf(record, names[slot])
    if (keys[slot] !== names[slot]) store(caller, table, values, slot, keys[slot], fieldOf(record, keys[slot]))
  }
  for (const [alias, slot] of aliases) store(caller, table, values, slot, alias, fieldOf(record, alias))
  return values
}

const hasKey = (record: GivenRecord, { names, keys, aliases }: Table, slot: number): boolean =>
  has(record, names[slot]) ||
  has(record, keys[slot]) ||
  aliases.some(([alias, at]) => at === slot && has(record, alias))

/** The value for every key. A missing key throws; other fields are ignored. */
export const readWholeRecord = (caller: string, table: Layout, u: unknown): Values<unknown> => {
  const record = asRecord(caller, u)
  const values = askForEveryKey(caller, table, record, newValues(table))
  for (let slot = 0; slot < table.names.length; slot++) {
    if (values[slot] !== undefined || hasKey(record, table, slot)) continue
    const similar = nearest(
      table.names[slot],
      Object.keys(record).filter((other) => !table.slots.has(other)),
    )
    throw mistake(
      caller,
      `missing key ${describe(table.names[slot])}${similar ? `; the nearest field is ${describe(similar)}` : ''}`,
    )
  }
  return values
}

/**
 * The values that the record gives, with a hole or `undefined` for each key that it lacks. An unknown field throws.
 * Of an object literal that has fields, only those are read, so the cost does not depend on the number of keys.
 */
export const readIntoSlots = (caller: string, table: Table, u: unknown): Array<unknown> => {
  const record = asRecord(caller, u)
  for (const field of Object.keys(record)) {
    if (slotOfField(table, field) === undefined) throw mistake(caller, unknownKey(table, field))
  }
  const fields = isLiteral(record) ? Object.getOwnPropertyNames(record) : []
  if (fields.length === 0) return askForEveryKey(caller, table, record, []) as Array<unknown>
  const isName = (field: string): boolean => table.names[slotOfField(table, field) as number] === field
  const values: Array<unknown> = []
  // Names come first, so that an error blames the alias.
  for (const field of fields.filter(isName).concat(fields.filter((field) => !isName(field)))) {
    const slot = slotOfField(table, field)
    if (slot === undefined) continue
    store(caller, table, values, slot, table.slots.has(field) ? field : Number(field), record[field])
  }
  return values
}
