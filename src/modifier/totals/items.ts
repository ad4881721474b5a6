// The first pass: it lists each key's steps, in equip order. The steps of an item that cannot change are cached.
import { readOperand } from '../../operations/partial.js'
import { findLayout, type Layout } from '../../storage/layout.js'
import { isImmutable } from '../../storage/tuple.js'
import { termsOf, type Modifier } from '../terms/data.js'
import { isSealed, memoOf, sealed } from '../terms/sealed.js'
import { atKey } from './rules.js'
import { toStep, type Step, type Steps } from './step.js'

/** An item's steps, and the slot of each. Most keys have no step, so this is shorter than a list by key. */
interface Contents {
  /** The layout that these slots belong to. */
  readonly layout: Layout
  readonly slots: ReadonlyArray<number>
  readonly steps: Steps
}

/** Each slot's steps. The solver sorts these lists, so nothing else may hold them. */
export type Gathered = ReadonlyArray<Array<Step> | undefined>

const known = /* @__PURE__ */ new WeakMap<object, Contents>()

export const stepsOf = (caller: string, name: string | undefined, modifier: unknown): Steps => {
  const own = isSealed(modifier) ? (modifier as Modifier) : sealed(caller, modifier as Modifier, atKey(name))
  return ((memoOf(own) as { steps?: Steps }).steps ??= termsOf(own).map(toStep))
}

const read = (caller: string, layout: Layout, item: unknown): Contents => {
  const own = findLayout(item)
  const modifiers = readOperand(caller, layout, item)
  const contents = { layout, slots: new Array<number>(), steps: new Array<Step>() }
  for (const { slot, value } of modifiers) {
    for (const step of stepsOf(caller, layout.names[slot], value)) {
      contents.slots.push(slot)
      contents.steps.push(step)
    }
  }
  if (own && isImmutable(own, item as object) && modifiers.every(({ value }) => isSealed(value)))
    known.set(item as object, contents)
  return contents
}

const contentsOf = (caller: string, layout: Layout, item: unknown): Contents => {
  const cached = known.get(item as object)
  return cached?.layout === layout ? cached : read(caller, layout, item)
}

/** A new list of steps for each slot that has any. */
export const gather = (caller: string, layout: Layout, items: ReadonlyArray<unknown>): Gathered => {
  const gathered = new Array<Array<Step> | undefined>(layout.names.length)
  for (let index = 0; index < items.length; index++) {
    const { slots, steps } = contentsOf(caller, layout, items[index])
    for (let i = 0; i < steps.length; i++) {
      const list = gathered[slots[i]]
      if (list) list.push(steps[i])
      else gathered[slots[i]] = [steps[i]]
    }
  }
  return gathered
}
