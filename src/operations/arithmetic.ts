import type { Endomorphism } from 'fp-ts/Endomorphism'
import type { Schema } from '../schema/types.js'
import { findLayout, type Layout, type Values } from '../storage/layout.js'
import { layoutOfEnumap, valuesIfSameLayout, mapValues, readMatchingValues, opened } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { asNumber } from '../support/arguments.js'
import { atKey, describe, mistake, unexpected } from '../support/errors.js'
import { itemsFrom } from './items.js'
import type { Operand, Operands, OperandStep, OperandTest, OperandKey } from './operand-types.js'
import { isFullEnumap, readOperand, updateGivenKeys, readPartialRecord } from './partial.js'
import { zipAs } from './transform.js'

/** Turns -0 into 0. -0 prints with its sign, and is not deeply equal to 0. */
const withoutNegativeZero = (n: number): number => n + 0

const notANumber = (caller: string, name: string, u: unknown): Error =>
  mistake(caller, `${atKey(name)}expected a number, got ${describe(u)}`)

/** Checks the value for a slot. Unchecked, 10 + '2' would be '102'. */
const numberAt = (caller: string, layout: Layout, slot: number, u: unknown): number => {
  if (typeof u !== 'number') throw notANumber(caller, layout.names[slot], u)
  return u
}

const arithmetic = (caller: string, f: (mine: number, theirs: number) => number) => {
  const checked = (mine: unknown, theirs: unknown, slot: number, layout: Layout): number =>
    withoutNegativeZero(f(numberAt(caller, layout, slot, mine), numberAt(caller, layout, slot, theirs)))
  return <S extends Schema, K extends OperandKey>(that: unknown) =>
    ((self: Enumap<S, number>) =>
      findLayout(that) && isFullEnumap(caller, layoutOfEnumap(caller, self), that)
        ? zipAs(caller, self, that as Enumap<S, number>, checked)
        : updateGivenKeys<S, number>(caller, self, that, checked)) as OperandStep<S, K>
}

const adding = /* @__PURE__ */ arithmetic('add', (mine, theirs) => mine + theirs)
const subtracting = /* @__PURE__ */ arithmetic('subtract', (mine, theirs) => mine - theirs)
const multiplying = /* @__PURE__ */ arithmetic('multiply', (mine, theirs) => mine * theirs)
const dividing = /* @__PURE__ */ arithmetic('divide', (mine, theirs) => mine / theirs)

/**
 * Adds an enumap or a partial record key by key, as when an item is put on. Absent keys are left alone.
 *
 * @category Arithmetic
 * @signature (that: Enumap<S, number> | Partial<Record<Key, number>>) => (self: Enumap<S, number>) => Enumap<S,
 *   number>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * pipe(pool([10, 4]), EM.add(pool([0, 2]))) // => pool([10, 6])
 */
export const add = <S extends Schema, K extends OperandKey = OperandKey>(that: Operand<S, K>): OperandStep<S, K> =>
  adding<S, K>(that)

/**
 * Subtracts an enumap or a partial record key by key, as when a cost is paid.
 *
 * @category Arithmetic
 * @signature (that: Enumap<S, number> | Partial<Record<Key, number>>) => (self: Enumap<S, number>) => Enumap<S,
 *   number>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * pipe(pool([10, 4]), EM.subtract({ mana: 3 })) // => pool([10, 1])
 */
export const subtract = <S extends Schema, K extends OperandKey = OperandKey>(that: Operand<S, K>): OperandStep<S, K> =>
  subtracting<S, K>(that)

/**
 * Multiplies by an enumap or a partial record key by key.
 *
 * @category Arithmetic
 * @signature (that: Enumap<S, number> | Partial<Record<Key, number>>) => (self: Enumap<S, number>) => Enumap<S,
 *   number>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const damage = EM.fromTuple(EM.schema(['fire', 'cold']))
 * pipe(damage([8, 8]), EM.multiply(damage([0.5, 2]))) // => damage([4, 16])
 */
export const multiply = <S extends Schema, K extends OperandKey = OperandKey>(that: Operand<S, K>): OperandStep<S, K> =>
  multiplying<S, K>(that)

/**
 * Divides by an enumap or a partial record key by key. As with `/`, dividing by zero gives an infinity or `NaN`.
 *
 * @category Arithmetic
 * @signature (that: Enumap<S, number> | Partial<Record<Key, number>>) => (self: Enumap<S, number>) => Enumap<S,
 *   number>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * pipe(pool([5, 1]), EM.divide(pool([10, 4]))) // => pool([0.5, 0.25])
 */
export const divide = <S extends Schema, K extends OperandKey = OperandKey>(that: Operand<S, K>): OperandStep<S, K> =>
  dividing<S, K>(that)

// This uses plain loops, because V8 does not inline a callback that is created on each call.
const addUp = <S extends Schema>(items: ReadonlyArray<unknown>, self: Enumap<S, number>): Enumap<S, number> => {
  const { layout, values } = opened('addAll', self)
  const size = layout.names.length
  const totals: Array<number> = []
  for (let slot = 0; slot < size; slot++) totals[slot] = numberAt('addAll', layout, slot, values[slot])
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    const theirs =
      valuesIfSameLayout(layout, item) ??
      (isFullEnumap('addAll', layout, item) && readMatchingValues('addAll', layout, item as never))
    if (theirs) for (let slot = 0; slot < size; slot++) totals[slot] += numberAt('addAll', layout, slot, theirs[slot])
    else
      for (const { slot, value } of readPartialRecord('addAll', layout, item))
        totals[slot] += numberAt('addAll', layout, slot, value)
  }
  return mapValues('addAll', self, (_, slot) => withoutNegativeZero(totals[slot]))
}

