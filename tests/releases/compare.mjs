// Turns results into plain data, and finds where two of them differ.
import { argumentsFor } from './inputs.mjs'

const contentsOf = (EM, u) => {
  const inner = (item) => plain(EM, item)
  if (EM.isEnumap(u))
    return { keys: EM.keys(u).join(), names: EM.schemaOf(u).names.join(), enumap: inner(EM.values(u)) }
  if (Array.isArray(u)) return u.map(inner)
  if (u instanceof Map || u instanceof Set) return { [u.constructor.name]: Array.from(u, inner) }
  const fields = {}
  for (const name of Object.keys(u)) fields[name] = inner(u[name])
  return fields
}

/** Data that tells an enumap from a record and frozen from unfrozen, and holds nothing of the library that made it. */
const plain = (EM, u) => {
  if (Object(u) !== u) return u
  if (typeof u === 'function') return 'a function'
  // Messages may change.
  if (u instanceof Error) return u.name
  return Object.assign(contentsOf(EM, u), { $frozen: Object.isFrozen(u) })
}

/**
 * `{ value, calls }` or `{ threw }`. `calls` has the arguments of each call of a function that the case has `watched`.
 * `writer` is the library that stores whatever the case reads back.
 */
export const outcomeOf = ({ run }, input, library, writer) => {
  const written = (write) => write(writer, argumentsFor(writer, input))
  const calls = []
  const watched =
    (f) =>
    (...args) => {
      calls.push(plain(library.EM, args))
      return f(...args)
    }
  try {
    return { value: plain(library.EM, run(library, { ...argumentsFor(library, input), watched }, written)), calls }
  } catch (error) {
    return { threw: error.message }
  }
}

const shapeOf = (u) => (Object(u) === u ? `${Array.isArray(u)} ${Object.keys(u).sort()}` : undefined)

/** Deep equality of plain results. It is several times as fast as Node's. */
const isSame = (a, b) => {
  if (Object(a) !== a || Object(b) !== b) return Object.is(a, b)
  const names = Object.keys(a)
  if (Array.isArray(a) !== Array.isArray(b) || names.length !== Object.keys(b).length) return false
  return names.every((name) => Object.hasOwn(b, name) && isSame(a[name], b[name]))
}

/** Each smallest part that differs, with the path to it. */
export const differences = (before, after, path = []) => {
  if (isSame(before, after)) return []
  if (shapeOf(before) === undefined || shapeOf(before) !== shapeOf(after)) return [{ path, before, after }]
  return Object.keys(before).flatMap((name) => differences(before[name], after[name], [...path, name]))
}
