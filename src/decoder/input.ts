// Lists the fields of untrusted input, whichever of the stored forms it has.
import { packedFields } from '../storage/compact.js'
import { describe, kindOf } from '../support/errors.js'
import { ancestorsOf } from '../support/members.js'

export type Field = readonly [name: string, value: unknown]

// Lazy, so that a huge object is dropped at the fault limit without being copied.
function* ownFields(object: object): Iterable<Field> {
  for (const name of Object.keys(object)) yield [name, Reflect.get(object, name)]
}

/** The fields of `u`, or the reason that it has none. */
export const fieldsOf = (u: unknown): Iterable<Field> | string => {
  if (typeof u !== 'object' || u === null || Array.isArray(u)) return `expected an object, got ${describe(u)}`
  // A Map or a Date has no fields, and would pass for a save in which every key is missing.
  const kind = kindOf(u)
  if (kind !== 'Object' && kind !== 'Module') return `expected a plain object, got one of type ${describe(kind)}`
  const packed = packedFields(u)
  if (packed === undefined) return ownFields(u)
  if (packed === 'damaged') return 'a damaged clone of an enumap: its names and values do not pair up'
  const twice = packed.fields.find(([name]) => Object.hasOwn(packed.others, name))
  return twice
    ? `a clone of an enumap has the field ${describe(twice[0])} beside its stored value for that key`
    : packed.fields.concat(Array.from(ownFields(packed.others)))
}

/** The names that `object` inherits, other than methods: mostly a class's getters. */
export const inheritedNames = (object: object): Array<string> => {
  const names = new Set<string>()
  for (const parent of ancestorsOf(object)) {
    for (const [name, { value }] of Object.entries<{ value?: unknown }>(Object.getOwnPropertyDescriptors(parent))) {
      if (typeof value !== 'function' && !Object.hasOwn(object, name)) names.add(name)
    }
  }
  return Array.from(names)
}
