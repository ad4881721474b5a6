// Names, numbers and terms, in a player's words.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { clip } from '../clip.js'
import { itemNames, Stat, type Modifiers } from './stats.js'

export const label = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

const MAX_CAUSE = 160

/** The cause of a problem may quote a damaged save, so it can be very long. */
export const brief = (cause: string): string => clip(cause, MAX_CAUSE)

const toThousandths = Mod.roundTo(0.001)
const withEnoughDigits = Mod.format()

/** At most three decimals, unless that would show a false whole number: 1.0004 is not 1, and 13.9999 is not 14. */
export const figure = (value: number): string => {
  if (Math.abs(value) >= 1e9) return value.toExponential(2)
  if (Math.abs(value) < 0.001) return String(Number(value.toPrecision(1)))
  const nearest = toThousandths(value)
  return Number.isInteger(nearest) ? withEnoughDigits(Mod.flat(value)).replace('+', '') : String(nearest)
}

const MAX_TYPED_LENGTH = 12

/** A term's own number reads as it was typed, so that a player can calculate with it. */
export const amountText = (value: number): string => {
  const typed = String(value)
  return typed.length <= MAX_TYPED_LENGTH && !typed.includes('e') ? typed : figure(value)
}

export const termText = Mod.format({ name: label, number: amountText })

const itemLines = Mod.formatItem(Stat, { ...itemNames, name: label, number: String })

const stacking = ({ type, stage }: Mod.Term): string =>
  // `show` knows when a type needs quotes. But it may write a stage as a fraction, which an item refuses.
  Mod.show({ kind: 'flat', amount: 0, type }).slice('+0'.length) + (stage ? ` stage ${stage}` : '')

/** One line for each effect. The workbench reads this text as the same terms. */
export const caption = (modifiers: Modifiers): string => {
  const terms = EM.values(modifiers).flatMap(Mod.terms)
  return itemLines(modifiers)
    .map((line, index) => line + stacking(terms[index]))
    .join('\n')
}
