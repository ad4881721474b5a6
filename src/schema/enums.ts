// Finds an enum's members, and skips the reverse mappings that compilers add.
import { describe, mistake, unexpected } from '../support/errors.js'
import { LAYOUT } from '../support/mark.js'
import { intern } from './registry.js'
import type { Members } from './table.js'
import type { EnumSchema, Key } from './types.js'

const letters = (text: string): string => text.replace(/[\s_.:/-]/g, '').toLowerCase()

const isNumeral = (field: string): boolean => Number.isFinite(Number(field)) && String(Number(field)) === field

const mayBeReversed = (first: string, second: string): Error =>
  mistake(
    'schemaFromEnum',
    `${describe(first)} and ${describe(second)} name each other, so one may be a reverse mapping; list the members one by one with schema([…])`,
  )

type Member = readonly [name: string, key: Key]

const toMembers = (members: ReadonlyArray<Member>): Members => {
  const slots = new Map<Key, number>()
  const names: Array<string> = []
  const aliases: Array<[string, number]> = []
  const allNames = new Set(members.map(([name]) => name))
  for (const [name, key] of members) {
    // The key 1 and the name '1' would be one property.
    if (name !== key && allNames.has(String(key)))
      throw mistake('schemaFromEnum', `duplicate name ${describe(String(key))}`)
    const slot = slots.get(key)
    if (slot === undefined) slots.set(key, names.push(name) - 1)
    else aliases.push([name, slot])
  }
  return { keys: Array.from(slots.keys()), names, aliases }
}

/**
 * Makes a schema from a TypeScript enum or an `as const` object. A string member is named by its value and a
 * numeric member by its member name. Of two members with one value, the first is the key and the second its alias.
 * Reverse mappings and functions are skipped. It throws for two strings that name each other, as in
 * `{ buy: 'sell', sell: 'buy' }`, because one of them may be a reverse mapping. List those members with `schema`.
 *
 * @category Schemas
 * @signature (enumeration: object) => Schema
 * @example
 * import * as EM from 'enumap'
 * enum Flag { hidden = 1, flying = 4 }
 * const Flags = EM.schemaFromEnum(Flag)
 * Flags.keys // => [1, 4]
 * Flags.names // => ['hidden', 'flying']
 */
export const schemaFromEnum = <const E extends object>(enumeration: E): EnumSchema<E> => {
  if (Object(enumeration) !== enumeration || Symbol.iterator in enumeration || LAYOUT in enumeration) {
    throw unexpected('schemaFromEnum', 'an enum', enumeration)
  }
  const fields = new Map<string, unknown>(Object.entries(enumeration))
  const isNumericEnum = Array.from(fields.values()).some(
    (value) => typeof value === 'number' && fields.has(String(value)),
  )
  const members = new Map<string, Member>()

  const isReverseMapping = (field: string, value: string): boolean => {
    const target = fields.get(value)
    if (typeof target === 'number' && String(target) === field) return true
    // A reverse mapping whose member was removed, as by `const { UNKNOWN, ...rest } = Tier`.
    if (isNumericEnum && isNumeral(field)) return true
    // esbuild also adds a reverse mapping for a string member that is set from a constant.
    return target === field && members.has(`value ${field}`) && letters(field) === letters(value)
  }

  const stringMembers = new Map<string, string>()
  for (const [field, value] of fields) {
    if (typeof value === 'number') members.set(`member ${field}`, [field, value])
    else if (typeof value === 'string') {
      if (isReverseMapping(field, value)) continue
      if (stringMembers.get(value) === field) throw mayBeReversed(field, value)
      stringMembers.set(field, value)
      members.set(`value ${value}`, [value, value])
    } else if (typeof value !== 'function') {
      throw unexpected('schemaFromEnum', `a string or a number for ${describe(field)}`, value)
    }
  }
  return intern('schemaFromEnum', toMembers(Array.from(members.values()))) as EnumSchema<E>
}
