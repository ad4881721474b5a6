import { intern } from '../schema/registry.js'
import { slotOf } from '../schema/table.js'
import type { EnumMembers, EnumSchema, Key, KeyOf, ListSchema, NameOf, Schema } from '../schema/types.js'
import { compact } from '../storage/compact.js'
import { layoutOfSchema } from '../storage/tuple.js'
import { unexpected } from '../support/errors.js'

// Tail-recursive, so that it serves lists of hundreds of keys.
type Only<Keys, Kept, Done extends ReadonlyArray<string> = readonly []> = Keys extends readonly [
  infer First extends string,
  ...infer Rest,
]
  ? Only<Rest, Kept, First extends Kept ? readonly [...Done, First] : Done>
  : Keys extends readonly []
    ? Done
    : ReadonlyArray<Kept & string>

/** The values of the enum members that `K` lists, by key or by name. */
type Meant<E, K> = {
  [M in keyof E]: E[M] extends K ? E[M] : (E[M] extends string ? `${E[M]}` : `${M & Key}`) extends K ? E[M] : never
}[keyof E]

type Narrowed<S extends Schema, K, Keep extends boolean> =
  S extends EnumSchema<infer E>
    ? EnumSchema<{
        readonly [
          M in keyof EnumMembers<E> as (EnumMembers<E>[M] extends Meant<EnumMembers<E>, K> ? true : false) extends Keep
            ? M
            : never
        ]: EnumMembers<E>[M]
      }>
    : S extends ListSchema<infer Keys>
      ? ListSchema<Only<Keys, Keep extends true ? K : Exclude<Keys[number], K>>>
      : Schema

const narrow = (caller: string, schema: Schema, keys: ReadonlyArray<unknown>, keep: boolean): never => {
  const layout = layoutOfSchema(caller, schema)
  if (!Array.isArray(keys)) throw unexpected(caller, 'an array', keys)
  const listed = new Set(Array.from(keys, (key) => slotOf(caller, layout, key)))
  const kept = Array.from(layout.keys.keys()).filter((slot) => listed.has(slot) === keep)
  const fewer = intern(caller, {
    keys: kept.map((slot) => layout.keys[slot]),
    names: kept.map((slot) => layout.names[slot]),
    aliases: layout.aliases
      .map(([alias, slot]) => [alias, kept.indexOf(slot)] as const)
      .filter(([, slot]) => slot >= 0),
  })
  return (layout.form === 'compact' ? compact(fewer) : fewer) as never
}

/**
 * A schema of only these keys, given as keys or names, in their original order and form.
 *
 * @category Schemas
 * @signature (schema: S, keys: ReadonlyArray<Key>) => Schema
 * @example
 * import * as EM from 'enumap'
 * const Attribute = EM.schema(['strength', 'wisdom', 'charisma'])
 * const Mental = EM.pickKeys(Attribute, ['charisma', 'wisdom'])
 * EM.fromRecord(Mental)(EM.make(Attribute, 10)) // => { wisdom: 10, charisma: 10 }
 */
export const pickKeys = <S extends Schema, const K extends KeyOf<S> | NameOf<S>>(
  schema: S,
  keys: ReadonlyArray<K>,
): Narrowed<S, K, true> => narrow('pickKeys', schema, keys, true)

/**
 * A schema without these keys, such as the `UNKNOWN` member of a generated enum.
 *
 * @category Schemas
 * @signature (schema: S, keys: ReadonlyArray<Key>) => Schema
 * @example
 * import * as EM from 'enumap'
 * enum Tier { UNKNOWN, BRONZE, GOLD }
 * EM.omitKeys(EM.schemaFromEnum(Tier), [Tier.UNKNOWN]).names // => ['BRONZE', 'GOLD']
 */
export const omitKeys = <S extends Schema, const K extends KeyOf<S> | NameOf<S>>(
  schema: S,
  keys: ReadonlyArray<K>,
): Narrowed<S, K, false> => narrow('omitKeys', schema, keys, false)
