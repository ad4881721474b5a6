export const clip = (text: string, limit = 60): string => (text.length > limit ? `${text.slice(0, limit)}…` : text)

/** A short account of any value. It runs none of the value's own code. */
export const describe = (u: unknown): string => {
  if (typeof u === 'string') return JSON.stringify(clip(u))
  if (typeof u === 'function') return 'a function'
  if (Array.isArray(u)) return 'an array'
  if (Object(u) === u) return 'an object'
  return clip(String(u)) + (typeof u === 'bigint' ? 'n' : '')
}

/** `Object`, `Date`, `Promise` and so on. Unlike `instanceof`, it holds across realms. */
export const kindOf = (u: unknown): string => Object.prototype.toString.call(u).slice('[object '.length, -1)

export const mistake = (caller: string, problem: string, Kind = TypeError): Error =>
  new Kind(`enumap.${caller}: ${problem}`)

export const unexpected = (caller: string, expected: string, got: unknown, advice = ''): Error =>
  mistake(caller, `expected ${expected}, got ${describe(got)}${advice}`)
