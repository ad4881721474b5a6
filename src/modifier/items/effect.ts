// Reads one effect of an item, such as `+40% Fire Resist when wet`. It throws a cursor's fault for anything else.
import { describe } from '../../support/errors.js'
import type { Term } from '../terms/data.js'
import { withClauses } from '../text/clauses.js'
import { Cursor } from '../text/cursor.js'
import { lookUp } from '../text/vocabulary.js'
import { effectOf, isMultiplierInWords, readAmount, type Amount } from './amount.js'
import type { ItemDialect } from './dialect.js'
import { dashProblem, hasMinus, hasSign, sizeOf } from './numbers.js'
import { isWhole, readingsOf, unquoted, type Reading } from './readings.js'
import { noStatFault } from './unknown.js'

/** Reads the clauses, and gives the whole term. */
const termOf = (cursor: Cursor, dialect: ItemDialect, amount: Amount, stat: string): Term => {
  const effect = effectOf(dialect.game, amount, stat)
  if (typeof effect === 'string') throw cursor.fault(effect, amount.position)
  const term = withClauses(cursor, dialect, effect, stat)
  if (!cursor.isAtEnd) throw cursor.fault('put a space after the comma that separates two effects', cursor.position)
  if (term.per !== undefined && isMultiplierInWords(amount)) {
    const adding = `${sizeOf(amount.figure)} ${amount.form === 'more' ? 'increased' : 'reduced'}`
    const compounding = `x${String(term.amount).replace('.', dialect.decimal ?? '.')}`
    const choices = `write "${compounding}", which does, or "${adding}", which adds up`
    throw cursor.fault(`games differ on whether "${amount.form}" compounds with "per"; ${choices}`, amount.position)
  }
  return term
}

/** An effect without its stat, as a cell holds it. */
export const readCellEffect = (text: string, dialect: ItemDialect, stat: string): Term => {
  const cursor = new Cursor(text, dialect.decimal)
  return termOf(cursor, dialect, readAmount(cursor), stat)
}

/** What is wrong with an amount that stands before its stat. The cursor is after the amount. */
const problemBeforeStat = (cursor: Cursor, { form }: Amount, { statAt, typed }: Reading): string | undefined => {
  const rewritten = (first: string, second: string): string => describe(`${first} ${second}`)
  if (form === 'phrase')
    return `a cap, a floor or "set to" follows its stat; write ${rewritten(typed, cursor.since(0))}`
  if (/\S/.test(cursor.text[statAt - 1])) return `expected a space; write ${rewritten(cursor.since(0), typed)}`
  const hasTo = cursor.position < statAt
  return hasTo && form !== 'plain'
    ? `a multiplier takes no "to"; write ${rewritten(cursor.since(0), typed)}`
    : undefined
}

/** What is wrong with an amount that follows its stat. The cursor is after the amount. */
const problemAfterStat = (
  cursor: Cursor,
  { form, figure, position }: Amount,
  { typed }: Reading,
): string | undefined => {
  if (form === 'times' || form === 'phrase') return undefined
  if (form !== 'plain')
    return `"${form}" stands before its stat; write ${describe(`${cursor.since(position)} ${typed}`)}`
  const size = sizeOf(figure)
  if (!hasSign(figure)) return `after its stat, an amount needs a sign or an x; write +${size}, or "set to ${size}"`
  return hasMinus(figure) && /\S/.test(cursor.text[position - 1]) ? dashProblem(figure) : undefined
}

const follow = (cursor: Cursor, dialect: ItemDialect, reading: Reading): readonly [stat: string, term: Term] => {
  const { amountAt, statAt, typed, stats, clausesAt } = reading
  const stat =
    stats.length === 1
      ? stats[0]
      : cursor.known(
          statAt,
          lookUp(dialect.stats, unquoted(typed), () => ''),
        )
  const isBefore = amountAt < statAt
  cursor.position = amountAt
  const amount = readAmount(cursor, isBefore ? statAt : Infinity)
  // The loose match may have taken more than the number, as in "5, Damage".
  if (isBefore && cursor.position < statAt && !cursor.peek(/to\s/iy)) throw cursor.expected('a stat')
  const problem = (isBefore ? problemBeforeStat : problemAfterStat)(cursor, amount, reading)
  if (problem) throw cursor.fault(problem, amountAt)
  if (isBefore) cursor.position = clausesAt
  return [stat, termOf(cursor, dialect, amount, stat)]
}

const twoReadings = (cursor: Cursor, [first, second]: ReadonlyArray<Reading>): Error => {
  const choices = [first, second].map(({ typed }) => describe(unquoted(typed))).join(' or ')
  return cursor.fault(
    `this has two readings, because the stat could be ${choices}; put the stat in quotes`,
    first.statAt,
  )
}

/** An effect with its stat. */
export const readEffect = (text: string, dialect: ItemDialect): readonly [stat: string, term: Term] => {
  const cursor = new Cursor(text, dialect.decimal)
  const readings = readingsOf(text, dialect)
  if (readings.length === 0) throw noStatFault(cursor, dialect)
  const whole = readings.filter(({ clausesAt }) => isWhole(text, clausesAt))
  if (whole.length > 1) throw twoReadings(cursor, whole)
  // A reading that is not whole ends in a fault, which says what is wrong with it.
  return follow(cursor, dialect, whole.at(0) ?? readings[readings.length - 1])
}
