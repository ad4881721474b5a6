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
  copyValues,
  mapValues,
  fillValues,
  readMatchingValues,
} from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { emptyOf } from '../support/arguments.js'
import { onlyFor } from './one-schema.js'

/** Converts `self` to the form of `layout`, default or compact. It throws if their keys differ. */
const inForm = <S extends Schema, V>(caller: string, layout: Layout, self: Enumap<S, V>): Enumap<S, V> => {
  const own = matchingLayout(caller, layout, self)
  return layout === own ? self : layout.wrap(copyValues(caller, own, self))
}

/**
 * A `Semigroup` that combines two enumaps key by key, for any schema. Use it when you call `concat` yourself. For
 * fp-ts's combinators, use `getSemigroupFor`: they cannot infer the schema from this one.
 *
 * @category Combine
 * @signature (semigroup: Semigroup<V>) => Semigroup<Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * import { max } from 'fp-ts/lib/Semigroup.js'
 * const resist = EM.fromTuple(EM.schema(['fire', 'cold']))
 * EM.getSemigroup(max(N.Ord)).concat(resist([5, 1]), resist([2, 3])) // => resist([5, 3])
 */
export const getSemigroup = <V>(
  semigroup: Semigroup<V>,
): { readonly concat: <S extends Schema>(first: Enumap<S, V>, second: Enumap<S, V>) => Enumap<S, V> } => ({
  concat: (first, second) => zipAs('concat', first, second, (mine, theirs) => semigroup.concat(mine, theirs)),
})

/**
 * A `Semigroup` that combines enumaps of one schema key by key. Use it with fp-ts's combinators, such as
 * `NonEmptyArray.concatAll` and `Semigroup.struct`. For one instance that serves every schema, use `getSemigroup`.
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
 * const Best = EM.getSemigroupFor(Element, max(N.Ord))
 * NEA.concatAll(Best)([resist([5, 1]), resist([2, 3])]) // => { fire: 5, cold: 3 }
 */
export const getSemigroupFor = <S extends Schema, V>(schema: S, semigroup: Semigroup<V>): Semigroup<Enumap<S, V>> => ({
  concat: onlyFor('concat', layoutOfSchema('getSemigroupFor', schema), getSemigroup(semigroup).concat<S>),
})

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
  // `concat` is read once, because V8 does not inline `monoid.concat` in a loop. `bind` would be slow on Bun.
  const { concat } = monoid
  const size = layout.names.length
  // This has its own loop, because the callback of `mapValues` is slower. Keep it small, so that V8 inlines `concat`.
  const combine = (first: Enumap<S, V>, second: Enumap<S, V>): Enumap<S, V> => {
    const { layout: own, values } = editableCopy<S, V>('concat', first)
    if (own !== layout) return combine(inForm('concat', layout, first), second)
    const theirs = readMatchingValues('concat', layout, second)
    let same = true
    for (let slot = 0; slot < size; slot++) {
      const value = concat.call(monoid, values[slot], theirs[slot])
      same &&= Object.is(value, values[slot])
      values[slot] = value
    }
    return same ? first : layout.wrap(values)
  }
  return { concat: combine, empty }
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
    concat: (first, second) => {
      const theirs = readMatchingValues('concat', layout, second)
      return mapValues('concat', inForm('concat', layout, first), (mine, slot) => each[slot].concat(mine, theirs[slot]))
    },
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
  const empties = fillValues(layout, () => empty)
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
