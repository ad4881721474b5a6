// Reads a caller's record by a schema's names.
import { describe, mistake, nearest, unexpected } from '../support/errors.js'
import { findTable, tabulate } from '../storage/storage.js'
import { unknownKey, type Table } from '../schema/table.js'

type Fields = Readonly<Record<string, unknown>>

const asFields = (caller: string, u: unknown): Fields => {
  if (typeof u === 'object' && u !== null) {
    // Read as a record, a Map or an unawaited promise would look empty.
    if (!(Symbol.iterator in u || u instanceof Promise)) return u as Fields
    if (findTable(u)) return (u as unknown as { toJSON: () => Fields }).toJSON()
  }
  throw unexpected(caller, 'a record', u)
}

// A class's getters count as fields; the `toString` and `valueOf` that every object inherits do not.
const has = (record: Fields, name: string): boolean => (name in {} ? Object.hasOwn(record, name) : name in record)

const field = (record: Fields, name: string): unknown => {
  const value = record[name]
  return typeof value === 'function' && !has(record, name) ? undefined : value
}

const readFields = (caller: string, table: Table, record: Fields): Array<unknown> => {
  const values = tabulate(table, (slot) => field(record, table.names[slot]))
  for (const [alias, slot] of table.aliases) {
    const value = field(record, alias)
    if (values[slot] === undefined) values[slot] = value
    else if (value !== undefined && !Object.is(value, values[slot])) {
      throw mistake(caller, `${describe(table.names[slot])} and its alias ${describe(alias)} differ`)
    }
  }
  return values
}

/** The value for every key. A missing key throws; other fields are ignored. */
export const allFields = (caller: string, table: Table, u: unknown): Array<unknown> => {
  const record = asFields(caller, u)
  const values = readFields(caller, table, record)
  if (!values.includes(undefined)) return values
  table.names.forEach((name, slot) => {
    if (values[slot] !== undefined || has(record, name)) return
    if (table.aliases.some(([alias, aliased]) => aliased === slot && has(record, alias))) return
    const similar = nearest(
      name,
      Object.keys(record).filter((other) => !table.slots.has(other)),
    )
    const hint = similar ? `; the nearest field is ${describe(similar)}` : ''
    throw mistake(caller, `missing key ${describe(name)}${hint}`)
  })
  return values
}

/** The value for every key, `undefined` where it is absent. An unknown field throws. */
export const someFields = (caller: string, table: Table, u: unknown): Array<unknown> => {
  const record = asFields(caller, u)
  for (const name of Object.keys(record)) if (!table.slots.has(name)) throw mistake(caller, unknownKey(table, name))
  return readFields(caller, table, record)
}
