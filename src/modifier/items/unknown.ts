// Explains an effect that names no stat.
import { describe } from '../../support/errors.js'
import { correctionsOf } from '../../support/spelling.js'
import { withNumerals } from '../terms/numerals.js'
import type { Cursor } from '../text/cursor.js'
import { hintForBound, hintForWord, LIMIT_RULE } from '../text/hints.js'
import { phraseLike } from '../text/phrases.js'
import { COMMA_IN_NUMBER } from '../text/separators.js'
import { readAmount } from './amount.js'
import type { ItemDialect } from './dialect.js'
import { asIn, exampleStats } from './examples.js'
import { written } from './numbers.js'
import { clauseStarts, endsWell, laterAmounts, statStarts, TO, unquoted, type LaterAmount } from './readings.js'

const CONVERSION = /\bconvert(?:s|ed)?\b/i
const SHARE = /%\s*of\s/i
const BULLET = /^[*•·]/
const DASH = /* @__PURE__ */ withNumerals(/^(?:—|<minus>\s*[^\s\d.])/)
const SECOND_AMOUNT = /* @__PURE__ */ withNumerals(/\s<sign>\d/)

/** The rule that the words in a stat's place seem to break. */
const ruleFor = (typed: string): string => {
  if (/^all\s|\s(?:and|&)\s/i.test(typed)) return '; write one effect for each stat'
  if (COMMA_IN_NUMBER.test(typed)) return '; if the comma separates two effects, put a space after it'
  if (SECOND_AMOUNT.test(typed)) return '; put a semicolon between two effects'
  return typed.includes('(') ? '; write a clause without brackets' : ''
}

const unknownStat = (cursor: Cursor, { stats, names }: ItemDialect, typed: string): Error => {
  const name = unquoted(typed)
  const isFact = names.meanings(name).length > 0
  const hint = isFact ? '; it is a fact, and an item changes only stats' : hintForWord(stats, name, ruleFor(name))
  return cursor.fault(`unknown stat ${describe(name)}${hint}`, cursor.position)
}

/** For an effect that starts with an amount. A fault in the amount comes first, and is thrown. */
const faultAfterAmount = (cursor: Cursor, dialect: ItemDialect, statAt: number): Error => {
  const { text } = cursor
  const { form } = readAmount(cursor)
  if (cursor.position < statAt && !cursor.peek(TO)) return cursor.expected('a stat')
  const [end] = clauseStarts(text, statAt - 1, dialect.reach)
  const typed = text.slice(statAt, end).trimEnd()
  cursor.position = statAt
  // After "+2 Crit per stack", an effect "at most 10" is meant for that bonus.
  if (typed === '' && form === 'phrase') return cursor.fault(`this bound names no stat; ${LIMIT_RULE}`, 0)
  if (typed === '') return cursor.expected('a stat after the amount')
  return unknownStat(cursor, dialect, typed)
}

/** The longest stat that the words start with, and the rest of them. */
const leadingStat = ({ stats }: ItemDialect, typed: string): { stat: string; rest: string } | undefined => {
  const words = typed.split(/\s+/)
  for (let count = words.length - 1; count > 0; count--) {
    const stat = stats.meanings(unquoted(words.slice(0, count).join(' '))).at(0)
    if (stat !== undefined) return { stat, rest: words.slice(count).join(' ') }
  }
  return undefined
}

const AFTER_STAT = 'a stat may be followed by an amount with a sign or an x, or by "at least", "at most" or "set to"'

/** For an effect in which an amount follows some words. */
const faultBeforeAmount = (
  cursor: Cursor,
  dialect: ItemDialect,
  { typed, amountAt, clausesAt }: LaterAmount,
): Error => {
  const { text } = cursor
  const isBareNumber = /[\d.]/.test(text[amountAt])
  const found = correctionsOf(typed, dialect.stats.words).length === 0 && leadingStat(dialect, typed)
  // In "Damage Reduction +10", the words are more likely the name of a stat that the game lacks.
  if (found && (isBareNumber || /^is$/i.test(found.rest) || phraseLike(found.rest))) {
    const problem = `found the stat ${describe(found.stat)}, but cannot read ${describe(found.rest)} after it`
    return cursor.fault(problem + (phraseLike(found.rest) || `; ${AFTER_STAT}`), 0)
  }
  const bound = hintForBound(text.slice(0, clausesAt))
  const isBound = bound && (isBareNumber || /^\(?up to$/i.test(typed))
  return isBound ? cursor.fault(`this bound names no stat${bound}`, 0) : unknownStat(cursor, dialect, typed)
}

const shareProblem = (dialect: ItemDialect): string => {
  const examples = exampleStats(dialect)
  const stats = examples.map(({ stat }) => stat)
  const example = `"+${written(dialect, 0.1)} ${stats[0]} per ${stats[1]}" adds 10% of ${stats[1]}, and takes nothing from it`
  const hasExample = stats.length > 1 && examples[0].unit === ''
  return `"% of" is not read; write a share of another stat with "per"${hasExample ? `: ${example}` : ''}`
}

const CANNOT_CONVERT =
  'text cannot convert one stat to another; see the recipe "Convert one stat to another" in docs/games.md'

export const noStatFault = (cursor: Cursor, dialect: ItemDialect): Error => {
  const { text } = cursor
  const start = text.slice(0, dialect.reach)
  const first = describe(text[0])
  if (CONVERSION.test(start)) return cursor.fault(CANNOT_CONVERT, 0)
  if (SHARE.test(start)) return cursor.fault(shareProblem(dialect), 0)
  if (DASH.test(start))
    return cursor.fault(
      `${first} may be a bullet or a minus; remove a bullet, and put "-" straight before a negative number`,
      0,
    )
  if (BULLET.test(start)) return cursor.fault(`${first} may be a bullet, so it is not read; remove it`, 0)
  const statAt = statStarts(text).at(-1)
  if (statAt !== undefined) return faultAfterAmount(cursor, dialect, statAt)
  const later = laterAmounts(text, dialect.reach).at(0)
  if (/[^<>]=/.test(later?.typed ?? start)) {
    const choices = `a sign adds to a stat, ${asIn(dialect, 'STAT +7')}, and "set to" replaces its value`
    return cursor.fault(`"=" is not read; ${choices}, ${asIn(dialect, 'STAT set to 7')}`, text.indexOf('='))
  }
  if (later && endsWell(text, later.clausesAt)) return faultBeforeAmount(cursor, dialect, later)
  return cursor.fault(`expected an amount and a stat, ${asIn(dialect, '+7 STAT', 'STAT at most 7')}`, 0)
}
