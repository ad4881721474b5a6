// Reads what follows an amount, such as `per 2 strength when prone`. A modifier's text and an item's share this.
import { describe } from '../../support/errors.js'
import { didYouMean, nearest, suggestion } from '../../support/suggest.js'
import { misplacedTag } from '../terms/check.js'
import { freezeTerm, type Kind, type Tags, type Term } from '../terms/data.js'
import { withNumerals } from '../terms/numerals.js'
import { capFault } from './cap.js'
import { conditions } from './condition.js'
import type { Cursor, TextFault } from './cursor.js'
import type { Dialect } from './dialect.js'
import { readFigure, checkFigure } from './figure.js'
import { conditionInType, noteOn, phraseLike, synonymOf } from './hints.js'
import { countFor, typeFor } from './names.js'
import { CLAUSE, CLAUSES, takesConditions, WORD, type Keyword } from './words.js'

const DIVISOR = /* @__PURE__ */ withNumerals(/<sign>?[\d.][-+\d.,/e]*(%?)(?![^\s"])/iy)
const TWO_WORDS = /[a-z]+(?:[^\S\n\r]+[a-z]+)?/iy

/** A term without its tags. */
export interface Effect {
  readonly kind: Kind
  readonly amount: number
  readonly exact?: true
  /** For messages: a `flat` on a stat that is a percentage was typed with a `%`. */
  readonly hasPercent?: boolean
}

/** If the next words are meant as a phrase such as "at least", this throws, and names both of them. */
export const refusePhrase = (cursor: Cursor, expected: string, lead: string): void => {
  const typed = cursor.peek(TWO_WORDS)?.[0]
  const phrase = typed && phraseLike(typed)
  if (phrase)
    throw cursor.fault(`expected ${expected}, got ${describe(typed)}${suggestion(lead + phrase)}`, cursor.position)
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
  const { itemRules } = dialect
  const [typed, percentSign] = cursor.peek(DIVISOR) ?? []
  if (typed === undefined || (percentSign && !itemRules)) return { per: countName(cursor, dialect) }
  const figure = readFigure(cursor, itemRules !== undefined)
  const isReadWhole = cursor.position >= position + typed.length
  if (figure.value <= 0 || !isReadWhole)
    throw cursor.fault(`expected a number above 0 after per, got ${describe(typed)}`, position)
  const per = countName(cursor, dialect)
  const problem = itemRules?.count(cursor.since(position))
  if (problem) throw cursor.fault(problem, position)
  return { every: checkFigure(cursor, dialect, figure, 'every', per), per }
}

type TagsSoFar = Tags & Record<'when' | 'unless', Array<string>>

/** Reads what follows the keyword into `tags`. Conditions add to those of an earlier clause. */
const readClause = (cursor: Cursor, keyword: Keyword, dialect: Dialect, tags: TagsSoFar, stat?: string): void => {
  if (takesConditions(keyword)) for (const entry of conditions(cursor, dialect, keyword)) tags[keyword].push(entry)
  else if (keyword === 'per') Object.assign(tags, count(cursor, dialect))
  else if (keyword === 'type') Object.assign(tags, { type: type(cursor, dialect) })
  else {
    const figure = readFigure(cursor, dialect.itemRules !== undefined)
    Object.assign(tags, { [keyword]: checkFigure(cursor, dialect, figure, keyword, stat) })
  }
}

const strayWord = (cursor: Cursor, { per }: Tags): Error => {
  const word = cursor.peek(WORD)?.[0]
  const synonym = synonymOf(word ?? '')
  if (!synonym && !nearest(word, CLAUSES)) refusePhrase(cursor, 'a comma', ', ')
  if (!synonym) return cursor.expected(`a comma or one of ${CLAUSES.join(', ')}`, didYouMean(word, CLAUSES))
  // Without `per`, "max" means a maximum of the total, which is `until`.
  const keyword = synonym === 'limit' && per === undefined ? 'until' : synonym
  return cursor.fault(`${describe(word)} is no keyword${suggestion(keyword)}${noteOn(keyword)}`, cursor.position)
}

/** Reads the clauses and the separator after them. `positions` gets the place of each keyword. */
const readTags = (cursor: Cursor, dialect: Dialect, positions: Map<unknown, number>, stat?: string): Tags => {
  const tags: TagsSoFar = { when: [], unless: [] }
  while (cursor.peek(CLAUSE)) {
    const { position } = cursor
    const keyword = (cursor.take(CLAUSE) as RegExpExecArray)[0].toLowerCase() as Keyword
    const mayRepeat = takesConditions(keyword) && !dialect.refusesRepeats
    if (positions.has(keyword) && !mayRepeat) throw cursor.fault(`${keyword} is given twice`, position)
    positions.set(keyword, position)
    readClause(cursor, keyword, dialect, tags, stat)
  }
  if (!cursor.isAtEnd && !cursor.separator()) throw strayWord(cursor, tags)
  return tags
}

/** Reads the rest of a term. In an item, `stat` is the stat that the term changes. */
export const withClauses = (cursor: Cursor, dialect: Dialect, effect: Effect, stat?: string): Term => {
  const start = cursor.position
  const positions = new Map<unknown, number>()
  let tags: Tags
  try {
    tags = readTags(cursor, dialect, positions, stat)
  } catch (fault) {
    const per = positions.get('per')
    throw (per === undefined ? undefined : capFault(cursor, effect, per, fault as TextFault)) ?? fault
  }
  const flaw = misplacedTag(effect.kind, tags)
  if (flaw) throw cursor.fault(flaw.message, positions.get(flaw.path[0]) ?? start)
  return freezeTerm(effect.kind, effect.amount, effect.exact, tags)
}
