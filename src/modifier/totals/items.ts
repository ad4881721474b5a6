// Reads the steps out of items, once for an item that cannot change.
import { someFields } from '../../operations/record.js'
import { findLayout, type Layout } from '../../storage/layout.js'
import { isFixed, layoutOf, tupleFor } from '../../storage/tuple.js'
import { flawIn, refuse } from '../terms/check.js'
import { copyTerm, termsOf, type Modifier } from '../terms/data.js'
import { isSealed } from '../terms/sealed.js'
import { at } from './rules.js'
import { toStep, type Step } from './step.js'

/** An item's steps, each beside its slot. Most keys have none, so walking these beats walking the keys. */
interface Contents {
  /** The layout that the item was found to fit. */
  readonly layout: Layout
  readonly slots: ReadonlyArray<number>
  readonly steps: ReadonlyArray<Step>
}

const known = /* @__PURE__ */ new WeakMap<object, Contents>()

const NO_STEPS: ReadonlyArray<Step> = []

export const stepsOf = (caller: string, name: string | undefined, modifier: Modifier): ReadonlyArray<Step> => {
  if (isSealed(modifier)) return termsOf(modifier).map(toStep)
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
  const modifiers = own ? tupleFor(caller, layout, item as never) : someFields(caller, layout, item)
  const contents = { layout, slots: new Array<number>(), steps: new Array<Step>() }
  modifiers.forEach((modifier, slot) => {
    if (modifier === undefined && !own) return
    for (const step of stepsOf(caller, layout.names[slot], modifier as Modifier)) {
      contents.slots.push(slot)
      contents.steps.push(step)
    }
  })
  if (own && isFixed(own, item as object) && modifiers.every(isSealed)) known.set(item as object, contents)
  return contents
}

/** Each slot's steps, in equip order. */
export const pilesOf = (caller: string, layout: Layout, items: ReadonlyArray<unknown>): Array<ReadonlyArray<Step>> => {
  const piles = layout.names.map(() => NO_STEPS)
  for (const item of items) {
    const cached = known.get(item as object)
    const { slots, steps } = cached?.layout === layout ? cached : read(caller, layout, item)
    for (let i = 0; i < steps.length; i++) {
      const pile = piles[slots[i]]
      if (pile === NO_STEPS) piles[slots[i]] = [steps[i]]
      else (pile as Array<Step>).push(steps[i])
    }
  }
  return piles
}
