import { kindOf } from './errors.js'
import { asJson } from './format.js'

const identities = /* @__PURE__ */ new WeakMap<object, string>()
let count = 0

const identify = (object: object): string => {
  if (!identities.has(object)) identities.set(object, `#${++count}`)
  return identities.get(object) as string
}

/** Replaces a value that JSON would drop, or would confuse with another, by text. */
const spellOut = (u: unknown): unknown => {
  const kind = kindOf(u)
  if (/Object|Array$|String|Boolean|Null/.test(kind) || Number.isFinite(u)) return u
  return kind + (Object(u) === u ? identify(u as object) : String(u))
}

/** Text for comparing values. Different values get different text wherever that is possible. */
export const fingerprint = (value: unknown): string => {
  try {
    return Object(value) === value || typeof value === 'string' ? asJson(value, spellOut) : String(value)
  } catch {
    // It holds a cycle.
    return identify(value as object)
  }
}
