// Reads one effect of an item, such as `+40% Fire Resist when wet`. It throws a cursor's fault for anything else.
import { describe } from '../../support/errors.js'
import type { Term } from '../terms/data.js'
import { unsignedProblem } from '../text/amount-rules.js'
import { withClauses } from '../text/clauses.js'
import { Cursor } from '../text/cursor.js'
import { hasMinus, hasSign } from '../text/figure.js'
import { LIMIT_RULE } from '../text/hints.js'
import { lookUp } from '../text/vocabulary.js'
import { effectOf, isMultiplierInWords, readAmount, type Amount } from './amount.js'
import type { ItemDialect } from './dialect.js'
import { asIn } from './examples.js'
import { dashProblem, sizeOf, written } from './numbers.js'
import { likelyReadings, readingsOf, TO, unquoted, type Reading } from './readings.js'
import { noStatFault } from './unknown.js'

/** Games give "3% more Damage per Totem" several meanings. */
const countedMultiplierProblem = (dialect: ItemDialect, { form, figure }: Amount, { amount }: Term): string => {
  const adding = `"${sizeOf(figure)} ${form === 'more' ? 'increased' : 'reduced'}"`
  return [
    `games differ on what "${form}" means with "per"`,
    `"x${written(dialect, amount)}" multiplies again for each count`,
    `${adding} adds to the stat's other percentages`,
  ].join('; ')
}

/** Reads the clauses, and gives the whole term. */
const termOf = (cursor: Cursor, dialect: ItemDialect, amount: Amount, stat: string): Term => {
  const effect = effectOf(dialect, amount, stat)
  if (typeof effect === 'string') throw cursor.fault(effect, amount.position)
  const term = withClauses(cursor, dialect, effect, stat)
  if (!cursor.isAtEnd) throw cursor.fault('put a space after the comma that separates two effects', cursor.position)
  if (term.per !== undefined && isMultiplierInWords(amount))
    throw cursor.fault(countedMultiplierProblem(dialect, amount, term), amount.position)
  return term
}

/** An effect without its stat, as a cell holds it. `isLater` is false for the cell's first effect. */
export const readCellEffect = (text: string, dialect: ItemDialect, stat: string, isLater: boolean): Term => {
  const cursor = new Cursor(text, dialect.decimal)
  const amount = readAmount(cursor)
  const problem = isLater && amount.form === 'plain' && unsignedProblem(amount.figure)
  if (problem) throw cursor.fault(problem, amount.position)
  return termOf(cursor, dialect, amount, stat)
}

/** What is wrong with an amount that stands before its stat. The cursor is after the amount. */
const problemBeforeStat = (
  cursor: Cursor,
  dialect: ItemDialect,
  { form }: Amount,
  statAt: number,
): string | undefined => {
  if (form === 'phrase') {
    const bound = `a bound on the whole stat follows that stat, ${asIn(dialect, 'STAT at least 7')}`
    return `${bound}; a requirement is a condition, ${asIn(dialect, 'when STAT >= 7')}; ${LIMIT_RULE}`
  }
  if (/\S/.test(cursor.text[statAt - 1])) return 'expected a space between the amount and the stat'
  return cursor.position < statAt && form !== 'plain' ? 'a multiplier takes no "to"' : undefined
}

/** What is wrong with an amount that follows its stat. */
const problemAfterStat = (
  { text }: Cursor,
  dialect: ItemDialect,
  { form, figure, position }: Amount,
): string | undefined => {
  if (form === 'times' || form === 'phrase') return undefined
  if (form !== 'plain') return `"${form}" stands before its stat, ${asIn(dialect, `7% ${form} STAT`)}`
  if (!hasSign(figure)) {
    return `after its stat, an amount needs a sign, an x or "set to", ${asIn(dialect, 'STAT +7', 'STAT x2', 'STAT set to 7')}`
  }
  return hasMinus(figure) && /\S/.test(text[position - 1]) ? dashProblem(figure) : undefined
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
  if (isBefore && cursor.position < statAt && !cursor.peek(TO)) throw cursor.expected('a stat')
  const problem = isBefore
    ? problemBeforeStat(cursor, dialect, amount, statAt)
    : problemAfterStat(cursor, dialect, amount)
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
  const likely = likelyReadings(text, dialect, readings)
  if (likely.length > 1) throw twoReadings(cursor, likely)
  // With no likely reading, the last one mostly gives a fault that says what is wrong. It may also be valid, where a
  // keyword touches the amount: `Damage 2xwhen wet`.
  return follow(cursor, dialect, likely.at(0) ?? readings[readings.length - 1])
}
