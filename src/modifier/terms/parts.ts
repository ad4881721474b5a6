import { comparisonIn } from './comparison.js'
import { namesIn, type Kind, type Term } from './data.js'
import { copyLine, type Line } from './line.js'

/**
 * The fields of a term or a line, in a form that is hard to misread.
 *
 * @category Types
 */
export interface Parts extends Omit<Partial<Line>, 'kind' | 'amount' | 'when' | 'unless'> {
  readonly kind: Kind
  readonly amount: number
  /** The conditions that must all hold. Each is `{ name }` or `{ name, operator, bound }`. */
  readonly when: ReadonlyArray<
    | { readonly name: string; readonly operator?: undefined; readonly bound?: undefined }
    | { readonly name: string; readonly operator: '<' | '<=' | '>' | '>=' | '='; readonly bound: number }
  >
  /** The conditions of which any one switches the term off. */
  readonly unless: Parts['when']
}

const conditionsIn = (texts: Term['when']): Parts['when'] =>
  Object.freeze(
    namesIn(texts).map((text) => {
      const comparison = comparisonIn(text)
      // Adding 0 turns -0 into 0.
      return Object.freeze(comparison ? { ...comparison, bound: comparison.bound + 0 } : { name: text })
    }),
  )

/**
 * Gives the parts of a term or a line, for a game that writes its own sentences. `when` and `unless` are always
 * lists. Other fields are as they were. As with `format`, a condition that looks like a comparison is always split.
 *
 * @category Text
 * @signature (term: Term | Line) => Parts
 * @example
 * import * as Mod from 'enumap/Modifier'
 * const [term] = Mod.terms(Mod.setTo(0, { when: ['prone', 'hp < 10'] }))
 * Mod.partsOf(term).kind // => 'setTo'
 * Mod.partsOf(term).when // => [{ name: 'prone' }, { name: 'hp', operator: '<', bound: 10 }]
 */
export const partsOf = (term: Term): Parts => {
  const { when, unless, ...others } = copyLine('Modifier.partsOf', term)
  return Object.freeze({ ...others, when: conditionsIn(when), unless: conditionsIn(unless) })
}
