import type { Applicative as ApplicativeHKT, Applicative2C } from 'fp-ts/Applicative'
import type { Apply2 } from 'fp-ts/Apply'
import type { Foldable2 } from 'fp-ts/Foldable'
import type { FoldableWithIndex2 } from 'fp-ts/FoldableWithIndex'
import type { Functor2 } from 'fp-ts/Functor'
import type { FunctorWithIndex2 } from 'fp-ts/FunctorWithIndex'
import type { HKT } from 'fp-ts/HKT'
import type { Traversable2 } from 'fp-ts/Traversable'
import type { TraversableWithIndex2 } from 'fp-ts/TraversableWithIndex'
import { make } from '../operations/construct.js'
import * as fold from '../operations/fold.js'
import { tableOf } from '../schema/table.js'
import { mapAs, mapWithIndex, zipAs } from '../operations/transform.js'
import { sequence, traverse, traverseWithIndex } from '../operations/traverse.js'
import type { Key, Schema } from '../schema/types.js'
import type { Enumap } from '../storage/types.js'

/**
 * The name under which fp-ts knows enumaps: `Kind2<URI, S, V>` is `Enumap<S, V>`.
 *
 * @category Instances
 * @signature 'Enumap'
 * @example
 * import * as EM from 'enumap'
 * EM.Functor.URI // => EM.URI
 */
export const URI = 'Enumap'

/** The type of `URI`. */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind2<E, A> {
    /** @ts-expect-error fp-ts cannot bound `E`. This is a doc comment so that it reaches the declaration file. */
    readonly Enumap: Enumap<E, A>
  }
}

// fp-ts's signatures do not constrain the schema, so these need casts.
const map: Functor2<URI>['map'] = (self, f) => mapAs('map', self as never, f) as never

const ap: Apply2<URI>['ap'] = (functions, self) =>
  zipAs('ap', functions as never, self as never, (f: (value: unknown) => unknown, value) => f(value)) as never

const mapIndexed: FunctorWithIndex2<URI, Key>['mapWithIndex'] = (self, f) => mapWithIndex(f)(self as never) as never

type Folds = FoldableWithIndex2<URI, Key>

const reduce: Folds['reduce'] = (self, initial, f) => fold.reduce(initial, f)(self as never)

const reduceRight: Folds['reduceRight'] = (self, initial, f) => fold.reduceRight(initial, f)(self as never)

const foldMap: Folds['foldMap'] = (monoid) => (self, f) => fold.foldMap(monoid)(f)(self as never)

const reduceWithIndex: Folds['reduceWithIndex'] = (self, initial, f) => fold.reduceWithIndex(initial, f)(self as never)

const reduceRightWithIndex: Folds['reduceRightWithIndex'] = (self, initial, f) =>
  fold.reduceRightWithIndex(initial, f)(self as never)

const foldMapWithIndex: Folds['foldMapWithIndex'] = (monoid) => (self, f) =>
  fold.foldMapWithIndex(monoid)(f)(self as never)

const traversePlain: Traversable2<URI>['traverse'] =
  <F>(F: ApplicativeHKT<F>) =>
  <B>(self: unknown, f: (value: never) => HKT<F, B>) =>
    traverse(F)(f)(self as never) as never

/**
 * The `Functor` instance.
 *
 * @category Instances
 * @signature Functor2<URI>
 * @example
 * import * as EM from 'enumap'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * EM.Functor.map(pool, String).mana // => '10'
 */
export const Functor: Functor2<URI> = { URI, map }

/**
 * The `FunctorWithIndex` instance. Its keys are typed `string | number`; the function `mapWithIndex` has the exact
 * keys.
 *
 * @category Instances
 * @signature FunctorWithIndex2<URI, string | number>
 * @example
 * import * as EM from 'enumap'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * EM.FunctorWithIndex.mapWithIndex(pool, (key, value) => `${value} ${key}`).mana // => '10 mana'
 */
export const FunctorWithIndex: FunctorWithIndex2<URI, Key> = {
  URI,
  map,
  mapWithIndex: mapIndexed,
}

