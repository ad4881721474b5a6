import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Monoid } from 'fp-ts/Monoid'
import { slotOf } from '../schema/table.js'
import type { EnumMembers, EnumSchema, Key, KeyOf, NameOf, Schema } from '../schema/types.js'
import type { Values } from '../storage/layout.js'
import { build, layoutOfSchema, sameValues } from '../storage/tuple.js'
import type { Enumap, RecordOf, TupleOf } from '../storage/types.js'
import { assertIterable, emptyOf } from '../support/arguments.js'
import { mistake, unexpected } from '../support/errors.js'
import type { PartialOf } from './operand-types.js'
import { readPartialRecord } from './partial.js'
import { readWholeRecord } from './record.js'

const wrongLength = (caller: string, size: number, got: number | string): RangeError =>
  mistake(caller, `expected ${size} values, got ${got}`, RangeError)

/**
 * Gives every key the same value.
 *
 * @category Construct
 * @signature (schema: S, value: V) => Enumap<S, V>
 * @example
 * import * as EM from 'enumap'
 * const Pool = EM.schema(['health', 'mana'])
 * EM.make(Pool, 10).mana // => 10
 */
export const make = <S extends Schema, V>(schema: S, value: V): Enumap<S, V> => {
  const layout = layoutOfSchema('make', schema)
  return layout.wrap(sameValues(layout, value))
}

/**
 * Computes each key's value, in declaration order.
 *
 * @category Construct
 * @signature (schema: S, f: (key: Key) => V) => Enumap<S, V>
 * @example
 * import * as EM from 'enumap'
 * const Pool = EM.schema(['health', 'mana'])
 * EM.makeBy(Pool, (key) => key.toUpperCase()).mana // => 'MANA'
 */
export const makeBy = <S extends Schema, V>(schema: S, f: (key: KeyOf<S>) => V): Enumap<S, V> => {
  const layout = layoutOfSchema('makeBy', schema)
  return build(layout, (slot) => f(layout.keys[slot]))
}

/**
 * Copies an array that has one value for each key, in declaration order.
 *
 * @category Construct
 * @signature (schema: S) => (tuple: TupleOf<S, V>) => Enumap<S, V>
 * @example
 * import * as EM from 'enumap'
 * const Pool = EM.schema(['health', 'mana'])
 * EM.fromTuple(Pool)([10, 4]).mana // => 4
 */
export const fromTuple = <S extends Schema>(schema: S): (<V>(tuple: TupleOf<S, V>) => Enumap<S, V>) => {
  const layout = layoutOfSchema('fromTuple', schema)
  return <V>(tuple: TupleOf<S, V>) => {
    if (!Array.isArray(tuple)) throw unexpected('fromTuple', 'an array', tuple)
    if (tuple.length !== layout.keys.length) throw wrongLength('fromTuple', layout.keys.length, tuple.length)
    return build<S, V>(layout, (slot) => tuple[slot] as V)
  }
}

/**
 * How a record with the fields `K` spells each member of an enum: by its number if `K` has that, and otherwise by name.
 */
type Spelling<E, K> = {
  [M in keyof E]: E[M] extends number
    ? `${E[M]}` extends `${K & number}`
      ? E[M]
      : M
    : E[M] extends string
      ? `${E[M]}`
      : never
}[keyof EnumMembers<E> & keyof E]

/** A record that gives the members of a numeric enum by their numbers, or some by number and the rest by name. */
type ByNumber<S, V, K extends PropertyKey> =
  S extends EnumSchema<infer E>
    ? [Extract<KeyOf<S>, number>] extends [never]
      ? never
      : | { readonly [N in KeyOf<S>]: V }
        | ({ readonly [N in KeyOf<S> | NameOf<S>]?: V } & { readonly [F in K]?: unknown } & {
            readonly [N in Spelling<E, NoInfer<K>> & Key]: NoInfer<V>
          })
    : never

/**
 * Reads every key from a record, by name or by number. Other fields are ignored, so it can pick from a wider object.
 *
 * @category Construct
 * @signature (schema: S) => (record: Record<Key, V>) => Enumap<S, V>
 * @example
 * import * as EM from 'enumap'
 * const Pool = EM.schema(['health', 'mana'])
 * const pool = EM.fromRecord(Pool)({ name: 'Imp', health: 10, mana: 4 })
 * pool // => { health: 10, mana: 4 }
 */
