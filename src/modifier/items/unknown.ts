// Explains an effect that names no stat. The guesses go into a fault, and never into an item.
import { describe } from '../../support/errors.js'
import { nearest, nearestOrSome, suggestion } from '../../support/suggest.js'
import type { Cursor } from '../text/cursor.js'
import { MAX_WORDS, phraseLike, synonymOf } from '../text/hints.js'
import { CLAUSES, startsTerm } from '../text/words.js'
import { readAmount } from './amount.js'
import type { ItemDialect } from './dialect.js'
import { clauseStarts, isWhole, laterAmounts, statStarts, unquoted } from './readings.js'

const ONE_STAT = '; write one effect for each stat'
const SHARE = /%\s*of\s/i
const BULLET = /^(?:[*•·—]|[-−–]\s*[^\s\d.])/
const EQUALS = /^([^<>=]*[^<>=\s])\s*=\s*([^\s=]+)/

/** The advice for words that follow a stat. `rest` starts with the first of them. */
const hintForRest = (rest: string): string | undefined => {
  const [word] = rest.replace(/^\(/, '').split(' ')
  if (/^(and|or|&|\/)$/i.test(word)) return ONE_STAT
  if (startsTerm(rest, 0, '')) return '; put a semicolon between two effects'
  const meant = synonymOf(word) ?? nearest(word, CLAUSES)
  if (meant === undefined) return suggestion(phraseLike(rest.split(' ', 2).join(' '))) || undefined
  if (rest.startsWith('(')) return '; write a clause without brackets'
  // No `per` came before, so "max" means a maximum of the total.
  return `; did you mean ${describe(meant === 'limit' ? 'until' : meant)} for ${describe(word)}?`
}

const hintForStat = ({ stats, names }: ItemDialect, typed: string): string => {
  if (names.meanings(typed).length > 0) return '; it is a fact, and an item changes only stats'
  if (/^all\s/i.test(typed)) return ONE_STAT
  if (/\d,\d/.test(typed)) return '; if the comma separates two effects, put a space after it'
  const words = typed.split(/\s+/, MAX_WORDS)
  const statIn = (start: number, end?: number): string | undefined =>
    stats.meanings(words.slice(start, end).join(' ')).at(0)
  let part: string | undefined
  for (let end = words.length - 1; end > 0; end--) {
    const hint = statIn(0, end) === undefined ? undefined : hintForRest(words.slice(end).join(' '))
    if (hint) return hint
    part ??= statIn(0, end) ?? statIn(words.length - end)
  }
  const meant = nearest(words.join(''), stats.words)
  if (part === undefined) return meant === undefined ? nearestOrSome(typed, stats.words) : suggestion(meant)
  // "max Fire Resist" is near "fireResist", but to suggest that would change what the item does.
  if (meant !== undefined && meant !== part) return suggestion(meant)
  return `; if it is not the same as ${describe(part)}, the game needs a stat for it`
}

const unknownStat = (cursor: Cursor, dialect: ItemDialect, typed: string, position: number): Error => {
  const name = unquoted(typed)
  return cursor.fault(`unknown stat ${describe(name)}${hintForStat(dialect, name)}`, position)
}

/** For an effect that starts with an amount. A fault in the amount comes first, and is thrown. */
const faultAfterAmount = (cursor: Cursor, dialect: ItemDialect, statAt: number): Error => {
  const { text } = cursor
  readAmount(cursor)
  if (cursor.position < statAt && !cursor.peek(/to\b/iy)) return cursor.expected('a stat')
  const [end] = clauseStarts(text, statAt - 1, dialect.reach)
  const typed = text.slice(statAt, end).trimEnd()
  cursor.position = statAt
  return typed === '' ? cursor.expected('a stat after the amount') : unknownStat(cursor, dialect, typed, statAt)
}

export const noStatFault = (cursor: Cursor, dialect: ItemDialect): Error => {
  const { text } = cursor
  const start = text.slice(0, dialect.reach)
  if (SHARE.test(start)) {
    const example = '"+0.1 Damage per Armor", which adds 10% of Armor and takes nothing from it'
    return cursor.fault(`"% of" is not read; write a share of another stat with "per", as in ${example}`, 0)
  }
  if (BULLET.test(start)) return cursor.fault(`${describe(text[0])} may be a bullet, so it is not read; remove it`, 0)
  const statAt = statStarts(text).at(-1)
  if (statAt !== undefined) return faultAfterAmount(cursor, dialect, statAt)
  const equals = EQUALS.exec(start)
  const later = laterAmounts(text, dialect.reach).at(0)
  if (equals && (!later || later.amountAt > equals[1].length)) {
    return cursor.fault(`"=" is not read; write ${describe(`${equals[1]} set to ${equals[2]}`)}`, text.indexOf('='))
  }
  if (later && isWhole(text, later.clausesAt)) return unknownStat(cursor, dialect, later.typed, 0)
  return cursor.fault('expected an amount and a stat, as in "+5 Damage" or "Damage at most 20"', 0)
}
