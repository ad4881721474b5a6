// Reads what follows an amount, such as `per 2 strength when prone`. A modifier's text and an item's share this.
import { describe } from '../../support/errors.js'
import { offering } from '../../support/spelling.js'
import { misplacedTag } from '../terms/check.js'
import { freezeTerm, type Kind, type Tags, type Term } from '../terms/data.js'
import { withNumerals } from '../terms/numerals.js'
import { conditions } from './condition.js'
import type { Cursor } from './cursor.js'
import type { Dialect } from './dialect.js'
import { readFigure, checkFigure } from './figure.js'
import { hintForBound, keywordsLike, LIMIT_RULE } from './hints.js'
import { countFor, typeFor } from './look-up.js'
import type { Vocabulary } from './vocabulary.js'
import { CLAUSE, CLAUSES, takesConditions, WORD, type Keyword } from './words.js'

const DIVISOR = /* @__PURE__ */ withNumerals(/<sign>?[\d.][-+\d.,/e]*(%?)(?![^\s"])/iy)

// With no list, nothing would find `type Status` beside `type status`, and the two would stack.
const NO_TYPES: Vocabulary = { noun: 'type', words: [], meanings: () => [] }

/** A term without its tags. */
export interface Effect {
  readonly kind: Kind
  readonly amount: number
}

const countName = (cursor: Cursor, dialect: Dialect): string =>
  cursor.known(cursor.position, countFor(dialect, cursor.name('a name')))

const type = (cursor: Cursor, { types = NO_TYPES }: Dialect): string =>
  cursor.known(cursor.position, typeFor(types, cursor.name('a type')))

const count = (cursor: Cursor, dialect: Dialect): Tags => {
  const { position } = cursor
  const { itemRules } = dialect
  const [typed, percentSign] = cursor.peek(DIVISOR) ?? []
  if (typed === undefined || (percentSign && !itemRules)) return { per: countName(cursor, dialect) }
  const figure = readFigure(cursor, itemRules !== undefined)
  const isAllRead = cursor.position >= position + typed.length
  if (figure.value <= 0 || !isAllRead)
    throw cursor.fault(`expected a number above 0 after per, got ${describe(typed)}`, position)
  const per = countName(cursor, dialect)
  const problem = itemRules?.count(cursor.since(position))
  if (problem) throw cursor.fault(problem, position)
  return { every: checkFigure(cursor, itemRules, figure, 'every', per), per }
}

type TagsSoFar = Tags & Record<'when' | 'unless', Array<string>>

/** Reads what follows the keyword into `tags`. Conditions add to those of an earlier clause. */
const readClause = (cursor: Cursor, keyword: Keyword, dialect: Dialect, tags: TagsSoFar, stat?: string): void => {
  if (takesConditions(keyword)) for (const entry of conditions(cursor, dialect, keyword)) tags[keyword].push(entry)
  else if (keyword === 'per') Object.assign(tags, count(cursor, dialect))
  else if (keyword === 'type') Object.assign(tags, { type: type(cursor, dialect) })
  else {
    const figure = readFigure(cursor, dialect.itemRules !== undefined)
    if (keyword === 'limit' && (figure.hasPercent || cursor.peek(/%/y)))
      throw cursor.fault(`limit takes no %; ${LIMIT_RULE}`, figure.position)
    Object.assign(tags, { [keyword]: checkFigure(cursor, dialect.itemRules, figure, keyword, stat) })
  }
}

const strayWord = (cursor: Cursor): Error => {
  const bound = hintForBound(cursor.ahead())
  const keywords = offering(keywordsLike(cursor.peek(WORD)?.[0] ?? ''))
  if (bound && !keywords) return cursor.expected('a clause or the end', bound)
  return cursor.expected(`a comma or one of ${CLAUSES.join(', ')}`, keywords)
}

/** Reads the rest of a term, and the separator after it. In an item, `stat` is the stat that the term changes. */
export const withClauses = (cursor: Cursor, dialect: Dialect, effect: Effect, stat?: string): Term => {
  const start = cursor.position
  const positions = new Map<unknown, number>()
  const tags: TagsSoFar = { when: [], unless: [] }
  while (cursor.peek(CLAUSE)) {
    const { position } = cursor
    const keyword = (cursor.take(CLAUSE) as RegExpExecArray)[0].toLowerCase() as Keyword
    if (positions.has(keyword) && !takesConditions(keyword)) throw cursor.fault(`${keyword} is given twice`, position)
    positions.set(keyword, position)
    readClause(cursor, keyword, dialect, tags, stat)
  }
  if (!cursor.isAtEnd && !cursor.separator()) throw strayWord(cursor)
  const flaw = misplacedTag(effect.kind, tags)
  if (flaw) throw cursor.fault(flaw.message, positions.get(flaw.path[0]) ?? start)
  return freezeTerm(effect.kind, effect.amount, tags)
}
