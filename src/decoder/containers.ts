// The objects that `revive` looks inside: how to read each kind, and how to copy it.
import { readCompactClone } from '../storage/compact.js'
import { findLayout, type Layout } from '../storage/layout.js'
import { kindOf } from '../support/errors.js'
import { ancestorsOf } from '../support/members.js'

/** The fields of an object or an array, or the entries of a `Map`. A `Set` has values and no names. */
export interface Members {
  readonly names: ReadonlyArray<unknown>
  readonly values: ReadonlyArray<unknown>
}

/** Gives the layout that has exactly these names, in any order. */
export type Finder = (names: ReadonlyArray<unknown>) => Layout | undefined

export interface Contents extends Members {
  /** If the names are one schema's, that schema's layout. */
  readonly layout: Layout | undefined
}

/** The fields that a spread would copy. */
const ownFields = (object: object): Members => {
  const names: Array<PropertyKey> = Object.keys(object)
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) names.push(symbol)
  }
  return { names, values: names.map((name) => object[name as never]) }
}

const mapFields = (map: ReadonlyMap<unknown, unknown>): Members => ({
  names: Array.from(map.keys()),
  values: Array.from(map.values()),
})

/** The named values of a compact enumap's clone, if it is whole and has no other field. */
const clonedFields = (object: object): Members | undefined => {
  const packed = readCompactClone(object)
  if (typeof packed !== 'object' || Reflect.ownKeys(packed.others).length > 0) return undefined
  const fields = new Map(packed.fields)
  return fields.size === packed.fields.length ? mapFields(fields) : undefined
}

const contents = ({ names, values }: Members, layout?: Layout): Contents => ({ names, values, layout })

/** A proxy of a `Map` or a `Set` looks like one, but may refuse to be read. Then it is no container. */
const collectionContents = (object: object, kind: string): Contents | undefined => {
  try {
    if (kind === 'Map') return contents(mapFields(object as Map<unknown, unknown>))
    return contents({ names: [], values: Array.from(object as Set<unknown>) })
  } catch {
    return undefined
  }
}

/** It works in any realm. An enumap or a class's instance is no container, even if it extends `Array` or `Map`. */
export const contentsOf = (object: object, find: Finder): Contents | undefined => {
  const kind = kindOf(object)
  if (ancestorsOf(object).length !== (kind === 'Object' ? 0 : 1) || findLayout(object)) return undefined
  if (kind === 'Map' || kind === 'Set') return collectionContents(object, kind)
  if (kind === 'Array') return contents(ownFields(object))
  if (kind !== 'Object') return undefined
  const cloned = clonedFields(object)
  const clonedLayout = cloned && find(cloned.names)
  if (clonedLayout) return contents(cloned, clonedLayout)
  const fields = ownFields(object)
  return contents(fields, find(fields.names))
}

/** As `slice`, but it costs an array's items and not its length. Each item costs more than in `slice`. */
const copyOfSparseArray = (original: ReadonlyArray<unknown>): object => {
  const copy = original.slice(0, 0)
  // Indexes are listed before `length`, also those that are not enumerable.
  for (const name of Object.getOwnPropertyNames(original) as Array<never>) {
    if (name === 'length') break
    copy[name] = original[name]
  }
  if (copy.length < original.length) {
    // Setting `length` would make the engine reserve room for each hole.
    copy[original.length - 1] = undefined
    Reflect.deleteProperty(copy, original.length - 1)
  }
  return copy
}

/** Gives a new `Map` or `Set` the fields that a program put on the original. A library's look-alike keeps its own. */
const withOwnFields = (copy: object, original: object): object => {
  if (Reflect.getPrototypeOf(original)?.constructor.name !== kindOf(copy)) return copy
  for (const name of ownFields(original).names as Array<never>) {
    if (!(name in copy)) Reflect.set(copy, name, original[name])
  }
  return copy
}

/** A new container of the same kind, ready for `fill`. An array keeps its length and its holes. */
export const blankCopy = (original: object, { values }: Members): object => {
  if (Array.isArray(original)) {
    const isMostlyHoles = values.length < original.length / 2
    return isMostlyHoles ? copyOfSparseArray(original) : (original.slice() as object)
  }
  const kind = kindOf(original)
  if (kind === 'Map') return withOwnFields(new Map(), original)
  if (kind === 'Set') return withOwnFields(new Set(), original)
  return Reflect.getPrototypeOf(original) ? {} : (Object.create(null) as object)
}

/** Puts the fields into a blank copy. Each name and each value goes through `replace`. */
export const fill = (copy: object, { names, values }: Members, replace: (u: unknown) => unknown): void => {
  for (let i = 0; i < values.length; i++) {
    const name = names[i]
    const value = replace(values[i])
    if (copy instanceof Map) copy.set(replace(name), value)
    else if (copy instanceof Set) copy.add(value)
    // An assignment to `__proto__` would change the prototype.
    else if (name === '__proto__')
      Object.defineProperty(copy, name, { value, enumerable: true, writable: true, configurable: true })
    else (copy as Record<PropertyKey, unknown>)[name as PropertyKey] = value
  }
}
