// The rules for the amount of a `flat` or a `percent`, which both readers follow. Each gives the problem, if any.
import { describe } from '../../support/errors.js'
import { commonDivisor } from '../numbers/running.js'
import { hasMinus, hasSign, type Figure } from './figure.js'

export const levelsProblem = (typed: string): string =>
  `${describe(typed)} may be a value for each level, which text cannot say; write one number`

/** `2/3` is a fraction. `10/20` and `75 / 100` are how tables write two levels. */
export const fractionProblem = ({ typed }: Figure): string | undefined => {
  if (!typed.includes('/')) return undefined
  const [, numerator, denominator] = /^(\d+)\/(\d+)/.exec(typed.replace(/^\D+/, '')) ?? []
  return numerator && commonDivisor(Number(numerator), Number(denominator)) === 1 ? undefined : levelsProblem(typed)
}

/** For an amount with no word, after the first effect on a stat: the 10 in `5, 10, 15`. */
export const unsignedProblem = (figure: Figure): string | undefined =>
  hasSign(figure)
    ? undefined
    : 'this may be a value for each level, which text cannot say; if it is one more effect, give it a sign'

export type ScaleWord = 'increased' | 'reduced' | 'more' | 'less'

/** So many percent up or down, or the problem. */
export const percentBy = (figure: Figure, word: ScaleWord): number | string => {
  const isUp = word === 'increased' || word === 'more'
  if (!figure.hasPercent) {
    const example = `a fixed amount has a sign and no word, as in "${isUp ? '+' : '-'}7"`
    return `${describe(word)} needs a %, as in "7% ${word}"; ${example}`
  }
  if (hasMinus(figure) || (hasSign(figure) && !isUp)) {
    const words = word === 'more' || word === 'less' ? '"more" or "less"' : '"increased" or "reduced"'
    return `this sign could reverse ${describe(word)}; remove the sign, and choose ${words}`
  }
  return isUp ? figure.value : -figure.value
}
