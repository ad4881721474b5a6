// The types of an operand, which is the argument of `add`, `covers`, `applyAll` and the like: an enumap or a partial
// record. One signature serves both, because with overloads `items.map(add)` would lose its schema.
//
// Follow `pipe(stats, add({ wisom: 1 }))`, where `add<S, K>(that: Operand<S, K>): OperandStep<S, K>`:
//
// 1. `pipe` needs a function of `stats`. TypeScript matches that with `OperandStep`, and so infers the schema `S`.
// 2. It infers `K` from the fields of the record: `'wisom'`.
// 3. `Part` gives each field of `K` a type. A key of `S` gets `number`, but `wisom` gets `UnknownKey`.
// 4. 1 is not an `UnknownKey`, so the error is on that field, and it lists the valid keys.
//
// Outside a `pipe`, as in `add({ wisom: 1 })(stats)`, nothing gives `S`, so any field passes. The step is then a
// generic function, and `Fitting` checks `K` when `stats` is passed.
//
// In `add(other)`, with an enumap, `S` comes from `other` and `K` is the whole of `OperandKey`.
import type { Key, KeyOf, NameOf, Schema } from '../schema/types.js'
import type { Enumap, Slot } from '../storage/types.js'

/**
 * The constraint on `K`, the keys of a partial record. An enumap has symbol keys that do not fit it. TypeScript then
 * uses the constraint itself as `K`, which is how these types recognise an enumap.
 */
export type OperandKey = Key | typeof Symbol.species

/** The keys and names of `S`. Outside a `pipe`, `S` is not known, and this is any key. */
type Known<S extends Schema> = NoInfer<KeyOf<S> | NameOf<S>>

/** The type that a misspelt field is required to have. No value has it, which gives a short error on that field. */
type UnknownKey<Got, Expected> = { readonly '~key': [Got, Expected] }

/** `A` if `N` is one of `Valid`, and otherwise `never`. If `Valid` is a type parameter, TypeScript treats it as `A`. */
type IfAmong<N, Valid extends PropertyKey, A> = Record<Valid, A>[N & Valid]

/** The literal keys in `K`. A computed field only adds `string` or `number`, and is checked at run time. */
type LiteralKeys<K> = K extends Key ? (string extends K ? never : number extends K ? never : K) : never

/**
 * Some of a schema's keys, by name or by key, each with a `V`.
 *
 * @category Types
 */
// The second member is only for a generic schema, whose keys are always computed.
export type PartialOf<S extends Schema, V> =
  | { readonly [N in KeyOf<S> | NameOf<S>]?: V | undefined }
  | IfAmong<'~types', KeyOf<S> | NameOf<S>, { readonly [computed: string]: V | undefined }>

type Field<N, Valid extends Key, V> =
  IfAmong<N, Valid, V> | (string extends N ? V : number extends N ? V : UnknownKey<N, `${Extract<Valid, string>}`>)

/** A partial record with the keys `K`. Listing `~types` keeps out an enumap of another schema. */
type Part<K extends OperandKey, Valid extends Key, V> = {
  readonly [N in K | '~types']?: Field<N, Valid, V> | undefined
}

/** A partial record whose keys are not in `K`, such as a `Partial` of an enumap. */
type AnyPart<S extends Schema, V> = Partial<Enumap<S, V>> | (PartialOf<S, V> & { readonly '~types'?: never })

/** An enumap, or a partial record with the keys `K`. */
export type Operand<S extends Schema, K extends OperandKey, V = number> =
  Enumap<S, V> | (OperandKey extends K ? AnyPart<S, V> : Part<K, Known<S>, V>)

/** A list of operands. Arrays are listed separately, so that an error points at the item and not at the whole list. */
export type Operands<S extends Schema, K extends OperandKey, V = number> =
  ReadonlyArray<Operand<S, K, V>> | Iterable<Operand<S, K, V>>

/** The enumap that a partial record with the keys `K` fits. Outside a `pipe`, this is where those keys are checked. */
type Fitting<S extends Schema, K, T extends Schema> = OperandKey extends K
  ? Enumap<S, number>
  : Slot<NoInfer<Extract<LiteralKeys<K>, KeyOf<S> | NameOf<S>>>, unknown> & Enumap<T, number>

/**
 * `Plain` if the operand is an enumap, which is when `K` is the whole of `OperandKey`, and otherwise `Generic`.
 * Wrappers, `flow` and `a ? b : c` need the plain function.
 *
 * A simple `OperandKey extends K ? Plain : Generic` would give a helper that is generic in its schema a union of both.
 * So the test is made on each member of `K`, where TypeScript can see that no name is a symbol. The `''` is a member
 * for `{}`, which has no keys.
 */
type StepFor<K, Plain extends object, Generic extends object, Member = K | ''> = Member extends symbol
  ? Plain
  : OperandKey extends K
    ? never
    : Generic

/**
 * The function type `F`, as an object type. TypeScript works out the earlier steps of a `pipe` before a later one only
 * if that one's declared result is an object type that can be called. A conditional type such as `StepFor` is not, so
 * without this a late step would not know its schema. The compiler reports the `extends`, but follows it.
 * The directive is in a doc comment so that it reaches the declaration file.
 * @ts-expect-error an interface cannot extend a type parameter */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it adds nothing to `F`
export interface Callable<out F extends object> extends F {}

/** The function that an operand gives: it takes an enumap and returns a new one. */
export type OperandStep<S extends Schema, K extends OperandKey, A = number> = Callable<
  StepFor<
    K,
    (self: Enumap<S, number>) => Enumap<S, A>,
    <T extends Schema>(self: Fitting<S, K, T>) => OperandKey extends K ? Enumap<S, A> : Enumap<T, A>
  >
>

/** The function that `covers` and `check` give: it takes an enumap and returns an answer. */
export type OperandTest<S extends Schema, K extends OperandKey, A = boolean> = Callable<
  StepFor<K, (self: Enumap<S, number>) => A, <T extends Schema>(self: Fitting<S, K, T>) => A>
>

/** What `setMany` takes for the keys `K`: a record with values `A`, or an enumap or its `Partial` with values `B`. */
export type Changes<K extends Key, A, B, Known extends Key> =
  | { readonly [N in K]?: A | undefined }
  // This member lets editors offer the keys.
  | { readonly [N in Known]?: never }
  | ([B] extends [never] ? never : { readonly '~types'?: (key: never, value: never) => { known: K; value: B } })

/** An enumap that can take these `Changes`. */
export type ChangesFor<K, A, B, Known, Held> = Slot<LiteralKeys<K>, Known, [B] extends [never] ? A : NoInfer<B>, Held>
