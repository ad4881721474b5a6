// fp-ts has no higher-kinded types of its own, so each traversal needs one overload for each arity of applicative.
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

export interface Traverse {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <X, R, E, A, B>(
    f: (value: A) => Kind4<F, X, R, E, B>,
  ) => <S extends Schema>(self: Enumap<S, A>) => Kind4<F, X, R, E, Enumap<S, B>>
  <F extends URIS3>(
    F: Applicative3<F>,
  ): <R, E, A, B>(
    f: (value: A) => Kind3<F, R, E, B>,
  ) => <S extends Schema>(self: Enumap<S, A>) => Kind3<F, R, E, Enumap<S, B>>
  <F extends URIS3, E>(
    F: Applicative3C<F, E>,
  ): <R, A, B>(
    f: (value: A) => Kind3<F, R, E, B>,
  ) => <S extends Schema>(self: Enumap<S, A>) => Kind3<F, R, E, Enumap<S, B>>
  <F extends URIS2>(
    F: Applicative2<F>,
  ): <E, A, B>(f: (value: A) => Kind2<F, E, B>) => <S extends Schema>(self: Enumap<S, A>) => Kind2<F, E, Enumap<S, B>>
  <F extends URIS2, E>(
    F: Applicative2C<F, E>,
  ): <A, B>(f: (value: A) => Kind2<F, E, B>) => <S extends Schema>(self: Enumap<S, A>) => Kind2<F, E, Enumap<S, B>>
  <F extends URIS>(
    F: Applicative1<F>,
  ): <A, B>(f: (value: A) => Kind<F, B>) => <S extends Schema>(self: Enumap<S, A>) => Kind<F, Enumap<S, B>>
  <F>(
    F: Applicative<F>,
  ): <A, B>(f: (value: A) => HKT<F, B>) => <S extends Schema>(self: Enumap<S, A>) => HKT<F, Enumap<S, B>>
}

export interface TraverseWithIndex {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <K extends Key, X, R, E, A, B>(
    f: (key: K, value: A) => Kind4<F, X, R, E, B>,
  ) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind4<F, X, R, E, Enumap<S, B>>
  <F extends URIS3>(
    F: Applicative3<F>,
  ): <K extends Key, R, E, A, B>(
    f: (key: K, value: A) => Kind3<F, R, E, B>,
  ) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind3<F, R, E, Enumap<S, B>>
  <F extends URIS3, E>(
    F: Applicative3C<F, E>,
  ): <K extends Key, R, A, B>(
    f: (key: K, value: A) => Kind3<F, R, E, B>,
  ) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind3<F, R, E, Enumap<S, B>>
  <F extends URIS2>(
    F: Applicative2<F>,
  ): <K extends Key, E, A, B>(
    f: (key: K, value: A) => Kind2<F, E, B>,
  ) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind2<F, E, Enumap<S, B>>
  <F extends URIS2, E>(
    F: Applicative2C<F, E>,
  ): <K extends Key, A, B>(
    f: (key: K, value: A) => Kind2<F, E, B>,
  ) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind2<F, E, Enumap<S, B>>
  <F extends URIS>(
    F: Applicative1<F>,
  ): <K extends Key, A, B>(
    f: (key: K, value: A) => Kind<F, B>,
  ) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => Kind<F, Enumap<S, B>>
  <F>(
    F: Applicative<F>,
  ): <K extends Key, A, B>(
    f: (key: K, value: A) => HKT<F, B>,
  ) => <S extends Schema>(self: KeyedBy<K> & Enumap<S, A>) => HKT<F, Enumap<S, B>>
}

export interface Sequence {
  <F extends URIS4>(
    F: Applicative4<F>,
  ): <S extends Schema, X, R, E, A>(self: Enumap<S, Kind4<F, X, R, E, A>>) => Kind4<F, X, R, E, Enumap<S, A>>
  <F extends URIS3>(
    F: Applicative3<F>,
  ): <S extends Schema, R, E, A>(self: Enumap<S, Kind3<F, R, E, A>>) => Kind3<F, R, E, Enumap<S, A>>
  <F extends URIS3, E>(
    F: Applicative3C<F, E>,
  ): <S extends Schema, R, A>(self: Enumap<S, Kind3<F, R, E, A>>) => Kind3<F, R, E, Enumap<S, A>>
  <F extends URIS2>(
    F: Applicative2<F>,
  ): <S extends Schema, E, A>(self: Enumap<S, Kind2<F, E, A>>) => Kind2<F, E, Enumap<S, A>>
  <F extends URIS2, E>(
    F: Applicative2C<F, E>,
  ): <S extends Schema, A>(self: Enumap<S, Kind2<F, E, A>>) => Kind2<F, E, Enumap<S, A>>
  <F extends URIS>(F: Applicative1<F>): <S extends Schema, A>(self: Enumap<S, Kind<F, A>>) => Kind<F, Enumap<S, A>>
  <F>(F: Applicative<F>): <S extends Schema, A>(self: Enumap<S, HKT<F, A>>) => HKT<F, Enumap<S, A>>
}
