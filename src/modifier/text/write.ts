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

const effect = ({ kind, amount, exact }: Term, { number, signed }: Style): string => {
  if (kind === 'times') return `x${number(amount)}`
  if (kind === 'atLeast') return `at least ${number(amount)}`
  if (kind === 'atMost') return `${exact ? 'set to' : 'at most'} ${number(amount)}`
  return signed(amount) + (kind === 'percent' ? '%' : '')
}

const writeTerm = (term: Term, style: Style): string => {
  const { number, name, condition } = style
  const { per, every, limit, until } = term
  const [when, unless] = [namesIn(term.when), namesIn(term.unless)]
  const words = [effect(term, style)]
  if (per !== undefined) words.push('per', every === undefined ? name(per) : `${number(every)} ${name(per)}`)
  if (limit !== undefined) words.push('limit', number(limit))
  if (until !== undefined) words.push('until', number(until))
  if (when.length > 0) words.push('when', when.map(condition).join(' and '))
  if (unless.length > 0) words.push('unless', unless.map(condition).join(style.unlessSeparator))
  return words.concat(style.stacking(term)).join(' ')
}

const LINE_FIELDS = ['counted', 'applied', 'inactive']

/** The text of a modifier, a term or a line. */
export const write = (caller: string, shown: Modifier | Term, style: Style): string => {
  if (!('kind' in Object(shown))) {
    return termsOf(sealed(caller, shown as Modifier))
      .map((term) => writeTerm(term, style))
      .join(', ')
  }
  throwIfFlawed(caller, flawInTerm(shown, LINE_FIELDS))
  return writeTerm(shown as Term, style)
}
