import type { Key, Schema } from '../schema/types.js'
import type { Layout, Values } from '../storage/layout.js'
import { editableCopy, mapValues, readMatchingValues } from '../storage/tuple.js'
import type { Enumap, KeyedBy } from '../storage/types.js'

export const mapAs = <S extends Schema, A, B>(caller: string, self: Enumap<S, A>, f: (value: A) => B): Enumap<S, B> =>
  mapValues(caller, self, (value) => f(value))

export const zipAs = <S extends Schema, A, B, C>(
  caller: string,
  self: Enumap<S, A>,
  that: Enumap<S, B>,
  f: (mine: A, theirs: B, slot: number, layout: Layout) => C,
): Enumap<S, C> => {
  const { layout, values } = editableCopy<S, unknown>(caller, self)
  const theirs = readMatchingValues(caller, layout, that)
  const size = layout.names.length
  // With `mapValues`, each value would pass through one more callback.
  let same = true
  for (let slot = 0; slot < size; slot++) {
    const value = f(values[slot] as A, theirs[slot], slot, layout)
    same &&= Object.is(value, values[slot])
    values[slot] = value
  }
  return same ? (self as never) : layout.wrap(values as Values<C>)
}

/**
 * Applies a function to every value.
 *
 * @category Transform
 * @signature (f: (value: V) => B) => (self: Enumap<S, V>) => Enumap<S, B>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const scores = EM.fromTuple(EM.schema(['strength', 'wisdom']))([17, 8])
 * EM.values(pipe(scores, EM.map((score) => Math.floor(score / 2) - 5))) // => [3, -1]
 */
export const map =
  <A, B>(f: (value: A) => B) =>
  <S extends Schema>(self: Enumap<S, A>): Enumap<S, B> =>
    mapAs('map', self, f)

/**
 * Applies a function to every key and its value.
 *
 * @category Transform
 * @signature (f: (key: Key, value: V) => B) => (self: Enumap<S, V>) => Enumap<S, B>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * pipe(pool, EM.mapWithIndex((key, value) => `${value} ${key}`)).mana // => '10 mana'
 */
export const mapWithIndex =
  <K extends Key, A, B>(f: (key: K, value: A) => B) =>
  <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>): Enumap<S, B> =>
    mapValues<S, A, B>('mapWithIndex', self, (value, slot, { keys }) => f(keys[slot] as K, value))

/**
 * Combines two enumaps of one schema, key by key.
 *
 * @category Transform
 * @signature (that: Enumap<S, B>, f: (mine: V, theirs: B) => C) => (self: Enumap<S, V>) => Enumap<S, C>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * const bars = pipe(pool([7, 2]), EM.zipWith(pool([10, 4]), (now, most) => `${now}/${most}`))
 * bars.health // => '7/10'
 */
export const zipWith =
  <S extends Schema, A, B, C>(that: Enumap<S, B>, f: (mine: A, theirs: B) => C) =>
  (self: Enumap<S, A>): Enumap<S, C> =>
    zipAs('zipWith', self, that, (mine, theirs) => f(mine, theirs))
