// The types of an operand that is an enumap or a partial record. One signature serves both: with overloads,
// `items.map(add)` would lose its schema.
import type { Key, KeyOf, NameOf, Schema } from '../schema/types.js'
import type { Enumap, Slot } from '../storage/types.js'

/** The bound of `K`, a partial record's keys. An enumap's include symbols outside it, so for one `K` falls back to the bound. */
export type OperandKey = Key | typeof Symbol.species

/** In a `pipe` the context gives `S`, and these are its keys. Outside one they are any key. */
type Known<S extends Schema> = NoInfer<KeyOf<S> | NameOf<S>>

/** No value has this type. It is what a misspelt field is said to need, which makes a short error on that field. */
type UnknownKey<Got, Expected> = { readonly '~unknown key': [Got, Expected] }

// The first half says no more than the second, but TypeScript can also work it out for a generic schema.
type Field<N, Valid extends Key, V> = Record<Valid, V>[N & Valid] | (N extends Valid ? V : UnknownKey<N, Valid>)

/** Listing `~types` keeps an enumap of another schema from passing for a partial record. */
type Part<K extends OperandKey, Valid extends Key, V> = {
  readonly [N in K | '~types']?: Field<N, Valid, V> | undefined
}

/** An enumap, or a partial record with the keys `K`. */
export type Operand<S extends Schema, K extends OperandKey, V = number> = Enumap<S, V> | Part<K, Known<S>, V>

/** A list of operands. An array is an iterable. Naming it too puts an error on the item, and not on the list. */
export type Operands<S extends Schema, K extends OperandKey, V = number> =
  ReadonlyArray<Operand<S, K, V>> | Iterable<Operand<S, K, V>>

/** Where `S` was not known, the record's keys are checked when the enumap arrives. */
type Fitting<S extends Schema, K, T extends Schema> = Slot<K & (KeyOf<S> | NameOf<S>), unknown> & Enumap<T, number>

/** What an operand makes of an enumap. */
export type OperandStep<S extends Schema, K extends OperandKey, A = number> = OperandKey extends K
  ? (self: Enumap<S, number>) => Enumap<S, A>
  : <T extends Schema>(self: Fitting<S, K, T>) => Enumap<T, A>

/** What an operand tells of an enumap. */
export type OperandTest<S extends Schema, K extends OperandKey> = OperandKey extends K
  ? (self: Enumap<S, number>) => boolean
  : <T extends Schema>(self: Fitting<S, K, T>) => boolean
