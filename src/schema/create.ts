import { describe, unexpected } from '../support/errors.js'
import { intern, tableOfSchema, type Member } from './table.js'
import type { EnumSchema, KeyOf, ListSchema, Schema } from './types.js'

/**
 * Makes a schema from a list of 1 to 65,536 distinct strings. It needs no `as const`.
 * The names `__proto__`, `constructor`, `toJSON`, `__names`, `__values` and `~types` are refused.
 *
 * @example
 * const Pool = EM.schema(['health', 'mana'])
 * assert.deepEqual(Pool.keys, ['health', 'mana'])
 */
export const schema = <const Keys extends ReadonlyArray<string>>(keys: Keys): ListSchema<Readonly<Keys>> => {
  if (!Array.isArray(keys)) throw unexpected('schema', 'an array', keys)
  const members = Array.from(keys, (key: unknown): Member => {
    if (typeof key !== 'string') throw unexpected('schema', 'a string key', key)
    return [key, key]
  })
  return intern('schema', members) as ListSchema<Readonly<Keys>>
}

/**
 * Makes a schema from a TypeScript enum or an `as const` object. A string member is named by its value and a
 * numeric member by its member name. Of two members with one value, the first is the key and the second its alias.
 * Reverse mappings and functions are skipped.
 *
 * @example
 * enum Flag { hidden = 1, flying = 4 }
 * const Flags = EM.schemaFromEnum(Flag)
 * assert.deepEqual(Flags.keys, [1, 4])
 * assert.deepEqual(Flags.names, ['hidden', 'flying'])
 */
export const schemaFromEnum = <const E extends object>(enumeration: E): EnumSchema<E> => {
  if (Object(enumeration) !== enumeration || Symbol.iterator in enumeration) {
    throw unexpected('schemaFromEnum', 'an enum', enumeration)
  }
  const fields = new Map<string, unknown>(Object.entries(enumeration))
  const members = new Map<string, Member>()
  for (const [field, value] of fields) {
    if (typeof value === 'number') members.set(`member ${field}`, [field, value])
    else if (typeof value === 'string') {
      const target = fields.get(value)
      const isReverseMapping = typeof target === 'number' && String(target) === field
      if (!isReverseMapping) members.set(`value ${value}`, [value, value])
    } else if (typeof value !== 'function') {
      throw unexpected('schemaFromEnum', `a string or a number for ${describe(field)}`, value)
    }
  }
  return intern('schemaFromEnum', [...members.values()]) as EnumSchema<E>
}

/**
 * Tells whether a value is one of the schema's keys. A numeric member's name is not its key.
 *
 * @example
 * const isPool = EM.isKey(EM.schema(['health', 'mana']))
 * assert.deepEqual(['mana', 'gold'].filter(isPool), ['mana'])
 */
export const isKey = <S extends Schema>(schema: S): ((u: unknown) => u is KeyOf<S>) => {
  const keys = new Set<unknown>(tableOfSchema('isKey', schema).keys)
  return (u): u is KeyOf<S> => keys.has(u)
}
