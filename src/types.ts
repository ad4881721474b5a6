/** What a key can be. */
export type Key = string | number

/**
 * A frozen, ordered set of keys. Bare, it is the bound for any schema.
 *
 * @example
 * const doubled = <S extends EM.Schema>(stats: EM.Enumap<S, number>) => pipe(stats, EM.scale(2))
 * assert.equal(doubled(EM.make(EM.schema(['speed']), 4)).speed, 8)
 */
export interface Schema {
  /** The keys, in declaration order. */
  readonly keys: ReadonlyArray<Key>
  /** The name of each key, as used for dot access, records and JSON. */
  readonly names: ReadonlyArray<string>
  /**
   * Exists only in types: the names of enum members that share their value with another.
   * @hidden
   */
  '~shared'(): string
  /**
   * Exists only in types. `sequenceS` finds an enumap's value type by matching it against the enumap of a wildcard
   * schema. Read through a wildcard this is one too, so the match succeeds; otherwise it adds nothing.
   * @hidden
   */
  readonly '~never': never
}

/** The type of `schema(keys)`. Write it as `typeof MySchema`. */
export interface ListSchema<Keys extends ReadonlyArray<string>> extends Schema {
  readonly keys: Keys
  readonly names: Keys
  /** @hidden */
  '~shared'(): never
}

/** The type of `schemaFromEnum(E)`. Write it as `typeof MySchema`. */
export interface EnumSchema<E> extends Schema {
  readonly keys: ReadonlyArray<Extract<E[Member<E>], Key>>
  readonly names: ReadonlyArray<Extract<{ [M in Member<E>]: MemberName<M, E[M]> }[Member<E>], string>>
  /** @hidden */
  '~shared'(): Extract<{ [M in Member<E>]: SharedName<E, M> }[Member<E>], string>
  /**
   * Exists only in types: it keeps an enum's schema from passing for that of a larger one.
   * @hidden
   */
  readonly '~members': (members: keyof E) => void
}

// A numeric enum's type has a `number` index, which stands for its reverse mappings.
type Member<E> = keyof { [M in keyof E as number extends M ? never : M]: unknown } & keyof E

type MemberName<M, Value> = Value extends string ? `${Value}` : Value extends number ? `${M & Key}` : never

type SharedName<E, M extends keyof E> = E[M] extends number
  ? E[M] extends E[Exclude<Member<E>, M>]
    ? `${M & Key}`
    : never
  : never

/**
 * The keys of a schema: what callbacks and `entries` receive.
 *
 * @example
 * enum Skill { stealth, perception }
 * const Skills = EM.schemaFromEnum(Skill)
 * const key: EM.KeyOf<typeof Skills> = Skill.perception
 * assert.equal(Skills.keys[1], key)
 */
export type KeyOf<S extends Schema> = S['keys'][number]

/**
 * The names of a schema's keys: a string key's value, or a numeric member's name.
 *
 * @example
 * enum Skill { stealth, perception }
 * const Skills = EM.schemaFromEnum(Skill)
 * const name: EM.NameOf<typeof Skills> = 'perception'
 * assert.equal(Skills.names[1], name)
 */
export type NameOf<S extends Schema> = S['names'][number]

/**
 * One `V` for every key of the schema `S`. Read it by name or by key, or loop over its entries.
 *
 * @example
 * const Pool = EM.schema(['health', 'mana'])
 * const pool: EM.Enumap<typeof Pool, number> = EM.make(Pool, 10)
 * assert.equal(pool.mana, 10)
 * assert.deepEqual([...pool], [['health', 10], ['mana', 10]])
 */
export type Enumap<S extends Schema, V> = { readonly [K in KeyOf<S> | NameOf<S>]: V | S['~never'] } & EnumapBase<S, V>

/** An enumap without its keys as properties, which makes `EnumapBase<Schema, V>` fit every schema. */
// A class, because spreading drops a class's methods: `{ ...stats, strength: 5 }` must not pass for an enumap.
export declare class EnumapBase<S extends Schema, V> {
  /**
   * Exists only in types. Immer's `Draft` leaves functions alone, so `S` and `V` survive in a reducer.
   * As a method its parameters are bivariant; `Slot` makes them strict where that matters.
   * @hidden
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
