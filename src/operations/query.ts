import type { Ord } from 'fp-ts/Ord'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Key, KeyOf, Schema } from '../schema/types.js'
import { opened } from '../storage/tuple.js'
import type { Entry, Enumap, KeyedBy } from '../storage/types.js'
import { unexpected } from '../support/errors.js'
import { collectAs, entriesOf } from './read.js'

/**
 * Makes a new array with one item for each key, in declaration order. Use it to render rows.
 *
 * @category Query
 * @signature (f: (key: Key, value: V) => B) => (self: Enumap<S, V>) => Array<B>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))([10, 4])
 * pipe(pool, EM.collect((key, value) => `${key} ${value}`)) // => ['health 10', 'mana 4']
 */
export const collect =
  <K extends Key, A, B>(f: (key: K, value: A) => B) =>
  <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>): Array<B> =>
    collectAs<S, A, B>('collect', self, f)

/**
 * The keys whose values pass a test, in declaration order.
 *
 * @category Query
 * @signature (test: (value: V, key: Key) => boolean) => (self: Enumap<S, V>) => ReadonlyArray<Key>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))([10, 0])
 * pipe(pool, EM.keysWhere((value) => value === 0)) // => ['mana']
 */
export const keysWhere =
  <K extends Key, A>(predicate: (value: A, key: K) => boolean) =>
  <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>): ReadonlyArray<KeyOf<S>> => {
    const { layout, values } = opened<S, A>('keysWhere', self)
    return layout.keys.filter((key, slot) => predicate(values[slot], key as K))
  }

/**
 * Every `[key, value]`, greatest value first. Ties stay in declaration order.
 *
 * @category Query
 * @signature (ord: Ord<V>) => (self: Enumap<S, V>) => ReadonlyNonEmptyArray<readonly [Key, V]>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as N from 'fp-ts/lib/number.js'
 * const threat = EM.fromTuple(EM.schema(['rogue', 'knight', 'mage']))([3, 9, 3])
 * pipe(threat, EM.rank(N.Ord)) // => [['knight', 9], ['rogue', 3], ['mage', 3]]
 */
export const rank =
  <A>(ord: Ord<A>) =>
  <S extends Schema, B extends A>(self: Enumap<S, B>): ReadonlyNonEmptyArray<Entry<S, B>> => {
    if (!('compare' in Object(ord))) throw unexpected('rank', 'an Ord', ord)
    return entriesOf('rank', self).sort((first, second) => ord.compare(second[1], first[1])) as never
  }
