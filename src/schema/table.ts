import { describe, mistake, unexpected } from '../support/errors.js'
import { nearest } from '../support/suggest.js'
import type { Key, Schema } from './types.js'

export const MAX_KEYS = 65_536

const RESERVED_NAMES = ['__proto__', 'constructor', 'toJSON', '__names', '__values', '~types']

// Every copy of the package meets at this symbol, whatever its release, so `Table` may gain no required field.
const TABLE = Symbol.for('enumap.v1.schema')

/** What a schema is made from. */
export interface Members {
  readonly keys: ReadonlyArray<Key>
  readonly names: ReadonlyArray<string>
  readonly aliases: ReadonlyArray<readonly [alias: string, slot: number]>
}

/**
 * The lookup tables behind a schema. Its lists are unfrozen copies, because engines read frozen arrays slowly.
 * Nothing writes to it, so it survives a deep freeze.
 */
export interface Table extends Members {
  readonly schema: Schema
  /** The position of every key, name and alias. */
  readonly slots: ReadonlyMap<unknown, number>
}

export const buildTable = (caller: string, members: Members): Table => {
  const slots = new Map<unknown, number>()
  for (const [name, slot] of [...members.names.map((name, slot) => [name, slot] as const), ...members.aliases]) {
    if (RESERVED_NAMES.includes(name)) throw mistake(caller, `reserved name ${describe(name)}`)
    if (slots.has(name)) throw mistake(caller, `duplicate name ${describe(name)}`)
    slots.set(name, slot).set(members.keys[slot], slot)
  }
  if (!members.keys.length || members.keys.length > MAX_KEYS) {
    throw mistake(caller, `expected 1 to ${MAX_KEYS} keys, got ${members.keys.length}`, RangeError)
  }
  const schema = { keys: Object.freeze([...members.keys]), names: Object.freeze([...members.names]) } as Schema
  const table = { ...members, slots, schema }
  Object.freeze(Object.defineProperty(schema, TABLE, { value: table }))
  return table
}

export const tableOf = (caller: string, schema: unknown): Table => {
  const table = (schema as { [TABLE]?: Table } | undefined)?.[TABLE]
  if (!table) throw unexpected(caller, 'a schema', schema)
  return table
}

export const unknownKey = (table: Table, key: unknown): string => {
  const similar = table.names[table.slots.get(nearest(key, table.slots.keys())) as number] as string | undefined
  return `unknown key ${describe(key)}${similar ? `; did you mean ${describe(similar)}?` : ''}`
}

export const slotOf = (caller: string, table: Table, key: unknown): number => {
  const slot = table.slots.get(key)
  if (slot === undefined) throw mistake(caller, unknownKey(table, key))
  return slot
}

/** The position of the numeric key that a record's field spells, as in `{ [Skill.stealth]: 2 }`. */
export const slotOfNumber = (table: Table, field: string): number | undefined =>
  String(Number(field)) === field ? table.slots.get(Number(field)) : undefined

const label = (table: Table, slot: number): string =>
  slot in table.keys
    ? describe(table.names[slot]) + (table.names[slot] === table.keys[slot] ? '' : ` = ${table.keys[slot]}`)
    : 'no key'

/** Distinct tables can still have the same keys and names: their forms, aliases or realms differ. */
export const interchangeable = <T extends Table>(caller: string, mine: Table, theirs: T): T => {
  for (let slot = 0; slot <= mine.keys.length; slot++) {
    if (mine.names[slot] !== theirs.names[slot] || !Object.is(mine.keys[slot], theirs.keys[slot])) {
      throw mistake(
        caller,
        `different schemas: expected ${label(mine, slot)} at position ${slot}, got ${label(theirs, slot)}`,
      )
    }
  }
  return theirs
}
