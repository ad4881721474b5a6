import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import type { Ordering } from 'fp-ts/Ordering'
import type { Show } from 'fp-ts/Show'
import type { Schema } from '../schema/types.js'
import { layoutOfEnumap, readMatchingValues, copyValues } from '../storage/tuple.js'
import type { EnumapBase } from '../storage/types.js'
import { format } from '../support/format.js'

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
 * An `Eq` that compares enumaps of one schema key by key.
 *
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
 * An `Ord` for enumaps of one schema: the first key at which they differ decides.
 *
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
 * A `Show` that lists each name with its value.
 *
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * const pool = EM.make(EM.schema(['health', 'mana']), 10)
 * EM.getShow(N.Show).show(pool) // => 'Enumap { health: 10, mana: 10 }'
 */
export const getShow = <V>(show: Show<V>): { readonly show: <S extends Schema>(self: EnumapBase<S, V>) => string } => ({
  show: (self) => format(layoutOfEnumap('show', self).names, self, (value: V) => show.show(value)),
})
