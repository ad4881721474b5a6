import type { Key, KeyOf, NameOf, Schema } from '../schema/types.js'

// Names and keys need separate mapped types. In one, a string enum's member and its value would collide, and `Readonly`
// or `Draft` would then drop that field.
/**
 * One `V` for every key of the schema `S`. Read it by name or by key, or loop over `entries`.
 *
 * @category Types
 * @example
 * import * as EM from 'enumap'
 * const Pool = EM.schema(['health', 'mana'])
 * const pool: EM.Enumap<typeof Pool, number> = EM.make(Pool, 10)
 * pool.mana // => 10
 * EM.entries(pool) // => [['health', 10], ['mana', 10]]
 */
export type Enumap<S extends Schema, V> = { readonly [N in NameOf<S>]: V | S['~never'] } & {
  readonly [K in KeyOf<S>]: V | S['~never']
} & EnumapBase<S, V>

/** An enumap without its fields, so that `EnumapBase<Schema, V>` fits every schema. */
// It is a class because a spread drops a class's methods. So `{ ...stats, strength: 5 }` is not typed as an enumap.
export declare class EnumapBase<S extends Schema, V> {
  /**
   * Exists only in types, to carry `S` and `V`. It is a method because Immer's `Draft` leaves functions unchanged.
   * TypeScript checks a method's parameters loosely, and `Slot` makes that strict where needed.
   */
  '~types'(key: KeyOf<S> | NameOf<S>, value: V): { schema: S; key: KeyOf<S>; known: KeyOf<S> | NameOf<S>; value: V }
  [Symbol.toPrimitive](): string
  toJSON(): RecordOf<S, V>
}

/** A key with its value. */
export type Entry<S extends Schema, V> = readonly [KeyOf<S>, V]

/** One `V` for each key, in order. Its length is exact if the schema came from a literal list. */
export type TupleOf<S extends Schema, V> = Filled<S['keys'], V>

type Filled<Keys extends ReadonlyArray<Key>, V> = { readonly [I in keyof Keys]: V }

/** One `V` under each name. Types cannot tell an alias from the member it repeats, so both of those are optional. */
export type RecordOf<S extends Schema, V> = {
  readonly [N in Exclude<NameOf<S>, ReturnType<S['~shared']>>]: V
} & { readonly [N in Extract<NameOf<S>, ReturnType<S['~shared']>>]?: V }

/**
 * An enumap that has the key `K` and can store an `A`.
 *
 * TypeScript checks `get('wisdom')` before it sees the enumap. In a `pipe` it infers `Known` (the valid keys) and
 * `Held` (the value type) from the previous step, which gives completions and short errors. Outside a `pipe`, `K` and
 * `A` are checked when the enumap is passed.
 */
export interface Slot<K, Known, A = never, Held = unknown> {
  readonly '~types': (key: K, value: A) => { known: Known; value: Held }
}

/** An enumap whose keys are all of type `K`. */
export interface KeyedBy<K> {
  readonly '~types': (key: never, value: never) => { key: K }
}

/** Any value. As a constraint, it keeps `'low'` from widening to `string` at any depth, and leaves arrays mutable. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- with null and undefined, `{}` admits everything
export type Literal = {} | null | undefined | '' | 0 | 0n | boolean | [] | { [field: string]: Literal }
