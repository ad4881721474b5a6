// Turns results into plain data, and finds where two of them differ.
import { argumentsFor } from './inputs.mjs'

/** Data that tells an enumap from a record, and holds nothing of the library that made it. */
const plain = (EM, u) => {
  const inner = (item) => plain(EM, item)
  if (Object(u) !== u) return u
  if (typeof u === 'function') return 'a function'
  // Messages may change.
  if (u instanceof Error) return u.name
  if (EM.isEnumap(u)) return { keys: EM.keys(u).join(), enumap: inner(EM.values(u)) }
  if (Array.isArray(u)) return u.map(inner)
  if (u instanceof Map || u instanceof Set) return { [u.constructor.name]: Array.from(u, inner) }
  return Object.fromEntries(Object.entries(u).map(([name, item]) => [name, inner(item)]))
}

/** `{ value }` or `{ threw }`. `writer` is the library that stores whatever the case reads back. */
export const outcomeOf = ({ run }, input, library, writer) => {
  const written = (write) => write(writer, argumentsFor(writer, input))
  try {
    return { value: plain(library.EM, run(library, argumentsFor(library, input), written)) }
  } catch (error) {
    return { threw: error.message }
  }
}

const shapeOf = (u) => (Object(u) === u ? `${Array.isArray(u)} ${Object.keys(u).sort()}` : undefined)

/** Each smallest part that differs, with the path to it. */
export const differences = (before, after, path = []) => {
  if (Object.is(before, after)) return []
  if (shapeOf(before) === undefined || shapeOf(before) !== shapeOf(after)) return [{ path, before, after }]
  return Object.keys(before).flatMap((name) => differences(before[name], after[name], [...path, name]))
}
