// Lists the cycles of a graph. Nothing here recurses, since a chain may be as long as a schema.
import { append } from '../../support/lists.js'

/** Each node, with the nodes that it leads to. */
type Graph = ReadonlyMap<string, ReadonlyArray<string>>

/** The nodes from which a cycle can be reached. Each of them leads to another. */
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

/** A node that is on a cycle. In a graph with no dead ends, any walk reaches one. */
const nodeOnCycle = (graph: Graph): string => {
  const seen = new Set<string>()
  let node = graph.keys().next().value as string
  for (; !seen.has(node); node = (graph.get(node) as ReadonlyArray<string>)[0]) seen.add(node)
  return node
}

/**
 * Up to `most` of the cycles through `start`, by Johnson's algorithm. A node from which no way back was found stays
 * blocked until a node that it leads to is freed, so no dead end is searched twice.
 */
const cyclesThrough = (graph: Graph, start: string, most: number): Array<Array<string>> => {
  const cycles: Array<Array<string>> = []
  const blocked = new Set([start])
  const waitingFor = new Map<string, Set<string>>()
  const free = (first: string): void => {
    const freed = [first]
    for (let i = 0; i < freed.length; i++) {
      if (blocked.delete(freed[i])) waitingFor.get(freed[i])?.forEach((node) => freed.push(node))
      waitingFor.delete(freed[i])
    }
  }
  const path = [{ node: start, tried: 0, cyclesBefore: 0 }]
  while (path.length > 0 && cycles.length < most) {
    const last = path[path.length - 1]
    const targets = graph.get(last.node) as ReadonlyArray<string>
    const next = targets.at(last.tried++)
    if (next === start) cycles.push(path.map(({ node }) => node))
    else if (next === undefined) {
      path.pop()
      if (cycles.length > last.cyclesBefore) free(last.node)
      else
        for (const target of targets)
          waitingFor.set(target, (waitingFor.get(target) ?? new Set<string>()).add(last.node))
    } else if (!blocked.has(next)) {
      path.push({ node: next, tried: 0, cyclesBefore: cycles.length })
      blocked.add(next)
    }
  }
  return cycles
}

/** Up to `most` cycles, each once, as the list of its nodes. The limit matters: there can be exponentially many. */
export const cyclesIn = (graph: Graph, most: number): Array<Array<string>> => {
  let cycles: Array<Array<string>> = []
  for (let rest = withoutDeadEnds(graph); rest.size > 0 && cycles.length < most;) {
    const start = nodeOnCycle(rest)
    cycles = cycles.concat(cyclesThrough(rest, start, most - cycles.length))
    rest = withoutDeadEnds(new Map(Array.from(rest).filter(([node]) => node !== start)))
  }
  return cycles
}
