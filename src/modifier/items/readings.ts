// Finds each way to divide an effect into its amount, its stat and its clauses. A stat may hold keywords, digits and
// signs, so only the list of stats can tell where it ends.
import { withNumerals } from '../terms/numerals.js'
import { closingQuote } from '../text/cursor.js'
import { PHRASE } from '../text/phrases.js'
import { CLAUSE, isKeyword, matchAt, takesNumber, WORD, type Keyword } from '../text/words.js'
import { SCALE_WORD } from './amount.js'
import type { ItemDialect } from './dialect.js'

/** Positions in an effect's text. */
export interface Reading {
  readonly amountAt: number
  readonly statAt: number
  /** The stat as it was typed, with any quotes. */
  readonly typed: string
  /** Several if the spelling is ambiguous. */
  readonly stats: ReadonlyArray<string>
  readonly clausesAt: number
}

/** It may stand between an amount and its stat, as in "+5 to Damage". */
export const TO = /to(?!\S)/iy

// These two match an amount loosely. `readAmount` finds what is wrong with one.
const NUMBER = /* @__PURE__ */ withNumerals(
  /(?:(?:<times>|\*)(?:<sign>|\s*)|<sign>\s*)?\.?\d[\d.,]*<exponent>?(?:\s*\/\s*\d[\d.,/]*)?(?:\s*%|<times>(?!\S))?/iy,
)
const NUMBER_AFTER_WORD = /* @__PURE__ */ withNumerals(/\s*(?:<sign>\s*)?\.?\d[\d.,/]*<exponent>?(?:\s*%)?/iy)

