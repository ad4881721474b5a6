// Makes equal schemas one object, even across the package's two builds, so that their enumaps share a prototype.
import { REGISTRY } from '../support/mark.js'
import { buildTable, type Members, type Table } from './table.js'
import type { Schema } from './types.js'

interface Registry {
  /** Each table, keyed by the JSON of its members and form. */
  readonly tables: Map<string, Pick<WeakRef<Table>, 'deref'>>
  /** The layout of each table's enumaps. */
  readonly layouts: WeakMap<Table, Table>
  readonly cleaner: FinalizationRegistry<string> | undefined
}

// Some edge runtimes and React Native engines lack one or both.
type Runtime = Partial<Pick<typeof globalThis, 'WeakRef' | 'FinalizationRegistry'>> & { [REGISTRY]?: Registry }

const newRegistry = (): Registry => {
  const tables: Registry['tables'] = new Map()
  const forget = (id: string): void => {
    // By the time that this runs, the schema may have been made again.
    if (!tables.get(id)?.deref()) tables.delete(id)
  }
  const cleaner = (globalThis as Runtime).FinalizationRegistry && new FinalizationRegistry(forget)
  // Frozen because Jest empties the objects that it finds among the globals.
  return Object.freeze({ tables, layouts: new WeakMap(), cleaner })
}

let registry: Registry | undefined

export const shared = (): Registry => {
  if (!registry) {
    registry = (globalThis as Runtime)[REGISTRY] ?? newRegistry()
    // Where the global object is frozen this does nothing, and each copy of the package keeps its own registry.
    Reflect.defineProperty(globalThis, REGISTRY, { value: registry })
  }
  return registry
}

/** Finds or makes the schema with these members and this form. It is held weakly if the runtime has `WeakRef`. */
export const intern = (caller: string, members: Members, form?: 'compact'): Schema => {
  const { tables, cleaner } = shared()
  const id = JSON.stringify([members.names, members.keys.join(), members.aliases, form])
  const known = tables.get(id)?.deref()
  if (known) return known.schema
  const table = buildTable(caller, members)
  tables.set(id, (globalThis as Runtime).WeakRef ? new WeakRef(table) : { deref: () => table })
  cleaner?.register(table, id)
  return table.schema
}
