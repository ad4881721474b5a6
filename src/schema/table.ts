import { describe, mistake, unexpected } from '../support/errors.js'
import { TABLE } from '../support/mark.js'
import { nearest, suggestion } from '../support/suggest.js'
import type { Key, Schema } from './types.js'

export const MAX_KEYS = 65_536

const RESERVED_NAMES = ['__proto__', 'constructor', 'toJSON', '__names', '__values', '~types']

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
  /** Each key as a record's field spells it. For a numeric key, that is its number as a string. */
  readonly fields: ReadonlyArray<string>
}

export const buildTable = (caller: string, members: Members): Table => {
  const { keys, names, aliases } = members
  const slots = new Map<Key, number>()
  const addName = (name: string, slot: number): void => {
    if (RESERVED_NAMES.includes(name)) throw mistake(caller, `reserved name ${describe(name)}`)
    if (slots.has(name)) throw mistake(caller, `duplicate name ${describe(name)}`)
    slots.set(name, slot).set(keys[slot], slot)
  }
  names.forEach(addName)
  for (const [alias, slot] of aliases) addName(alias, slot)
  if (keys.length === 0 || keys.length > MAX_KEYS) {
    throw mistake(caller, `expected 1 to ${MAX_KEYS} keys, got ${keys.length}`, RangeError)
  }
  const schema = { keys: Object.freeze(keys.slice()), names: Object.freeze(names.slice()) } as Schema
  const table = { ...members, slots, fields: keys.map(String), schema }
  Object.freeze(Object.defineProperty(schema, TABLE, { value: table }))
  return table
}

export const tableOf = (caller: string, schema: unknown): Table => {
  const table = (schema as { [TABLE]?: Table } | undefined)?.[TABLE]
  if (!table) throw unexpected(caller, 'a schema', schema)
  return table
}

/** The name of the key whose name, alias or number is spelt most like `word`. */
const nearestName = ({ slots, names }: Table, word: unknown): string | undefined => {
  const spelling = nearest(word, Array.from(slots.keys()) as Array<Key>)
  return spelling === undefined ? undefined : names[slots.get(spelling) as number]
}

export const unknownKey = (table: Table, key: unknown): string =>
  `unknown key ${describe(key)}${suggestion(nearestName(table, key))}`

export const slotOf = (caller: string, table: Table, key: unknown): number => {
  const slot = table.slots.get(key)
  if (slot === undefined) throw mistake(caller, unknownKey(table, key))
  return slot
}

/** The position of the numeric key that a record's field spells, as in `{ [Skill.stealth]: 2 }`. */
export const slotOfNumber = ({ slots, fields }: Table, field: string): number | undefined => {
  const slot = slots.get(Number(field))
  return slot !== undefined && fields[slot] === field ? slot : undefined
}

/** The position of the key that a record's field spells, as its name, an alias or its number. */
export const slotOfField = (table: Table, field: string): number | undefined =>
  table.slots.get(field) ?? slotOfNumber(table, field)

const label = (table: Table, slot: number): string =>
  slot in table.keys
    ? describe(table.names[slot]) + (table.names[slot] === table.keys[slot] ? '' : ` = ${table.keys[slot]}`)
    : 'no key'

/** The first slot at which the keys or names differ. Two tables that differ only in form or aliases have none. */
export const firstDifference = (mine: Table, theirs: Table): number | undefined => {
  for (let slot = 0; slot <= mine.keys.length; slot++) {
    if (mine.names[slot] !== theirs.names[slot] || !Object.is(mine.keys[slot], theirs.keys[slot])) return slot
  }
  return undefined
}

/** Whether `theirs` has fewer keys than `mine`. If so, each must be one of `mine`, under the same name. */
export const isNarrower = (caller: string, mine: Table, theirs: Table): boolean => {
  if (theirs.keys.length >= mine.keys.length) return false
  theirs.names.forEach((name, slot) => {
    const own = mine.slots.get(name) as number
    if (mine.names[own] !== name || mine.keys[own] !== theirs.keys[slot]) {
      throw mistake(caller, `different schemas: ${label(theirs, slot)} is not in the wider one`)
    }
  })
  return true
}

export const assertInterchangeable = <T extends Table>(caller: string, mine: Table, theirs: T): T => {
  const slot = firstDifference(mine, theirs)
  if (slot === undefined) return theirs
  throw mistake(
    caller,
    `different schemas: expected ${label(mine, slot)} at position ${slot}, got ${label(theirs, slot)}`,
  )
}
