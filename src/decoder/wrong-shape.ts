// Detects a save of the wrong shape. With `unknownKeys: 'ignore'`, it would otherwise open with only fallbacks.
import { slotOfNumber, unknownKey, type Table } from '../schema/table.js'
import { describe } from '../support/errors.js'
import { fieldsOf } from './input.js'
import type { Plan } from './plan.js'

// `numericKeys` uses today's numbers, so advice that names it must say when it is wrong.
const FOR_NUMBERS =
  "; if the enum's numbers never changed, pass numericKeys, and otherwise list every old number in aliases"

/**
 * `wrapsSave` validates one part of the input twice. If a recursive decoder then searched that part for wrappers too,
 * the time would double with each level.
 */
let isSearching = false

const wrapsSave = <V>({ layout, match, check }: Plan<V>, value: unknown): boolean => {
  const fields = fieldsOf(value)
  if (typeof fields === 'string') return false
  for (const name of fields.names) {
    const slot = match(name).at(0) ?? slotOfNumber(layout, name)
    if (slot !== undefined) {
      // In an enumap of enumaps, a removed key's value has the schema's names too, and is no wrapper.
      return !check(fields.values[name], slot).issues || check(value, slot).issues !== undefined
    }
  }
  return false
}

/** What is wrong with the save's shape, if this unknown field shows it. */
export const wrongShapeReason = <V>(plan: Plan<V>, name: string, value: unknown): string | undefined => {
  const slot = slotOfNumber(plan.layout, name)
  if (slot !== undefined) {
    const key = describe(plan.layout.names[slot])
    return `the fields are the enum's numbers, not its names: with numericKeys, ${describe(name)} would be ${key}${FOR_NUMBERS}`
  }
  if (isSearching) return undefined
  isSearching = true
  try {
    return wrapsSave(plan, value)
      ? `the keys are one level down: decode the field ${describe(name)} instead`
      : undefined
  } finally {
    isSearching = false
  }
}

const hasNumbers = ({ keys }: Table): boolean => keys.some((key) => typeof key === 'number')

/** An array can be a save only if the enum's numbers are its indexes. */
export const adviceForArray = (table: Table, u: unknown): string =>
  Array.isArray(u) && hasNumbers(table) ? `; if the enum indexes it, decode { ...saved }${FOR_NUMBERS}` : ''

/** A number gets no suggestion. The key that has it today may not be the key that had it in the save. */
export const unknownKeyInSave = (table: Table, name: string): string =>
  hasNumbers(table) && String(Number(name)) === name
    ? `unknown key ${describe(name)}${FOR_NUMBERS}`
    : unknownKey(table, name)
