import type { Key, KeyOf, NameOf, Schema } from '../schema/types.js'

// Names and keys are mapped apart. In one type, a string enum's member and its value would be one field with two keys,
// which `Readonly`, `Draft` and every other mapped type would drop.
/**
 * One `V` for every key of the schema `S`. Read it by name or by key, or loop over its entries.
 *
 * @example
 * import * as EM from 'enumap'
 * const Pool = EM.schema(['health', 'mana'])
 * const pool: EM.Enumap<typeof Pool, number> = EM.make(Pool, 10)
 * pool.mana // => 10
 * Array.from(pool) // => [['health', 10], ['mana', 10]]
 */
export type Enumap<S extends Schema, V> = { readonly [N in NameOf<S>]: V | S['~never'] } & {
  readonly [K in KeyOf<S>]: V | S['~never']
} & EnumapBase<S, V>

/** An enumap without its keys as properties, which makes `EnumapBase<Schema, V>` fit every schema. */
// A class, because spreading drops a class's methods: `{ ...stats, strength: 5 }` must not pass for an enumap.
export declare class EnumapBase<S extends Schema, V> {
  /**
   * Exists only in types. Immer's `Draft` leaves functions alone, so `S` and `V` survive in a reducer.
   * As a method its parameters are bivariant; `Slot` makes them strict where that matters.
   */
  '~types'(key: KeyOf<S> | NameOf<S>, value: V): { schema: S; key: KeyOf<S>; known: KeyOf<S> | NameOf<S>; value: V }
  [Symbol.iterator](): IterableIterator<Entry<S, V>>
  [Symbol.toPrimitive](): string
  toJSON(): RecordOf<S, V>
}

/** A key with its value. */
export type Entry<S extends Schema, V> = readonly [KeyOf<S>, V]

/** One `V` for each key, in order: of exact length when the schema came from a literal list. */
export type TupleOf<S extends Schema, V> = Filled<S['keys'], V>

type Filled<Keys extends ReadonlyArray<Key>, V> = { readonly [I in keyof Keys]: V }

/** One `V` under each name. Types cannot tell an alias from the member it repeats, so both of those are optional. */
export type RecordOf<S extends Schema, V> = {
  readonly [N in Exclude<NameOf<S>, ReturnType<S['~shared']>>]: V
} & { readonly [N in Extract<NameOf<S>, ReturnType<S['~shared']>>]?: V }

/**
 * An enumap that has the key `K` and can store an `A`.
 *
 * `get('wisdom')` is checked before its enumap is seen. In a `pipe`, the context fills in `Known` (the valid keys)
 * and `Held` (the value type), which gives completions and a short error on the argument itself. Outside one they
 * keep their defaults, and `K` and `A` are checked when the enumap arrives.
 */
export interface Slot<K, Known, A = never, Held = unknown> {
  readonly '~types': (key: K, value: A) => { known: Known; value: Held }
}

/** An enumap whose keys a callback that takes `K` can receive. */
export interface KeyedBy<K> {
  readonly '~types': (key: never, value: never) => { key: K }
}

/** Any value. As a bound it keeps `'low'` from widening to `string`, at any depth, yet leaves arrays mutable. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- with null and undefined, `{}` admits everything
export type Literal = {} | null | undefined | '' | 0 | 0n | boolean | [] | { [field: string]: Literal }
