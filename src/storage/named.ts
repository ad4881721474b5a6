// The default form: one frozen field for each name, and the tuple where only this file can reach it.
import type { Table } from '../schema/table.js'
import type { Layout, Stored } from './layout.js'
import { furnish } from './prototype.js'
import { Host } from '../support/host.js'

class Stamp extends Host {
  /** Unfrozen, because engines read frozen arrays slowly. */
  readonly #tuple: ReadonlyArray<unknown>

  constructor(self: object, tuple: ReadonlyArray<unknown>) {
    super(self)
    this.#tuple = tuple
  }

  static read(self: object): ReadonlyArray<unknown> | undefined {
    return #tuple in self ? self.#tuple : undefined
  }
}

/** The tuple of an enumap that this copy of the package built. It must never reach a user. */
export const stampedTuple = (self: object): ReadonlyArray<unknown> | undefined => Stamp.read(self)

export const namedLayout = (table: Table): Layout => {
  const { names } = table
  // klona calls this, and then copies only the values that differ from what it finds.
  function Enumap(this: object): void {
    for (const name of names) {
      Object.defineProperty(this, name, { enumerable: true, writable: true, configurable: true })
    }
  }
  // Unlike `Object.create`, a constructor gets objects with no spare room.
  const Blank = function () {} as unknown as new () => Stored
  Blank.prototype = Enumap.prototype as object

  const model = new Stamp(new Blank(), names)
  Enumap.call(model)
  return furnish(Enumap, {
    ...table,
    model: Object.freeze(model),
    wrap: (values) => {
      const self = new Stamp(new Blank(), values) as unknown as Stored
      for (let slot = 0; slot < values.length; slot++) self[names[slot]] = values[slot]
      return Object.freeze(self) as never
    },
  })
}
