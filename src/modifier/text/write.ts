// The words of a modifier's text, which `show` and `format` each write in their own style.
import { flawInTerm, throwIfFlawed } from '../terms/check.js'
import { namesIn, termsOf, type Modifier, type Term } from '../terms/data.js'
import { sealed } from '../terms/sealed.js'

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
}

/** A term without its tags. `unit` follows the number of a `flat`, a floor, a cap or a `setTo`. */
export const writeAmount = ({ kind, amount, exact }: Term, { number, signed }: Style, unit = ''): string => {
  if (kind === 'times') return `x${number(amount)}`
  if (kind === 'atLeast') return `at least ${number(amount)}${unit}`
  if (kind === 'atMost') return `${exact ? 'set to' : 'at most'} ${number(amount)}${unit}`
  return signed(amount) + (kind === 'percent' ? '%' : unit)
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

const LINE_FIELDS = ['counted', 'applied', 'inactive']

/** Throws unless `u` is a term or a line. */
export const assertTermOrLine = (caller: string, u: unknown, place?: string): void => {
  throwIfFlawed(caller, flawInTerm(u, LINE_FIELDS), place)
}

/** The checked terms of a modifier, or a term or a line alone. */
export const termsShown = (caller: string, shown: Modifier | Term, place?: string): Array<Term> => {
  if (!('kind' in Object(shown))) return termsOf(sealed(caller, shown as Modifier, place))
  assertTermOrLine(caller, shown, place)
  return [shown as Term]
}

/** The text of a modifier, a term or a line. */
export const write = (caller: string, shown: Modifier | Term, style: Style): string =>
  termsShown(caller, shown)
    .map((term) => [writeAmount(term, style)].concat(writeClauses(term, style)).join(' '))
    .join(', ')
