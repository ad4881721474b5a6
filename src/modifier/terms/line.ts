import { flawInTerm, throwIfFlawed } from './check.js'
import { copyTerm, type Term } from './data.js'

/**
 * One term, with its tags, as a tooltip would show it.
 *
 * @category Types
 */
export interface Line extends Term {
  readonly source: string | undefined
  readonly type: string | undefined
  /** False if the term is inactive, or if it lost to a better term of its type or to a tighter cap or floor. */
  readonly counted: boolean
  /** The amount that took effect, on a counted line with `per` or `until`, and on a penalty that was cut at -100%. */
  readonly applied?: number | undefined
  /** Present if `when` or `unless` switched the term off. */
  readonly inactive?: true | undefined
}

const LINE_FIELDS = ['counted', 'applied', 'inactive']

/** A checked copy of a term or a line that a caller passed. */
export const copyLine = (caller: string, given: Term, place?: string): Term & Partial<Line> => {
  throwIfFlawed(caller, flawInTerm(given, LINE_FIELDS), place)
  const outcome = Object.entries(given).filter(([field]) => LINE_FIELDS.includes(field))
  return { ...copyTerm(given), ...Object.fromEntries(outcome) }
}
