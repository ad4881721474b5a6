// How the rest of the library reads and builds enumaps, in either form.
//
// - To read: `readSlot`, `opened`, or `readMatchingValues` for a second enumap.
// - To update: `mapValues`, or `editableCopy` and then `layout.wrap`.
// - To create: `build`, or `sameValues` and then `layout.wrap`.
//
// `caller` is always the name of the public function, for error messages.
import { shared } from '../schema/registry.js'
import { assertInterchangeable, tableOf } from '../schema/table.js'
import type { Schema } from '../schema/types.js'
import { describe, describeSome, kindOf, mistake, unexpected } from '../support/errors.js'
import { findLayout, type Layout, type Values, type Stored } from './layout.js'
import { layoutInTuple, namedLayout, privateTupleOf } from './named.js'
import type { Enumap, EnumapBase, TupleOf } from './types.js'

/** The layout of a schema's enumaps. It is made on first use. */
export const layoutOfSchema = (caller: string, schema: unknown): Layout => {
  const table = tableOf(caller, schema)
  const { layouts } = shared()
  if (!layouts.has(table)) layouts.set(table, namedLayout(table))
  return layouts.get(table) as Layout
}

const FOR_A_RECORD = '; use fromRecord, revive for a copy, or decoder for a save whose keys have changed'

const MAX_FIELDS_LISTED = 8

// `revive` leaves a record that has a key too many or too few. Its fields show which key that is.
const withFields = (record: object): string => {
  const fields = Object.keys(record)
  return fields.length > 0 ? ` with the fields ${describeSome(fields, MAX_FIELDS_LISTED)}` : ''
}

/** The layout of an enumap. Anything else throws, and a record gets advice. */
export const layoutOfEnumap = (caller: string, u: unknown): Layout => {
  const layout = findLayout(u)
  if (!layout)
    throw unexpected(caller, 'an enumap', u, kindOf(u) === 'Object' ? withFields(u as object) + FOR_A_RECORD : '')
  return layout
}

/** The value in one slot. It throws if another library's copy of an enumap has lost the field. */
export const readSlot = <S extends Schema, V>(
  caller: string,
  layout: Layout,
  self: EnumapBase<S, V>,
  slot: number,
): V => {
  const name = layout.names[slot]
  const value =
    layout.form === 'compact' ? (self as unknown as Stored).__values[slot] : (self as unknown as Stored)[name]
  if (value === undefined && !(name in self)) throw mistake(caller, `missing key ${describe(name)}`)
  return value as V
}

/**
 * An array to fill and pass to `layout.wrap`. It starts as a copy of strings, so V8 never has to change its element
 * kind.
 */
export const newValues = <V>(layout: Layout): Values<V> => layout.blank.slice() as Array<V>

/** A new array with a value for each slot, ready for `layout.wrap`. */
export const fillValues = <V>(layout: Layout, valueAt: (slot: number) => V): Values<V> => {
  const values = newValues<V>(layout)
  for (let slot = 0; slot < layout.names.length; slot++) values[slot] = valueAt(slot)
  return values
}

/** As `fillValues`, with one value for every slot. `Array.prototype.fill` is slower on a short array. */
export const sameValues = <V>(layout: Layout, value: V): Values<V> => {
  const values = newValues<V>(layout)
  for (let slot = 0; slot < layout.names.length; slot++) values[slot] = value
  return values
}

/** A new enumap with a value for each slot. */
export const build = <S extends Schema, V>(layout: Layout, valueAt: (slot: number) => V): Enumap<S, V> =>
  layout.wrap(fillValues(layout, valueAt))

const valuesFromFields = <V>(caller: string, layout: Layout, self: EnumapBase<Schema, V>): Values<V> =>
  (layout.unpack?.(self as unknown as Stored) as Array<V> | undefined) ??
  fillValues(layout, (slot) => readSlot(caller, layout, self, slot))

