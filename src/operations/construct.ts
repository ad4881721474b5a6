import type { Either } from 'fp-ts/Either'
import type { Monoid } from 'fp-ts/Monoid'
import { assertIterable, emptyOf } from '../support/arguments.js'
import { mistake, unexpected } from '../support/errors.js'
import { allFields, someFields } from './record.js'
import { tabulate, wrap } from '../storage/storage.js'
import { slotOf, tableOfSchema } from '../schema/table.js'
import type { KeyOf, NameOf, Schema } from '../schema/types.js'
import type { Enumap, RecordOf, TupleOf } from '../storage/types.js'

const wrongLength = (caller: string, size: number, got: number | string): RangeError =>
  mistake(caller, `expected ${size} values, got ${got}`, RangeError)

/**
 * Gives every key the same value.
 *
 * @example
 * const Pool = EM.schema(['health', 'mana'])
 * assert.equal(EM.make(Pool, 10).mana, 10)
 */
export const make = <S extends Schema, V>(schema: S, value: V): Enumap<S, V> => {
  const table = tableOfSchema('make', schema)
  return wrap(
    table,
    tabulate(table, () => value),
  )
}

/**
 * Computes each key's value, in declaration order.
 *
 * @example
 * const Pool = EM.schema(['health', 'mana'])
 * assert.equal(EM.makeBy(Pool, (key) => key.toUpperCase()).mana, 'MANA')
 */
export const makeBy = <S extends Schema, V>(schema: S, f: (key: KeyOf<S>) => V): Enumap<S, V> => {
  const table = tableOfSchema('makeBy', schema)
  return wrap(
    table,
    tabulate(table, (slot) => f(table.keys[slot])),
  )
}

/**
 * Copies an array that has one value for each key, in declaration order.
 *
 * @example
 * const Pool = EM.schema(['health', 'mana'])
 * assert.equal(EM.fromTuple(Pool)([10, 4]).mana, 4)
 */
export const fromTuple = <S extends Schema>(schema: S): (<V>(tuple: TupleOf<S, V>) => Enumap<S, V>) => {
  const table = tableOfSchema('fromTuple', schema)
  return <V>(tuple: TupleOf<S, V>) => {
    if (!Array.isArray(tuple)) throw unexpected('fromTuple', 'an array', tuple)
    if (tuple.length !== table.keys.length) throw wrongLength('fromTuple', table.keys.length, tuple.length)
    return wrap<S, V>(
      table,
      tabulate(table, (slot) => tuple[slot] as V),
    )
  }
}

/**
 * Reads every key from a record, by name. Other fields are ignored, so it can pick from a wider object.
 *
 * @example
 * const Pool = EM.schema(['health', 'mana'])
 * const pool = EM.fromRecord(Pool)({ name: 'Imp', health: 10, mana: 4 })
 * assert.deepEqual(EM.toRecord(pool), { health: 10, mana: 4 })
 */
export const fromRecord = <S extends Schema>(
  schema: S,
): (<V>(record: RecordOf<S, V> | (RecordOf<S, V> & { readonly [other: string]: unknown })) => Enumap<S, V>) => {
  const table = tableOfSchema('fromRecord', schema)
  return <V>(record: RecordOf<S, V>) => wrap<S, V>(table, allFields('fromRecord', table, record) as Array<V>)
}

/**
 * Reads some keys from a record, by name. Keys that are absent or `undefined` get the fallback; an unknown key throws.
 *
 * @example
 * const bonus = EM.fromPartial(EM.schema(['health', 'mana']), 0)
 * assert.deepEqual(EM.values(bonus({ mana: 4 })), [0, 4])
 */
export const fromPartial = <S extends Schema, V>(
  schema: S,
  fallback: V,
): ((record: { readonly [N in NameOf<S>]?: V | undefined }) => Enumap<S, V>) => {
  const table = tableOfSchema('fromPartial', schema)
  return (record) => {
    const given = someFields('fromPartial', table, record)
    return wrap(
      table,
      tabulate(table, (slot) => (given[slot] === undefined ? fallback : (given[slot] as V))),
    )
  }
}

/**
 * Gathers `[key, value]` pairs. Absent keys are the monoid's `empty`; repeated keys `concat` in the order given.
 *
 * @example
 * import * as N from 'fp-ts/number'
 *
 * const Damage = EM.schema(['fire', 'cold'])
 * const taken = EM.fromEntries(Damage, N.MonoidSum)([['fire', 3], ['fire', 4]])
 * assert.deepEqual(EM.values(taken), [7, 0])
 */
export const fromEntries = <S extends Schema, V>(
  schema: S,
  monoid: Monoid<V>,
): ((pairs: Iterable<readonly [KeyOf<S> | NameOf<S>, V]>) => Enumap<S, V>) => {
  const table = tableOfSchema('fromEntries', schema)
  const empty = emptyOf('fromEntries', monoid)
  return (pairs) => {
    assertIterable('fromEntries', pairs)
    const values = tabulate(table, () => empty)
    for (const pair of pairs) {
      if (!isPair(pair)) throw unexpected('fromEntries', 'a [key, value] pair', pair)
      const slot = slotOf('fromEntries', table, pair[0])
      values[slot] = monoid.concat(values[slot], pair[1])
    }
    return wrap(table, values)
  }
}

const isPair = (u: unknown): boolean => Array.isArray(u) && u.length === 2

/**
 * Takes one value for each key from an iterable, or gives a `Left` if it has too few or too many.
 * It reads at most one item more than it needs, so an endless iterable is safe.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 *
 * const Pool = EM.schema(['health', 'mana'])
 * assert.deepEqual(EM.fromIterable(Pool)(new Set([10, 4])), E.right(EM.fromTuple(Pool)([10, 4])))
 * assert.ok(E.isLeft(EM.fromIterable(Pool)([10])))
 */
export const fromIterable = <S extends Schema>(
  schema: S,
): (<V>(iterable: Iterable<V>) => Either<RangeError, Enumap<S, V>>) => {
  const table = tableOfSchema('fromIterable', schema)
  const size = table.keys.length
  return <V>(iterable: Iterable<V>): Either<RangeError, Enumap<S, V>> => {
    assertIterable('fromIterable', iterable)
    const values: Array<V> = []
    for (const value of iterable) if (values.push(value) > size) break
    if (values.length === size)
      return {
        _tag: 'Right',
        right: wrap(
          table,
          tabulate(table, (slot) => values[slot]),
        ),
      }
    return { _tag: 'Left', left: wrongLength('fromIterable', size, values.length > size ? 'more' : values.length) }
  }
}
