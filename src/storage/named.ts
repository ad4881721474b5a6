// The default form: one frozen field for each name, and the tuple where only this file can reach it.
import type { Table } from '../schema/table.js'
import { Host } from '../support/host.js'
import type { Layout, Stored } from './layout.js'
import { furnish } from './prototype.js'

/** Half of the most fields that V8 keeps inside an object. */
const MAX_ROOM = 126

class Stamp extends Host {
  /** Unfrozen, because engines read frozen arrays slowly. */
  readonly #tuple: ReadonlyArray<unknown>

  constructor(self: object, tuple: ReadonlyArray<unknown>) {
    super(self)
    this.#tuple = tuple
  }

  static read(self: object): ReadonlyArray<unknown> | undefined {
    try {
      return (self as Stamp).#tuple
    } catch {
      // Another library's copy. Asking `#tuple in self` first would double the cost of every read.
    }
    return undefined
  }
}

/** The tuple of an enumap that this copy of the package built. It must never reach a user. */
export const stampedTuple = (layout: Layout, self: object): ReadonlyArray<unknown> | undefined =>
  layout.home === Host ? Stamp.read(self) : undefined

/**
 * A constructor of empty objects. V8 gives an object room for two more fields for each function that its constructor
 * inherits from, and trims what goes unused. Without that room, fields past the tenth take twice as long, and a few
 * dozen make a dictionary.
 */
const withRoomFor = (fields: number, parent: object): object => {
  // It mentions `this` so that no minifier makes it an arrow function, which cannot construct.
  function Blank(this: object): object {
    return this
  }
  Object.setPrototypeOf(Blank, parent)
  return fields > 1 ? withRoomFor(Math.min(fields, MAX_ROOM) - 1, Blank) : Blank
}

export const namedLayout = (table: Table): Layout => {
  // klona calls this, and then copies only the values that differ from what it finds.
  function Enumap(this: Stored): void {
    for (const name of table.names) this[name] = undefined
  }
  const Blank = withRoomFor(table.names.length, Enumap) as new () => Stored
  Blank.prototype = Enumap.prototype as object

  // Release 0.1.0 reads this, and another library may bring that release into the same program.
  Object.defineProperty(Enumap.prototype, '__values', {
    get(this: Stored) {
      return Object.freeze(table.names.map((name) => this[name]))
    },
  })

  const wrap = (values: Array<unknown>): never => {
    const self = new Stamp(new Blank(), values) as unknown as Stored
    for (let slot = 0; slot < values.length; slot++) self[table.names[slot]] = values[slot]
    return Object.freeze(self) as never
  }
  return furnish(Enumap, { ...table, wrap, home: Host, model: wrap(table.names as Array<string>) })
}
