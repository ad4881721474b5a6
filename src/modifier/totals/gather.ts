// The first pass: it lists each key's instructions, in equip order. Those of an item that cannot change are cached.
import { readOperand } from '../../operations/partial.js'
import { findLayout, type Layout } from '../../storage/layout.js'
import { isImmutable } from '../../storage/tuple.js'
import { atKey } from '../../support/errors.js'
import { termsOf, type Modifier } from '../terms/data.js'
import { isSealed, memoOf, sealed } from '../terms/sealed.js'
import { toInstruction, type Instruction, type Instructions } from './instruction.js'

/** An item's instructions, and the slot of each. Most keys have none, so this is shorter than a list by key. */
interface Contents {
  /** The layout that these slots belong to. */
  readonly layout: Layout
  readonly slots: ReadonlyArray<number>
  readonly instructions: Instructions
}

/** Each slot's instructions. The solver sorts these lists, so nothing else may hold them. */
export type Gathered = ReadonlyArray<Array<Instruction> | undefined>

const known = /* @__PURE__ */ new WeakMap<object, Contents>()

export const instructionsOf = (caller: string, name: string | undefined, modifier: unknown): Instructions => {
  const own = isSealed(modifier) ? (modifier as Modifier) : sealed(caller, modifier as Modifier, atKey(name))
  return ((memoOf(own) as { instructions?: Instructions }).instructions ??= termsOf(own).map(toInstruction))
}

const read = (caller: string, layout: Layout, item: unknown): Contents => {
  const own = findLayout(item)
  const modifiers = readOperand(caller, layout, item)
  const contents = { layout, slots: new Array<number>(), instructions: new Array<Instruction>() }
  for (const { slot, value } of modifiers) {
    for (const instruction of instructionsOf(caller, layout.names[slot], value)) {
      contents.slots.push(slot)
      contents.instructions.push(instruction)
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

/** A new list of instructions for each slot that has any. */
export const gather = (caller: string, layout: Layout, items: ReadonlyArray<unknown>): Gathered => {
  const gathered = new Array<Array<Instruction> | undefined>(layout.names.length)
  for (let index = 0; index < items.length; index++) {
    const { slots, instructions } = contentsOf(caller, layout, items[index])
    for (let i = 0; i < instructions.length; i++) {
      const list = gathered[slots[i]]
      if (list) list.push(instructions[i])
      else gathered[slots[i]] = [instructions[i]]
    }
  }
  return gathered
}
