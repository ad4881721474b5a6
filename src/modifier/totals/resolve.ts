// What every function that gives totals does with its arguments.
import { itemsFrom } from '../../operations/items.js'
import type { Schema } from '../../schema/types.js'
import { layoutOf, rewrite, tupleOf } from '../../storage/tuple.js'
import type { Enumap } from '../../storage/types.js'
import { mistake } from '../../support/errors.js'
import type { Modifier } from '../terms/data.js'
import { inEffect, type Scope } from './conditions.js'
import { factsFrom } from './facts.js'
import { pilesOf, stepsOf } from './items.js'
import { outcomeOf, type Outcome, type Round } from './outcome.js'
import { asBase, asResult, checkRules, type Rules, type RulesForOne } from './rules.js'
import { Solver } from './solver.js'
import { stepWith, type Step } from './step.js'

/** What to give for each number. */
export interface Report<A> {
  /** An item that is worn twice has the same steps twice. A report with lines gets copies that it can tell apart. */
  readonly needsLines: boolean
  readonly of: (outcome: Outcome) => A
}

const copies = (steps: ReadonlyArray<Step>): Array<Step> => steps.map((step) => stepWith(step, step.amount, true))

export const resolveAll = <S extends Schema, A>(
  caller: string,
  iterable: Iterable<unknown>,
  given: Rules<S> | undefined,
  report: Report<A>,
): ((base: Enumap<S, number>) => Enumap<S, A>) => {
  const items = itemsFrom(caller, iterable)
  const rules = checkRules(caller, given)
  return (self) => {
    const layout = layoutOf(caller, self)
    const piles = pilesOf(caller, layout, items)
    const bases = tupleOf(caller, layout, self)
    const solver = new Solver(caller, layout, bases, report.needsLines ? piles.map(copies) : piles, rules)
    return rewrite(caller, layout, self, (_, slot) => report.of(solver.solve(slot)))
  }
}

const scopeOfFacts = (caller: string, given: unknown): Scope => {
  const facts = factsFrom(caller, given)
  return {
    caller,
    has: (name) => Object.hasOwn(facts, name),
    names: () => Object.keys(facts),
    numberOf: (name) => Number(facts[name]),
  }
}

export const resolveOne = <A>(
  caller: string,
  modifier: Modifier,
  given: RulesForOne | undefined,
  report: Report<A>,
): ((base: number) => A) => {
  const { round, formulas, facts } = checkRules(caller, given)
  if (formulas !== undefined) throw mistake(caller, 'formulas need keys, and one number has none')
  const checkedRound: Round | undefined =
    round && ((value, stage) => asResult(caller, undefined, 'round', round(value, stage)))
  return (base) => {
    const steps = inEffect(scopeOfFacts(caller, facts), undefined, stepsOf(caller, undefined, modifier))
    return report.of(outcomeOf(asBase(caller, undefined, base), false, steps, checkedRound))
  }
}
