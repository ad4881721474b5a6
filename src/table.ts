import { describe, mistake, nearest, unexpected } from './errors.js'
import type { Key, Schema } from './types.js'

export const MAX_KEYS = 65_536

const RESERVED_NAMES = ['__proto__', 'constructor', 'toJSON', '__names', '__values', '~types']

// Every copy of the package meets at these symbols. A release that changes `Table` must rename them.
const TABLE = Symbol.for('enumap.v1.table')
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
  /** Each key with its name, as text. Schemas with the same labels are interchangeable. */
  readonly labels: ReadonlyArray<string>
  /** The constructor of this schema's enumaps, which storage adds on first use. */
  Wrapper: (new (tuple: ReadonlyArray<unknown>) => object) | undefined
}

const label = ([name, key]: Member): string => JSON.stringify(name) + (name === key ? '' : ` = ${key}`)

const buildTable = (caller: string, members: ReadonlyArray<Member>): Table => {
  const keys: Array<Key> = []
  const names: Array<string> = []
  const labels: Array<string> = []
  const aliases: Array<[string, number]> = []
  const slots = new Map<unknown, number>()
  // The key 1 and the name '1' would be one property.
  const properties = new Set<string>()
  const claim = (keyOrName: Key, slot: number): void => {
    const property = String(keyOrName)
    if (RESERVED_NAMES.includes(property)) throw mistake(caller, `the name ${describe(property)} is reserved`)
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
      labels.push(label([name, key]))
    } else aliases.push([name, aliased])
  }
  if (keys.length === 0 || keys.length > MAX_KEYS) {
    throw mistake(caller, `expected 1 to ${MAX_KEYS} keys, got ${keys.length}`, RangeError)
  }
  const schema = { keys: Object.freeze([...keys]), names: Object.freeze([...names]) } as Schema
  const table = { schema, keys, names, slots, aliases, labels, Wrapper: undefined }
  Object.freeze(Object.defineProperty(schema, TABLE, { value: table }))
  return table
}

type Registry = (id: string, build: () => Table) => Table

const makeRegistry = (): Registry => {
  const tables = new Map<string, WeakRef<Table>>()
  const cleaner = new FinalizationRegistry<string>((id) => tables.get(id)?.deref() ?? tables.delete(id))
  return (id, build) => {
    let table = tables.get(id)?.deref()
    if (!table) {
      table = build()
      tables.set(id, new WeakRef(table))
      cleaner.register(table, id)
    }
    return table
  }
}

let registry: Registry | undefined

/** The one schema with these members. The registry holds it weakly, so an unused schema is collected. */
export const intern = (caller: string, members: ReadonlyArray<Member>): Schema => {
  if (!registry) {
    registry = (Reflect.get(globalThis, REGISTRY) as Registry | undefined) ?? makeRegistry()
    // Where the global object is frozen this does nothing, and each copy keeps its own registry.
    Reflect.defineProperty(globalThis, REGISTRY, { value: registry })
  }
  return registry(members.map(label).join(), () => buildTable(caller, members)).schema
}

export const tableOfSchema = (caller: string, schema: unknown): Table => {
  const table = (schema as { [TABLE]?: Table } | undefined)?.[TABLE]
  if (!table) throw unexpected(caller, 'a schema', schema)
  return table
}

export const unknownKey = (table: Table, key: unknown): string => {
  const word = typeof key === 'string' ? key : describe(key)
  const slot = table.slots.get(nearest(word, [...table.names, ...table.keys.filter((k) => typeof k === 'number')]))
  return `unknown key ${describe(key)}; did you mean ${describe(table.names[slot ?? 0])}?`
}

export const slotOf = (caller: string, table: Table, key: unknown): number => {
  const slot = table.slots.get(key)
  if (slot === undefined) throw mistake(caller, unknownKey(table, key))
  return slot
}

export const assertInterchangeable = (caller: string, { labels: mine }: Table, { labels: theirs }: Table): void => {
  for (let slot = 0; slot < mine.length || slot < theirs.length; slot++) {
    if (mine[slot] !== theirs[slot]) {
      const [expected, got] = [mine, theirs].map((labels) => labels.at(slot) ?? 'no key')
      throw mistake(caller, `different schemas: expected ${expected} at position ${slot}, got ${got}`)
    }
  }
}
