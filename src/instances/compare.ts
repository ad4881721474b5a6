import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import type { Ordering } from 'fp-ts/Ordering'
import type { Show } from 'fp-ts/Show'
import type { Schema } from '../schema/types.js'
import { layoutOfEnumap, layoutOfSchema, readMatchingValues, copyValues } from '../storage/tuple.js'
import type { Enumap, EnumapBase } from '../storage/types.js'
import { format } from '../support/format.js'
import { onlyFor } from './one-schema.js'

// If the context asks for an `Eq<Stats>`, then `E` is `Stats`. With no context, the instance works for every schema.
type Pairwise<V, Result> = <S extends Schema>(first: EnumapBase<S, V>, second: EnumapBase<S, V>) => Result

const equalsBy =
  <V>(eq: Eq<V>): Pairwise<V, boolean> =>
  (first, second) => {
    const layout = layoutOfEnumap('equals', first)
    const theirs = readMatchingValues('equals', layout, second)
    // The identity test comes first, as in fp-ts. So an enumap that holds NaN equals itself.
    return first === second || copyValues('equals', layout, first).every((mine, slot) => eq.equals(mine, theirs[slot]))
  }

const compareBy =
  <V>(ord: Ord<V>): Pairwise<V, Ordering> =>
  (first, second) => {
    const layout = layoutOfEnumap('compare', first)
    const theirs = readMatchingValues('compare', layout, second)
    if (first === second) return 0
    for (const [slot, mine] of copyValues('compare', layout, first).entries()) {
      const ordering = ord.compare(mine, theirs[slot])
      if (ordering !== 0) return ordering
    }
    return 0
  }

/**
 * An `Eq` that compares two enumaps key by key, for any schema. Use it when you call `equals` yourself. For fp-ts's
 * combinators, use `getEqFor`: they often cannot infer the schema from this one.
 *
 * @category Instances
 * @signature (eq: Eq<V>) => Eq<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * const Pool = EM.schema(['health', 'mana'])
 * EM.getEq(N.Eq).equals(EM.make(Pool, 10), EM.fromTuple(Pool)([10, 10])) // => true
 */
export const getEq = <V, E extends EnumapBase<Schema, V> = never>(
  eq: Eq<V>,
): [E] extends [never] ? { readonly equals: Pairwise<V, boolean> } : Eq<E> => ({ equals: equalsBy(eq) })

/**
 * An `Eq` that compares enumaps of one schema key by key. Use it with fp-ts's combinators, such as `uniq` and
 * `Eq.struct`. For one instance that serves every schema, use `getEq`.
 *
 * @category Instances
 * @signature (schema: S, eq: Eq<V>) => Eq<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * import * as RA from 'fp-ts/lib/ReadonlyArray.js'
 * const Pool = EM.schema(['health', 'mana'])
 * const same = EM.getEqFor(Pool, N.Eq)
 * RA.uniq(same)([EM.make(Pool, 10), EM.make(Pool, 10)]) // => [{ health: 10, mana: 10 }]
 */
export const getEqFor = <S extends Schema, V>(schema: S, eq: Eq<V>): Eq<Enumap<S, V>> => ({
  equals: onlyFor('equals', layoutOfSchema('getEqFor', schema), equalsBy(eq)<S>),
})

/**
 * An `Ord` for two enumaps of any one schema: the first key at which they differ decides. Use it when you call
 * `compare` yourself. For fp-ts's combinators, use `getOrdFor`: they often cannot infer the schema from this one.
 *
 * @category Instances
 * @signature (ord: Ord<V>) => Ord<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * const medals = EM.fromTuple(EM.schema(['gold', 'silver']))
 * EM.getOrd(N.Ord).compare(medals([2, 0]), medals([1, 9])) // => 1
 */
export const getOrd = <V, E extends EnumapBase<Schema, V> = never>(
  ord: Ord<V>,
): [E] extends [never]
  ? { readonly equals: Pairwise<V, boolean>; readonly compare: Pairwise<V, Ordering> }
  : Ord<E> => ({ equals: equalsBy(ord), compare: compareBy(ord) })

/**
 * An `Ord` for enumaps of one schema: the first key at which they differ decides. Use it with fp-ts's combinators,
 * such as `Ord.max` and `Ord.tuple`. For one instance that serves every schema, use `getOrd`.
 *
 * @category Instances
 * @signature (schema: S, ord: Ord<V>) => Ord<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * import { max } from 'fp-ts/lib/Ord.js'
 * const Medal = EM.schema(['gold', 'silver'])
 * const medals = EM.fromTuple(Medal)
 * max(EM.getOrdFor(Medal, N.Ord))(medals([2, 0]), medals([1, 9])).gold // => 2
 */
export const getOrdFor = <S extends Schema, V>(schema: S, ord: Ord<V>): Ord<Enumap<S, V>> => ({
  compare: onlyFor('compare', layoutOfSchema('getOrdFor', schema), compareBy(ord)<S>),
  ...getEqFor(schema, ord),
})

/**
 * A `Show` that lists each name with its value.
 *
 * @category Instances
 * @signature (show: Show<V>) => Show<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * EM.getShow(N.Show).show(pool) // => 'Enumap { health: 10, mana: 10 }'
 */
export const getShow = <V>(show: Show<V>): { readonly show: <S extends Schema>(self: EnumapBase<S, V>) => string } => ({
  show: (self) => format(layoutOfEnumap('show', self).names, self, (value: V) => show.show(value)),
})
