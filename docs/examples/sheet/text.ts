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

/** At most three decimals. It never rounds up to a whole number: 13.9999 is rounded down to 13, and must not read as 14. */
export const figure = (value: number): string => {
  if (Math.abs(value) >= 1e9) return value.toExponential(2)
  if (Math.abs(value) < 0.001) return String(Number(value.toPrecision(1)))
  const nearest = toThousandths(value)
  return String(Math.floor(nearest) > Math.floor(value) ? toThousandths(nearest - 0.001) : nearest)
}

export const termText = Mod.format({ name: label, number: figure })

const itemLines = Mod.formatItem(Stat, { ...itemNames, name: label, number: figure })

/** Text with the term's type after it, since a player must know what does not stack. */
export const withType = (text: string, { type }: Mod.Term): string => (type ? `${text} (${type})` : text)

export const caption = (modifiers: Modifiers): string => {
  const terms = EM.values(modifiers).flatMap(Mod.terms)
  return itemLines(modifiers)
    .map((line, index) => withType(line, terms[index]))
    .join('\n')
}
