// Explains an effect that names no stat.
import { describe } from '../../support/errors.js'
import { withNumerals } from '../terms/numerals.js'
import type { Cursor } from '../text/cursor.js'
import { hintForBound, hintForWord } from '../text/hints.js'
import { COMMA_IN_NUMBER } from '../text/separators.js'
import { readAmount } from './amount.js'
import type { ItemDialect } from './dialect.js'
import { written } from './numbers.js'
import { clauseStarts, endsWell, laterAmounts, statStarts, TO, unquoted } from './readings.js'

const SHARE = /%\s*of\s/i
const BULLET = /^[*•·]/
const DASH = /* @__PURE__ */ withNumerals(/^(?:—|<minus>\s*[^\s\d.])/)
const SECOND_AMOUNT = /* @__PURE__ */ withNumerals(/\s<sign>\d/)

const EQUALS =
  '"=" is not read; a sign adds to a stat, as in "Luck +7", and "set to" replaces its value, as in "Luck set to 7"'

/** The rule that the words in a stat's place seem to break. */
const ruleFor = (typed: string): string => {
  if (/^all\s|\s(?:and|&)\s/i.test(typed)) return '; write one effect for each stat'
  if (COMMA_IN_NUMBER.test(typed)) return '; if the comma separates two effects, put a space after it'
  if (SECOND_AMOUNT.test(typed)) return '; put a semicolon between two effects'
  return typed.includes('(') ? '; write a clause without brackets' : ''
}

const unknownStat = (cursor: Cursor, { stats, names }: ItemDialect, typed: string, isFlat = false): Error => {
  const name = unquoted(typed)
  const isFact = names.meanings(name).length > 0
  const hint = isFact
    ? '; it is a fact, and an item changes only stats'
    : hintForWord(stats, name, ruleFor(name), isFlat)
  return cursor.fault(`unknown stat ${describe(name)}${hint}`, cursor.position)
}

/** For an effect that starts with an amount. A fault in the amount comes first, and is thrown. */
const faultAfterAmount = (cursor: Cursor, dialect: ItemDialect, statAt: number): Error => {
  const { text } = cursor
  const { form, figure } = readAmount(cursor)
  if (cursor.position < statAt && !cursor.peek(TO)) return cursor.expected('a stat')
  const [end] = clauseStarts(text, statAt - 1, dialect.reach)
  const typed = text.slice(statAt, end).trimEnd()
  cursor.position = statAt
  if (typed === '') return cursor.expected('a stat after the amount')
  return unknownStat(cursor, dialect, typed, form === 'plain' && !figure.hasPercent)
}

export const noStatFault = (cursor: Cursor, dialect: ItemDialect): Error => {
  const { text } = cursor
  const start = text.slice(0, dialect.reach)
  const first = describe(text[0])
  if (SHARE.test(start)) {
    const example = `"+${written(dialect, 0.1)} Damage per Armor", which adds 10% of Armor and takes nothing from it`
    return cursor.fault(`"% of" is not read; write a share of another stat with "per", as in ${example}`, 0)
  }
  if (DASH.test(start))
    return cursor.fault(
      `${first} may be a bullet or a minus; remove a bullet, and put "-" straight before a negative number`,
      0,
    )
  if (BULLET.test(start)) return cursor.fault(`${first} may be a bullet, so it is not read; remove it`, 0)
  const statAt = statStarts(text).at(-1)
  if (statAt !== undefined) return faultAfterAmount(cursor, dialect, statAt)
  const later = laterAmounts(text, dialect.reach).at(0)
  if (/[^<>]=/.test(later?.typed ?? start)) return cursor.fault(EQUALS, text.indexOf('='))
  if (!later || !endsWell(text, later.clausesAt))
    return cursor.fault('expected an amount and a stat, as in "+5 Damage" or "Damage at most 20"', 0)
  // In "Dodge max 60%", the stat seems to be "Dodge max". With a sign, as in "Health Max +10", it really is.
  const bound = /\d/.test(text[later.amountAt]) && hintForBound(text.slice(0, later.clausesAt))
  return bound
    ? cursor.fault(`unknown stat ${describe(later.typed)}${bound}`, 0)
    : unknownStat(cursor, dialect, later.typed)
}
