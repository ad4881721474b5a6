import { describe, mistake, nearest, unexpected } from '../support/errors.js'
import type { Key, Schema } from './types.js'

export const MAX_KEYS = 65_536

const RESERVED_NAMES = ['__proto__', 'constructor', 'toJSON', '__names', '__values', '~types']

// Every copy of the package meets at these symbols. A release that changes `Table` must rename them.
const TABLE = Symbol.for('enumap.v1.schema')
const REGISTRY = Symbol.for('enumap.v1.registry')

export type Member = readonly [name: string, key: Key]

/** The lookup tables behind a schema. Equal schemas share one, and with it one prototype. */
export interface Table {
  readonly schema: Schema
  /** Copies of the schema's lists: engines read frozen arrays slowly. */
  readonly keys: ReadonlyArray<Key>
  readonly names: ReadonlyArray<string>
  /** The position of every key, name and alias. */
  readonly slots: ReadonlyMap<unknown, number>
  readonly aliases: ReadonlyArray<readonly [alias: string, slot: number]>
  /** Builds this schema's enumaps. Storage adds it on first use. */
  wrap?: (values: Array<unknown>) => object
}

const label = ([name, key]: Member): string => JSON.stringify(name) + (name === key ? '' : ` = ${key}`)

const buildTable = (caller: string, members: ReadonlyArray<Member>): Table => {
  const keys: Array<Key> = []
  const names: Array<string> = []
  const aliases: Array<[string, number]> = []
  const slots = new Map<unknown, number>()
  // The key 1 and the name '1' would be one property.
  const properties = new Set<string>()
  const claim = (keyOrName: Key, slot: number): void => {
    const property = String(keyOrName)
    if (RESERVED_NAMES.includes(property)) throw mistake(caller, `reserved name ${describe(property)}`)
    if (properties.has(property)) throw mistake(caller, `duplicate name ${describe(property)}`)
    properties.add(property)
    slots.set(keyOrName, slot)
  }
  for (const [name, key] of members) {
    const aliased = slots.get(key)
    claim(name, aliased ?? keys.length)
    if (aliased === undefined) {
      if (name !== key) claim(key, keys.length)
      keys.push(key)
      names.push(name)
    } else aliases.push([name, aliased])
  }
  if (keys.length === 0 || keys.length > MAX_KEYS) {
    throw mistake(caller, `expected 1 to ${MAX_KEYS} keys, got ${keys.length}`, RangeError)
  }
  const schema = { keys: Object.freeze([...keys]), names: Object.freeze([...names]) } as Schema
  const table = { schema, keys, names, slots, aliases }
  Object.freeze(Object.defineProperty(schema, TABLE, { value: table }))
  return table
}

type Registry = readonly [tables: Map<string, WeakRef<Table>>, cleaner: FinalizationRegistry<string>]

let registry: Registry | undefined

// By the time that this runs, the schema may have been made again.
const forget = (id: string): unknown => registry?.[0].get(id)?.deref() ?? registry?.[0].delete(id)

/** The one schema with these members. The registry holds it weakly, so an unused schema is collected. */
export const intern = (caller: string, members: ReadonlyArray<Member>): Schema => {
  const [tables, cleaner] = (registry ??= (globalThis as { [REGISTRY]?: Registry })[REGISTRY] ?? [
    new Map<string, WeakRef<Table>>(),
    new FinalizationRegistry(forget),
  ])
  // Where the global object is frozen this does nothing, and each copy of the package keeps its own registry.
  // The registry is frozen because Jest empties the objects that it finds there, while `forget` may still run.
  Reflect.defineProperty(globalThis, REGISTRY, { value: Object.freeze(registry) })
  const id = members.map(label).join()
  let table = tables.get(id)?.deref()
  if (!table) {
    table = buildTable(caller, members)
    tables.set(id, new WeakRef(table))
    cleaner.register(table, id)
  }
  return table.schema
}

export const tableOfSchema = (caller: string, schema: unknown): Table => {
  const table = (schema as { [TABLE]?: Table } | undefined)?.[TABLE]
  if (!table) throw unexpected(caller, 'a schema', schema)
  return table
}

export const unknownKey = (table: Table, key: unknown): string => {
  const slot = table.slots.get(nearest(key, table.slots.keys()))
  return `unknown key ${describe(key)}; did you mean ${describe(table.names[slot ?? 0])}?`
}

export const slotOf = (caller: string, table: Table, key: unknown): number => {
  const slot = table.slots.get(key)
  if (slot === undefined) throw mistake(caller, unknownKey(table, key))
  return slot
}

/** Distinct tables can still have the same keys and names: their aliases differ, or they come from two realms. */
export const assertInterchangeable = (caller: string, mine: Table, theirs: Table): void => {
  for (let slot = 0; slot <= mine.keys.length; slot++) {
    const [expected, got] = [mine, theirs].map(({ names, keys }) =>
      slot in keys ? label([names[slot], keys[slot]]) : 'no key',
    )
    if (expected !== got)
      throw mistake(caller, `different schemas: expected ${expected} at position ${slot}, got ${got}`)
  }
}
