// How a number must be written in an item. Each rule refuses a spelling that could mean two things.
import { clip, describe } from '../../support/errors.js'
import { levelsProblem } from '../text/amount-rules.js'
import { hasMinus, type Figure, type ItemRules } from '../text/figure.js'
import type { Vocabulary } from '../text/vocabulary.js'
import type { GameNames } from './game.js'

/** What a game's numbers depend on. */
export interface Units {
  readonly game: GameNames
  readonly decimal: '.' | ',' | undefined
}

/** A number for advice. It has the game's decimal mark, so that the decoder reads it. */
export const written = ({ decimal = '.' }: Units, value: number): string => String(value).replace('.', decimal)

/** The figure without its sign. */
export const sizeOf = ({ typed, hasPercent }: Figure): string =>
  clip(typed.replace(/^[^\d.]+/, '')) + (hasPercent ? '%' : '')

/** Why the minus of this figure may be a dash or a bullet. */
export const dashProblem = (figure: Figure): string =>
  `this minus may be a dash or a bullet; write +${sizeOf(figure)} or -${sizeOf(figure)}, with a space only before it`

export const spellingProblem = (figure: Figure, allowsFraction: boolean): string | undefined => {
  const { typed } = figure
  if (hasMinus(figure) && /^.\s/.test(typed)) return dashProblem(figure)
  if (typed.includes('/') && (!allowsFraction || /\s\/|\/\s/.test(typed))) return levelsProblem(typed)
  return typed.endsWith('.')
    ? `${describe(typed)} may number a list; remove the list's number, or the point of an amount`
    : undefined
}

/** A spreadsheet gives 1.5 for 150%, so this offers both meanings. */
export const missingPercent = (units: Units, name: string, typed: string, value: number): string => {
  const share = (typed.startsWith('+') ? '+' : '') + written(units, Number((value * 100).toPrecision(15)))
  const choices = `write ${clip(typed)}%, or ${share}% if 1 stands for 100%`
  return `${describe(name)} is a percentage, so its number needs a %; ${choices}`
}

/** A number that measures `name` has a `%` if that is a percentage, and only then. Only 0 may go without. */
export const unitProblem = (units: Units, { typed, value, hasPercent }: Figure, name: string): string | undefined => {
  if (units.game.isPercentage(name))
    return hasPercent || value === 0 ? undefined : missingPercent(units, name, typed, value)
  return hasPercent
    ? `${describe(name)} is no percentage, so this number takes no %; write the value itself, not a share of it`
    : undefined
}

export const itemRulesFor = (units: Units, names: Vocabulary): ItemRules => ({
  number: (figure, use, name) => {
    if (use === 'bound' && figure.typed.includes('/')) return 'a comparison takes no fraction; make that share a fact'
    const problem = spellingProblem(figure, false)
    if (use !== 'limit' && use !== 'stage') return problem ?? unitProblem(units, figure, name as string)
    return problem ?? (figure.hasPercent ? `${use} takes no %` : undefined)
  },
  count: (typed) =>
    names.meanings(typed).length > 0
      ? `${describe(typed)} has two readings, because all of it is a name too; put the name in quotes`
      : undefined,
})
