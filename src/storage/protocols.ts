// The methods that the language and other libraries look for.
import type { Table } from '../schema/table.js'
import type { Stored } from './layout.js'

export const protocolMethods = (Enumap: object, { names, keys, slots }: Table): object => {
  function entries(this: Stored): Iterator<unknown> {
    return names.map((name, slot) => [keys[slot], this[name]]).values()
  }
  return {
    [Symbol.iterator]: entries,
    // Zustand compares iterables item by item unless they have this, and no two pairs are identical.
    entries,
    // TanStack Query and klona call `hasOwnProperty` on whatever has a constructor.
    constructor: slots.has('hasOwnProperty') ? undefined : Enumap,
    toJSON(this: Stored) {
      return { ...this }
    },
  }
}
