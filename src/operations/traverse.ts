// TypeScript has no higher-kinded types, so each function needs one overload for each kind of fp-ts applicative.
import type {
  Applicative,
  Applicative1,
  Applicative2,
  Applicative2C,
  Applicative3,
  Applicative3C,
  Applicative4,
} from 'fp-ts/Applicative'
import type { HKT, Kind, Kind2, Kind3, Kind4, URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT'
import type { Key, Schema } from '../schema/types.js'
import type { Enumap, KeyedBy } from '../storage/types.js'
import { traverseAs } from './effects.js'

/**
 * Runs an effect for each value, and gathers the results in declaration order. `F` is any fp-ts applicative. A
 * sequential one also starts the effects in that order. A parallel one, such as `ApplicativePar`, may start them in any.
 *
 * @category Fold
 * @signature (F: Applicative) => (f: (value: V) => F<B>) => (self: Enumap<S, V>) => F<Enumap<S, B>>
 * @example
 * import * as EM from 'enumap'
 * import * as O from 'fp-ts/lib/Option.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * const spend = EM.traverse(O.Applicative)((value: number) => (value >= 5 ? O.some(value - 5) : O.none))
 * spend(pool([10, 6])) // => O.some(pool([5, 1]))
 * spend(pool([10, 4])) // => O.none
 */
export function traverse<F extends URIS4>(
  F: Applicative4<F>,
): <X, R, E, A, B>(
  f: (value: A) => Kind4<F, X, R, E, B>,
) => <S extends Schema>(self: Enumap<S, A>) => Kind4<F, X, R, E, Enumap<S, B>>
export function traverse<F extends URIS3>(
  F: Applicative3<F>,
): <R, E, A, B>(
  f: (value: A) => Kind3<F, R, E, B>,
) => <S extends Schema>(self: Enumap<S, A>) => Kind3<F, R, E, Enumap<S, B>>
export function traverse<F extends URIS3, E>(
  F: Applicative3C<F, E>,
): <R, A, B>(
  f: (value: A) => Kind3<F, R, E, B>,
) => <S extends Schema>(self: Enumap<S, A>) => Kind3<F, R, E, Enumap<S, B>>
export function traverse<F extends URIS2>(
  F: Applicative2<F>,
): <E, A, B>(f: (value: A) => Kind2<F, E, B>) => <S extends Schema>(self: Enumap<S, A>) => Kind2<F, E, Enumap<S, B>>
export function traverse<F extends URIS2, E>(
  F: Applicative2C<F, E>,
): <A, B>(f: (value: A) => Kind2<F, E, B>) => <S extends Schema>(self: Enumap<S, A>) => Kind2<F, E, Enumap<S, B>>
export function traverse<F extends URIS>(
  F: Applicative1<F>,
): <A, B>(f: (value: A) => Kind<F, B>) => <S extends Schema>(self: Enumap<S, A>) => Kind<F, Enumap<S, B>>
export function traverse<F>(
  F: Applicative<F>,
): <A, B>(f: (value: A) => HKT<F, B>) => <S extends Schema>(self: Enumap<S, A>) => HKT<F, Enumap<S, B>>
export function traverse<F>(F: Applicative<F>): unknown {
  return (f: (value: unknown) => HKT<F, unknown>) => (self: Enumap<Schema, unknown>) =>
    traverseAs('traverse', F, self, (_, value) => f(value))
}

/**
 * As `traverse`, with each key.
 *
 * @category Fold
 * @signature (F: Applicative) => (f: (key: Key, value: V) => F<B>) => (self: Enumap<S, V>) => F<Enumap<S, B>>
 * @example
 * import * as EM from 'enumap'
 * import * as E from 'fp-ts/lib/Either.js'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const checked = pipe(
 *   EM.fromTuple(EM.schema(['health', 'mana']))([10, -1]),
 *   EM.traverseWithIndex(E.Applicative)((key, value) => (value < 0 ? E.left(`${key} is negative`) : E.right(value))),
 * )
 * checked // => E.left('mana is negative')
 */
export function traverseWithIndex<F extends URIS4>(
  F: Applicative4<F>,
): <K extends Key, X, R, E, A, B>(
  f: (key: K, value: A) => Kind4<F, X, R, E, B>,
) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind4<F, X, R, E, Enumap<S, B>>
export function traverseWithIndex<F extends URIS3>(
  F: Applicative3<F>,
): <K extends Key, R, E, A, B>(
  f: (key: K, value: A) => Kind3<F, R, E, B>,
) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind3<F, R, E, Enumap<S, B>>
export function traverseWithIndex<F extends URIS3, E>(
  F: Applicative3C<F, E>,
): <K extends Key, R, A, B>(
  f: (key: K, value: A) => Kind3<F, R, E, B>,
) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind3<F, R, E, Enumap<S, B>>
export function traverseWithIndex<F extends URIS2>(
  F: Applicative2<F>,
): <K extends Key, E, A, B>(
  f: (key: K, value: A) => Kind2<F, E, B>,
) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind2<F, E, Enumap<S, B>>
export function traverseWithIndex<F extends URIS2, E>(
  F: Applicative2C<F, E>,
): <K extends Key, A, B>(
  f: (key: K, value: A) => Kind2<F, E, B>,
) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind2<F, E, Enumap<S, B>>
export function traverseWithIndex<F extends URIS>(
  F: Applicative1<F>,
): <K extends Key, A, B>(
  f: (key: K, value: A) => Kind<F, B>,
) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind<F, Enumap<S, B>>
export function traverseWithIndex<F>(
  F: Applicative<F>,
): <K extends Key, A, B>(
  f: (key: K, value: A) => HKT<F, B>,
) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => HKT<F, Enumap<S, B>>
export function traverseWithIndex<F>(F: Applicative<F>): unknown {
  return (f: (key: Key, value: unknown) => HKT<F, unknown>) => (self: Enumap<Schema, unknown>) =>
    traverseAs('traverseWithIndex', F, self, f)
}

/**
 * Turns an enumap of effects into one effect that gives an enumap.
 *
 * @category Fold
 * @signature (F: Applicative) => (self: Enumap<S, F<V>>) => F<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as O from 'fp-ts/lib/Option.js'
 * const Pool = EM.schema(['health', 'mana'])
 * pipe(EM.make(Pool, O.some(10)), EM.sequence(O.Applicative)) // => O.some(EM.make(Pool, 10))
 */
export function sequence<F extends URIS4>(
  F: Applicative4<F>,
): <S extends Schema, X, R, E, A>(self: Enumap<S, Kind4<F, X, R, E, A>>) => Kind4<F, X, R, E, Enumap<S, A>>
export function sequence<F extends URIS3>(
  F: Applicative3<F>,
): <S extends Schema, R, E, A>(self: Enumap<S, Kind3<F, R, E, A>>) => Kind3<F, R, E, Enumap<S, A>>
export function sequence<F extends URIS3, E>(
  F: Applicative3C<F, E>,
): <S extends Schema, R, A>(self: Enumap<S, Kind3<F, R, E, A>>) => Kind3<F, R, E, Enumap<S, A>>
export function sequence<F extends URIS2>(
  F: Applicative2<F>,
): <S extends Schema, E, A>(self: Enumap<S, Kind2<F, E, A>>) => Kind2<F, E, Enumap<S, A>>
export function sequence<F extends URIS2, E>(
  F: Applicative2C<F, E>,
): <S extends Schema, A>(self: Enumap<S, Kind2<F, E, A>>) => Kind2<F, E, Enumap<S, A>>
export function sequence<F extends URIS>(
  F: Applicative1<F>,
): <S extends Schema, A>(self: Enumap<S, Kind<F, A>>) => Kind<F, Enumap<S, A>>
export function sequence<F>(
  F: Applicative<F>,
): <S extends Schema, A>(self: Enumap<S, HKT<F, A>>) => HKT<F, Enumap<S, A>>
export function sequence<F>(F: Applicative<F>): unknown {
  return (self: Enumap<Schema, unknown>) => traverseAs('sequence', F, self, (_, effect) => effect as HKT<F, unknown>)
}
