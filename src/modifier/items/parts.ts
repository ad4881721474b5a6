import { comparisonIn } from '../terms/comparison.js'
import { copyTerm, namesIn, type Term } from '../terms/data.js'
import { assertTermOrLine } from '../text/write.js'
import type { Line } from '../totals/explain.js'

/**
 * The fields of a term or a line, in a form that is hard to misread.
 *
 * @category Types
 */
export interface Parts extends Omit<Partial<Line>, 'kind' | 'amount' | 'exact' | 'when' | 'unless'> {
  /** As a row's kind: a `setTo` is no `atMost`. */
  readonly kind: 'flat' | 'percent' | 'times' | 'atLeast' | 'setTo' | 'atMost'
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
 * Gives the parts of a term or a line, for a game that writes its own sentences. `kind` may be `'setTo'`, and `when`
 * and `unless` are always lists. Other fields are as they were. As with `format`, a condition that looks like a
 * comparison is always split.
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
  assertTermOrLine('Modifier.partsOf', term)
  // The copy has the fields that a spread would miss, such as a class's getters.
  const { kind, amount, exact, when, unless, ...others } = { ...copyTerm(term), ...term }
  return Object.freeze({
    kind: exact ? 'setTo' : kind,
    amount,
    ...others,
    when: conditionsIn(when),
    unless: conditionsIn(unless),
  })
}
