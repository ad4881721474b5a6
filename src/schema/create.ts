import { kindOf, unexpected } from '../support/errors.js'
import { intern } from './registry.js'
import { tableOf } from './table.js'
import type { Key, KeyOf, ListSchema, Schema } from './types.js'

/**
 * Makes a schema from a list of 1 to 65,536 distinct strings. It needs no `as const`. For an enum, use `schemaFromEnum`.
 * The names `__proto__`, `constructor`, `toJSON`, `__names`, `__values` and `~types` are refused.
 *
 * @category Schemas
 * @signature (keys: ReadonlyArray<string>) => Schema
 * @example
 * import * as EM from 'enumap'
 * const Pool = EM.schema(['health', 'mana'])
 * Pool.keys // => ['health', 'mana']
 */
export const schema = <const Keys extends ReadonlyArray<string>>(keys: Keys): ListSchema<Readonly<Keys>> => {
  if (!Array.isArray(keys)) {
    throw unexpected('schema', 'an array', keys, kindOf(keys) === 'Object' ? '; for an enum, use schemaFromEnum' : '')
  }
  const names = Array.from(keys as ReadonlyArray<string>)
  for (const name of names) if (typeof name !== 'string') throw unexpected('schema', 'a string key', name)
  return intern('schema', { keys: names, names, aliases: [] }) as ListSchema<Readonly<Keys>>
}

/**
 * Makes a schema of an object's own string keys. Add `satisfies Record<Union, unknown>`, and the compiler checks that
 * no member of the union is missing.
 *
 * @category Schemas
 * @signature (object: object) => Schema
 * @example
 * import * as EM from 'enumap'
 * type Role = 'tank' | 'healer'
 * const Roles = EM.schemaFromKeys({ tank: 0, healer: 0 } satisfies Record<Role, unknown>)
 * Roles.keys // => ['tank', 'healer']
 */
export const schemaFromKeys = <O extends object>(object: O): ListSchema<ReadonlyArray<`${keyof O & Key}`>> => {
  if (Object(object) !== object || Array.isArray(object)) throw unexpected('schemaFromKeys', 'an object', object)
  const names = Object.keys(object)
  return intern('schemaFromKeys', { keys: names, names, aliases: [] }) as never
}

/**
 * Tells whether a value is one of the schema's keys. A numeric member's name is not its key.
 *
 * @category Schemas
 * @signature (schema: S) => (u: unknown) => u is Key
 * @example
 * import * as EM from 'enumap'
 * const isPool = EM.isKey(EM.schema(['health', 'mana']))
 * isPool('mana') // => true
 * isPool('gold') // => false
 */
export const isKey = <S extends Schema>(schema: S): ((u: unknown) => u is KeyOf<S>) => {
  const { slots, keys } = tableOf('isKey', schema)
  return (u): u is KeyOf<S> => {
    const slot = slots.get(u)
    // Names are in `slots` too. A name is never a number.
    return slot !== undefined && (typeof u === 'number' || keys[slot] === u)
  }
}
