// Reads an effect's amount, such as `+20%` or `15% less`, and gives the term that it means for a stat.
import { plus, times } from '../numbers/arithmetic.js'
import { exactAmount } from '../numbers/exact.js'
import { fraction, ONE } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import type { Kind } from '../terms/data.js'
import { withNumerals } from '../terms/numerals.js'
import { fractionProblem, percentBy, type ScaleWord } from '../text/amount-rules.js'
import type { Effect } from '../text/clauses.js'
import type { Cursor } from '../text/cursor.js'
import { hasMinus, hasSign, readFigure, type Figure } from '../text/figure.js'
import { readPhrase, refuseWords } from '../text/phrases.js'
import { spellingProblem, unitProblem, type Units } from './numbers.js'

export const SCALE_WORD = /(?:increased|reduced|more|less)(?!\S)/iy

const TIMES = /* @__PURE__ */ withNumerals(/<times>/iy)
const STAR = /\*/y
const NUMBER_START = /* @__PURE__ */ withNumerals(/<sign>|[\d.]/y)
const RANGE = /* @__PURE__ */ withNumerals(/(?:<dash>|~|to\s)\s*\d/iy)

const AN_AMOUNT = 'an amount such as +5, +20%, 15% less or x2'

/** An amount as it was typed. Its meaning depends on the stat. */
export interface Amount {
  readonly form: 'plain' | 'times' | 'phrase' | ScaleWord
  readonly figure: Figure
  readonly position: number
  /** For "at least", "at most" and "set to". */
  readonly phrase?: Kind
}

/** Leaves a `%` that starts at `end`, because it belongs to a stat such as "% Damage". */
const figureBefore = (cursor: Cursor, end: number): Figure =>
  readFigure(cursor, cursor.text.indexOf('%', cursor.position) < end)

const afterTimesSign = (cursor: Cursor, position: number, end: number): Amount => {
  const figure = figureBefore(cursor, end)
  if (hasSign(figure) && (!hasMinus(figure) || figure.position > position + 1)) {
    throw cursor.fault('a multiplier has no plus, and no space before a minus, as in "x2" or "x-2"', position)
  }
  return { form: 'times', figure, position }
}

/** Reads no word that starts at `end` or later, because the stat stands there. */
const typedAmount = (cursor: Cursor, end: number): Amount => {
  const { position } = cursor
  if (cursor.peek(STAR))
    throw cursor.fault('"*" may be a bullet, so it is not read; remove it, or write x for a multiplier', position)
  const phrase = readPhrase(cursor)
  if (phrase) return { form: 'phrase', figure: readFigure(cursor, true), position, phrase }
  if (cursor.take(TIMES)) return afterTimesSign(cursor, position, end)
  if (!cursor.peek(NUMBER_START)) {
    refuseWords(cursor, AN_AMOUNT)
    throw cursor.expected(AN_AMOUNT)
  }
  const figure = figureBefore(cursor, end)
  if (cursor.position >= end) return { form: 'plain', figure, position }
  if (cursor.peek(RANGE)) throw cursor.fault('an effect has one amount; for a range, use two stats', position)
  if (cursor.position === position + figure.typed.length && cursor.take(TIMES)) {
    if (hasSign(figure))
      throw cursor.fault(
        'this could mean a multiplier or an increase; put the whole multiplier after x, so that 200% more is x3',
        position,
      )
    return { form: 'times', figure, position }
  }
  const word = cursor.take(SCALE_WORD)?.[0].toLowerCase() as Amount['form'] | undefined
  return { form: word ?? 'plain', figure, position }
}

export const readAmount = (cursor: Cursor, end = Infinity): Amount => {
  const amount = typedAmount(cursor, end)
  const { form, figure, position } = amount
  const isAdded = form === 'plain' || form === 'increased' || form === 'reduced'
  const allowsFraction = isAdded || (form === 'times' && figure.position > position)
  const problem = spellingProblem(figure, allowsFraction) ?? (isAdded ? fractionProblem(figure) : undefined)
  if (problem) throw cursor.fault(problem, figure.position)
  return amount
}

export const isMultiplierInWords = ({ form }: Amount): boolean => form === 'more' || form === 'less'

/** The `times` for so many percent more. */
const multiplier = (percent: number): Effect | string => {
  if (percent < -100) return '"less" is at most 100%'
  const amount = exactAmount(plus(ONE, times(meant(percent), fraction(1, 100))))
  return amount === undefined ? 'this has too many digits to stay exact' : { kind: 'times', amount }
}

/** The effect of an amount on a stat, or the reason that it has none. */
export const effectOf = (units: Units, amount: Amount, stat: string): Effect | string => {
  const { form, figure, phrase } = amount
  const { value, hasPercent } = figure
  if (form === 'times')
    return hasPercent ? 'x takes no %; for example, 300% of a stat is x3' : { kind: 'times', amount: value }
  if (form !== 'plain' && form !== 'phrase') {
    const percent = percentBy(figure, form)
    if (typeof percent === 'string') return percent
    return isMultiplierInWords(amount) ? multiplier(percent) : { kind: 'percent', amount: percent }
  }
  if (form === 'plain' && hasPercent && !units.game.isPercentage(stat)) return { kind: 'percent', amount: value }
  return unitProblem(units, figure, stat) ?? { kind: phrase ?? 'flat', amount: value }
}
