import { leastDenominator } from '../numbers/meant.js'
import type { Modifier, Term } from '../terms/data.js'
import { endsInThousands, isBare } from './words.js'
import { write, type Style } from './write.js'

/** The decimal, unless a fraction gives the same double and is far shorter. */
const number = (n: number): string => {
  const decimal = String(n).replace('e+', 'e')
  const denominator = leastDenominator(n) ?? 1
  const numerator = Math.round(n * denominator)
  const fraction = `${numerator}/${denominator}`
  return numerator / denominator === n && 2 * fraction.length < decimal.length ? fraction : decimal
}

const signed = (n: number): string => (n < 0 ? '' : '+') + number(n)

const name = (text: string): string => (isBare(text) ? text : JSON.stringify(text))

// In quotes, a comparison is stored text, where a point is always the decimal mark.
const condition = (text: string): string => (endsInThousands(text) ? JSON.stringify(text) : name(text))

const stacking = ({ type, stage }: Term): Array<string> => {
  const words = type === undefined ? [] : ['type', name(type)]
  return stage ? words.concat('stage', number(stage)) : words
}

// Every decoder reads a repeated `unless`. Only one with names reads `or`.
const STORED: Style = {
  number,
  signed,
  name,
  condition,
  unlessSeparator: ' unless ',
  stacking,
  hasPercentInWords: true,
}

/**
 * The text of a modifier, a term or a line, for a file. With its types listed, `decoder` reads it as the same terms,
 * without their sources. As a cell, `itemDecoder` reads it with the same meaning or refuses it. So a `percent` is written
 * as `20% increased`, and the decimal mark is always a point. For a screen, use `formatItem`.
 *
 * @category Text
 * @signature (shown: Modifier | Term | Line) => string
 * @example
 * import * as Mod from 'enumap/Modifier'
 * const armour = Mod.concatAll([Mod.flat(1, { per: 'strength', every: 2 }), Mod.times(2 / 3, { when: 'prone' })])
 * Mod.show(armour) // => '+1 per 2 strength, x2/3 when prone'
 */
export const show = (shown: Modifier | Term): string => write('Modifier.show', shown, STORED)
