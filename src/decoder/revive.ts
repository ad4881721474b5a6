// Turns the plain records in a copy of a program's own data back into enumaps.
import type { Schema } from '../schema/types.js'
import { readCompactClone } from '../storage/compact.js'
import { findLayout, type Layout } from '../storage/layout.js'
import { newValues, layoutOfSchema } from '../storage/tuple.js'
import { listFrom } from '../support/arguments.js'
import { describe, kindOf, mistake } from '../support/errors.js'
import { ancestorsOf } from '../support/members.js'

const MAX_DEPTH = 1000

/** A field of an object or an array, or an entry of a `Map`. */
type Field = [name: unknown, value: unknown]

/** Gives the layout whose names are exactly these fields, in any order. */
type Finder = (fields: ReadonlyArray<Field>) => Layout | undefined

/** An object that `revive` looks inside. */
interface Container {
  /** A new list, in which each value is replaced when it has been revived. */
  readonly fields: Array<Field>
  /** If the fields are one schema's names, that schema's layout. */
  readonly layout?: Layout | undefined
}

const isNameIn = ({ names, slots }: Layout, field: unknown): boolean => names[slots.get(field) as number] === field

const finderFor = (schemas: Iterable<Schema>): Finder => {
  const layoutsWithName = new Map<unknown, Array<Layout>>()
  const find: Finder = (fields) =>
    layoutsWithName
      .get(fields[0][0])
      ?.find((layout) => layout.names.length === fields.length && fields.every(([name]) => isNameIn(layout, name)))
  for (const schema of new Set(listFrom('revive', schemas))) {
    const layout = layoutOfSchema('revive', schema)
    if (find(layout.names.map((name) => [name, undefined]))) {
      throw mistake('revive', `two schemas have the same names, such as ${describe(layout.names[0])}; pass only one`)
    }
    for (const name of layout.names) layoutsWithName.set(name, (layoutsWithName.get(name) ?? []).concat(layout))
  }
  return (fields) => (fields.length === 0 ? undefined : find(fields))
}

/** The fields that a spread would copy. */
const ownFields = (object: object): Array<Field> =>
  Reflect.ownKeys(object)
    .filter((name) => Object.prototype.propertyIsEnumerable.call(object, name))
    .map((name) => [name, object[name as never]])

/** The named values of a compact enumap's clone, if it is whole and has no other field. */
const clonedFields = (object: object): Array<Field> | undefined => {
  const packed = readCompactClone(object)
  if (typeof packed !== 'object' || Reflect.ownKeys(packed.others).length > 0) return undefined
  const fields = Array.from(new Map(packed.fields))
  return fields.length === packed.fields.length ? fields : undefined
}

/** It works in any realm. An enumap or a class's instance is no container, even if it extends `Array` or `Map`. */
const containerOf = (object: object, find: Finder): Container | undefined => {
  const kind = kindOf(object)
  if (ancestorsOf(object).length !== (kind === 'Object' ? 0 : 1) || findLayout(object)) return undefined
  if (kind === 'Map') return { fields: Array.from(object as Map<unknown, unknown>) }
  if (kind === 'Array') return { fields: ownFields(object) }
  if (kind !== 'Object') return undefined
  const cloned = clonedFields(object)
  const clonedLayout = cloned && find(cloned)
  if (clonedLayout) return { fields: cloned, layout: clonedLayout }
  const fields = ownFields(object)
  return { fields, layout: find(fields) }
}

const enumapOf = (layout: Layout, fields: ReadonlyArray<Field>): object => {
  const values = newValues(layout)
  for (const [name, value] of fields) values[layout.slots.get(name) as number] = value
  return layout.wrap(values)
}

/** A new container of the same kind as `original`. */
const copyWith = (original: object, fields: ReadonlyArray<Field>): object => {
  if (kindOf(original) === 'Map') return new Map(fields)
  const copy: unknown = Array.isArray(original)
    ? original.slice()
    : Reflect.getPrototypeOf(original)
      ? {}
      : Object.create(null)
  for (const [name, value] of fields) {
    // An assignment to `__proto__` would change the prototype.
    if (name === '__proto__')
      Object.defineProperty(copy, name, { value, enumerable: true, writable: true, configurable: true })
    else (copy as Record<PropertyKey, unknown>)[name as PropertyKey] = value
  }
  return copy as object
}

const reviveWith = (find: Finder, data: unknown): unknown => {
  /** What each container became. While it is still being revived, that is `undefined`. */
  const results = new Map<object, object | undefined>()
  // It calls itself with no callback in between, so that the deepest data fits on the stack.
  const visit = (u: unknown, depth: number): unknown => {
    if (typeof u !== 'object' || u === null) return u
    const known = results.get(u)
    if (known) return known
    if (results.has(u)) throw mistake('revive', 'the data holds a cycle', RangeError)
    const container = containerOf(u, find)
    if (!container) return u
    if (depth > MAX_DEPTH) throw mistake('revive', `the data is nested more than ${MAX_DEPTH} deep`, RangeError)
    results.set(u, undefined)
    const { fields, layout } = container
    let isChanged = false
    for (const field of fields) {
      const value = visit(field[1], depth + 1)
      isChanged ||= !Object.is(value, field[1])
      field[1] = value
    }
    const result = layout ? enumapOf(layout, fields) : isChanged ? copyWith(u, fields) : u
    results.set(u, result)
    return result
  }
  return visit(data, 1)
}

/**
 * Brings back the enumaps in a copy of your program's own data: parsed JSON, a worker's message or a reloaded store.
 * A plain object whose fields are exactly one schema's names becomes that schema's enumap. It looks inside arrays, plain
 * objects and a `Map`'s values. It never changes its input, and it shares each part that has nothing to revive.
 *
 * It checks no value, and a record with a key too few or too many stays a record. For data from outside, or a save
 * that may be older than the enum, use `decoder`. Two schemas with the same names throw a `TypeError`. A cycle, or
 * nesting deeper than 1,000, throws a `RangeError`.
 *
 * @example
 * import * as EM from 'enumap'
 * import { revive } from 'enumap/Decoder'
 * const Pool = EM.schema(['health', 'mana'])
 * const game = { turn: 3, party: [EM.make(Pool, 10)] }
 * const loaded = revive([Pool])(JSON.parse(JSON.stringify(game)) as typeof game)
 * EM.sum(loaded.party[0]) // => 20
 */
export const revive = (schemas: Iterable<Schema>): (<A>(data: A) => A) => {
  const find = finderFor(schemas)
  return <A>(data: A) => reviveWith(find, data) as A
}
