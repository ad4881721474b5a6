import { LAYOUT } from './mark.js'

export const clip = (text: string, limit = 60): string => (text.length > limit ? `${text.slice(0, limit)}…` : text)

const ownValue = (u: unknown, field: string): unknown => Object.getOwnPropertyDescriptor(Object(u), field)?.value

const describeObject = (u: object): string => {
  const prototype = Object(Reflect.getPrototypeOf(u)) as object
  if (LAYOUT in prototype) return 'an enumap'
  const name = ownValue(ownValue(prototype, 'constructor'), 'name')
  if (typeof name !== 'string' || name === '' || name === 'Object') return 'an object'
  return `${/^[AEIO]/i.test(name) ? 'an' : 'a'} ${clip(name)}`
}

/** Describes any value briefly, for an error message. It calls none of the value's getters or methods. */
export const describe = (u: unknown): string => {
  if (typeof u === 'string') return JSON.stringify(clip(u))
  if (typeof u === 'function') return 'a function'
  if (Array.isArray(u)) return 'an array'
  if (Object(u) === u) return describeObject(u as object)
  return clip(String(u)) + (typeof u === 'bigint' ? 'n' : '')
}

/** Lists the first words, and counts the rest. */
export const describeSome = (words: ReadonlyArray<string>, most: number): string =>
  words.slice(0, most).map(describe).join(', ') + (words.length > most ? ` and ${words.length - most} more` : '')

/** `Object`, `Date`, `Promise` and so on. Unlike `instanceof`, it holds across realms. */
export const kindOf = (u: unknown): string => Object.prototype.toString.call(u).slice('[object '.length, -1)

/** The caller and the problem of each error that `mistake` made. A game's own error is not in it. */
export const MISTAKES = /* @__PURE__ */ new WeakMap<object, readonly [caller: string, problem: string]>()

/** The error for a programmer's mistake. `caller` is the name of the public function. */
export const mistake = (caller: string, problem: string, Kind = TypeError): Error => {
  const error = new Kind(`enumap.${caller}: ${problem}`)
  MISTAKES.set(error, [caller, problem])
  return error
}

export const unexpected = (caller: string, expected: string, got: unknown, advice = ''): Error =>
  mistake(caller, `expected ${expected}, got ${describe(got)}${advice}`)

/** The start of a message about a key. A single number has no key, so there it is empty. */
export const atKey = (name: string | undefined): string => (name === undefined ? '' : `at ${describe(name)}: `)
