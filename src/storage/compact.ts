// The compact form. An enumap has only two fields, the names and the values. Its prototype has a getter for each key.
import { intern, shared } from '../schema/registry.js'
import { MAX_KEYS, tableOf, type Table } from '../schema/table.js'
import type { Schema } from '../schema/types.js'
import { describe, mistake } from '../support/errors.js'
import type { Layout, Values, Stored } from './layout.js'
import { finishPrototype } from './prototype.js'

/** The own fields. `structuredClone` copies them into saves, so they are a stored format and cannot change. */
interface Packed {
  __names: ReadonlyArray<string>
  __values: ReadonlyArray<unknown>
}

const unpack = (self: Stored): Array<unknown> => Array.from(self.__values)

const compactLayout = (table: Table): Layout => {
  const { names } = table.schema
  function Enumap(this: Packed, tuple: ReadonlyArray<unknown>): void {
    this.__names = names
    this.__values = tuple
  }
  const wrap = (values: Values<unknown>): never =>
    Object.freeze(new (Enumap as unknown as new (tuple: unknown) => never)(Object.freeze(values)))
  names.forEach((name, slot) => {
    Object.defineProperty(Enumap.prototype, name, {
      get(this: Partial<Packed>) {
        // A deep freeze may read the prototype itself.
        return this.__values?.[slot]
      },
      // Without a setter, a library that copies an enumap and then assigns to the copy would lose the value.
      set() {
        throw mistake('set', `cannot assign to ${describe(name)}; use set(${describe(name)}, value)`)
      },
    })
  })
  function toJSON(this: Packed): object {
    return Object.fromEntries(table.names.map((name, slot) => [name, this.__values[slot]]))
  }
  return finishPrototype(Enumap, { ...table, form: 'compact', wrap, unpack, blank: table.names }, toJSON)
}

/**
 * Gives a schema whose enumaps are stored as arrays, which makes updates faster from dozens of keys. It is
 * interchangeable with the schema that you pass. Dot access and JSON still work, but `Object.keys`, a spread
 * and other libraries do not see the keys.
 *
 * @category Schemas
 * @signature (schema: S) => S
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Ore = EM.compact(EM.schema(['iron', 'gold']))
 * const mined = pipe(EM.make(Ore, 0), EM.set('gold', 3))
 * mined // => { iron: 0, gold: 3 }
 */
export const compact = <S extends Schema>(schema: S): S => {
  const twin = intern('compact', tableOf('compact', schema), 'compact')
  const table = tableOf('compact', twin)
  const { layouts } = shared()
  if (!layouts.has(table)) layouts.set(table, compactLayout(table))
  return twin as S
}

/**
 * Reads the `structuredClone` of a compact enumap: its `[name, value]` pairs, and any other fields. It gives
 * `undefined` for any other object, and `'damaged'` if the names and values do not pair up.
 */
export const readCompactClone = (
  object: object,
): { fields: Array<readonly [string, unknown]>; others: object } | 'damaged' | undefined => {
  if (!Object.hasOwn(object, '__names') && !Object.hasOwn(object, '__values')) return undefined
  const { __names: names, __values: values, ...others } = object as Record<keyof Packed, unknown>
  if (!Array.isArray(names) || !Array.isArray(values)) return 'damaged'
  if (names.length !== values.length || names.length > MAX_KEYS) return 'damaged'
  const fields = Array.from(names, (name: unknown, slot) => [name, values[slot]] as const)
  if (fields.some(([name]) => typeof name !== 'string')) return 'damaged'
  return { fields: fields as Array<[string, unknown]>, others }
}
