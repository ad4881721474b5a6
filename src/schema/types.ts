/** What a key can be. */
export type Key = string | number

/**
 * A frozen, ordered set of keys. Bare, it is the bound for any schema.
 *
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const doubled = <S extends EM.Schema>(stats: EM.Enumap<S, number>) => pipe(stats, EM.scale(2))
 * doubled(EM.make(EM.schema(['speed']), 4)).speed // => 8
 */
export interface Schema {
  /** The keys, in declaration order. */
  readonly keys: ReadonlyArray<Key>
  /** The name of each key, as used for dot access, records and JSON. */
  readonly names: ReadonlyArray<string>
  /** Exists only in types: the names of enum members that share their value with another. */
  '~shared'(): string
  /**
   * Exists only in types. `sequenceS` finds an enumap's value type by matching it against the enumap of a wildcard
   * schema. Read through a wildcard this is one too, so the match succeeds; otherwise it adds nothing.
   */
  readonly '~never': never
}

/** The type of `schema(keys)`. Write it as `typeof MySchema`. */
export interface ListSchema<Keys extends ReadonlyArray<string>> extends Schema {
  readonly keys: Keys
  readonly names: Keys
  '~shared'(): never
}

/** The type of `schemaFromEnum(E)`. Write it as `typeof MySchema`. */
export interface EnumSchema<E> extends Schema {
  readonly keys: ReadonlyArray<Extract<E[Member<E>], Key>>
  readonly names: ReadonlyArray<Extract<{ [M in Member<E>]: MemberName<M, E[M]> }[Member<E>], string>>
  '~shared'(): Extract<SharedNames<E>, string>
  /** Exists only in types: it keeps an enum's schema from passing for that of a larger one. */
  readonly '~members': (members: keyof E) => void
}

// A numeric enum's type has a `number` index, which stands for its reverse mappings.
type Member<E> = keyof { [M in keyof E as number extends M ? never : M]: unknown } & keyof E

type MemberName<M, Value> = Value extends string ? `${Value}` : Value extends number ? `${M & Key}` : never

type MembersByValue<E> = { [M in Member<E> as E[M] & number]: M }

// The lookup comes first because comparing each member with all others is too much for an enum of a thousand.
type SharedName<E, M extends keyof E, ByValue> = E[M] extends number
  ? ByValue extends Record<E[M], M>
    ? never
    : E[M] extends E[Exclude<Member<E>, M>]
      ? `${M & Key}`
      : never
  : never

type SharedNames<E, ByValue = MembersByValue<E>> = { [M in Member<E>]: SharedName<E, M, ByValue> }[Member<E>]

/**
 * The keys of a schema: what callbacks and `entries` receive.
 *
 * @example
 * import * as EM from 'enumap'
 * enum Skill { stealth, perception }
 * const Skills = EM.schemaFromEnum(Skill)
 * const key: EM.KeyOf<typeof Skills> = Skill.perception
 * Skills.keys[1] // => key
 */
export type KeyOf<S extends Schema> = S['keys'][number]

/**
 * The names of a schema's keys: a string key's value, or a numeric member's name.
 *
 * @example
 * import * as EM from 'enumap'
 * enum Skill { stealth, perception }
 * const Skills = EM.schemaFromEnum(Skill)
 * const name: EM.NameOf<typeof Skills> = 'perception'
 * Skills.names[1] // => name
 */
export type NameOf<S extends Schema> = S['names'][number]