/**
 * The `Apply` instance, which pairs values key by key.
 *
 * @category Instances
 * @signature Apply2<URI>
 * @example
 * import * as EM from 'enumap'
 * import { sequenceS } from 'fp-ts/lib/Apply.js'
 * const Pool = EM.schema(['health', 'mana'])
 * const bars = sequenceS(EM.Apply)({ now: EM.make(Pool, 3), most: EM.make(Pool, 10) })
 * bars.mana // => { now: 3, most: 10 }
 */
export const Apply: Apply2<URI> = { URI, map, ap }

/**
 * The `Applicative` instance for one schema: `of` gives every key the same value.
 *
 * @category Instances
 * @signature (schema: S) => Applicative2C<URI, S>
 * @example
 * import * as EM from 'enumap'
 * import * as A from 'fp-ts/lib/Array.js'
 * const Pool = EM.schema(['health', 'mana'])
 * const party = [EM.fromTuple(Pool)([10, 4]), EM.fromTuple(Pool)([7, 0])]
 * A.sequence(EM.getApplicative(Pool))(party).health // => [10, 7]
 */
export const getApplicative = <S extends Schema>(schema: S): Applicative2C<URI, S> => {
  tableOf('getApplicative', schema)
  // fp-ts declares `_E` for its types alone.
  return { URI, _E: undefined as never, map, ap, of: (value) => make(schema, value) }
}

/**
 * The `Foldable` instance.
 *
 * @category Instances
 * @signature Foldable2<URI>
 * @example
 * import * as EM from 'enumap'
 * import { toReadonlyArray } from 'fp-ts/lib/Foldable.js'
 * toReadonlyArray(EM.Foldable)(EM.make(EM.schema(['health', 'mana']), 10)) // => [10, 10]
 */
export const Foldable: Foldable2<URI> = { URI, reduce, reduceRight, foldMap }

/**
 * The `FoldableWithIndex` instance. Its keys are typed `string | number`, as in `FunctorWithIndex`.
 *
 * @category Instances
 * @signature FoldableWithIndex2<URI, string | number>
 * @example
 * import * as EM from 'enumap'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * EM.FoldableWithIndex.reduceWithIndex(pool, '>', (key, text) => `${text} ${key}`) // => '> health mana'
 */
export const FoldableWithIndex: FoldableWithIndex2<URI, Key> = {
  // The fields are listed, because a bundler cannot remove an unused object that is built with a spread.
  URI,
  reduce,
  reduceRight,
  foldMap,
  reduceWithIndex,
  reduceRightWithIndex,
  foldMapWithIndex,
}

/**
 * The `Traversable` instance.
 *
 * @category Instances
 * @signature Traversable2<URI>
 * @example
 * import * as EM from 'enumap'
 * import * as O from 'fp-ts/lib/Option.js'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * EM.Traversable.traverse(O.Applicative)(pool, O.some) // => O.some(pool)
 */
export const Traversable: Traversable2<URI> = {
  URI,
  map,
  reduce,
  reduceRight,
  foldMap,
  traverse: traversePlain,
  sequence: sequence as Traversable2<URI>['sequence'],
}

/**
 * The `TraversableWithIndex` instance. Its keys are typed `string | number`, as in `FunctorWithIndex`.
 *
 * @category Instances
 * @signature TraversableWithIndex2<URI, string | number>
 * @example
 * import * as EM from 'enumap'
 * import * as O from 'fp-ts/lib/Option.js'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * const labelled = EM.TraversableWithIndex.traverseWithIndex(O.Applicative)(pool, (key, n) => O.some(`${n} ${key}`))
 * labelled // => O.some({ health: '10 health', mana: '10 mana' })
 */
export const TraversableWithIndex: TraversableWithIndex2<URI, Key> = {
  URI,
  map,
  mapWithIndex: mapIndexed,
  reduce,
  reduceRight,
  foldMap,
  reduceWithIndex,
  reduceRightWithIndex,
  foldMapWithIndex,
  traverse: traversePlain,
  sequence: sequence as Traversable2<URI>['sequence'],
  traverseWithIndex:
    <F>(F: ApplicativeHKT<F>) =>
    <B>(self: unknown, f: (key: Key, value: never) => HKT<F, B>) =>
      traverseWithIndex(F)(f)(self as never) as never,
}
