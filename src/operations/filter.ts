// An enumap has every key, so what a filter keeps is a partial record.
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import type { NameOf, Schema } from '../schema/types.js'
import { opened } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { atKey, describe, mistake } from '../support/errors.js'

/** Some of a schema's names, each with a `V`. */
export type Filtered<S extends Schema, V> = { readonly [N in NameOf<S>]?: V }

const keep = <S extends Schema, A, B>(
  caller: string,
  self: Enumap<S, A>,
  f: (value: A) => Option<B>,
): Filtered<S, B> => {
  const { layout, values } = opened(caller, self)
  const kept: Record<string, B> = {}
  for (let slot = 0; slot < layout.names.length; slot++) {
    const name = layout.names[slot]
    const result = f(values[slot]) as Option<B> | undefined
    if (result?._tag === 'Some') kept[name] = result.value
    else if (result?._tag !== 'None') throw mistake(caller, `${atKey(name)}expected an Option, got ${describe(result)}`)
  }
  return Object.freeze(kept) as Filtered<S, B>
}

/**
 * The entries that pass a test, as a frozen partial record. `add`, `setMany` and the like take that record.
 *
 * @category Query
 * @signature (test: (value: V) => boolean) => (self: Enumap<S, V>) => Partial<Record<Key, V>>
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * const gains = pipe(pool([5, -2]), EM.filter((n) => n > 0))
 * gains // => { health: 5 }
 * pipe(pool([10, 4]), EM.add(gains)) // => { health: 15, mana: 4 }
 */
export function filter<A, B extends A>(
  refinement: Refinement<A, B>,
): <S extends Schema>(self: Enumap<S, A>) => Filtered<S, B>
export function filter<A>(
  predicate: Predicate<A>,
): <S extends Schema, B extends A>(self: Enumap<S, B>) => Filtered<S, B>
export function filter<A>(predicate: Predicate<A>): <S extends Schema>(self: Enumap<S, A>) => Filtered<S, A> {
  return (self) =>
    keep('filter', self, (value): Option<A> => (predicate(value) ? { _tag: 'Some', value } : { _tag: 'None' }))
}

/**
 * The value of each `Some` that a function gives, as a frozen partial record.
 *
 * @category Query
 * @signature (f: (value: V) => Option<B>) => (self: Enumap<S, V>) => Partial<Record<Key, B>>
 * @example
 * import * as EM from 'enumap'
 * import * as A from 'fp-ts/lib/Array.js'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const bags = EM.fromTuple(EM.schema(['belt', 'pack']))([[], ['rope', 'torch']])
 * pipe(bags, EM.filterMap(A.head)) // => { pack: 'rope' }
 */
export const filterMap =
  <A, B>(f: (value: A) => Option<B>) =>
  <S extends Schema>(self: Enumap<S, A>): Filtered<S, B> =>
    keep('filterMap', self, f)
