// Lists the fields of untrusted input, whichever of the stored forms it has.
import { readCompactClone } from '../storage/compact.js'
import { isLiteral } from '../support/arguments.js'
import { describe, kindOf } from '../support/errors.js'
import { ancestorsOf } from '../support/members.js'

/** An input's fields. Values are read only on demand, because decoding stops at 100 faults. */
export interface InputFields {
  readonly names: ReadonlyArray<string>
  readonly values: Readonly<Record<string, unknown>>
  /** There may be more than `names` lists: inherited fields, or ones that are not enumerable. */
  readonly mayHaveMore: boolean
}

/** The fields of `u`, or the reason that it has none. */
export const fieldsOf = (u: unknown): InputFields | string => {
  if (typeof u !== 'object' || u === null || Array.isArray(u)) return `expected an object, got ${describe(u)}`
  // A Map or a Date has no fields, and would look like a save that lacks every key.
  const isPlain = isLiteral(u)
  const kind = isPlain ? 'Object' : kindOf(u)
  if (kind !== 'Object' && kind !== 'Module') return `expected a plain object, got one of type ${describe(kind)}`
  const packed = readCompactClone(u)
  if (packed === undefined) {
    const names = Object.keys(u)
    const mayHaveMore = !isPlain || Object.getOwnPropertyNames(u).length > names.length
    return { names, values: u as InputFields['values'], mayHaveMore }
  }
  if (packed === 'damaged') return 'a damaged clone of an enumap: its names and values do not pair up'
  const twice = packed.fields.find(([name]) => Object.hasOwn(packed.others, name))
  if (twice) return `a clone of an enumap has the field ${describe(twice[0])} beside its stored value for that key`
  const fields = packed.fields.concat(Object.entries(packed.others))
  // If a name is listed twice, the first value is read, and the second is a fault.
  return { names: fields.map(([name]) => name), values: Object.fromEntries(fields.reverse()), mayHaveMore: false }
}

/** The object's own fields that are not enumerable, such as MobX's computed values. */
export const hiddenNames = (object: object): Array<string> =>
  Object.getOwnPropertyNames(object).filter((name) => !Object.prototype.propertyIsEnumerable.call(object, name))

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
