// Checks the arguments of every function that gives totals, and hands each total with its steps to `finish`.
import type { Schema } from '../schema/types.js'
import type { Layout } from '../storage/layout.js'
import { layoutOf, rewrite, tupleFor, tupleOf } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { listFrom } from '../support/arguments.js'
import { mistake } from '../support/errors.js'
import type { Modifier } from './data.js'
import { solver } from './formulas.js'
import { empty } from './make.js'
import { assertRules, at, checkedRound, formulasFor, type Rules, type RulesForOne } from './rules.js'
import { stepsOf } from './sealed.js'
import { settle, type Step } from './stacking.js'
import { totalOf } from './total.js'

export type Finish<A> = (total: number, base: number, steps: ReadonlyArray<Step>) => A

const asBase = (caller: string, name: string | undefined, u: unknown): number => {
  if (typeof u !== 'number') throw mistake(caller, `${at(name)}expected a number as the base, got ${typeof u}`)
  return u
}

const asSteps = (caller: string, name: string | undefined, modifier: Modifier): ReadonlyArray<Step> => {
  const steps = stepsOf(modifier)
  if (typeof steps === 'string') throw mistake(caller, at(name) + steps)
  return steps
}

/** Each slot's steps, in equip order. */
const gather = <S extends Schema>(
  caller: string,
  layout: Layout,
  items: ReadonlyArray<Enumap<S, Modifier>>,
): ReadonlyArray<ReadonlyArray<Step>> => {
  const { names } = layout
  const piles = names.map((): Array<Step> => [])
  for (const item of items) {
    const modifiers = tupleFor(caller, layout, item)
    for (let slot = 0; slot < modifiers.length; slot++) {
      // Most of an item's keys have no modifier.
      if (modifiers[slot] === empty) continue
      for (const step of asSteps(caller, names[slot], modifiers[slot])) piles[slot].push(step)
    }
  }
  return piles
}

export const resolveAll = <S extends Schema, A>(
  caller: string,
  iterable: Iterable<Enumap<S, Modifier>>,
  rules: Rules<S> | undefined,
  finish: Finish<A>,
): ((base: Enumap<S, number>) => Enumap<S, A>) => {
  const items = listFrom(caller, iterable)
  assertRules(caller, rules)
  const round = rules?.round
  const formulas = rules?.formulas
  return (self) => {
    const layout = layoutOf(caller, self)
    const { names, keys } = layout
    const piles = gather(caller, layout, items)
    const totalAt = (slot: number, base: number): number =>
      totalOf(
        base,
        settle(piles[slot]),
        round && checkedRound(caller, names[slot], (value, stage) => round(value, stage, keys[slot])),
      )
    if (formulas === undefined) {
      return rewrite(caller, layout, self, (base, slot) =>
        finish(totalAt(slot, asBase(caller, names[slot], base)), base, piles[slot]),
      )
    }
    const given = tupleOf(caller, self)
    const givenAt = (slot: number): number => asBase(caller, names[slot], given[slot])
    const solve = solver(caller, layout, formulasFor(caller, layout, formulas), givenAt, totalAt)
    return rewrite(caller, layout, self, (_, slot) => finish(solve(slot).total, solve(slot).base, piles[slot]))
  }
}

export const resolveOne = <A>(
  caller: string,
  modifier: Modifier,
  rules: RulesForOne | undefined,
  finish: Finish<A>,
): ((base: number) => A) => {
  assertRules(caller, rules)
  if ((rules?.formulas as unknown) !== undefined) throw mistake(caller, 'formulas need keys, and one number has none')
  const round = rules?.round && checkedRound(caller, undefined, rules.round)
  return (base) => {
    const steps = asSteps(caller, undefined, modifier)
    return finish(totalOf(asBase(caller, undefined, base), settle(steps), round), base, steps)
  }
}
