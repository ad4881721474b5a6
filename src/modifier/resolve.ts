// Checks the arguments of every function that gives totals, and works them out. With `explain`, each is explained.
import type { Schema } from '../schema/types.js'
import type { Layout } from '../storage/layout.js'
import { layoutOf, rewrite } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { listFrom } from '../support/arguments.js'
import { mistake } from '../support/errors.js'
import type { Modifier } from './data.js'
import { solver } from './formulas.js'
import { asSteps, contentsOf } from './items.js'
import { asBase, assertRules, checkedRound, type Rules, type RulesForOne } from './rules.js'
import { addStep, closeSums, noSums, shortTotal } from './shortcut.js'
import { settle, type Step } from './stacking.js'
import { totalOf } from './total.js'

export type Explain<A> = (total: number, base: number, steps: ReadonlyArray<Step>) => A

/** Hands every step of every item to `take`, in equip order. */
const gather = <S extends Schema, Into>(
  caller: string,
  layout: Layout,
  items: ReadonlyArray<Enumap<S, Modifier>>,
  into: Into,
  take: (into: Into, slot: number, step: Step) => void,
): Into => {
  for (let item = 0; item < items.length; item++) {
    const { slots, steps } = contentsOf(caller, layout, items[item])
    for (let step = 0; step < steps.length; step++) take(into, slots[step], steps[step])
  }
  return into
}

const pile = (piles: Array<Array<Step>>, slot: number, step: Step): void => void piles[slot].push(step)

export const resolveAll = <S extends Schema, A>(
  caller: string,
  iterable: Iterable<Enumap<S, Modifier>>,
  rules: Rules<S> | undefined,
  explain?: Explain<A>,
): ((base: Enumap<S, number>) => Enumap<S, A>) => {
  const items = listFrom(caller, iterable)
  assertRules(caller, rules)
  const round = rules?.round
  const formulas = rules?.formulas
  return (self) => {
    const layout = layoutOf(caller, self)
    const { names, keys } = layout
    const sums = closeSums(gather(caller, layout, items, noSums(names.length), addStep))
    let piles: ReadonlyArray<ReadonlyArray<Step>> | undefined
    const stepsAt = (slot: number): ReadonlyArray<Step> =>
      (piles ??= gather(
        caller,
        layout,
        items,
        names.map(() => []),
        pile,
      ))[slot]
    const totalAt = (slot: number, base: number): number => {
      const roundAt = round && checkedRound(caller, names[slot], (value, stage) => round(value, stage, keys[slot]))
      const total = shortTotal(sums, slot, base)
      if (Number.isNaN(total)) return totalOf(base, settle(stepsAt(slot)), roundAt)
      return roundAt ? roundAt(total, 0) : total
    }
    const solve = formulas === undefined ? undefined : solver(caller, layout, self, formulas, totalAt)
    return rewrite(caller, layout, self, (value, slot) => {
      const base = solve ? solve(slot).base : asBase(caller, names[slot], value)
      const total = solve ? solve(slot).total : totalAt(slot, base)
      return explain ? explain(total, base, stepsAt(slot)) : (total as A)
    })
  }
}

export const resolveOne = <A>(
  caller: string,
  modifier: Modifier,
  rules: RulesForOne | undefined,
  explain?: Explain<A>,
): ((base: number) => A) => {
  assertRules(caller, rules)
  if ((rules?.formulas as unknown) !== undefined) throw mistake(caller, 'formulas need keys, and one number has none')
  const round = rules?.round && checkedRound(caller, undefined, rules.round)
  return (base) => {
    const steps = asSteps(caller, undefined, modifier)
    const total = totalOf(asBase(caller, undefined, base), settle(steps), round)
    return explain ? explain(total, base, steps) : (total as A)
  }
}
