// The methods that the language and other libraries look for.
import type { Table } from '../schema/table.js'
import type { Stored } from './layout.js'

export const protocolMethods = (Enumap: object, { names, keys, slots }: Table): object => {
  function entries(this: Stored): Iterator<unknown> {
    return names.map((name, slot) => [keys[slot], this[name]]).values()
  }
  return {
    [Symbol.iterator]: entries,
    // Without `entries`, Zustand's `shallow` compares the pairs by identity, and finds them all different.
    entries,
    // TanStack Query and klona call `hasOwnProperty` on any object with a constructor. If a key hides that method, they
    // must find no constructor.
    constructor: slots.has('hasOwnProperty') ? undefined : Enumap,
    toJSON(this: Stored) {
      return { ...this }
    },
  }
}
