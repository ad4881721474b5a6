// Explains "+10% per level up to 50%". A designer who only swaps the words for `limit` would allow +500%.
import { describe } from '../../support/errors.js'
import type { Effect } from './clauses.js'
import type { Cursor, TextFault } from './cursor.js'

const CAP = /\b(?:up\s+to|max(?:imum)?(?:\s+of)?|cap(?:ped\s+at)?|(limit))\s*[-+−–]?(\d+(?:[.,]\d+)?)(\s*%)?/i

/** A cap is looked for this far after `per`. */
const REACH = 300

const advice = ({ kind, amount, hasPercent }: Effect, cap: number, decimalMark = '.'): string => {
  if (amount === 0 || (kind !== 'flat' && kind !== 'percent')) return 'write "limit" and the highest count'
  const number = (n: number): string => String(Number(n.toPrecision(12))).replace('.', decimalMark)
  const choice = (count: number): string =>
    `"limit ${number(count)}" allows ${amount > 0 ? '+' : ''}${number(count * amount)}${hasPercent || kind === 'percent' ? '%' : ''}`
  return Math.abs(amount) === 1 ? choice(cap) : `${choice(cap / Math.abs(amount))}, and ${choice(cap)}`
}

/** A clearer fault than `fault`, if its cause is a cap on the bonus. `start` is the position of `per`. */
export const capFault = (cursor: Cursor, effect: Effect, start: number, fault: TextFault): TextFault | undefined => {
  const [clauses] = cursor.text.slice(start, start + REACH).split(/[;\n\r]|,(?!\d)/)
  const match = CAP.exec(clauses)
  if (!match) return undefined
  const [typed, keyword, digits, percentSign] = match
  const position = start + match.index
  if ((keyword && !percentSign) || fault.position >= position + typed.length) return undefined
  const choices = advice(effect, Number(digits.replace(',', '.')), cursor.decimalMark)
  return cursor.fault(`${describe(typed)} is not read. "limit" caps the count, not the bonus: ${choices}`, position)
}
