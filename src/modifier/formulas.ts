// Works out derived stats in the order in which they read each other.
import type { Schema } from '../schema/types.js'
import type { Layout } from '../storage/layout.js'
import { tupleOf } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { describe, mistake } from '../support/errors.js'
import { asBase, asResult, formulasFor, type Formula } from './rules.js'

export interface Solved {
  readonly base: number
  readonly total: number
}

/** Gives a function from a slot to its base and total. Each is worked out once, when it is first needed. */
export const solver = <S extends Schema>(
  caller: string,
  layout: Layout,
  self: Enumap<S, number>,
  rule: unknown,
  totalAt: (slot: number, base: number) => number,
): ((slot: number) => Solved) => {
  const { names, slots } = layout
  const formulas = formulasFor(caller, layout, rule)
  const given = tupleOf(caller, layout, self)
  const givenAt = (slot: number): number => asBase(caller, names[slot], given[slot])
  const solved: Array<Solved | undefined> = []
  const pending = new Set<number>()

  const derive = (slot: number, formula: Formula): number => {
    if (pending.has(slot)) {
      const path = [...pending, slot]
      const cycle = path.slice(path.indexOf(slot)).map((step) => describe(names[step]))
      throw mistake(caller, `the formulas form a cycle: ${cycle.join(' needs ')}`)
    }
    pending.add(slot)
    try {
      return asResult(caller, names[slot], 'the formula', formula(totals, givenAt(slot)))
    } finally {
      pending.delete(slot)
    }
  }

  const solve = (slot: number): Solved => {
    const known = solved[slot]
    if (known) return known
    const formula = formulas[slot]
    const base = formula ? derive(slot, formula) : givenAt(slot)
    return (solved[slot] = { base, total: totalAt(slot, base) })
  }

  const totals = {}
  slots.forEach((slot, spelling) => {
    const descriptor = { get: () => solve(slot).total, enumerable: spelling === names[slot] }
    Object.defineProperty(totals, spelling as string, descriptor)
  })
  Object.freeze(totals)
  return solve
}
