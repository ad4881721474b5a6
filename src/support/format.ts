import { kindOf } from './errors.js'

export const format = (names: ReadonlyArray<string>, self: object, show: (value: never) => string): string =>
  `Enumap { ${names.map((name) => `${name}: ${show(self[name as never])}`).join(', ')} }`

/** The enumaps that are being printed, outermost first. */
// Stryker disable next-line ArrayDeclaration: stray text is no enumap
export const printing: Array<unknown> = []

const identities = /* @__PURE__ */ new WeakMap<object, string>()
let count = 0

const identify = (object: object): string => {
  // Stryker disable next-line UpdateOperator: counting down tells them apart as well
  if (!identities.has(object)) identities.set(object, `#${++count}`)
  return identities.get(object) as string
}

/**
 * A value as text: strings and data as JSON, anything else in its own words. `exact` also shows what that would hide,
 * because fast-deep-equal and react-fast-compare take two objects with one `toString()` for equal.
 */
export const showValue = (value: unknown, exact?: boolean): string => {
  function replacer(this: Record<string, unknown>, field: string, u: unknown): unknown {
    const kind = kindOf(u)
    if (printing.includes(this[field])) return '[Circular]'
    if (kind === 'Map' || kind === 'Set') return { [kind]: [...(u as Iterable<unknown>)] }
    if (!exact || /Object|Array$|String|Boolean|Null/.test(kind) || Number.isFinite(u)) return u
    return kind + (Object(u) === u ? identify(u as object) : String(u))
  }
  try {
    const isData = exact ? Object(value) === value : typeof value === 'object' && !(Symbol.toPrimitive in Object(value))
    return isData || typeof value === 'string' ? JSON.stringify(value, replacer) : String(value)
  } catch {
    // A cycle or a bigint inside an object must not break a log line.
    return exact ? identify(value as object) : '[object]'
  }
}
