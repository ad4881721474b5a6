import type { Operands, OperandStep, OperandKey } from '../../operations/operand-types.js'
import type { Schema } from '../../schema/types.js'
import type { Enumap } from '../../storage/types.js'
import { toNumber, type Fraction } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import type { Modifier, Term } from '../terms/data.js'
import { resolveAll, resolveItem, resolveOne, type Explain } from './apply.js'
import type { Rules, RulesForOne } from './rules.js'
import type { Trace } from './solver.js'
import { AT_MOST, SET_TO, type Instruction } from './instruction.js'
import { beats } from './winners.js'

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
  /** On a counted line with `per` or `until`: the amount that took effect. */
  readonly applied?: number | undefined
  /** Present if `when` or `unless` switched the term off. */
  readonly inactive?: true | undefined
}

/**
 * How one stat came to its total. The lines are in the order in which their modifiers were combined.
 *
 * @category Types
 */
export interface Explanation {
  /** The base that was passed, or the result of the key's formula. */
  readonly base: number
  readonly total: number
  readonly lines: ReadonlyArray<Line>
}

/** Whether a cap follows its stage's `setTo` and is not lower, so that it changes nothing. */
const isCapAboveSetTo = (instruction: Instruction, before: Instruction): boolean =>
  instruction.operation === AT_MOST &&
  before.operation === SET_TO &&
  before.stage === instruction.stage &&
  !beats(instruction, before)

export const linesOf = ({ gathered, active, changes }: Trace): Array<Line> => {
  const isActive = new Array<true | undefined>(gathered.length)
  for (const { line } of active) isActive[line] = true
  const amounts = new Array<Fraction | undefined>(gathered.length)
  let before: Instruction | undefined
  for (const { instruction, amount } of changes) {
    if (instruction && !(before && isCapAboveSetTo(instruction, before))) amounts[instruction.line] = amount
    before = instruction
  }
  return gathered.map(({ term }, i) => {
    const { kind, amount, source, type } = term
    const applied = amounts[i]
    const line = Object.assign({ kind, amount, source, type, counted: applied !== undefined }, term)
    if (!isActive[i]) return Object.assign(line, { inactive: true } as const)
    return applied && (term.per ?? term.until) !== undefined
      ? Object.assign(line, { applied: toNumber(applied) })
      : line
  })
}

const explanation: Explain<Explanation> = (total, trace) => ({
  base: trace.isDerived ? toNumber(meant(trace.base)) : trace.base,
  total,
  lines: linesOf(trace),
})

/**
 * Explains each key's total from one enumap of modifiers, with no rules. For a partial record, use `explainAll([item])`.
 *
 * @category Total
 * @signature (modifiers: Enumap<S, Modifier>) => (base: Enumap<S, number>) => Enumap<S, Explanation>
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Stat = EM.schema(['attack'])
 * const blessings = Mod.concatAll([Mod.flat(1, { type: 'status' }), Mod.flat(2, { type: 'status' })])
 * const { total, lines } = pipe(EM.make(Stat, 5), Mod.explain(EM.make(Stat, blessings))).attack
 * total // => 7
 * lines.map((line) => line.counted) // => [false, true]
 */
export const explain = <S extends Schema>(
  modifiers: Enumap<S, Modifier>,
): ((base: Enumap<S, number>) => Enumap<S, Explanation>) =>
  resolveItem<S, Explanation>(
    'Modifier.explain',
    '; for some keys only, use explainAll([item])',
    modifiers,
    explanation,
  )

/**
 * Gives, for each key, the total that `applyAll` would and every term behind it, in equip order. For the order of the
 * calculation, use `breakdownAll`.
 *
 * @category Total
 * @signature (items: Iterable<Enumap<S, Modifier> | Partial<Record<Key, Modifier>>>, rules?: Rules<S>) => (base:
 *   Enumap<S, number>) => Enumap<S, Explanation>
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Stat = EM.schema(['vigour', 'health'])
 * const worn = [EM.fromPartial(Stat, Mod.empty)({ vigour: Mod.flat(1) })]
 * const { health } = pipe(EM.make(Stat, 4), Mod.explainAll(worn, { formulas: { health: (totals) => 2 * totals.vigour } }))
 * health // => { base: 10, total: 10, lines: [] }
 */
export const explainAll = <S extends Schema, K extends OperandKey = OperandKey, F extends string = string>(
  items: Operands<S, K, Modifier>,
  rules?: Rules<NoInfer<S>, F>,
): OperandStep<S, K, Explanation> => resolveAll<S, Explanation>('Modifier.explainAll', items, rules, explanation)

/**
 * Gives the total that `applyOne` would and every term behind it.
 *
 * @category Total
 * @signature (modifier: Modifier, rules?: RulesForOne) => (base: number) => Explanation
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const { total, lines } = pipe(8, Mod.explainOne(Mod.times(2, { source: 'Critical hit' })))
 * total // => 16
 * lines[0].source // => 'Critical hit'
 */
export const explainOne = <F extends string = string>(
  modifier: Modifier,
  rules?: RulesForOne<F>,
): ((base: number) => Explanation) => resolveOne('Modifier.explainOne', modifier, rules, explanation)
