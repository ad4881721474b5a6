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
  let row = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])))
    row = next
  }
  return row[b.length]
}

/** The candidate spelt most like `word`. There must be at least one. */
export const nearest = <T extends string | number>(word: string, candidates: ReadonlyArray<T>): T => {
  const target = clip(word).toLowerCase()
  const distances = candidates.map((candidate) => editDistance(target, clip(String(candidate)).toLowerCase()))
  return candidates[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))]
}
