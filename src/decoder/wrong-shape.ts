// Detects a save of the wrong shape. With `unknownKeys: 'ignore'`, it would otherwise open with only fallbacks.
import { slotOfNumber } from '../schema/table.js'
import { describe } from '../support/errors.js'
import { fieldsOf } from './input.js'
import type { Plan } from './plan.js'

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
    return `the fields are the enum's numbers, not its names: with numericKeys, ${describe(name)} would be ${key}`
  }
  return wrapsSave(plan, value) ? `the keys are one level down: decode the field ${describe(name)} instead` : undefined
}

/** An array can be a save only if the enum's numbers are its indexes. */
export const adviceForArray = ({ schema }: Plan<unknown>['layout'], u: unknown): string =>
  Array.isArray(u) && schema.keys.some((key) => typeof key === 'number')
    ? '; if the enum indexes it, decode { ...saved } with numericKeys'
    : ''
