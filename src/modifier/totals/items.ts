// Reads the steps out of items, once for an item that cannot change.
import { operandFields } from '../../operations/partial.js'
import { findLayout, type Layout } from '../../storage/layout.js'
import { isFixed, layoutOf } from '../../storage/tuple.js'
import { flawIn, refuse } from '../terms/check.js'
import { copyTerm, termsOf, type Modifier } from '../terms/data.js'
import { isSealed, memoOf } from '../terms/sealed.js'
import { at } from './rules.js'
import { toStep, type Step } from './step.js'
import { gather, newTally, type Tally } from './tally.js'

/** An item's steps, each beside its slot. Most keys have none, so walking these beats walking the keys. */
interface Contents {
  /** The layout that the item was found to fit. */
  readonly layout: Layout
  readonly slots: ReadonlyArray<number>
  readonly steps: ReadonlyArray<Step>
}

const known = /* @__PURE__ */ new WeakMap<object, Contents>()

export const stepsOf = (caller: string, name: string | undefined, modifier: Modifier): ReadonlyArray<Step> => {
  const memo = memoOf(modifier) as { steps?: ReadonlyArray<Step> } | undefined
  if (memo) return (memo.steps ??= termsOf(modifier).map(toStep))
  const flaw = flawIn(modifier)
  if (flaw) refuse(caller, flaw, at(name))
  return termsOf(modifier).map((term) => toStep(copyTerm(term)))
}

/** `apply` and `explain` take an enumap, and no partial record. */
export const oneItem = (caller: string, item: unknown): Array<unknown> => {
  layoutOf(caller, item)
  return [item]
}

const read = (caller: string, layout: Layout, item: unknown): Contents => {
  const own = findLayout(item)
  const modifiers = operandFields(caller, layout, item)
  const contents = { layout, slots: new Array<number>(), steps: new Array<Step>() }
  for (const { slot, value } of modifiers) {
    for (const step of stepsOf(caller, layout.names[slot], value as Modifier)) {
      contents.slots.push(slot)
      contents.steps.push(step)
    }
  }
  if (own && isFixed(own, item as object) && modifiers.every(({ value }) => isSealed(value)))
    known.set(item as object, contents)
  return contents
}

/** The steps of every item, in a tally for each slot that has any. */
export const talliesOf = (
  caller: string,
  layout: Layout,
  items: ReadonlyArray<unknown>,
  needsLines: boolean,
): Array<Tally | undefined> => {
  const tallies = new Array<Tally | undefined>(layout.names.length)
  for (const item of items) {
    const cached = known.get(item as object)
    const { slots, steps } = cached?.layout === layout ? cached : read(caller, layout, item)
    for (let i = 0; i < steps.length; i++) gather((tallies[slots[i]] ??= newTally()), steps[i], needsLines)
  }
  return tallies
}
