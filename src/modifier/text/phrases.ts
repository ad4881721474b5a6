// The two words that start a floor, a cap or a `setTo`.
import type { Term } from '../terms/data.js'
import type { Cursor } from './cursor.js'

export const PHRASE = /(?:(at\s*least)|(at\s*most)|set\s*to)(?![a-z])/iy

/** Moves past a phrase, if one comes next, and gives the term that it starts. */
export const readPhrase = (cursor: Cursor): { readonly kind: Term['kind']; readonly exact?: true } | undefined => {
  const match = cursor.take(PHRASE)
  if (!match) return undefined
  const [, atLeast, atMost] = match
  return atLeast ? { kind: 'atLeast' } : atMost ? { kind: 'atMost' } : { kind: 'atMost', exact: true }
}
