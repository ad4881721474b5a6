// The grammar of a modifier's text: the table in docs/modifiers.md.
import { describe } from '../../support/errors.js'
import { didYouMean } from '../../support/suggest.js'
import { misplacedTag } from '../terms/check.js'
import { freezeTerm, type Kind, type Tags, type Term } from '../terms/data.js'
import { Cursor } from './cursor.js'
import type { Vocabulary } from './vocabulary.js'
import { WORD } from './words.js'

const CLAUSES = ['per', 'limit', 'until', 'when', 'unless', 'type', 'stage'] as const

// A number may touch its keyword, and a name may not.
const CLAUSE = /(per|limit|until|stage)(?![a-z_])|(when|unless|type)(?![^\s,;"])/iy
const AND = /and(?![^\s,;"])/iy
const STEP = /[-+−–]?[\d.][-+\d.,/e]*(?![^\s"])/iy
const TIMES = /[x×*]/iy
const BLANK_TERMS = /[\s;]*/y
const SEPARATOR = /[,;\n\r\u2028\u2029]/y

interface Effect {
  readonly kind: Kind
  readonly amount: number
  readonly exact?: true
}

const effect = (cursor: Cursor): Effect => {
  if (cursor.take(/at\s*least/iy)) return { kind: 'atLeast', amount: cursor.number('a number') }
  if (cursor.take(/at\s*most/iy)) return { kind: 'atMost', amount: cursor.number('a number') }
  if (cursor.take(/set\s*to/iy)) return { kind: 'atMost', amount: cursor.number('a number'), exact: true }
  if (cursor.take(TIMES)) return { kind: 'times', amount: cursor.number('a number') }
  const isUnsigned = cursor.peek(/[\d.]/y)
  const amount = cursor.number('an amount such as +5, +20%, x1.5, at least 19 or set to 21')
  if (cursor.take(/%/y)) return { kind: 'percent', amount }
  // "+2x" could mean twice or three times as much.
  return { kind: isUnsigned && cursor.take(TIMES) ? 'times' : 'flat', amount }
}

const knownName = (cursor: Cursor, vocabulary: Vocabulary): string => {
  const { position } = cursor
  const found = vocabulary(cursor.name('a name'))
  if (typeof found !== 'string') throw cursor.fault(found.problem, position)
  return found
}

const nameList = (cursor: Cursor, vocabulary: Vocabulary): Array<string> => {
  const names = [knownName(cursor, vocabulary)]
  while (cursor.take(AND)) names.push(knownName(cursor, vocabulary))
  return names
}

const count = (cursor: Cursor, vocabulary: Vocabulary): Tags => {
  const { position } = cursor
  const step = cursor.peek(STEP)?.[0]
  if (step === undefined) return { per: knownName(cursor, vocabulary) }
  const every = cursor.number('a number')
  const isReadWhole = cursor.position >= position + step.length
  if (every <= 0 || !isReadWhole) throw cursor.fault(`expected a step above 0, got ${describe(step)}`, position)
  return { every, per: knownName(cursor, vocabulary) }
}

const clause = (cursor: Cursor, keyword: string, vocabulary: Vocabulary): Tags => {
  if (keyword === 'per') return count(cursor, vocabulary)
  if (keyword === 'type') return { type: cursor.name('a type') }
  if (keyword === 'when' || keyword === 'unless') return { [keyword]: nameList(cursor, vocabulary) }
  return { [keyword]: cursor.number('a number') }
}

const term = (cursor: Cursor, vocabulary: Vocabulary): Term => {
  const { kind, amount, exact } = effect(cursor)
  const tags: Tags = {}
  const positions = new Map<unknown, number>()
  while (cursor.peek(CLAUSE)) {
    const { position } = cursor
    const keyword = (cursor.take(CLAUSE) as RegExpExecArray)[0].toLowerCase()
    if (positions.has(keyword)) throw cursor.fault(`${keyword} is given twice`, position)
    positions.set(keyword, position)
    Object.assign(tags, clause(cursor, keyword, vocabulary))
  }
  if (!cursor.isAtEnd && !cursor.take(SEPARATOR)) {
    const hint = didYouMean(cursor.peek(WORD)?.[0], CLAUSES)
    throw cursor.expected(`a comma or one of ${CLAUSES.join(', ')}`, hint)
  }
  const flaw = misplacedTag(kind, tags)
  if (flaw) throw cursor.fault(flaw.message, positions.get(flaw.path[0]) as number)
  return freezeTerm(kind, amount, exact, tags)
}

/** The terms in `text`. It throws a SyntaxError at the first thing that it cannot read. */
export const parse = (text: string, vocabulary: Vocabulary): Array<Term> => {
  const terms: Array<Term> = []
  if (/^[-−–—]$/.test(text.trim())) return terms
  const cursor = new Cursor(text)
  for (cursor.take(BLANK_TERMS); !cursor.isAtEnd; cursor.take(BLANK_TERMS)) terms.push(term(cursor, vocabulary))
  return terms
}
