// The fixed examples in a message. They name the game's own stats, so that the decoder reads them.
import { isBare } from '../text/words.js'
import type { Units } from './numbers.js'

/** One or two of the game's stats as text, with the unit of their numbers. A percentage is the last choice. */
export const exampleStats = ({ game }: Units): Array<{ stat: string; unit: string }> => {
  const { names } = game.table
  const ordinary = names.filter((name) => !game.isPercentage(name))
  return (ordinary.length > 0 ? ordinary : names).slice(0, 2).map((name) => ({
    stat: isBare(name) ? name : JSON.stringify(name),
    unit: ordinary.length > 0 ? '' : '%',
  }))
}

/** Writes examples in quotes. In each, `STAT` stands for a stat, and `7` is a value of that stat. */
export const asIn = (units: Units, ...examples: Array<string>): string => {
  const [{ stat, unit }] = exampleStats(units)
  const quoted = examples.map((example) => `"${example.replace(/7(?!%)/, `7${unit}`).replace('STAT', () => stat)}"`)
  return `as in ${quoted.join(' or ')}`
}
