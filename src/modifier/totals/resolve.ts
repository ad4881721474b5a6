// What every function that gives totals does with its arguments. With `explain`, each total is explained.
import { itemsFrom } from '../../operations/items.js'
import type { Schema } from '../../schema/types.js'
import { layoutOf, rewrite, tupleOf } from '../../storage/tuple.js'
import type { Enumap } from '../../storage/types.js'
import { mistake } from '../../support/errors.js'
import type { Modifier } from '../terms/data.js'
import { putInEffect, type Scope } from './conditions.js'
import { factsFrom, type Facts } from './facts.js'
import { stepsOf, talliesOf } from './items.js'
import { asBase, asResult, checkRules } from './rules.js'
import { Solver } from './solver.js'
import { gather, newTally, totalOf, type Round, type Tally } from './tally.js'

export type Explain<A> = (total: number, base: number, tally: Tally | undefined) => A

export const resolveAll = <S extends Schema, A>(
  caller: string,
  iterable: Iterable<unknown>,
  given: unknown,
  explain?: Explain<A>,
): ((base: Enumap<S, number>) => Enumap<S, A>) => {
  const items = itemsFrom(caller, iterable)
  const rules = checkRules(caller, given)
  return (self) => {
    const layout = layoutOf(caller, self)
    const tallies = talliesOf(caller, layout, items, explain !== undefined)
    const solver = new Solver(caller, layout, tupleOf(caller, layout, self), tallies, rules)
    return rewrite(caller, self, (_, slot) =>
      explain ? explain(solver.solve(slot), solver.baseAt(slot), tallies[slot]) : (solver.solve(slot) as A),
    )
  }
}

const scopeOf = (caller: string, facts: Facts): Scope => ({
  caller,
  has: (name) => Object.hasOwn(facts, name),
  names: () => Object.keys(facts),
  numberOf: (name) => Number(facts[name]),
})

export const resolveOne = <A>(
  caller: string,
  modifier: Modifier,
  given: unknown,
  explain?: Explain<A>,
): ((base: number) => A) => {
  const { round, formulas, facts } = checkRules(caller, given)
  if (formulas !== undefined) throw mistake(caller, 'formulas need keys, and one number has none')
  const checkedRound: Round | undefined =
    round && ((value, stage) => asResult(caller, undefined, 'round', round(value, stage)))
  return (base) => {
    const tally = newTally()
    for (const step of stepsOf(caller, undefined, modifier)) gather(tally, step, explain !== undefined)
    const known = factsFrom(caller, facts)
    if (tally.steps) putInEffect(scopeOf(caller, known), undefined, tally.steps)
    const total = totalOf(tally, asBase(caller, undefined, base), false, 0, checkedRound)
    return explain ? explain(total, base, tally) : (total as A)
  }
}
