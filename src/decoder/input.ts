// Lists the fields of untrusted input, whichever of the stored forms it has.
import { describe } from '../support/errors.js'
import { storedFields } from '../storage/storage.js'

type Field = readonly [name: string, value: unknown]

// Lazy, so that a huge object is dropped at the fault limit without being copied.
function* ownFields(object: object): Iterable<Field> {
  for (const name of Object.keys(object)) yield [name, Reflect.get(object, name)]
}

/** The fields of `u`, or the reason that it has none. */
export const fieldsOf = (u: unknown): Iterable<Field> | string => {
  if (typeof u !== 'object' || u === null || Array.isArray(u)) return `expected an object, got ${describe(u)}`
  // A Map or a Date has no fields, and would pass for a save in which every key is missing.
  const kind = Object.prototype.toString.call(u).slice('[object '.length, -1)
  if (kind !== 'Object' && kind !== 'Module') return `expected a plain object, got one of type ${describe(kind)}`
  const stored = storedFields(u)
  return stored === 'damaged'
    ? 'a damaged clone of an enumap: its names and values do not pair up'
    : (stored ?? ownFields(u))
}
