// The grammar of a modifier's text: the table in docs/modifiers.md.
import { describe } from '../../support/errors.js'
import { didYouMean, nearest, suggestion } from '../../support/suggest.js'
import { misplacedTag } from '../terms/check.js'
import { freezeTerm, type Kind, type Tags, type Term } from '../terms/data.js'
import { withSigns } from '../terms/signs.js'
import { conditions } from './condition.js'
import { Cursor } from './cursor.js'
import type { Dialect } from './dialect.js'
import { conditionInType, phraseLike, synonymOf } from './hints.js'
import { countFor, typeFor } from './names.js'
import { CLAUSE, CLAUSES, takesConditions, WORD, type Keyword } from './words.js'

const DIVISOR = /* @__PURE__ */ withSigns(/<sign>?[\d.][-+\d.,/e]*(?![^\s"])/iy)
const TIMES = /[x×*]/iy
const TWO_WORDS = /[a-z]+(?:[^\S\n\r]+[a-z]+)?/iy
const BLANK_TERMS = /[\s;]*/y

interface Effect {
  readonly kind: Kind
  readonly amount: number
  readonly exact?: true
}

const AMOUNT = 'an amount such as +5, +20%, x1.5, at least 19 or set to 21'

/** If the next words are meant as a phrase such as "at least", this throws, and names both of them. */
const refusePhrase = (cursor: Cursor, expected: string, lead: string): void => {
  const typed = cursor.peek(TWO_WORDS)?.[0]
  const phrase = typed && phraseLike(typed)
  if (phrase)
    throw cursor.fault(`expected ${expected}, got ${describe(typed)}${suggestion(lead + phrase)}`, cursor.position)
}

const effect = (cursor: Cursor): Effect => {
  if (cursor.take(/at\s*least(?![a-z])/iy)) return { kind: 'atLeast', amount: cursor.number('a number') }
  if (cursor.take(/at\s*most(?![a-z])/iy)) return { kind: 'atMost', amount: cursor.number('a number') }
  if (cursor.take(/set\s*to(?![a-z])/iy)) return { kind: 'atMost', amount: cursor.number('a number'), exact: true }
  if (cursor.take(TIMES)) return { kind: 'times', amount: cursor.number('a number') }
  refusePhrase(cursor, AMOUNT, '')
  const isUnsigned = cursor.peek(/[\d.]/y)
  const amount = cursor.number(AMOUNT)
  if (cursor.take(/%/y)) return { kind: 'percent', amount }
  // "+2x" could mean twice or three times as much.
  return { kind: isUnsigned && cursor.take(TIMES) ? 'times' : 'flat', amount }
}

const countName = (cursor: Cursor, dialect: Dialect): string =>
  cursor.known(cursor.position, countFor(dialect, cursor.name('a name')))

const type = (cursor: Cursor, dialect: Dialect): string => {
  const { position, isAtQuote } = cursor
  const typed = cursor.name('a type')
  const problem = dialect.names && !dialect.types && !isAtQuote ? conditionInType(dialect.names, typed) : undefined
  return cursor.known(position, problem ? { problem } : typeFor(dialect, typed))
}

const count = (cursor: Cursor, dialect: Dialect): Tags => {
  const { position } = cursor
  const typed = cursor.peek(DIVISOR)?.[0]
  if (typed === undefined) return { per: countName(cursor, dialect) }
  const every = cursor.number('a number')
  const isReadWhole = cursor.position >= position + typed.length
  if (every <= 0 || !isReadWhole)
    throw cursor.fault(`expected a number above 0 after per, got ${describe(typed)}`, position)
  return { every, per: countName(cursor, dialect) }
}

type TagsSoFar = Tags & Record<'when' | 'unless', Array<string>>

/** Reads what follows the keyword into `tags`. Conditions add to those of an earlier clause. */
const readClause = (cursor: Cursor, keyword: Keyword, dialect: Dialect, tags: TagsSoFar): void => {
  if (takesConditions(keyword)) for (const entry of conditions(cursor, dialect, keyword)) tags[keyword].push(entry)
  else if (keyword === 'per') Object.assign(tags, count(cursor, dialect))
  else Object.assign(tags, { [keyword]: keyword === 'type' ? type(cursor, dialect) : cursor.number('a number') })
}

const strayWord = (cursor: Cursor, { per }: Tags): Error => {
  const word = cursor.peek(WORD)?.[0]
  const synonym = synonymOf(word ?? '')
  if (!synonym && !nearest(word, CLAUSES)) refusePhrase(cursor, 'a comma', ', ')
  if (!synonym) return cursor.expected(`a comma or one of ${CLAUSES.join(', ')}`, didYouMean(word, CLAUSES))
  // Without `per`, "max" means a maximum of the total, which is `until`.
  const keyword = synonym === 'limit' && per === undefined ? 'until' : synonym
  return cursor.fault(`${describe(word)} is no keyword${suggestion(keyword)}`, cursor.position)
}

const term = (cursor: Cursor, dialect: Dialect): Term => {
  const { kind, amount, exact } = effect(cursor)
  const tags: TagsSoFar = { when: [], unless: [] }
  const positions = new Map<unknown, number>()
  while (cursor.peek(CLAUSE)) {
    const { position } = cursor
    const keyword = (cursor.take(CLAUSE) as RegExpExecArray)[0].toLowerCase() as Keyword
    const mayRepeat = takesConditions(keyword) && !dialect.refusesRepeats
    if (positions.has(keyword) && !mayRepeat) throw cursor.fault(`${keyword} is given twice`, position)
    positions.set(keyword, position)
    readClause(cursor, keyword, dialect, tags)
  }
  if (!cursor.isAtEnd && !cursor.separator()) throw strayWord(cursor, tags)
  const flaw = misplacedTag(kind, tags)
  if (flaw) throw cursor.fault(flaw.message, positions.get(flaw.path[0]) as number)
  return freezeTerm(kind, amount, exact, tags)
}

/** The terms in `text`. It throws a SyntaxError at the first thing that it cannot read. */
export const parse = (text: string, dialect: Dialect): Array<Term> => {
  const terms: Array<Term> = []
  if (/^[-−–—]$/.test(text.trim())) return terms
  const cursor = new Cursor(text, dialect.decimal)
  for (cursor.take(BLANK_TERMS); !cursor.isAtEnd; cursor.take(BLANK_TERMS)) terms.push(term(cursor, dialect))
  return terms
}
