export const clip = (text: string, limit = 60): string => (text.length > limit ? `${text.slice(0, limit)}…` : text)

/** A short account of any value. It runs none of the value's own code. */
export const describe = (u: unknown): string => {
  if (typeof u === 'string') return JSON.stringify(clip(u))
  if (typeof u === 'function') return 'a function'
  if (Object(u) === u) return Array.isArray(u) ? 'an array' : 'an object'
  return clip(String(u))
}

export const mistake = (caller: string, problem: string, Kind = TypeError): Error =>
  new Kind(`enumap.${caller}: ${problem}`)

export const unexpected = (caller: string, expected: string, got: unknown): Error =>
  mistake(caller, `expected ${expected}, got ${describe(got)}`)

const editDistance = (a: string, b: string): number => {
  let row = [...Array(b.length + 1).keys()]
  for (const letter of a) {
    const next = [row[0] + 1]
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(letter !== b[j])))
    row = next
  }
  return row[b.length]
}

/** The candidate spelt most like `word`, if there is any. */
export const nearest = <T>(word: unknown, candidates: Iterable<T>): T | undefined => {
  let best: T | undefined
  let least = Infinity
  for (const candidate of candidates) {
    const distance = editDistance(describe(word).toLowerCase(), describe(candidate).toLowerCase())
    if (distance < least) [best, least] = [candidate, distance]
  }
  return best
}
