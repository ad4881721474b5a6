import { slotOf } from '../schema/table.js'
import type { Key, Schema } from '../schema/types.js'
import { editableCopy } from '../storage/tuple.js'
import type { Enumap, Literal, Slot } from '../storage/types.js'
import type { Changes, ChangesFor } from './operand-types.js'
import { updateGivenKeys } from './partial.js'

/**
 * Replaces the value at a key or a name.
 *
 * @category Update
 * @signature (key: Key, value: V) => (self: Enumap<S, V>) => Enumap<S, V>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * pipe(pool, EM.set('mana', 4)).mana // => 4
 * pipe(pool, EM.set('mana', 10)) // => pool
 */
export const set =
  <K extends Known, A extends Held, Known extends Key = Key, Held extends Literal = Literal>(key: K, value: A) =>
  <S extends Schema, V>(self: Slot<K, Known, A, Held> & Enumap<S, V>): Enumap<S, V> => {
    const { layout, values } = editableCopy<S, V>('set', self)
    const slot = slotOf('set', layout, key)
    if (Object.is(values[slot], value)) return self
    values[slot] = value as never
    return layout.wrap(values)
  }

/**
 * Applies a function to the value at a key or a name.
 *
 * @category Update
 * @signature (key: Key, f: (value: V) => V) => (self: Enumap<S, V>) => Enumap<S, V>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * pipe(pool, EM.modify('mana', (mana) => mana - 3)).mana // => 7
 */
export const modify =
  <K extends Known, A extends Held, Known extends Key = Key, Held extends Literal = Literal>(
    key: K,
    f: (value: Held) => A,
  ) =>
  <S extends Schema, V>(self: Slot<K, Known, A, Held> & Enumap<S, V>): Enumap<S, V> => {
    const { layout, values } = editableCopy<S, V>('modify', self)
    const slot = slotOf('modify', layout, key)
    const before = values[slot]
    values[slot] = f(before as never) as never
    return Object.is(values[slot], before) ? self : layout.wrap(values)
  }

const replace = (_: unknown, theirs: unknown): unknown => theirs

/**
 * Replaces several values, by name or key. A field that is `undefined` counts as absent; `set` can store `undefined`.
 *
 * @category Update
 * @signature (changes: Partial<Record<Key, V>>) => (self: Enumap<S, V>) => Enumap<S, V>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.make(EM.schema(['health', 'mana', 'stamina']), 10)
 * EM.values(pipe(pool, EM.setMany({ health: 1, stamina: 2 }))) // => [1, 10, 2]
 */
export const setMany =
  <
    K extends NoInfer<Known> & Key,
    A extends Held,
    Known extends Key = Key,
    Held extends Literal = Literal,
    B extends Held = never,
  >(
    partial: Changes<K, A, B, NoInfer<Known>>,
  ) =>
  <S extends Schema, V>(self: ChangesFor<K, A, B, Known, Held> & Enumap<S, V>): Enumap<S, V> =>
    updateGivenKeys<S, V>('setMany', self, partial, replace as never)

/**
 * Exchanges the values at two keys.
 *
 * @category Update
 * @signature (first: Key, second: Key) => (self: Enumap<S, V>) => Enumap<S, V>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))([10, 4])
 * EM.values(pipe(pool, EM.swap('health', 'mana'))) // => [4, 10]
 */
export const swap =
  <K1 extends Known, K2 extends Known, Known extends Key = Key>(first: K1, second: K2) =>
  <S extends Schema, V>(self: Slot<K1 | K2, Known> & Enumap<S, V>): Enumap<S, V> => {
    const { layout, values } = editableCopy<S, V>('swap', self)
    const a = slotOf('swap', layout, first)
    const b = slotOf('swap', layout, second)
    if (Object.is(values[a], values[b])) return self
    ;[values[a], values[b]] = [values[b], values[a]]
    return layout.wrap(values)
  }
