import type { Endomorphism } from 'fp-ts/Endomorphism'
import type { Schema } from '../schema/types.js'
import type { Layout } from '../storage/layout.js'
import { layoutOf, rewrite, tupleFor } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { asNumber } from '../support/arguments.js'
import { describe, mistake, unexpected } from '../support/errors.js'
import { foldLeft } from './fold.js'
import { mapAs, zipAs } from './transform.js'

const arithmetic =
  <S extends Schema>(caller: string, that: Enumap<S, number>, f: (mine: number, theirs: number) => number) =>
  (self: Enumap<S, number>): Enumap<S, number> =>
    zipAs(caller, self, that, (mine, theirs) => f(asNumber(caller, mine), asNumber(caller, theirs)))

/**
 * Adds `that` key by key, as when an item is put on.
 *
 * @example
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * assert.deepEqual(pipe(pool([10, 4]), EM.add(pool([0, 2]))), pool([10, 6]))
 */
export const add = <S extends Schema>(that: Enumap<S, number>): Endomorphism<Enumap<S, number>> =>
  arithmetic('add', that, (mine, theirs) => mine + theirs)

/**
 * Subtracts `that` key by key, as when a cost is paid.
 *
 * @example
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * assert.deepEqual(pipe(pool([10, 4]), EM.subtract(pool([0, 3]))), pool([10, 1]))
 */
export const subtract = <S extends Schema>(that: Enumap<S, number>): Endomorphism<Enumap<S, number>> =>
  arithmetic('subtract', that, (mine, theirs) => mine - theirs)

/**
 * Multiplies by `that` key by key.
 *
 * @example
 * const damage = EM.fromTuple(EM.schema(['fire', 'cold']))
 * assert.deepEqual(pipe(damage([8, 8]), EM.multiply(damage([0.5, 2]))), damage([4, 16]))
 */
export const multiply = <S extends Schema>(that: Enumap<S, number>): Endomorphism<Enumap<S, number>> =>
  arithmetic('multiply', that, (mine, theirs) => mine * theirs)

/**
 * Divides by `that` key by key. As with `/`, dividing by zero gives an infinity or `NaN`.
 *
 * @example
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * assert.deepEqual(pipe(pool([5, 1]), EM.divide(pool([10, 4]))), pool([0.5, 0.25]))
 */
export const divide = <S extends Schema>(that: Enumap<S, number>): Endomorphism<Enumap<S, number>> =>
  arithmetic('divide', that, (mine, theirs) => mine / theirs)

/**
 * Flips the sign of every value. As with unary `-`, 0 becomes -0.
 *
 * @example
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * assert.deepEqual(EM.negate(pool([3, -1])), pool([-3, 1]))
 */
export const negate = <S extends Schema>(self: Enumap<S, number>): Enumap<S, number> =>
  mapAs('negate', self, (value) => -asNumber('negate', value))

/**
 * Multiplies every value by one number.
 *
 * @example
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * assert.deepEqual(pipe(pool([10, 4]), EM.scale(1.5)), pool([15, 6]))
 */
export const scale =
  (factor: number) =>
  <S extends Schema>(self: Enumap<S, number>): Enumap<S, number> =>
    mapAs('scale', self, (value) => asNumber('scale', value) * asNumber('scale', factor))

type Bound<S extends Schema> = number | Enumap<S, number>

const boundsFor = <S extends Schema>(layout: Layout, bound: Bound<S>): number | ReadonlyArray<number> => {
  if (typeof bound === 'number') return bound
  if (Object(bound) !== bound) throw unexpected('clamp', 'a number or an enumap', bound)
  return tupleFor('clamp', layout, bound)
}

const boundAt = (bounds: number | ReadonlyArray<number>, slot: number): number =>
  typeof bounds === 'number' ? bounds : asNumber('clamp', bounds[slot])

/**
 * Keeps every value between two bounds, each a number or an enumap. A bound that is `NaN`, or a low bound above the
 * high one, throws.
 *
 * @example
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * assert.deepEqual(pipe(pool([-3, 9]), EM.clamp(0, pool([10, 4]))), pool([0, 4]))
 */
export function clamp(low: number, high: number): <S extends Schema>(self: Enumap<S, number>) => Enumap<S, number>
export function clamp<S extends Schema>(
  low: number | Enumap<S, number>,
  high: number | Enumap<S, number>,
): Endomorphism<Enumap<S, number>>
export function clamp<S extends Schema>(low: Bound<S>, high: Bound<S>): Endomorphism<Enumap<S, number>> {
  return (self) => {
    const layout = layoutOf('clamp', self)
    const lows = boundsFor(layout, low)
    const highs = boundsFor(layout, high)
    return rewrite('clamp', layout, self, (value, slot) => {
      const least = boundAt(lows, slot)
      const most = boundAt(highs, slot)
      if (!(least <= most)) {
        throw mistake('clamp', `no value of ${describe(layout.names[slot])} is from ${least} to ${most}`, RangeError)
      }
      return asNumber('clamp', value) < least ? least : value > most ? most : value
    })
  }
}

/**
 * Adds up all values.
 *
 * @example
 * assert.equal(EM.sum(EM.fromTuple(EM.schema(['fire', 'cold']))([8, 3])), 11)
 */
export const sum = <S extends Schema>(self: Enumap<S, number>): number =>
  foldLeft('sum', self, 0, (_, total, value) => total + asNumber('sum', value))
