// Constructors that sort a list of things by key.
import { slotOf } from '../schema/table.js'
import type { KeyOf, NameOf, Schema } from '../schema/types.js'
import type { Layout, Values } from '../storage/layout.js'
import { build, layoutOfSchema, sameValues } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { assertIterable } from '../support/arguments.js'
import { append } from '../support/lists.js'

/** Sorts items by key. Each key's value starts as `empty`, and `add` gives it the next item. */
const sortByKey = <A, V>(
  caller: string,
  layout: Layout,
  items: Iterable<A>,
  keyOf: (item: A) => unknown,
  empty: V,
  add: (value: V, item: A) => V,
): Values<V> => {
  assertIterable(caller, items)
  const values = sameValues(layout, empty)
  for (const item of items) {
    const slot = slotOf(caller, layout, keyOf(item))
    values[slot] = add(values[slot], item)
  }
  return values
}

const itself = (key: unknown): unknown => key

const count = <S extends Schema, V>(caller: string, schema: S, empty: V, add: (value: V) => V) => {
  const layout = layoutOfSchema(caller, schema)
  return (keys: Iterable<unknown>) => layout.wrap<S, V>(sortByKey(caller, layout, keys, itself, empty, add))
}

/**
 * True for each key that is given, and false for the rest.
 *
 * @category Construct
 * @signature (schema: S) => (keys: Iterable<Key>) => Enumap<S, boolean>
 * @example
 * import * as EM from 'enumap'
 * const Status = EM.schema(['poisoned', 'asleep'])
 * EM.fromKeys(Status)(['asleep']) // => { poisoned: false, asleep: true }
 */
export const fromKeys = <S extends Schema>(schema: S): ((keys: Iterable<KeyOf<S> | NameOf<S>>) => Enumap<S, boolean>) =>
  count<S, boolean>('fromKeys', schema, false, () => true)

/**
 * How often each key occurs.
 *
 * @category Construct
 * @signature (schema: S) => (keys: Iterable<Key>) => Enumap<S, number>
 * @example
 * import * as EM from 'enumap'
 * const Loot = EM.schema(['gold', 'gem', 'bone'])
 * EM.tally(Loot)(['gem', 'gold', 'gem']) // => { gold: 1, gem: 2, bone: 0 }
 */
export const tally = <S extends Schema>(schema: S): ((keys: Iterable<KeyOf<S> | NameOf<S>>) => Enumap<S, number>) =>
  count('tally', schema, 0, (times) => times + 1)

/**
 * A frozen list of each key's items, in the order given.
 *
 * @category Construct
 * @signature (schema: S, f: (item: V) => Key) => (items: Iterable<V>) => Enumap<S, ReadonlyArray<V>>
 * @example
 * import * as EM from 'enumap'
 * const bySize = EM.groupBy(EM.schema(['small', 'large']), (roll: number) => (roll > 3 ? 'large' : 'small'))
 * bySize([6, 1, 4]) // => { small: [1], large: [6, 4] }
 */
export const groupBy = <S extends Schema, A>(
  schema: S,
  f: (item: A) => KeyOf<S> | NameOf<S>,
): ((items: Iterable<A>) => Enumap<S, ReadonlyArray<A>>) => {
  const layout = layoutOfSchema('groupBy', schema)
  const none = Object.freeze([])
  return (items) => {
    const groups = sortByKey<A, Array<A> | undefined>('groupBy', layout, items, f, undefined, append)
    return build(layout, (slot) => (groups[slot] ? Object.freeze(groups[slot]) : none))
  }
}
