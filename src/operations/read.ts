import type { Option } from 'fp-ts/Option'
import { slotOf } from '../schema/table.js'
import type { Key, Schema } from '../schema/types.js'
import { findLayout } from '../storage/layout.js'
import { readSlot, publicTuple, layoutOfEnumap, opened } from '../storage/tuple.js'
import type { Entry, Enumap, EnumapBase, RecordOf, Slot, TupleOf } from '../storage/types.js'

// The enumaps in a union keep their own types.
type Narrowed<U> = [Extract<U, EnumapBase<Schema, unknown>>] extends [never]
  ? U & Enumap<Schema, unknown>
  : Extract<U, EnumapBase<Schema, unknown>>

/**
 * Tells whether a value is an enumap, from either build of the package.
 *
 * @category Schemas
 * @signature (u: unknown) => boolean
 * @example
 * import * as EM from 'enumap'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * EM.isEnumap(pool) // => true
 * EM.isEnumap({ ...pool }) // => false
 */
export const isEnumap = <U>(u: U): u is Narrowed<U> => findLayout(u) !== undefined

/**
 * The schema of an enumap.
 *
 * @category Schemas
 * @signature (self: Enumap<S, V>) => S
 * @example
 * import * as EM from 'enumap'
 * const Pool = EM.schema(['health', 'mana'])
 * EM.schemaOf(EM.make(Pool, 10)) // => Pool
 */
export const schemaOf = <S extends Schema, V>(self: Enumap<S, V>): S => layoutOfEnumap('schemaOf', self).schema as S

/**
 * Reads the value at a key or a name. An unknown one throws; for outside input use `lookup`.
 *
 * @category Read
 * @signature (key: Key) => (self: Enumap<S, V>) => V
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Pool = EM.schema(['health', 'mana'])
 * pipe(EM.fromTuple(Pool)([10, 4]), EM.get('mana')) // => 4
 */
export const get =
  <K extends Known, Known extends Key = Key>(key: K) =>
  <S extends Schema, V>(self: Slot<K, Known> & Enumap<S, V>): V => {
    const layout = layoutOfEnumap('get', self)
    return readSlot<S, V>('get', layout, self, slotOf('get', layout, key))
  }

/**
 * Reads the value at something that may be a key or a name.
 *
 * @category Read
 * @signature (untrusted: unknown) => (self: Enumap<S, V>) => Option<V>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as O from 'fp-ts/lib/Option.js'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * pipe(pool, EM.lookup('mana')) // => O.some(10)
 * pipe(pool, EM.lookup('gold')) // => O.none
 */
export const lookup =
  (untrusted: unknown) =>
  <S extends Schema, V>(self: Enumap<S, V>): Option<V> => {
    const layout = layoutOfEnumap('lookup', self)
    const slot = layout.slots.get(untrusted)
    return slot === undefined ? { _tag: 'None' } : { _tag: 'Some', value: readSlot('lookup', layout, self, slot) }
  }

/**
 * The number of keys.
 *
 * @category Read
 * @signature (self: Enumap<S, V>) => number
 * @example
 * import * as EM from 'enumap'
 * EM.size(EM.make(EM.schema(['health', 'mana']), 10)) // => 2
 */
export const size = <S extends Schema, V>(self: Enumap<S, V>): number => layoutOfEnumap('size', self).keys.length

/**
 * The frozen list of keys, in declaration order.
 *
 * @category Read
 * @signature (self: Enumap<S, V>) => ReadonlyArray<Key>
 * @example
 * import * as EM from 'enumap'
 * EM.keys(EM.make(EM.schema(['health', 'mana']), 10)) // => ['health', 'mana']
 */
export const keys = <S extends Schema, V>(self: Enumap<S, V>): S['keys'] => layoutOfEnumap('keys', self).schema.keys

/**
 * The frozen tuple, the same one each time. It is typed with its exact length when the schema came from a literal list.
 *
 * @category Read
 * @signature (self: Enumap<S, V>) => TupleOf<S, V>
 * @example
 * import * as EM from 'enumap'
 * const [health, mana] = EM.values(EM.make(EM.schema(['health', 'mana']), 10))
 * health + mana // => 20
 */
export const values = <S extends Schema, V>(self: Enumap<S, V>): TupleOf<S, V> => publicTuple('values', self)

export const collectAs = <S extends Schema, V, B>(
  caller: string,
  self: Enumap<S, V>,
  f: (key: never, value: V) => B,
): Array<B> => {
  const { layout, values } = opened(caller, self)
  return layout.keys.map((key, slot) => f(key as never, values[slot]))
}

const toEntry = <K, V>(key: K, value: V): readonly [K, V] => [key, value]

export const entriesOf = <S extends Schema, V>(caller: string, self: Enumap<S, V>): Array<Entry<S, V>> =>
  collectAs(caller, self, toEntry)

/**
 * A new list of `[key, value]` pairs, in declaration order.
 *
 * @category Read
 * @signature (self: Enumap<S, V>) => ReadonlyArray<readonly [Key, V]>
 * @example
 * import * as EM from 'enumap'
 * EM.entries(EM.make(EM.schema(['health', 'mana']), 10)) // => [['health', 10], ['mana', 10]]
 */
export const entries = <S extends Schema, V>(self: Enumap<S, V>): ReadonlyArray<Entry<S, V>> =>
  entriesOf('entries', self)

/**
 * A new plain object with each value under its name, for code that refuses an enumap. Nested enumaps stay enumaps.
 *
 * @category Read
 * @signature (self: Enumap<S, V>) => Record<Key, V>
 * @example
 * import * as EM from 'enumap'
 * EM.toRecord(EM.make(EM.schema(['health', 'mana']), 10)) // => { health: 10, mana: 10 }
 */
export const toRecord = <S extends Schema, V>(self: Enumap<S, V>): RecordOf<S, V> => {
  layoutOfEnumap('toRecord', self)
  return self.toJSON()
}
