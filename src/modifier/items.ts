// Reads the steps out of an item, once if it cannot change.
import type { Schema } from '../schema/types.js'
import type { Layout } from '../storage/layout.js'
import { fittingLayout, isFixed, tupleOf } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { mistake } from '../support/errors.js'
import type { Modifier } from './data.js'
import { at } from './rules.js'
import { isSealed, stepsOf } from './sealed.js'
import type { Step } from './stacking.js'

/** An item's steps, each beside its slot. Most keys have none, so walking these beats walking the keys. */
export interface Contents {
  /** The layout that the item was found to fit. */
  readonly layout: Layout
  readonly slots: ReadonlyArray<number>
  readonly steps: ReadonlyArray<Step>
}

const known = /* @__PURE__ */ new WeakMap<object, Contents>()

export const asSteps = (caller: string, name: string | undefined, modifier: Modifier): ReadonlyArray<Step> => {
  const steps = stepsOf(modifier)
  if (typeof steps === 'string') throw mistake(caller, at(name) + steps)
  return steps
}

const read = <S extends Schema>(caller: string, layout: Layout, item: Enumap<S, Modifier>): Contents => {
  const own = fittingLayout(caller, layout, item)
  const modifiers = tupleOf(caller, own, item)
  const contents = { layout, slots: new Array<number>(), steps: new Array<Step>() }
  modifiers.forEach((modifier, slot) => {
    for (const step of asSteps(caller, layout.names[slot], modifier)) {
      contents.slots.push(slot)
      contents.steps.push(step)
    }
  })
  if (isFixed(own, item) && modifiers.every(isSealed)) known.set(item, contents)
  return contents
}

export const contentsOf = <S extends Schema>(caller: string, layout: Layout, item: Enumap<S, Modifier>): Contents => {
  const contents = known.get(item)
  return contents?.layout === layout ? contents : read(caller, layout, item)
}
