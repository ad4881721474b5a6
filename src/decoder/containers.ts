// The objects that `revive` looks inside: how to read each kind, and how to copy it.
import { readCompactClone } from '../storage/compact.js'
import { findLayout, type Layout } from '../storage/layout.js'
import { kindOf } from '../support/errors.js'
import { ancestorsOf } from '../support/members.js'

/** A field of an object or an array, or an entry of a `Map`. A member of a `Set` is a field with no name. */
export type Field = readonly [name: unknown, value: unknown]

/** Gives the layout whose names are exactly these fields, in any order. */
export type Finder = (fields: ReadonlyArray<Field>) => Layout | undefined

export interface Contents {
  readonly fields: ReadonlyArray<Field>
  /** If the fields are one schema's names, that schema's layout. */
  readonly layout?: Layout | undefined
}

/** The fields that a spread would copy. */
const ownFields = (object: object): Array<Field> => {
  const fields: Array<Field> = Object.entries(object)
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) fields.push([symbol, object[symbol as never]])
  }
  return fields
}

/** The named values of a compact enumap's clone, if it is whole and has no other field. */
const clonedFields = (object: object): Array<Field> | undefined => {
  const packed = readCompactClone(object)
  if (typeof packed !== 'object' || Reflect.ownKeys(packed.others).length > 0) return undefined
  const fields = Array.from(new Map(packed.fields))
  return fields.length === packed.fields.length ? fields : undefined
}

/** It works in any realm. An enumap or a class's instance is no container, even if it extends `Array` or `Map`. */
export const contentsOf = (object: object, find: Finder): Contents | undefined => {
  const kind = kindOf(object)
  if (ancestorsOf(object).length !== (kind === 'Object' ? 0 : 1) || findLayout(object)) return undefined
  if (kind === 'Map') return { fields: Array.from(object as Map<unknown, unknown>) }
  if (kind === 'Set') return { fields: Array.from(object as Set<unknown>, (member) => [undefined, member]) }
  if (kind === 'Array') return { fields: ownFields(object) }
  if (kind !== 'Object') return undefined
  const cloned = clonedFields(object)
  const clonedLayout = cloned && find(cloned)
  if (clonedLayout) return { fields: cloned, layout: clonedLayout }
  const fields = ownFields(object)
  return { fields, layout: find(fields) }
}

/** A new container of the same kind, ready for `fill`. An array keeps its length and its holes. */
export const blankCopy = (original: object): object => {
  if (Array.isArray(original)) return original.slice() as object
  const kind = kindOf(original)
  if (kind === 'Map') return new Map()
  if (kind === 'Set') return new Set()
  return Reflect.getPrototypeOf(original) ? {} : (Object.create(null) as object)
}

/** Puts the fields into a blank copy. Each name and each value goes through `replace`. */
export const fill = (copy: object, fields: ReadonlyArray<Field>, replace: (u: unknown) => unknown): void => {
  for (const [name, original] of fields) {
    const value = replace(original)
    if (copy instanceof Map) copy.set(replace(name), value)
    else if (copy instanceof Set) copy.add(value)
    // An assignment to `__proto__` would change the prototype.
    else if (name === '__proto__')
      Object.defineProperty(copy, name, { value, enumerable: true, writable: true, configurable: true })
    else (copy as Record<PropertyKey, unknown>)[name as PropertyKey] = value
  }
}
