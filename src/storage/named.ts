// The default form. An enumap has one frozen field for each name, which users read. It also keeps its values in a
// private array, the tuple, which the library reads, because that is much faster than a field whose name varies.
import type { Table } from '../schema/table.js'
import { PrivateFieldsOn } from '../support/private-fields.js'
import type { Fill, Layout, Values, Stored } from './layout.js'
import { finishPrototype } from './prototype.js'

/** V8 keeps at most 252 fields inside an object, and each level in `withRoomFor` adds room for two. */
const MAX_ROOM = 126

/** The tuple of the enumap that is being built. A constructor's argument would cost a second write to the field. */
let nextTuple: ReadonlyArray<unknown> | undefined

class WithTuple extends PrivateFieldsOn {
  /**
   * The values, and then the layout. Reading a private field is slow, and this way one read gives both. The array is
   * not frozen, because engines read frozen arrays slowly.
   */
  readonly #tuple = nextTuple

  static read(u: unknown): ReadonlyArray<unknown> | undefined {
    return typeof u === 'object' && u !== null && #tuple in u ? u.#tuple : undefined
  }
}

/**
 * The private tuple, if this copy of the package built the enumap. Another library's copy has none. Never give it to a
 * user.
 */
export const privateTupleOf = (u: unknown): ReadonlyArray<unknown> | undefined => WithTuple.read(u)

export const layoutInTuple = (tuple: ReadonlyArray<unknown>): Layout => tuple[tuple.length - 1] as Layout

/**
 * A constructor whose objects have room for this many fields. Without that room, V8 stores an object of a few dozen
 * fields as a slow dictionary.
 *
 * V8 reserves room for two more fields for each function that a constructor inherits from, and frees what is not used.
 * So this builds a chain of empty functions. It changes only speed.
 */
const withRoomFor = (fields: number, parent: object): object => {
  // It uses `this` so that no minifier turns it into an arrow function, which cannot be a constructor.
  function Room(this: object): object {
    return this
  }
  Object.setPrototypeOf(Room, parent)
  return fields > 1 ? withRoomFor(Math.min(fields, MAX_ROOM) - 1, Room) : Room
}

function toJSON(this: Stored): object {
  return { ...this }
}

export const namedLayout = (table: Table): Layout => {
  // klona calls this constructor, and then copies only the values that differ from the new object's.
  function Enumap(this: Stored): void {
    for (const name of table.names) this[name] = undefined
  }
  // `Blank` only gives new objects their prototype and their room, and never runs. V8 caches both for a derived class.
  // With `new Blank()`, one function's code would serve every schema, which is two to three times as slow on Bun.
  class Blank extends (withRoomFor(table.names.length, Enumap) as new () => object) {}
  Enumap.prototype = Blank.prototype

  const { names } = table
  let fill: Fill = (self, values) => {
    for (let slot = 0; slot < names.length; slot++) self[names[slot]] = values[slot]
  }
  const fillWith = (faster: Fill): void => {
    fill = faster
  }
  const wrap = (values: Values<unknown>): never => {
    nextTuple = values as Array<unknown>
    const self = new WithTuple(Reflect.construct(Object, [], Blank)) as unknown as Stored
    nextTuple = undefined
    fill(self, values)
    return Object.freeze(self) as never
  }
  const blank = Array.from<unknown>(names)
  const layout: Layout = { ...table, wrap, fillWith, blank }
  blank.push(layout)
  return finishPrototype(Enumap, Object.assign(layout, { model: wrap(blank) }), toJSON)
}
