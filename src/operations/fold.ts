import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import type { Key, Schema } from '../schema/types.js'
import { opened } from '../storage/tuple.js'
import type { Entry, Enumap, KeyedBy } from '../storage/types.js'

const foldLeft = <S extends Schema, A, B>(
  caller: string,
  self: Enumap<S, A>,
  initial: B,
  f: (key: never, result: B, value: A) => B,
): B => {
  const { layout, values } = opened(caller, self)
  let result = initial
  for (let slot = 0; slot < layout.keys.length; slot++) result = f(layout.keys[slot] as never, result, values[slot])
  return result
}

const foldRight = <S extends Schema, A, B>(
  caller: string,
  self: Enumap<S, A>,
  initial: B,
  f: (key: never, value: A, result: B) => B,
): B => {
  const { layout, values } = opened(caller, self)
  let result = initial
  for (let slot = layout.keys.length - 1; slot >= 0; slot--)
    result = f(layout.keys[slot] as never, values[slot], result)
  return result
}

/** The first entry for which the test gives `wanted`. */
const find = <S extends Schema, A>(
  caller: string,
  self: Enumap<S, A>,
  predicate: Predicate<A>,
  wanted: boolean,
): Entry<S, A> | undefined => {
  const { layout, values } = opened(caller, self)
  const size = layout.keys.length
  for (let slot = 0; slot < size; slot++) {
    if (predicate(values[slot]) ? wanted : !wanted) return [layout.keys[slot], values[slot]]
  }
  return undefined
}

/**
 * Folds the values from the first key to the last.
 *
 * @category Fold
 * @signature (initial: B, f: (result: B, value: V) => B) => (self: Enumap<S, V>) => B
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))([10, 4])
 * pipe(pool, EM.reduce(-Infinity, (most, value) => Math.max(most, value))) // => 10
 */
export const reduce =
  <A, B>(initial: B, f: (result: B, value: A) => B) =>
  <S extends Schema>(self: Enumap<S, A>): B =>
    foldLeft('reduce', self, initial, (_, result, value) => f(result, value))

/**
 * As `reduce`, with each key.
 *
 * @category Fold
 * @signature (initial: B, f: (key: Key, result: B, value: V) => B) => (self: Enumap<S, V>) => B
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))([10, 4])
 * pipe(pool, EM.reduceWithIndex('>', (key, text, n) => `${text} ${key} ${n}`)) // => '> health 10 mana 4'
 */
export const reduceWithIndex =
  <K extends Key, A, B>(initial: B, f: (key: K, result: B, value: A) => B) =>
  <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>): B =>
    foldLeft<S, A, B>('reduceWithIndex', self, initial, f)

/**
 * Folds the values from the last key to the first.
 *
 * @category Fold
 * @signature (initial: B, f: (value: V, result: B) => B) => (self: Enumap<S, V>) => B
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))([10, 4])
 * pipe(pool, EM.reduceRight('>', (value, text) => `${text} ${value}`)) // => '> 4 10'
 */
export const reduceRight =
  <A, B>(initial: B, f: (value: A, result: B) => B) =>
  <S extends Schema>(self: Enumap<S, A>): B =>
    foldRight('reduceRight', self, initial, (_, value, result) => f(value, result))

/**
 * As `reduceRight`, with each key.
 *
 * @category Fold
 * @signature (initial: B, f: (key: Key, value: V, result: B) => B) => (self: Enumap<S, V>) => B
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * pipe(pool, EM.reduceRightWithIndex('>', (key, _, text) => `${text} ${key}`)) // => '> mana health'
 */
export const reduceRightWithIndex =
  <K extends Key, A, B>(initial: B, f: (key: K, value: A, result: B) => B) =>
  <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>): B =>
    foldRight<S, A, B>('reduceRightWithIndex', self, initial, f)

/**
 * Maps each value into a monoid and combines the results in order.
 *
 * @category Fold
 * @signature (monoid: Monoid<B>) => (f: (value: V) => B) => (self: Enumap<S, V>) => B
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as N from 'fp-ts/lib/number.js'
 * const bags = EM.fromTuple(EM.schema(['belt', 'pack']))([['key'], ['rope', 'torch']])
 * pipe(bags, EM.foldMap(N.MonoidSum)((items) => items.length)) // => 3
 */
export const foldMap =
  <M>(monoid: Monoid<M>) =>
  <A>(f: (value: A) => M) =>
  <S extends Schema>(self: Enumap<S, A>): M =>
    foldLeft('foldMap', self, monoid.empty, (_, result, value) => monoid.concat(result, f(value)))

/**
 * As `foldMap`, with each key.
 *
 * @category Fold
 * @signature (monoid: Monoid<B>) => (f: (key: Key, value: V) => B) => (self: Enumap<S, V>) => B
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as Str from 'fp-ts/lib/string.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))([10, 4])
 * pipe(pool, EM.foldMapWithIndex(Str.Monoid)((key, value) => `${key}=${value};`)) // => 'health=10;mana=4;'
 */
export const foldMapWithIndex =
  <M>(monoid: Monoid<M>) =>
  <K extends Key, A>(f: (key: K, value: A) => M) =>
  <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>): M =>
    foldLeft<S, A, M>('foldMapWithIndex', self, monoid.empty, (key, result, value) =>
      monoid.concat(result, f(key, value)),
    )

/**
 * Tells whether all values pass a test. It stops at the first that fails.
 *
 * @category Fold
 * @signature (test: (value: V) => boolean) => (self: Enumap<S, V>) => boolean
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))([10, 0])
 * pipe(pool, EM.every((value) => value > 0)) // => false
 */
export function every<A, B extends A>(
  refinement: Refinement<A, B>,
): <S extends Schema>(self: Enumap<S, A>) => self is Enumap<S, A> & Enumap<S, B>
export function every<A>(predicate: Predicate<A>): <S extends Schema>(self: Enumap<S, A>) => boolean
export function every<A>(predicate: Predicate<A>): <S extends Schema>(self: Enumap<S, A>) => boolean {
  return (self) => find('every', self, predicate, false) === undefined
}

/**
 * Tells whether any value passes a test. It stops at the first that does.
 *
 * @category Fold
 * @signature (test: (value: V) => boolean) => (self: Enumap<S, V>) => boolean
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))([10, 0])
 * pipe(pool, EM.some((value) => value === 0)) // => true
 */
export const some =
  <A>(predicate: Predicate<A>) =>
  <S extends Schema>(self: Enumap<S, A>): boolean =>
    find('some', self, predicate, true) !== undefined

/**
 * The first `[key, value]` whose value passes a test.
 *
 * @category Fold
 * @signature (test: (value: V) => boolean) => (self: Enumap<S, V>) => Option<readonly [Key, V]>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as O from 'fp-ts/lib/Option.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))([10, 0])
 * pipe(pool, EM.findFirst((value) => value === 0)) // => O.some(['mana', 0])
 */
export function findFirst<A, B extends A>(
  refinement: Refinement<A, B>,
): <S extends Schema>(self: Enumap<S, A>) => Option<Entry<S, B>>
export function findFirst<A>(
  predicate: Predicate<A>,
): <S extends Schema, B extends A>(self: Enumap<S, B>) => Option<Entry<S, B>>
export function findFirst<A>(predicate: Predicate<A>): <S extends Schema>(self: Enumap<S, A>) => Option<Entry<S, A>> {
  return (self) => {
    const value = find('findFirst', self, predicate, true)
    return value ? { _tag: 'Some', value } : { _tag: 'None' }
  }
}
