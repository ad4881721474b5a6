import type { Group } from 'fp-ts/Group'
import type { Monoid } from 'fp-ts/Monoid'
import type { Semigroup } from 'fp-ts/Semigroup'
import { make } from '../operations/construct.js'
import { assertItems } from '../operations/items.js'
import { mapAs, zipAs } from '../operations/transform.js'
import type { Schema } from '../schema/types.js'
import type { Layout } from '../storage/layout.js'
import {
  build,
  editableCopy,
  matchingLayout,
  layoutOfSchema,
  layoutOfEnumap,
  sameValues,
  readMatchingValues,
} from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { emptyOf } from '../support/arguments.js'

/** Converts `self` to the form of `layout`, default or compact. It throws if their keys differ. */
const inForm = <S extends Schema, V>(caller: string, layout: Layout, self: Enumap<S, V>): Enumap<S, V> => {
  if (matchingLayout(caller, layout, self) === layout) return self
  const values = readMatchingValues(caller, layout, self)
  return build(layout, (slot) => values[slot])
}

const semigroupOf = <S extends Schema, V>(layout: Layout, semigroup: Semigroup<V>): Semigroup<Enumap<S, V>> => {
  // `concat` is read once, because V8 does not inline `semigroup.concat` in a loop. `bind` would be slow on Bun.
  const { concat } = semigroup
  const size = layout.names.length
  // This has its own loop, because the callback of `zipAs` is slower. Keep it small, so that V8 inlines `concat`.
  const combine = (first: Enumap<S, V>, second: Enumap<S, V>): Enumap<S, V> => {
    const { layout: own, values } = editableCopy<S, V>('concat', first)
    if (own !== layout) return combine(inForm('concat', layout, first), second)
    const theirs = readMatchingValues('concat', layout, second)
    let same = true
    for (let slot = 0; slot < size; slot++) {
      const value = concat.call(semigroup, values[slot], theirs[slot])
      same &&= Object.is(value, values[slot])
      values[slot] = value
    }
    return same ? first : layout.wrap(values)
  }
  return { concat: combine }
}

/**
 * A `Semigroup` that combines enumaps key by key.
 *
 * @category Combine
 * @signature (schema: S, semigroup: Semigroup<V>) => Semigroup<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as NEA from 'fp-ts/lib/NonEmptyArray.js'
 * import * as N from 'fp-ts/lib/number.js'
 * import { max } from 'fp-ts/lib/Semigroup.js'
 * const Element = EM.schema(['fire', 'cold'])
 * const resist = EM.fromTuple(Element)
 * const Best = EM.getSemigroup(Element, max(N.Ord))
 * NEA.concatAll(Best)([resist([5, 1]), resist([2, 3])]) // => { fire: 5, cold: 3 }
 */
export const getSemigroup = <S extends Schema, V>(schema: S, semigroup: Semigroup<V>): Semigroup<Enumap<S, V>> =>
  semigroupOf(layoutOfSchema('getSemigroup', schema), semigroup)

/**
 * A `Monoid` that combines enumaps key by key.
 *
 * @category Combine
 * @signature (schema: S, monoid: Monoid<V>) => Monoid<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * const Pool = EM.schema(['health', 'mana'])
 * const Sum = EM.getMonoid(Pool, N.MonoidSum)
 * Sum.concat(EM.make(Pool, 10), EM.fromTuple(Pool)([0, 2])).mana // => 12
 * Sum.empty.mana // => 0
 */
export const getMonoid = <S extends Schema, V>(schema: S, monoid: Monoid<V>): Monoid<Enumap<S, V>> => {
  const layout = layoutOfSchema('getMonoid', schema)
  const empty = make(schema, emptyOf('getMonoid', monoid))
  return { ...semigroupOf<S, V>(layout, monoid), empty }
}

/**
 * A `Group` that combines and inverts enumaps key by key.
 *
 * @category Combine
 * @signature (schema: S, group: Group<V>) => Group<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * const Pool = EM.schema(['health', 'mana'])
 * const Sum = EM.getGroup(Pool, { ...N.MonoidSum, inverse: (n) => -n })
 * const ring = EM.make(Pool, 2)
 * Sum.concat(ring, Sum.inverse(ring)) // => Sum.empty
 */
export const getGroup = <S extends Schema, V>(schema: S, group: Group<V>): Group<Enumap<S, V>> => {
  const layout = layoutOfSchema('getGroup', schema)
  emptyOf('getGroup', group)
  return {
    ...getMonoid(schema, group),
    inverse: (self) => mapAs('inverse', inForm('inverse', layout, self), (value) => group.inverse(value)),
  }
}

/**
 * A `Monoid` that combines each key with a monoid of its own.
 *
 * @category Combine
 * @signature (monoids: Enumap<S, Monoid<V>>) => Monoid<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * const stats = EM.fromRecord(EM.schema(['strength', 'speed']))
 * const Stack = EM.getMonoidByKey(stats({ strength: N.MonoidSum, speed: N.MonoidProduct }))
 * const total = Stack.concat(stats({ strength: 10, speed: 30 }), stats({ strength: 2, speed: 1.5 }))
 * total // => { strength: 12, speed: 45 }
 */
export const getMonoidByKey = <S extends Schema, V>(monoids: Enumap<S, Monoid<V>>): Monoid<Enumap<S, V>> => {
  const layout = layoutOfEnumap('getMonoidByKey', monoids)
  const each = readMatchingValues('getMonoidByKey', layout, monoids)
  return {
    concat: (first, second) =>
      zipAs('concat', inForm('concat', layout, first), second, (mine, theirs, slot) => each[slot].concat(mine, theirs)),
    empty: build(layout, (slot) => emptyOf('getMonoidByKey', each[slot], layout.names[slot])),
  }
}

/**
 * Folds any iterable of enumaps, from left to right. It builds one enumap, where repeated `concat` builds one per item.
 *
 * @category Combine
 * @signature (schema: S, monoid: Monoid<V>) => (enumaps: Iterable<Enumap<S, V>>) => Enumap<S, V>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * const Pool = EM.schema(['health', 'mana'])
 * const bonus = EM.fromPartial(Pool, 0)
 * const worn = [bonus({ health: 5 }), bonus({ health: 1, mana: 2 })]
 * EM.concatAll(Pool, N.MonoidSum)(worn) // => bonus({ health: 6, mana: 2 })
 */
export const concatAll = <S extends Schema, V>(
  schema: S,
  monoid: Monoid<V>,
): ((enumaps: Iterable<Enumap<S, V>>) => Enumap<S, V>) => {
  const layout = layoutOfSchema('concatAll', schema)
  const empty = emptyOf('concatAll', monoid)
  const empties = sameValues(layout, empty)
  const { concat } = monoid
  const size = layout.names.length
  return (enumaps) => {
    assertItems('concatAll', enumaps)
    const totals = (empties as Array<V>).slice()
    for (const item of enumaps) {
      const theirs = readMatchingValues('concatAll', layout, item)
      for (let slot = 0; slot < size; slot++) totals[slot] = concat.call(monoid, totals[slot], theirs[slot])
    }
    return layout.wrap(totals)
  }
}
