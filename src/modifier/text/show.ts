import { leastDenominator } from '../numbers/meant.js'
import { flawInTerm, throwIfFlawed } from '../terms/check.js'
import { namesIn, termsOf, type Modifier, type Term } from '../terms/data.js'
import { sealed } from '../terms/sealed.js'
import { isBare, isBareType } from './words.js'

/** The decimal, unless a fraction gives the same double and is far shorter. */
const number = (n: number): string => {
  const decimal = String(n).replace('e+', 'e')
  const denominator = leastDenominator(n) ?? 1
  const numerator = Math.round(n * denominator)
  const fraction = `${numerator}/${denominator}`
  return numerator / denominator === n && 2 * fraction.length < decimal.length ? fraction : decimal
}

const name = (text: string): string => (isBare(text) ? text : JSON.stringify(text))

const nameList = (names: Term['when']): string => namesIn(names).map(name).join(' and ')

const effect = ({ kind, amount, exact }: Term): string => {
  const sign = amount < 0 ? '' : '+'
  const before = { flat: sign, percent: sign, times: 'x', atLeast: 'at least ', atMost: exact ? 'set to ' : 'at most ' }
  return before[kind] + number(amount) + (kind === 'percent' ? '%' : '')
}

const showTerm = (term: Term): string => {
  const { per, every, limit, until, when, unless, type, stage } = term
  const words = [effect(term)]
  if (per !== undefined) words.push('per', every === undefined ? name(per) : `${number(every)} ${name(per)}`)
  if (limit !== undefined) words.push('limit', number(limit))
  if (until !== undefined) words.push('until', number(until))
  if (nameList(when)) words.push('when', nameList(when))
  if (nameList(unless)) words.push('unless', nameList(unless))
  if (type !== undefined) words.push('type', isBareType(type) ? type : JSON.stringify(type))
  if (stage) words.push('stage', number(stage))
  return words.join(' ')
}

const LINE_FIELDS = ['counted', 'applied', 'inactive']

/**
 * The text of a modifier, a term or a line. Decoding it gives the same terms, without their sources.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * const armour = Mod.concatAll([Mod.flat(1, { per: 'strength', every: 2 }), Mod.times(2 / 3, { when: 'prone' })])
 * Mod.show(armour) // => '+1 per 2 strength, x2/3 when prone'
 */
export const show = (shown: Modifier | Term): string => {
  if (!('kind' in Object(shown)))
    return termsOf(sealed('Modifier.show', shown as Modifier))
      .map(showTerm)
      .join(', ')
  throwIfFlawed('Modifier.show', flawInTerm(shown, LINE_FIELDS))
  return showTerm(shown as Term)
}
