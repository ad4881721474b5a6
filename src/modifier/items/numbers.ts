// How a number must be written in an item. Each rule refuses a spelling that could mean two things.
import { clip, describe } from '../../support/errors.js'
import type { Figure, ItemRules } from '../text/figure.js'
import type { Vocabulary } from '../text/vocabulary.js'
import type { GameNames } from './names.js'

export const hasSign = ({ typed }: Figure): boolean => !/^[\d.]/.test(typed)

export const hasMinus = (figure: Figure): boolean => hasSign(figure) && !figure.typed.startsWith('+')

/** The figure without its sign. */
export const sizeOf = ({ typed, hasPercent }: Figure): string =>
  clip(typed.replace(/^[^\d.]+/, '')) + (hasPercent ? '%' : '')

/** Why the minus of this figure may be a dash or a bullet. */
export const dashProblem = (figure: Figure): string =>
  `this minus may be a dash or a bullet; write +${sizeOf(figure)} or -${sizeOf(figure)}, with a space only before it`

const FRACTION_PROBLEM = 'may be a value for each level; write one number. A fraction, with no spaces, may follow x'

export const spellingProblem = (figure: Figure, allowsFraction: boolean): string | undefined => {
  const { typed } = figure
  if (hasMinus(figure) && /^.\s/.test(typed)) return dashProblem(figure)
  if (typed.includes('/') && (!allowsFraction || /\s\/|\/\s/.test(typed)))
    return `${describe(typed)} ${FRACTION_PROBLEM}`
  return typed.endsWith('.') ? `${describe(typed)} may number a list; remove the point` : undefined
}

/** A share such as 0.2 is what a spreadsheet gives for 20%. */
export const missingPercent = (name: string, typed: string, value: number): string => {
  const share = String(Number((value * 100).toPrecision(15))).replace('.', typed.includes(',') ? ',' : '.')
  const choices = Math.abs(value) <= 1 ? `${typed.startsWith('+') ? '+' : ''}${share}% or ` : ''
  return `${describe(name)} is a percentage, so its number needs a %; write ${choices}${clip(typed)}%`
}

/** A number that measures `name` has a `%` if that is a percentage, and only then. Only 0 may go without. */
export const unitProblem = (game: GameNames, figure: Figure, name: string): string | undefined => {
  const { typed, value, hasPercent } = figure
  if (game.isPercentage(name)) return hasPercent || value === 0 ? undefined : missingPercent(name, typed, value)
  return hasPercent
    ? `${describe(name)} is no percentage, so this number takes no %; write the value itself, not a share of it`
    : undefined
}

export const itemRulesFor = (game: GameNames, names: Vocabulary): ItemRules => ({
  number: (figure, use, name) => {
    const problem = spellingProblem(figure, use === 'bound')
    if (use !== 'limit' && use !== 'stage') return problem ?? unitProblem(game, figure, name as string)
    return problem ?? (figure.hasPercent ? `${use} takes no %` : undefined)
  },
  count: (typed) =>
    names.meanings(typed).length > 0
      ? `${describe(typed)} has two readings, because all of it is a name too; put the name in quotes`
      : undefined,
})
