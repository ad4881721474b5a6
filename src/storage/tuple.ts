// How operations read and build enumaps, whatever their form.
import { shared } from '../schema/registry.js'
import { interchangeable, tableOf } from '../schema/table.js'
import type { Schema } from '../schema/types.js'
import { describe, kindOf, mistake, unexpected } from '../support/errors.js'
import { findLayout, type Layout, type Slots, type Stored } from './layout.js'
import { layoutIn, namedLayout, stampOf } from './named.js'
import type { Enumap, EnumapBase, TupleOf } from './types.js'

/** The layout of a schema's enumaps. */
export const layoutFor = (caller: string, schema: unknown): Layout => {
  const table = tableOf(caller, schema)
  const { layouts } = shared()
  if (!layouts.has(table)) layouts.set(table, namedLayout(table))
  return layouts.get(table) as Layout
}

/** The layout of an enumap. Anything else throws. */
export const layoutOf = (caller: string, u: unknown): Layout => {
  const layout = findLayout(u)
  if (!layout)
    throw unexpected(caller, 'an enumap', u, kindOf(u) === 'Object' ? '; use fromRecord, or revive for a copy' : '')
  return layout
}

/** The value in one slot. Another library's copy of an enumap may have lost it. */
export const fieldOf = <S extends Schema, V>(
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

/** An array to fill and wrap. It holds strings, so that V8 gives every tuple one kind of array, and never converts it. */
export const blankOf = <V>(layout: Layout): Slots<V> => (layout.blank ?? layout.names).slice() as Array<V>

/** A new array of each slot's value, to be wrapped. */
export const tabulate = <V>(layout: Layout, valueAt: (slot: number) => V): Slots<V> => {
  const values = blankOf<V>(layout)
  for (let slot = 0; slot < layout.names.length; slot++) values[slot] = valueAt(slot)
  return values
}

/** A new enumap of each slot's value. */
export const build = <S extends Schema, V>(layout: Layout, valueAt: (slot: number) => V): Enumap<S, V> =>
  layout.wrap(tabulate(layout, valueAt))

const unstamped = <V>(caller: string, layout: Layout, self: EnumapBase<Schema, V>): Slots<V> =>
  (layout.unpack?.(self as unknown as Stored) as Array<V> | undefined) ??
  tabulate(layout, (slot) => fieldOf(caller, layout, self, slot))

/** The values of an enumap, whose own layout is `layout`. They must not change, nor reach a user. */
export const tupleOf = <S extends Schema, V>(
  caller: string,
  layout: Layout,
  self: EnumapBase<S, V>,
): Readonly<Slots<V>> => ownTuple<V>(layout, self) ?? unstamped(caller, layout, self)

/** The layout of an enumap, and a copy of its values to change and wrap. */
export const draftOf = <S extends Schema, V>(
  caller: string,
  self: EnumapBase<S, V>,
): { layout: Layout; values: Slots<V> } => {
  const stamp = stampOf(self)
  const layout = stamp ? layoutIn(stamp) : layoutOf(caller, self)
  return { layout, values: stamp ? (stamp.slice() as Array<V>) : unstamped(caller, layout, self) }
}

/** The values of an enumap in a new array of their own. */
export const listOf = <S extends Schema, V>(caller: string, layout: Layout, self: EnumapBase<S, V>): Array<V> =>
  (tupleOf(caller, layout, self) as Array<V>).slice(0, layout.names.length)

/** False for another library's copy of an enumap, if that can still change. */
export const isFixed = (layout: Layout, self: object): boolean =>
  Object.isFrozen(self) && (layout.form !== 'compact' || Object.isFrozen((self as Stored).__values))

const frozenTuples = /* @__PURE__ */ new WeakMap<object, ReadonlyArray<unknown>>()

/** The tuple that users see. */
export const frozenTupleOf = <S extends Schema, V>(caller: string, self: EnumapBase<S, V>): TupleOf<S, V> => {
  const layout = layoutOf(caller, self)
  if (!isFixed(layout, self)) return Object.freeze(listOf(caller, layout, self)) as never
  if (layout.form === 'compact') return (self as unknown as Stored).__values as never
  if (!frozenTuples.has(self)) frozenTuples.set(self, Object.freeze(listOf(caller, layout, self)))
  return frozenTuples.get(self) as never
}

/** The layout of `that`, which must be an enumap whose values may be paired with those of `layout`. */
export const fittingLayout = (caller: string, layout: Layout, that: unknown): Layout =>
  findLayout(that) === layout ? layout : interchangeable(caller, layout, layoutOf(caller, that))

/** The values of an enumap that must fit `layout`. */
export const tupleFor = <S extends Schema, V>(
  caller: string,
  layout: Layout,
  that: EnumapBase<S, V>,
): Readonly<Slots<V>> => ownTuple<V>(layout, that) ?? otherTuple(caller, layout, that)

const otherTuple = <S extends Schema, V>(caller: string, layout: Layout, that: EnumapBase<S, V>): Readonly<Slots<V>> =>
  tupleOf(caller, fittingLayout(caller, layout, that), that)

/** The quick case of `tupleFor`: an enumap of this very layout. */
export const ownTuple = <V>(layout: Layout, u: unknown): Readonly<Slots<V>> | undefined => {
  if (layout.unpack) return findLayout(u) === layout ? (layout.unpack(u as Stored) as Array<V>) : undefined
  const stamp = stampOf(u)
  return stamp && layoutIn(stamp) === layout ? (stamp as ReadonlyArray<V>) : undefined
}

/** An enumap of each value passed through `f`, or `self` if no value changes. */
export const rewrite = <S extends Schema, A, B>(
  caller: string,
  self: Enumap<S, A>,
  f: (value: A, slot: number) => B,
): Enumap<S, B> => {
  const { layout, values } = draftOf<S, unknown>(caller, self)
  const size = layout.names.length
  let same = true
  for (let slot = 0; slot < size; slot++) {
    const value = f(values[slot] as A, slot)
    same &&= Object.is(value, values[slot])
    values[slot] = value
  }
  return same ? (self as never) : layout.wrap(values as Slots<B>)
}
