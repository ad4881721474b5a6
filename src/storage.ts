// The one file that knows how an enumap is stored. docs/architecture.md gives the reasons.
import { describe, mistake, unexpected } from './errors.js'
import { format, showValue } from './format.js'
import { assertInterchangeable, MAX_KEYS, type Table } from './table.js'
import type { Enumap, EnumapBase, Schema, TupleOf } from './types.js'

const TABLE = Symbol.for('enumap.v1.tableOfEnumap')

/** The own fields. `structuredClone` copies them into saves, so they are a stored format and cannot change. */
interface Stored<V = unknown> {
  __names: ReadonlyArray<string>
  __values: ReadonlyArray<V>
}

interface InspectOptions {
  readonly breakLength?: number
}

type Inspect = (value: unknown, options: InspectOptions & { depth: number | null }) => string

// A prototype with no parent: Redux takes its instances for plain objects, and Immer leaves them undrafted.
const makePrototype = (table: Table): object => {
  const { names, keys } = table
  const methods = {
    [TABLE]: table,
    toJSON(this: Stored) {
      return Object.fromEntries(names.map((name, slot) => [name, this.__values[slot]]))
    },
    toString(this: Stored) {
      return format(names, this.__values.map(showValue))
    },
    // Conversion must not depend on `toString`, which a key may replace.
    [Symbol.toPrimitive](this: Stored): string {
      return methods.toString.call(this)
    },
    [Symbol.iterator](this: Stored) {
      return keys.map((key, slot) => [key, this.__values[slot]]).values()
    },
    [Symbol.for('nodejs.util.inspect.custom')](
      this: Stored,
      depth: number | null,
      options: InspectOptions,
      inspect: Inspect,
    ) {
      if (depth !== null && depth < 0) return '[Enumap]'
      const inner = { ...options, depth: depth === null ? depth : depth - 1 }
      return format(
        names,
        this.__values.map((value) => inspect(value, inner)),
        options.breakLength,
      )
    },
  }
  const prototype = Object.create(null) as object
  for (const method of Reflect.ownKeys(methods)) {
    Object.defineProperty(prototype, method, { value: Reflect.get(methods, method), configurable: true })
  }
  table.slots.forEach((slot, property) => {
    Object.defineProperty(prototype, String(property), {
      get(this: Stored) {
        return this.__values[slot]
      },
      // Without a setter, sloppy-mode code would drop the assignment silently.
      set() {
        const name = describe(names[slot])
        throw mistake('set', `cannot assign to ${name} of an immutable enumap; use pipe(enumap, set(${name}, value))`)
      },
    })
  })
  return Object.freeze(prototype)
}

const makeWrapper = (table: Table): NonNullable<Table['Wrapper']> => {
  const { names } = table.schema
  // Unlike `Object.create`, a constructor gets objects with no spare room.
  function Enumap(this: Stored, tuple: ReadonlyArray<unknown>): void {
    this.__names = names
    this.__values = tuple
  }
  Enumap.prototype = makePrototype(table)
  return Enumap as never
}

/** Builds an enumap around `values`, which it freezes: pass only an array that nothing else holds. */
export const wrap = <S extends Schema, V>(table: Table, values: Array<V>): Enumap<S, V> =>
  Object.freeze(new (table.Wrapper ??= makeWrapper(table))(Object.freeze(values))) as Enumap<S, V>

/** As `wrap`, but gives back `self` when it already holds these values. */
export const rewrap = <S extends Schema, A, B>(self: Enumap<S, A>, table: Table, values: Array<B>): Enumap<S, B> => {
  const before = tupleOf(self)
  for (let slot = 0; slot < values.length; slot++) {
    if (!Object.is(before[slot], values[slot])) return wrap(table, values)
  }
  return self as never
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

/** The tuple of an enumap whose values may be paired with those of `table`. */
export const tupleFor = <S extends Schema, V>(
  caller: string,
  table: Table,
  that: EnumapBase<S, V>,
): ReadonlyArray<V> => {
  const theirs = tableOf(caller, that)
  if (theirs !== table) assertInterchangeable(caller, table, theirs)
  return tupleOf(that)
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
