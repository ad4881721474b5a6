// Constructors that sort a list of things by key.
import { slotOf } from '../schema/table.js'
import type { KeyOf, NameOf, Schema } from '../schema/types.js'
import { build, layoutOfSchema, fillValues } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { assertIterable } from '../support/arguments.js'

/** Sorts items into one group for each key. A group starts as `empty()`, and `finish` turns it into the key's value. */
const groupInto = <S extends Schema, A, Group, V>(
  caller: string,
  schema: S,
  keyOf: (item: A) => unknown,
  empty: () => Group,
  add: (group: Group, item: A) => Group,
  finish: (group: Group) => V,
): ((items: Iterable<A>) => Enumap<S, V>) => {
  const layout = layoutOfSchema(caller, schema)
  return (items) => {
    assertIterable(caller, items)
    const groups = fillValues(layout, empty)
    for (const item of items) {
      const slot = slotOf(caller, layout, keyOf(item))
      groups[slot] = add(groups[slot], item)
    }
    return build(layout, (slot) => finish(groups[slot]))
  }
}

const count = <S extends Schema, V>(caller: string, schema: S, finish: (times: number) => V) =>
  groupInto(
    caller,
    schema,
    (key) => key,
    () => 0,
    (times) => times + 1,
    finish,
  )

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
  count('fromKeys', schema, Boolean)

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
  count('tally', schema, Number)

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
): ((items: Iterable<A>) => Enumap<S, ReadonlyArray<A>>) =>
  groupInto<S, A, Array<A>, ReadonlyArray<A>>(
    'groupBy',
    schema,
    f,
    () => [],
    (list, item) => {
      list.push(item)
      return list
    },
    Object.freeze,
  )
