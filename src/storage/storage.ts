// The one file that knows how an enumap is stored. docs/architecture.md gives the reasons.
import { describe, mistake, unexpected } from '../support/errors.js'
import { format, showValue } from '../support/format.js'
import { assertInterchangeable, MAX_KEYS, type Table } from '../schema/table.js'
import type { Key, Schema } from '../schema/types.js'
import type { Enumap, EnumapBase, TupleOf } from './types.js'

const TABLE = Symbol.for('enumap.v1.enumap')

/** The own fields. `structuredClone` copies them into saves, so they are a stored format and cannot change. */
interface Stored<V = unknown> {
  __names: ReadonlyArray<string>
  __values: ReadonlyArray<V>
}

type Inspect = (value: unknown, options: object) => string

// A prototype with no parent: Redux takes its instances for plain objects, and Immer leaves them undrafted.
const makePrototype = (table: Table): object => {
  const { names, keys } = table
  function toString(this: Stored): string {
    return format(names, this.__values, showValue)
  }
  const prototype = {
    __proto__: null,
    [TABLE]: table,
    toString,
    // A key may replace `toString`.
    [Symbol.toPrimitive]: toString,
    toJSON(this: Stored) {
      return Object.fromEntries(names.map((name, slot) => [name, this.__values[slot]]))
    },
    [Symbol.iterator](this: Stored) {
      return keys.map((key, slot) => [key, this.__values[slot]]).values()
    },
    [Symbol.for('nodejs.util.inspect.custom')](this: Stored, depth: number | null, options: object, inspect: Inspect) {
      // A depth of null is no limit.
      const left = depth ?? Infinity
      return left < 0
        ? '[Enumap]'
        : format(names, this.__values, (value) => inspect(value, { ...options, depth: left - 1 }))
    },
  }
  table.slots.forEach((slot, property) => {
    Object.defineProperty(prototype, property as Key, {
      get(this: Stored) {
        return this.__values[slot]
      },
      // Without a setter, sloppy-mode code would drop the assignment silently.
      set() {
        const name = describe(names[slot])
        throw mistake('set', `cannot assign to ${name}; use set(${name}, value)`)
      },
    })
  })
  return Object.freeze(prototype)
}

/** Builds an enumap around `values`, which it freezes: pass only an array that nothing else holds. */
export type Wrap = <S extends Schema, V>(values: Array<V>) => Enumap<S, V>

const makeWrap = (table: Table): Wrap => {
  const { names } = table.schema
  // Unlike `Object.create`, a constructor gets objects with no spare room.
  const Enumap = function (this: Stored, tuple: ReadonlyArray<unknown>) {
    this.__names = names
    this.__values = tuple
  }
  Enumap.prototype = makePrototype(table)
  return (values) => Object.freeze(new (Enumap as unknown as new (tuple: unknown) => never)(Object.freeze(values)))
}

export const wrapOf = (table: Table): Wrap => (table.wrap ??= makeWrap(table)) as Wrap

export const wrap = <S extends Schema, V>(table: Table, values: Array<V>): Enumap<S, V> => wrapOf(table)(values)

/** A new array of each slot's value, to be wrapped. */
export const tabulate = <V>(table: Table, valueAt: (slot: number) => V): Array<V> => {
  // It starts out holding strings: V8 must convert an array of numbers to freeze it, which costs more than freezing.
  const values = table.names.slice() as Array<V>
  for (let slot = 0; slot < values.length; slot++) values[slot] = valueAt(slot)
  return values
}

/** A new enumap of each value passed through `f`, or `self` if that changes none. */
export const rewrite = <S extends Schema, A, B>(
  self: Enumap<S, A>,
  wrap: Wrap,
  f: (value: A, slot: number) => B,
): Enumap<S, B> => {
  // Spreading is V8's one fast way to copy a frozen array; `slice` is many times slower. The copy becomes the result.
  const values: Array<unknown> = [...tupleOf(self)]
  let same = true
  for (let slot = 0; slot < values.length; slot++) {
    const value = f(values[slot] as A, slot)
    same &&= Object.is(value, values[slot])
    values[slot] = value
  }
  return same ? (self as never) : wrap(values as Array<B>)
}

export const findTable = (u: unknown): Table | undefined => (u as { [TABLE]?: Table } | undefined)?.[TABLE]

/** The table of an enumap. Each operation calls this first, as its check that it was given one. */
export const tableOf = (caller: string, u: unknown): Table => {
  const table = findTable(u)
  if (!table) throw unexpected(caller, 'an enumap', u)
  return table
}

/** The tuple of an enumap that `tableOf` has passed. */
export const tupleOf = <S extends Schema, V>(self: EnumapBase<S, V>): ReadonlyArray<V> & TupleOf<S, V> =>
  (self as unknown as Stored<V>).__values as never

/** Throws unless `that` is an enumap whose values may be paired with those of `table`. */
export const assertFits = (caller: string, table: Table, that: unknown): void => {
  const theirs = tableOf(caller, that)
  if (theirs !== table) assertInterchangeable(caller, table, theirs)
}

const listOf = <V>(...values: Array<V>): Array<V> => values

/** The values of an enumap that fits `table`, in an array that is quick to read. */
export const valuesFor = <S extends Schema, V>(
  caller: string,
  table: Table,
  that: EnumapBase<S, V>,
): ReadonlyArray<V> => {
  assertFits(caller, table, that)
  const tuple = tupleOf(that)
  // Reading a frozen array is slow, and copying it through `apply` pays on both V8 and JavaScriptCore, where a spread
  // would be slower than no copy. Arguments go on the stack, hence the limit.
  // eslint-disable-next-line prefer-spread
  return tuple.length > 1024 ? tuple : (listOf<V>).apply(null, tuple as never)
}

/**
 * The named values of an enumap or of a clone that has lost its prototype, followed by any other own fields.
 * `undefined` if `object` is neither, and `'damaged'` if its names and values do not pair up.
 */
export const storedFields = (object: object): Array<readonly [string, unknown]> | 'damaged' | undefined => {
  if (!Object.hasOwn(object, '__names') && !Object.hasOwn(object, '__values')) return undefined
  const { __names: names, __values: values, ...others } = object as Record<keyof Stored, unknown>
  if (!Array.isArray(names) || !Array.isArray(values)) return 'damaged'
  if (names.length !== values.length || names.length > MAX_KEYS) return 'damaged'
  const fields = Array.from(names, (name: unknown, slot) => [name, values[slot]] as const)
  if (fields.some(([name]) => typeof name !== 'string')) return 'damaged'
  return [...(fields as Array<[string, unknown]>), ...Object.entries(others)]
}
