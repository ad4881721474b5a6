import type { Table } from '../schema/table.js'
import type { Key } from '../schema/types.js'
import type { Stored } from './layout.js'

/** Adds a getter and a setter for each numeric key and each alias, so that `e[3]` means `e.stealth`. */
export const defineAliases = (prototype: object, { slots, names }: Table): void => {
  slots.forEach((slot, spelling) => {
    const name = names[slot]
    if (spelling === name) return
    Object.defineProperty(prototype, spelling as Key, {
      get(this: Stored) {
        return this[name]
      },
      set(this: Stored, value: unknown) {
        this[name] = value
      },
    })
  })
}