/**
 * Adds any iterable of enumaps and partial records. It builds one enumap, where repeated `add` builds one for each.
 *
 * @category Arithmetic
 * @signature (items: Iterable<Enumap<S, number> | Partial<Record<Key, number>>>) => (self: Enumap<S, number>) =>
 *   Enumap<S, number>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * pipe(pool([10, 4]), EM.addAll([pool([5, 0]), { health: 1, mana: 2 }])) // => pool([16, 6])
 */
export const addAll = <S extends Schema, K extends OperandKey = OperandKey>(
  items: Operands<S, K>,
): OperandStep<S, K> => {
  const list = itemsFrom('addAll', items)
  return (self: Enumap<S, number>) => addUp(list, self)
}

/**
 * Tells whether there is enough of each value to pay a cost, which is an enumap or a partial record. A cost of 0 or less
 * needs nothing, so a debt does not block it. `NaN` as a cost, or as the stock for a cost above 0, gives false.
 *
 * @category Arithmetic
 * @signature (cost: Enumap<S, number> | Partial<Record<Key, number>>) => (self: Enumap<S, number>) => boolean
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const purse = EM.fromTuple(EM.schema(['gold', 'wood']))([8, 0])
 * pipe(purse, EM.covers({ gold: 5 })) // => true
 * pipe(purse, EM.covers({ gold: 5, wood: 1 })) // => false
 */
export const covers =
  <S extends Schema, K extends OperandKey = OperandKey>(cost: Operand<S, K>): OperandTest<S, K> =>
  (self: Enumap<S, number>) => {
    const { layout, values } = opened('covers', self)
    // It does not stop early, so that every cost is checked to be a number.
    let isCovered = true
    for (const { slot, value } of readOperand('covers', layout, cost)) {
      const needed = numberAt('covers', layout, slot, value)
      if (!(needed <= 0 || numberAt('covers', layout, slot, values[slot]) >= needed)) isCovered = false
    }
    return isCovered
  }

/**
 * Flips the sign of every value. Zero stays 0.
 *
 * @category Arithmetic
 * @signature (self: Enumap<S, number>) => Enumap<S, number>
 * @example
 * import * as EM from 'enumap'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * EM.negate(pool([3, -1])) // => pool([-3, 1])
 */
export const negate = <S extends Schema>(self: Enumap<S, number>): Enumap<S, number> =>
  mapValues('negate', self, (value, slot, layout) => withoutNegativeZero(-numberAt('negate', layout, slot, value)))

/**
 * Multiplies every value by one number.
 *
 * @category Arithmetic
 * @signature (factor: number) => (self: Enumap<S, number>) => Enumap<S, number>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * pipe(pool([10, 4]), EM.scale(1.5)) // => pool([15, 6])
 */
export const scale =
  (factor: number) =>
  <S extends Schema>(self: Enumap<S, number>): Enumap<S, number> =>
    mapValues('scale', self, (value, slot, layout) =>
      withoutNegativeZero(numberAt('scale', layout, slot, value) * asNumber('scale', factor)),
    )

type Bound<S extends Schema> = number | Enumap<S, number>

const boundsFor = <S extends Schema>(layout: Layout, bound: Bound<S>): number | Readonly<Values<number>> => {
  if (typeof bound === 'number') return bound
  if (Object(bound) !== bound) throw unexpected('clamp', 'a number or an enumap', bound)
  return readMatchingValues('clamp', layout, bound)
}

const boundAt = (layout: Layout, bounds: number | Readonly<Values<number>>, slot: number): number =>
  typeof bounds === 'number' ? bounds : numberAt('clamp', layout, slot, bounds[slot])

/**
 * Keeps every value between two bounds, each a number or an enumap. A bound that is `NaN`, or a low bound above the
 * high one, throws.
 *
 * @category Arithmetic
 * @signature (low: number | Enumap<S, number>, high: number | Enumap<S, number>) => (self: Enumap<S, number>) =>
 *   Enumap<S, number>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * pipe(pool([-3, 9]), EM.clamp(0, pool([10, 4]))) // => pool([0, 4])
 */
export function clamp(low: number, high: number): <S extends Schema>(self: Enumap<S, number>) => Enumap<S, number>
export function clamp<S extends Schema>(
  low: number | Enumap<S, number>,
  high: number | Enumap<S, number>,
): Endomorphism<Enumap<S, number>>
export function clamp<S extends Schema>(low: Bound<S>, high: Bound<S>): Endomorphism<Enumap<S, number>> {
  return (self) => {
    const layout = layoutOfEnumap('clamp', self)
    const lows = boundsFor(layout, low)
    const highs = boundsFor(layout, high)
    return mapValues('clamp', self, (value, slot) => {
      const least = boundAt(layout, lows, slot)
      const most = boundAt(layout, highs, slot)
      if (!(least <= most)) {
        throw mistake('clamp', `no value of ${describe(layout.names[slot])} is from ${least} to ${most}`, RangeError)
      }
      return numberAt('clamp', layout, slot, value) < least
        ? withoutNegativeZero(least)
        : value > most
          ? withoutNegativeZero(most)
          : value
    })
  }
}

/**
 * Adds up all values.
 *
 * @category Arithmetic
 * @signature (self: Enumap<S, number>) => number
 * @example
 * import * as EM from 'enumap'
 * EM.sum(EM.fromTuple(EM.schema(['fire', 'cold']))([8, 3])) // => 11
 */
export const sum = <S extends Schema>(self: Enumap<S, number>): number => {
  const { layout, values } = opened('sum', self)
  return layout.names.reduce((total, _, slot) => total + numberAt('sum', layout, slot, values[slot]), 0)
}
