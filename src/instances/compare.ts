import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import type { Ordering } from 'fp-ts/Ordering'
import type { Show } from 'fp-ts/Show'
import type { Schema } from '../schema/types.js'
import type { Layout } from '../storage/layout.js'
import { layoutOfEnumap, layoutOfSchema, readMatchingValues } from '../storage/tuple.js'
import type { Enumap, EnumapBase } from '../storage/types.js'
import { format } from '../support/format.js'

/** Compares two enumaps slot by slot. It gives the first result of `compare` that is not `same`, or else `same`. */
const untilDifferent =
  <S extends Schema, V, Result>(
    caller: string,
    layout: Layout,
    same: Result,
    compare: (mine: V, theirs: V) => Result,
  ) =>
  (first: Enumap<S, V>, second: Enumap<S, V>): Result => {
    const mine = readMatchingValues<S, V>(caller, layout, first)
    const theirs = readMatchingValues<S, V>(caller, layout, second)
    // The identity test comes first, as in fp-ts. So an enumap that holds NaN equals itself.
    if (first === second) return same
    for (let slot = 0; slot < layout.names.length; slot++) {
      const result = compare(mine[slot], theirs[slot])
      if (result !== same) return result
    }
    return same
  }

/**
 * An `Eq` that compares enumaps key by key.
 *
 * @category Instances
 * @signature (schema: S, eq: Eq<V>) => Eq<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * import * as RA from 'fp-ts/lib/ReadonlyArray.js'
 * const Pool = EM.schema(['health', 'mana'])
 * const same = EM.getEq(Pool, N.Eq)
 * RA.uniq(same)([EM.make(Pool, 10), EM.make(Pool, 10)]) // => [{ health: 10, mana: 10 }]
 */
export const getEq = <S extends Schema, V>(schema: S, eq: Eq<V>): Eq<Enumap<S, V>> => ({
  // JavaScript's `equals` may give any truthy value.
  equals: untilDifferent('equals', layoutOfSchema('getEq', schema), true, (a: V, b: V) =>
    Boolean(eq.equals(a, b) as unknown),
  ),
})

/**
 * An `Ord` in which the first key at which two enumaps differ decides.
 *
 * @category Instances
 * @signature (schema: S, ord: Ord<V>) => Ord<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * import { max } from 'fp-ts/lib/Ord.js'
 * const Medal = EM.schema(['gold', 'silver'])
 * const medals = EM.fromTuple(Medal)
 * max(EM.getOrd(Medal, N.Ord))(medals([2, 0]), medals([1, 9])).gold // => 2
 */
export const getOrd = <S extends Schema, V>(schema: S, ord: Ord<V>): Ord<Enumap<S, V>> => ({
  compare: untilDifferent<S, V, Ordering>('compare', layoutOfSchema('getOrd', schema), 0, (a, b) => ord.compare(a, b)),
  ...getEq(schema, ord),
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
