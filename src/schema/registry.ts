// Makes equal schemas one object, across all copies of the package, so that their enumaps share a prototype.
import { buildTable, type Members, type Table } from './table.js'
import type { Schema } from './types.js'

// A release that changes `Registry` must rename this.
const REGISTRY = Symbol.for('enumap.v2.registry')

type Registry = readonly [
  tables: Map<string, Pick<WeakRef<Table>, 'deref'>>,
  layouts: WeakMap<Table, Table>,
  cleaner: FinalizationRegistry<string> | undefined,
]

// Some edge runtimes and React Native engines lack one or both.
type Runtime = Partial<Pick<typeof globalThis, 'WeakRef' | 'FinalizationRegistry'>> & { [REGISTRY]?: Registry }

let registry: Registry | undefined

// By the time that this runs, the schema may have been made again.
const forget = (id: string): unknown => shared()[0].get(id)?.deref() ?? shared()[0].delete(id)

export const shared = (): Registry => {
  if (!registry) {
    // Frozen because Jest empties the objects that it finds among the globals, while `forget` may still run.
    registry =
      (globalThis as Runtime)[REGISTRY] ??
      Object.freeze([
        new Map(),
        new WeakMap(),
        (globalThis as Runtime).FinalizationRegistry && new FinalizationRegistry(forget),
      ] as const)
    // Where the global object is frozen this does nothing, and each copy of the package keeps its own registry.
    Reflect.defineProperty(globalThis, REGISTRY, { value: registry })
  }
  return registry
}

/** The one schema with these members in this form. It is held weakly where the runtime allows. */
export const intern = (caller: string, members: Members, form?: 'compact'): Schema => {
  const [tables, , cleaner] = shared()
  const id = JSON.stringify([members.names, members.keys.join(), members.aliases, form])
  let table = tables.get(id)?.deref()
  if (!table) {
    table = buildTable(caller, members)
    tables.set(id, (globalThis as Runtime).WeakRef ? new WeakRef(table) : { deref: () => table })
    cleaner?.register(table, id)
  }
  return table.schema
}
