// Reads a caller's record by a schema's names, aliases and numeric keys.
import { slotOfField, unknownKey, type Table } from '../schema/table.js'
import { findLayout, type Layout, type Slots } from '../storage/layout.js'
import { tabulate } from '../storage/tuple.js'
import { describe, kindOf, mistake, unexpected } from '../support/errors.js'
import { memberNames } from '../support/members.js'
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

const readField = (
  caller: string,
  table: Table,
  record: Fields,
  spelling: unknown,
  values: Array<unknown>,
  slot: number,
): void => {
  const value = record[spelling as string]
  if ((value === undefined || typeof value === 'function') && !has(record, spelling as string)) return
  if (values[slot] === undefined) values[slot] = value
  else if (value !== undefined && !Object.is(value, values[slot])) {
    throw mistake(caller, `${describe(table.names[slot])} and its alias ${describe(spelling)} differ`)
  }
}

/** The value for every key. A missing key throws; other fields are ignored. */
export const allFields = (caller: string, table: Layout, u: unknown): Slots<unknown> => {
  const record = asFields(caller, u)
  const values: Array<unknown> = []
  table.slots.forEach((slot, spelling) => {
    readField(caller, table, record, spelling, values, slot)
  })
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

/** Up to this many keys, asking for each takes microseconds. */
const FEW_KEYS = 64

/** A proxy may answer reads and list nothing, so in a small schema what looks empty is asked for every key. */
const fieldsToRead = ({ slots, names }: Table, record: Fields): Array<string> => {
  const members = memberNames(record)
  return members.length === 0 && names.length <= FEW_KEYS ? Array.from(slots.keys(), String) : members
}

/** The values that the record gives, with a hole for each key that it lacks. An unknown field throws. */
export const knownFields = (caller: string, table: Table, u: unknown): Array<unknown> => {
  const record = asFields(caller, u)
  const spellings: Array<{ spelling: unknown; slot: number }> = []
  for (const field of fieldsToRead(table, record)) {
    const slot = slotOfField(table, field)
    if (slot !== undefined) spellings.push({ spelling: table.slots.has(field) ? field : Number(field), slot })
    else if (Object.prototype.propertyIsEnumerable.call(record, field)) throw mistake(caller, unknownKey(table, field))
  }
  // Names first, so that it is an alias that is found to differ.
  const rank = ({ spelling, slot }: (typeof spellings)[number]): number => (spelling === table.names[slot] ? 0 : 1)
  const values: Array<unknown> = []
  for (const { spelling, slot } of spellings.sort((a, b) => rank(a) - rank(b)))
    readField(caller, table, record, spelling, values, slot)
  return values
}
