// The words of a modifier's text, which `show` and `format` each write in their own style.
import { namesIn, termsOf, type Modifier, type Term } from '../terms/data.js'
import { copyLine, type Line } from '../terms/line.js'
import { sealed } from '../terms/sealed.js'

export const PHRASES = { atLeast: 'at least', atMost: 'at most', setTo: 'set to' }

export interface Style {
  readonly number: (n: number) => string
  /** The amount of a `flat` or a `percent`, which always has a sign. */
  readonly signed: (n: number) => string
  readonly name: (name: string) => string
  readonly condition: (condition: string) => string
  /** What stands between two conditions after `unless`. */
  readonly unlessSeparator: string
  /** The clauses for `type` and `stage`. */
  readonly stacking: (term: Term) => Array<string>
  /** Writes `20% increased` for `+20%`, which would add 20 points to a stat that is a percentage. */
  readonly hasPercentInWords?: boolean
}

/**
 * A term without its tags. `unit` follows the number of a `flat`, a floor, a cap or a `setTo`. It is `%` for a
 * stat that is a percentage, where a `percent` needs words.
 */
export const writeAmount = (
  { kind, amount }: Term,
  { number, signed, hasPercentInWords }: Style,
  unit = '',
): string => {
  switch (kind) {
    case 'flat':
      return signed(amount) + unit
    case 'percent':
      return hasPercentInWords || unit
        ? `${number(Math.abs(amount))}% ${amount < 0 ? 'reduced' : 'increased'}`
        : `${signed(amount)}%`
    case 'times':
      return `x${number(amount)}`
    default:
      return `${PHRASES[kind]} ${number(amount)}${unit}`
  }
}

/** The words after the amount. `unit` follows the number of `until`, and `countUnit` that of `every`. */
export const writeClauses = (term: Term, style: Style, unit = '', countUnit = ''): Array<string> => {
  const { number, name, condition } = style
  const { per, every, limit, until } = term
  const [when, unless] = [namesIn(term.when), namesIn(term.unless)]
  const words: Array<string> = []
  if (per !== undefined)
    words.push('per', every === undefined ? name(per) : `${number(every)}${countUnit} ${name(per)}`)
  if (limit !== undefined) words.push('limit', number(limit))
  if (until !== undefined) words.push('until', number(until) + unit)
  if (when.length > 0) words.push('when', when.map(condition).join(' and '))
  if (unless.length > 0) words.push('unless', unless.map(condition).join(style.unlessSeparator))
  return words.concat(style.stacking(term))
}

/** The checked terms of a modifier, or a term or a line alone. */
export const termsShown = (caller: string, shown: Modifier | Term, place?: string): Array<Term & Partial<Line>> =>
  'kind' in Object(shown) ? [copyLine(caller, shown as Term, place)] : termsOf(sealed(caller, shown as Modifier, place))

/** The text of a modifier, a term or a line. */
export const write = (caller: string, shown: Modifier | Term, style: Style): string =>
  termsShown(caller, shown)
    .map((term) => [writeAmount(term, style)].concat(writeClauses(term, style)).join(' '))
    .join(', ')
