// Reads a caller's record by a schema's names, aliases and numeric keys.
import { slotOfNumber, unknownKey, type Table } from '../schema/table.js'
import { findLayout, type Layout, type Slots } from '../storage/layout.js'
import { tabulate } from '../storage/tuple.js'
import { describe, kindOf, mistake, unexpected } from '../support/errors.js'
import { nearest } from '../support/suggest.js'

type Fields = Readonly<Record<string, unknown>>

// A user's class may extend a built-in one, but then it has fields of its own.
const isBuiltIn = (object: object): boolean => {
  const kind = kindOf(object)
  return kind !== 'Object' && kind.split('.')[0] in globalThis && !Object.keys(object).length
}

export const asFields = (caller: string, u: unknown): Fields => {
  if (findLayout(u)) return (u as { toJSON: () => Fields }).toJSON()
  // Read as a record, a Map, a Date or an unawaited promise would look empty.
  if (!u || typeof u !== 'object' || Symbol.iterator in u || isBuiltIn(u)) throw unexpected(caller, 'a record', u)
  return u as Fields
}

// A class's getters count as fields; the `toString` and `valueOf` that every object inherits do not.
const has = (record: Fields, name: string): boolean => (name in {} ? Object.hasOwn(record, name) : name in record)

const readFields = (caller: string, table: Table, record: Fields): Array<unknown> => {
  const values: Array<unknown> = []
  table.slots.forEach((slot, spelling) => {
    const value = record[spelling as string]
    if ((value === undefined || typeof value === 'function') && !has(record, spelling as string)) return
    if (values[slot] === undefined) values[slot] = value
    else if (value !== undefined && !Object.is(value, values[slot])) {
      throw mistake(caller, `${describe(table.names[slot])} and its alias ${describe(spelling)} differ`)
    }
  })
  return values
}

/** The value for every key. A missing key throws; other fields are ignored. */
export const allFields = (caller: string, table: Layout, u: unknown): Slots<unknown> => {
  const record = asFields(caller, u)
  const values = readFields(caller, table, record)
  return tabulate(table, (slot) => {
    if (slot in values) return values[slot]
    const similar = nearest(
      table.names[slot],
      Object.keys(record).filter((other) => !table.slots.has(other)),
    )
    throw mistake(
      caller,
      `missing key ${describe(table.names[slot])}${similar ? `; the nearest field is ${describe(similar)}` : ''}`,
    )
  })
}

/** The values that the record gives, with a hole for each key that it lacks. An unknown field throws. */
export const knownFields = (caller: string, table: Table, u: unknown): Array<unknown> => {
  const record = asFields(caller, u)
  for (const name of Object.keys(record)) {
    if (!table.slots.has(name) && slotOfNumber(table, name) === undefined)
      throw mistake(caller, unknownKey(table, name))
  }
  return readFields(caller, table, record)
}
