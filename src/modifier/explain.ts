import type { Schema } from '../schema/types.js'
import type { Enumap } from '../storage/types.js'
import { marksOf, type Kind, type Modifier } from './data.js'
import { resolveAll, resolveOne, type Explain } from './resolve.js'
import type { Rules, RulesForOne } from './rules.js'
import { whichCount } from './stacking.js'

/** One term, as a tooltip would show it. */
export interface Line {
  readonly kind: Kind
  readonly amount: number
  readonly source: string | undefined
  readonly type: string | undefined
  /** False if another term of its type, or a tighter limit, took its place in its stage. */
  readonly counted: boolean
  /** Absent in stage 0. */
  readonly stage?: number | undefined
  /** Present on a `setTo`. */
  readonly exact?: true | undefined
}

/** How one stat came to its total. The lines are in the order in which their modifiers were combined. */
export interface Explanation {
  /** Where the key has a formula, what that gave. */
  readonly base: number
  readonly total: number
  readonly lines: ReadonlyArray<Line>
}

const explanation: Explain<Explanation> = (total, base, steps) => {
  const counted = whichCount(steps)
  const lines = steps.map(({ term }, index) => {
    const { kind, amount, source, type } = term
    return { kind, amount, source, type, counted: counted[index], ...marksOf(term) }
  })
  return { base, total, lines }
}

/**
 * Gives, for each key, the total that `apply` would and every term behind it.
 *
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Stat = EM.schema(['attack'])
 * const blessings = Mod.Monoid.concat(Mod.flat(1, { type: 'status' }), Mod.flat(2, { type: 'status' }))
 * const { total, lines } = pipe(EM.make(Stat, 5), Mod.explain(EM.make(Stat, blessings))).attack
 * total // => 7
 * lines.map((line) => line.counted) // => [false, true]
 */
export const explain = <S extends Schema>(
  modifiers: Enumap<S, Modifier>,
): ((base: Enumap<S, number>) => Enumap<S, Explanation>) =>
  resolveAll('Modifier.explain', [modifiers], undefined, explanation)

/**
 * Gives, for each key, the total that `applyAll` would and every term behind it.
 *
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Stat = EM.schema(['vigour', 'health'])
 * const worn = [EM.fromPartial(Stat, Mod.empty)({ vigour: Mod.flat(1) })]
 * const { health } = pipe(EM.make(Stat, 4), Mod.explainAll(worn, { formulas: { health: (totals) => 2 * totals.vigour } }))
 * health // => { base: 10, total: 10, lines: [] }
 */
export const explainAll = <S extends Schema>(
  items: Iterable<Enumap<S, Modifier>>,
  rules?: Rules<NoInfer<S>>,
): ((base: Enumap<S, number>) => Enumap<S, Explanation>) =>
  resolveAll<S, Explanation>('Modifier.explainAll', items, rules, explanation)

/**
 * Gives the total that `applyOne` would and every term behind it.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const { total, lines } = pipe(8, Mod.explainOne(Mod.times(2, { source: 'Critical hit' })))
 * total // => 16
 * lines[0].source // => 'Critical hit'
 */
export const explainOne = (modifier: Modifier, rules?: RulesForOne): ((base: number) => Explanation) =>
  resolveOne('Modifier.explainOne', modifier, rules, explanation)
