// The two words that start a floor, a cap or a `setTo`.
import { describe } from '../../support/errors.js'
import { correctionsOf, offering } from '../../support/spelling.js'
import type { Kind } from '../terms/data.js'
import type { Cursor } from './cursor.js'
import { hintForBound } from './hints.js'
import { PHRASES } from './write.js'

export const PHRASE = /(?:(at\s*least)|(at\s*most)|set\s*to)(?![a-z])/iy

/** Moves past a phrase, if one comes next, and gives the kind of term that it starts. */
export const readPhrase = (cursor: Cursor): Kind | undefined => {
  const match = cursor.take(PHRASE)
  if (!match) return undefined
  const [, atLeast, atMost] = match
  return atLeast ? 'atLeast' : atMost ? 'atMost' : 'setTo'
}

/** The end of a message, if these words are a wrong spelling of a phrase. */
export const phraseLike = (typed: string): string => offering(correctionsOf(typed, Object.values(PHRASES)))

const TWO_WORDS = /[a-z]+(?:[^\S\n\r]+[a-z]+)?/iy

/** If words stand where an amount must, and there is advice for them, this throws. */
export const refuseWords = (cursor: Cursor, expected: string): void => {
  const typed = cursor.peek(TWO_WORDS)?.[0]
  const hint = typed && (phraseLike(typed) || hintForBound(cursor.ahead()))
  if (hint) throw cursor.fault(`expected ${expected}, got ${describe(typed)}${hint}`, cursor.position)
}