/** The layout of an enumap, and its values. Do not change the values, or give them to a user. */
export const opened = <S extends Schema, V>(
  caller: string,
  self: EnumapBase<S, V>,
): { layout: Layout; values: Readonly<Values<V>> } => {
  const tuple = privateTupleOf(self) as Array<V> | undefined
  const layout = tuple ? layoutInTuple(tuple) : layoutOfEnumap(caller, self)
  return { layout, values: tuple ?? valuesFromFields(caller, layout, self) }
}

/** The layout of an enumap, and a copy of its values. Change the copy, and pass it to `layout.wrap`. */
export const editableCopy = <S extends Schema, V>(
  caller: string,
  self: EnumapBase<S, V>,
): { layout: Layout; values: Values<V> } => {
  const tuple = privateTupleOf(self)
  const layout = tuple ? layoutInTuple(tuple) : layoutOfEnumap(caller, self)
  return { layout, values: tuple ? (tuple.slice() as Array<V>) : valuesFromFields(caller, layout, self) }
}

/** The values in a new frozen array, which has exactly one item for each key. */
const frozenValues = <S extends Schema, V>(caller: string, self: EnumapBase<S, V>): ReadonlyArray<V> => {
  const { layout, values } = opened(caller, self)
  return Object.freeze((values as Array<V>).slice(0, layout.names.length))
}

/** Whether an enumap can never change. Another library's copy may be unfrozen. */
export const isImmutable = (layout: Layout, self: object): boolean =>
  Object.isFrozen(self) && (layout.form !== 'compact' || Object.isFrozen((self as Stored).__values))

const frozenTuples = /* @__PURE__ */ new WeakMap<object, ReadonlyArray<unknown>>()

/** The frozen tuple that `values` returns. It is the same array each time. */
export const publicTuple = <S extends Schema, V>(caller: string, self: EnumapBase<S, V>): TupleOf<S, V> => {
  const known = frozenTuples.get(self)
  if (known) return known as never
  const layout = layoutOfEnumap(caller, self)
  if (!isImmutable(layout, self)) return frozenValues(caller, self) as never
  if (layout.form === 'compact') return (self as unknown as Stored).__values as never
  const tuple = frozenValues(caller, self)
  frozenTuples.set(self, tuple)
  return tuple as never
}

/** The layout of `that`. It throws unless `that` is an enumap with the same keys and names as `layout`. */
export const matchingLayout = (caller: string, layout: Layout, that: unknown): Layout =>
  findLayout(that) === layout ? layout : assertInterchangeable(caller, layout, layoutOfEnumap(caller, that))

const valuesFromOther = <V>(caller: string, layout: Layout, that: EnumapBase<Schema, V>): Readonly<Values<V>> => {
  matchingLayout(caller, layout, that)
  return opened(caller, that).values
}

/** The values of a second enumap. It throws unless that has the same keys and names as `layout`. */
export const readMatchingValues = <S extends Schema, V>(
  caller: string,
  layout: Layout,
  that: EnumapBase<S, V>,
): Readonly<Values<V>> => valuesIfSameLayout<V>(layout, that) ?? valuesFromOther(caller, layout, that)

/** The values of `u` if it is an enumap with exactly this layout, and otherwise `undefined`. It never throws. */
export const valuesIfSameLayout = <V>(layout: Layout, u: unknown): Readonly<Values<V>> | undefined => {
  if (layout.unpack) return findLayout(u) === layout ? (layout.unpack(u as Stored) as Array<V>) : undefined
  const tuple = privateTupleOf(u)
  return tuple && layoutInTuple(tuple) === layout ? (tuple as ReadonlyArray<V>) : undefined
}

/** Passes each value through `f`. It returns `self` if no value changes. */
export const mapValues = <S extends Schema, A, B>(
  caller: string,
  self: Enumap<S, A>,
  f: (value: A, slot: number, layout: Layout) => B,
): Enumap<S, B> => {
  const { layout, values } = editableCopy<S, unknown>(caller, self)
  const size = layout.names.length
  let same = true
  for (let slot = 0; slot < size; slot++) {
    const value = f(values[slot] as A, slot, layout)
    same &&= Object.is(value, values[slot])
    values[slot] = value
  }
  return same ? (self as never) : layout.wrap(values as Values<B>)
}