const ANY_SPACES = /\s*/y
const WORD_GAP = /\s+/g
const AFTER_KEYWORD = /* @__PURE__ */ withNumerals(/[\s"\d.]|<sign>|$/y)
const AMOUNT_START = /* @__PURE__ */ withNumerals(/[\s:][\d.xas]|<sign>|[×*]/gi)

/** The position after a match at `position`. */
const past = (pattern: RegExp, text: string, position: number): number | undefined =>
  matchAt(pattern, text, position) ? pattern.lastIndex : undefined

const pastSpaces = (text: string, position: number): number => past(ANY_SPACES, text, position) as number

/** The position after the amount that starts here, if one does. */
const pastAmount = (text: string, position: number): number | undefined => {
  const phraseEnd = past(PHRASE, text, position)
  return phraseEnd === undefined ? past(NUMBER, text, position) : past(NUMBER_AFTER_WORD, text, phraseEnd)
}

const keywordAt = (text: string, position: number): string | undefined => {
  const keyword = matchAt(CLAUSE, text, position)?.[0]
  return keyword && matchAt(AFTER_KEYWORD, text, position + keyword.length) ? keyword : undefined
}

/** Whether the text ends at the clauses, or goes on with a keyword and the kind of thing that it takes. */
export const endsWell = (text: string, clausesAt: number): boolean => {
  const keyword = keywordAt(text, clausesAt)
  if (keyword === undefined) return clausesAt === text.length
  const next = pastSpaces(text, clausesAt + keyword.length)
  if (takesNumber(keyword.toLowerCase() as Keyword)) return matchAt(NUMBER_AFTER_WORD, text, next) !== null
  return next < text.length && !isKeyword(matchAt(WORD, text, next)?.[0] ?? '')
}

/** The name in quotes, or else the text itself. */
export const unquoted = (typed: string): string => {
  if (!typed.startsWith('"') || closingQuote(typed, 0) !== typed.length - 1) return typed
  try {
    return JSON.parse(typed) as string
  } catch {
    return typed
  }
}

/** Where a stat may start, after an amount at the start of the text. */
export const statStarts = (text: string): Array<number> => {
  const end = pastAmount(text, 0)
  if (end === undefined) return []
  const start = pastSpaces(text, end)
  const wordEnd = past(TO, text, start) ?? past(SCALE_WORD, text, start)
  const starts = wordEnd === undefined ? [start] : [start, pastSpaces(text, wordEnd)]
  // In "+5 % Damage", the % may belong to the stat.
  return /\s%$/.test(text.slice(end - 2, end)) ? [end - 1].concat(starts) : starts
}

/** Where the clauses may start, after a stat at `statAt`: at each keyword within reach, and at the end. */
export const clauseStarts = (text: string, statAt: number, reach: number): Array<number> => {
  const starts: Array<number> = []
  for (let gap = matchAt(WORD_GAP, text, statAt); gap && gap.index <= statAt + reach; gap = WORD_GAP.exec(text)) {
    if (keywordAt(text, WORD_GAP.lastIndex)) starts.push(WORD_GAP.lastIndex)
  }
  starts.push(text.length)
  return starts
}

export type LaterAmount = Omit<Reading, 'stats'>

/** Each amount that may follow a stat at the start of the text, with that stat's text. */
export const laterAmounts = (text: string, reach: number): Array<LaterAmount> => {
  const found: Array<LaterAmount> = []
  for (let at = matchAt(AMOUNT_START, text, 1); at && at.index <= reach; at = AMOUNT_START.exec(text)) {
    const amountAt = AMOUNT_START.lastIndex - 1
    const end = pastAmount(text, amountAt)
    if (end === undefined) continue
    const before = text.slice(0, amountAt).trimEnd()
    const typed = before.endsWith(':') ? before.slice(0, -1).trimEnd() : before
    found.push({ amountAt, statAt: 0, typed, clausesAt: pastSpaces(text, end) })
  }
  return found
}

/** Every reading that names a stat. `text` is one effect, with no spaces around it. */
export const readingsOf = (text: string, { stats: vocabulary, reach }: ItemDialect): Array<Reading> => {
  const readings: Array<Reading> = []
  const add = (amountAt: number, statAt: number, typed: string, clausesAt: number): void => {
    // A blank would match a stat whose name is only separators, such as "_".
    const stats = typed === '' ? [] : vocabulary.meanings(unquoted(typed))
    if (stats.length > 0) readings.push({ amountAt, statAt, typed, stats, clausesAt })
  }
  for (const statAt of statStarts(text)) {
    for (const end of clauseStarts(text, statAt, reach)) add(0, statAt, text.slice(statAt, end).trimEnd(), end)
  }
  for (const { amountAt, typed, clausesAt } of laterAmounts(text, reach)) add(amountAt, 0, typed, clausesAt)
  return readings
}

const PER = /per\s+/iy

/** Whether the clauses start with `per` and a name that the game lacks, as in "+8 Life per Second". */
const countsUnknownName = (text: string, { names, reach }: ItemDialect, clausesAt: number): boolean => {
  const start = past(PER, text, clausesAt)
  if (start === undefined) return false
  const words = text.slice(start, start + reach).split(/\s+/)
  const end = words.findIndex(isKeyword)
  const count = (end < 0 ? words : words.slice(0, end)).join(' ')
  const withoutNumber = count.slice(past(NUMBER_AFTER_WORD, count, 0) ?? 0).trimStart()
  const spellings = [count, withoutNumber].map(unquoted)
  // A name with a minus, as in "per -Level", is still that name.
  const withoutMinus = spellings.map((typed) => typed.replaceAll('-', ' '))
  return spellings.concat(withoutMinus).every((typed) => names.meanings(typed).length === 0)
}

/** The readings that could be meant. More than one is a fault, even if only one of them would be valid. */
export const likelyReadings = (
  text: string,
  dialect: ItemDialect,
  readings: ReadonlyArray<Reading>,
): Array<Reading> => {
  const likely = readings.filter(({ clausesAt }) => endsWell(text, clausesAt))
  if (likely.length < 2) return likely
  return likely.filter(({ clausesAt }) => !countsUnknownName(text, dialect, clausesAt))
}
