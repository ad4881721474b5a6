// Turns the plain records in a copy of a program's own data back into enumaps.
import type { Schema } from '../schema/types.js'
import type { Layout } from '../storage/layout.js'
import { newValues, layoutOfSchema } from '../storage/tuple.js'
import { listFrom } from '../support/arguments.js'
import { describe, mistake } from '../support/errors.js'
import { append } from '../support/lists.js'
import { blankCopy, contentsOf, fill, type Contents, type Finder } from './containers.js'

/** How deep enumaps may stand directly inside enumaps. Only these are built by recursion. */
const MAX_DEPTH = 1000

/** A container in the data. */
interface Node extends Contents {
  readonly original: object
  /** The containers that hold this one. */
  holders: Array<Node> | undefined
  /** Its enumap or its copy. A container that leads to no enumap gets none. */
  revived: object | undefined
  /** Its enumap is being built, or has been. */
  isStarted: boolean
}

type Graph = ReadonlyMap<unknown, Node>

const isObject = (u: unknown): u is object => typeof u === 'object' && u !== null

const isNameIn = ({ names, slots }: Layout, field: unknown): boolean => names[slots.get(field) as number] === field

const finderFor = (schemas: Iterable<Schema>): Finder => {
  const layoutsWithName = new Map<unknown, Array<Layout>>()
  const find: Finder = (names) =>
    layoutsWithName
      .get(names[0])
      ?.find((layout) => layout.names.length === names.length && names.every((name) => isNameIn(layout, name)))
  for (const schema of new Set(listFrom('revive', schemas))) {
    const layout = layoutOfSchema('revive', schema)
    if (find(layout.names)) {
      throw mistake('revive', `two schemas have the same names, such as ${describe(layout.names[0])}; pass only one`)
    }
    for (const name of layout.names) layoutsWithName.set(name, (layoutsWithName.get(name) ?? []).concat(layout))
  }
  return find
}

/** Every container that can be reached from `data`, in the order of a walk from the first field to the last. */
const graphOf = (data: object, find: Finder): Graph => {
  const graph = new Map<unknown, Node>()
  const pending: Array<readonly [object, Node?]> = [[data]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [original, holder] = next
    let node = graph.get(original)
    if (!node) {
      const contents = contentsOf(original, find)
      if (!contents) continue
      const { names, values, layout } = contents
      node = { original, names, values, layout, holders: undefined, revived: undefined, isStarted: false }
      graph.set(original, node)
      for (let i = values.length - 1; i >= 0; i--) {
        const name = names[i]
        const value = values[i]
        if (isObject(value)) pending.push([value, node])
        if (isObject(name)) pending.push([name, node])
      }
    }
    if (holder) node.holders = append(node.holders, holder)
  }
  return graph
}

/** Gives a blank copy to each other container that leads to an enumap, and lists them. */
const copyHolders = (enumaps: ReadonlyArray<Node>): Array<Node> => {
  const reached = enumaps.slice()
  for (let i = 0; i < reached.length; i++) {
    for (const holder of reached[i].holders ?? []) {
      if (holder.layout || holder.revived) continue
      holder.revived = blankCopy(holder.original, holder)
      reached.push(holder)
    }
  }
  return reached.slice(enumaps.length)
}

/** What stands for `u` in the result. An enumap is frozen, so those directly inside it must be built first. */
const revivedOf = (graph: Graph, u: unknown, depth: number): unknown => {
  const node = isObject(u) ? graph.get(u) : undefined
  if (!node?.layout || node.revived) return node?.revived ?? u
  if (node.isStarted) throw mistake('revive', 'the data holds a cycle of enumaps alone', RangeError)
  if (depth > MAX_DEPTH) throw mistake('revive', `enumaps are nested more than ${MAX_DEPTH} deep`, RangeError)
  node.isStarted = true
  const { layout, names } = node
  const values = newValues(layout)
  for (let i = 0; i < names.length; i++) {
    values[layout.slots.get(names[i]) as number] = revivedOf(graph, node.values[i], depth + 1)
  }
  return (node.revived = layout.wrap(values))
}

// The copies are made blank and filled last, so that a cycle can lead back to one.
const reviveWith = (find: Finder, data: unknown): unknown => {
  if (!isObject(data)) return data
  const graph = graphOf(data, find)
  const replace = (u: unknown): unknown => revivedOf(graph, u, 1)
  const enumaps = Array.from(graph.values()).filter(({ layout }) => layout)
  const copies = copyHolders(enumaps)
  for (const { original } of enumaps) replace(original)
  for (const node of copies) fill(node.revived as object, node, replace)
  return replace(data)
}

/**
 * Brings back the enumaps in a copy of your program's own data: parsed JSON, a worker's message or a reloaded store.
 * A plain object whose fields are exactly one schema's names becomes that schema's enumap. It looks inside arrays,
 * plain objects, and the members of sets and maps, but not inside an enumap or a class's instance. Wherever it looks,
 * it keeps shared objects and cycles. It never changes its input, and it shares each part that has nothing to
 * revive.
 *
 * It checks no value, and a record with a key too few or too many stays a record. For data from outside, or a save
 * that may be older than the enum, use `decoder`. Two schemas with the same names throw a `TypeError`. Enumaps
 * that stand directly inside each other throw a `RangeError` if they form a cycle, or are more than 1,000 deep.
 *
 * @category Load
 * @signature (schemas: Iterable<Schema>) => (data: V) => V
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
