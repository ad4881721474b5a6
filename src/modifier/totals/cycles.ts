// Lists the cycles of a graph. Nothing here recurses, since a chain may be as long as a schema.
import { append } from '../../support/lists.js'

/** Each node, with the nodes that it leads to. */
type Graph = ReadonlyMap<string, ReadonlyArray<string>>

/** The part of the graph from which a cycle can be reached. Each of its nodes leads to another. */
const withoutDeadEnds = (graph: Graph): Graph => {
  const ways = new Map<string, Set<string>>()
  const sources = new Map<string, Array<string>>()
  for (const [node, targets] of graph) {
    const known = new Set(targets.filter((target) => graph.has(target)))
    ways.set(node, known)
    for (const target of known) sources.set(target, append(sources.get(target), node))
  }
  const dead = Array.from(ways.keys()).filter((node) => ways.get(node)?.size === 0)
  for (let i = 0; i < dead.length; i++) {
    ways.delete(dead[i])
    for (const source of sources.get(dead[i]) ?? []) {
      const left = ways.get(source) as Set<string>
      left.delete(dead[i])
      if (left.size === 0) dead.push(source)
    }
  }
  return new Map(Array.from(ways, ([node, targets]) => [node, Array.from(targets)]))
}

/** With no dead ends, any walk comes round to such a node. */
const nodeOnCycle = (graph: Graph): string => {
  const seen = new Set<string>()
  let node = graph.keys().next().value as string
  for (; !seen.has(node); node = (graph.get(node) as ReadonlyArray<string>)[0]) seen.add(node)
  return node
}

function* cyclesThrough(graph: Graph, start: string): Iterable<Array<string>> {
  const path = [{ node: start, tried: 0, hasCycle: false }]
  const onPath = new Set([start])
  // These cannot reach the start past the path, and stay so until a node that can reach it leaves the path.
  let cutOff = new Set<string>()
  while (path.length > 0) {
    const last = path[path.length - 1]
    const next = graph.get(last.node)?.[last.tried++]
    if (next === start) {
      last.hasCycle = true
      yield path.map(({ node }) => node)
    } else if (next === undefined) {
      path.pop()
      onPath.delete(last.node)
      if (!last.hasCycle) cutOff.add(last.node)
      else if (path.length > 0) [path[path.length - 1].hasCycle, cutOff] = [true, new Set()]
    } else if (!onPath.has(next) && !cutOff.has(next)) {
      path.push({ node: next, tried: 0, hasCycle: false })
      onPath.add(next)
    }
  }
}

/** Each cycle once, as the list of its nodes. It is lazy, because there can be exponentially many. */
export function* cyclesIn(graph: Graph): Iterable<Array<string>> {
  for (let rest = withoutDeadEnds(graph); rest.size > 0;) {
    const start = nodeOnCycle(rest)
    yield* cyclesThrough(rest, start)
    rest = withoutDeadEnds(new Map(Array.from(rest).filter(([node]) => node !== start)))
  }
}
