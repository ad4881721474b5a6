import { someFields } from './record.js'
import { rewrite, tableOf, tupleOf, wrap, wrapOf } from '../storage/storage.js'
import { slotOf, type Table } from '../schema/table.js'
import type { Key, Schema } from '../schema/types.js'
import type { Enumap, Literal, Slot } from '../storage/types.js'

const replace = <S extends Schema, V>(self: Enumap<S, V>, table: Table, slot: number, value: unknown): Enumap<S, V> => {
  const values: Array<V> = [...tupleOf(self)]
  if (Object.is(values[slot], value)) return self
  values[slot] = value as V
  return wrap(table, values)
}

/**
 * Replaces the value at a key or a name.
 *
 * @example
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * assert.equal(pipe(pool, EM.set('mana', 4)).mana, 4)
 * assert.equal(pipe(pool, EM.set('mana', 10)), pool)
 */
export const set =
  <K extends Known, A extends Held, Known extends Key = Key, Held extends Literal = Literal>(key: K, value: A) =>
  <S extends Schema, V>(self: Slot<K, Known, A, Held> & Enumap<S, V>): Enumap<S, V> => {
    const table = tableOf('set', self)
    return replace<S, V>(self, table, slotOf('set', table, key), value)
  }

/**
 * Applies a function to the value at a key or a name.
 *
 * @example
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * assert.equal(pipe(pool, EM.modify('mana', (mana) => mana - 3)).mana, 7)
 */
export const modify =
  <K extends Known, A extends Held, Known extends Key = Key, Held extends Literal = Literal>(
    key: K,
    f: (value: Held) => A,
  ) =>
  <S extends Schema, V>(self: Slot<K, Known, A, Held> & Enumap<S, V>): Enumap<S, V> => {
    const table = tableOf('modify', self)
    const slot = slotOf('modify', table, key)
    return replace<S, V>(self, table, slot, f(tupleOf<S, V>(self)[slot] as never))
  }

/**
 * Replaces several values, by name. A field that is `undefined` counts as absent; `set` can store `undefined`.
 *
 * @example
 * const pool = EM.make(EM.schema(['health', 'mana', 'stamina']), 10)
 * assert.deepEqual(EM.values(pipe(pool, EM.setMany({ health: 1, stamina: 2 }))), [1, 10, 2])
 */
export const setMany =
  <
    K extends NoInfer<Known> & string,
    A extends Held,
    Known extends Key = Key,
    Held extends Literal = Literal,
  >(partial: {
    readonly [N in K]?: A | undefined
  }) =>
  <S extends Schema, V>(self: Slot<K, Known, A, Held> & Enumap<S, V>): Enumap<S, V> => {
    const table = tableOf('setMany', self)
    const changes = someFields('setMany', table, partial)
    return rewrite<S, V, V>(self, wrapOf(table), (value, slot) =>
      changes[slot] === undefined ? value : (changes[slot] as V),
    )
  }

/**
 * Exchanges the values at two keys.
 *
 * @example
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))([10, 4])
 * assert.deepEqual(EM.values(pipe(pool, EM.swap('health', 'mana'))), [4, 10])
 */
export const swap =
  <K1 extends Known, K2 extends Known, Known extends Key = Key>(first: K1, second: K2) =>
  <S extends Schema, V>(self: Slot<K1 | K2, Known> & Enumap<S, V>): Enumap<S, V> => {
    const table = tableOf('swap', self)
    const a = slotOf('swap', table, first)
    const b = slotOf('swap', table, second)
    const before = tupleOf<S, V>(self)
    return rewrite<S, V, V>(self, wrapOf(table), (value, slot) =>
      slot === a ? before[b] : slot === b ? before[a] : value,
    )
  }