export const fromRecord = <S extends Schema>(
  schema: S,
): (<V, K extends PropertyKey = never>(
  record: RecordOf<S, V> | (RecordOf<S, V> & { readonly [other: string]: unknown }) | ByNumber<S, V, K>,
) => Enumap<S, V>) => {
  const layout = layoutOfSchema('fromRecord', schema)
  return <V>(record: unknown) => layout.wrap<S, V>(readWholeRecord('fromRecord', layout, record) as Values<V>)
}

/**
 * Reads some keys from a record, by name or by number. Keys that are absent or `undefined` get the fallback; an unknown key throws.
 *
 * @category Construct
 * @signature (schema: S, fallback: V) => (record: Partial<Record<Key, V>>) => Enumap<S, V>
 * @example
 * import * as EM from 'enumap'
 * const bonus = EM.fromPartial(EM.schema(['health', 'mana']), 0)
 * EM.values(bonus({ mana: 4 })) // => [0, 4]
 */
export function fromPartial<S extends Schema>(
  schema: S,
  fallback: Array<never>,
): <V = Array<never>>(record: PartialOf<S, V>) => Enumap<S, Array<never> extends V ? V : V | Array<never>>
export function fromPartial<S extends Schema>(
  schema: S,
  fallback: Option<never>,
): <V = Option<never>>(record: PartialOf<S, V>) => Enumap<S, Option<never> extends V ? V : V | Option<never>>
export function fromPartial<S extends Schema, V>(schema: S, fallback: V): (record: PartialOf<S, V>) => Enumap<S, V>
export function fromPartial<S extends Schema, V>(schema: S, fallback: V): (record: PartialOf<S, V>) => Enumap<S, V> {
  const layout = layoutOfSchema('fromPartial', schema)
  return (record) => {
    const values = sameValues(layout, fallback)
    for (const { slot, value } of readPartialRecord('fromPartial', layout, record)) values[slot] = value as V
    return layout.wrap(values)
  }
}

/**
 * Gathers `[key, value]` pairs. Absent keys are the monoid's `empty`; repeated keys `concat` in the order given.
 *
 * @category Construct
 * @signature (schema: S, monoid: Monoid<V>) => (pairs: Iterable<[Key, V]>) => Enumap<S, V>
 * @example
 * import * as EM from 'enumap'
 * import * as N from 'fp-ts/lib/number.js'
 * const Damage = EM.schema(['fire', 'cold'])
 * const taken = EM.fromEntries(Damage, N.MonoidSum)([['fire', 3], ['fire', 4]])
 * EM.values(taken) // => [7, 0]
 */
export const fromEntries = <S extends Schema, V>(
  schema: S,
  monoid: Monoid<V>,
): ((pairs: Iterable<readonly [KeyOf<S> | NameOf<S>, V]>) => Enumap<S, V>) => {
  const layout = layoutOfSchema('fromEntries', schema)
  const empty = emptyOf('fromEntries', monoid)
  return (pairs) => {
    assertIterable('fromEntries', pairs)
    const values = sameValues(layout, empty)
    for (const pair of pairs) {
      if (!isPair(pair)) throw unexpected('fromEntries', 'a [key, value] pair', pair)
      const slot = slotOf('fromEntries', layout, pair[0])
      values[slot] = monoid.concat(values[slot], pair[1])
    }
    return layout.wrap(values)
  }
}

const isPair = (u: unknown): boolean => Array.isArray(u) && u.length === 2

/**
 * Takes one value for each key from an iterable, or gives a `Left` if it has too few or too many.
 * It reads at most one item more than it needs, so an endless iterable is safe.
 *
 * @category Construct
 * @signature (schema: S) => (values: Iterable<V>) => Either<RangeError, Enumap<S, V>>
 * @example
 * import * as EM from 'enumap'
 * import * as E from 'fp-ts/lib/Either.js'
 * const Pool = EM.schema(['health', 'mana'])
 * EM.fromIterable(Pool)(new Set([10, 4])) // => E.right(EM.fromTuple(Pool)([10, 4]))
 * E.isLeft(EM.fromIterable(Pool)([10])) // => true
 */
export const fromIterable = <S extends Schema>(
  schema: S,
): (<V>(iterable: Iterable<V>) => Either<RangeError, Enumap<S, V>>) => {
  const layout = layoutOfSchema('fromIterable', schema)
  const size = layout.keys.length
  return <V>(iterable: Iterable<V>): Either<RangeError, Enumap<S, V>> => {
    assertIterable('fromIterable', iterable)
    const values: Array<V> = []
    for (const value of iterable) if (values.push(value) > size) break
    if (values.length === size) return { _tag: 'Right', right: build(layout, (slot) => values[slot]) }
    return { _tag: 'Left', left: wrongLength('fromIterable', size, values.length > size ? 'more' : values.length) }
  }
}
