// Spots a save of the wrong shape, which `unknownKeys: 'ignore'` would open as nothing but fallbacks.
import { slotOfNumber } from '../schema/table.js'
import { describe } from '../support/errors.js'
import { fieldsOf } from './input.js'
import type { Plan } from './plan.js'

const wrapsSave = <V>({ layout, match, check }: Plan<V>, value: unknown): boolean => {
  const fields = fieldsOf(value)
  if (typeof fields === 'string') return false
  for (const name of fields.names) {
    if (match(name).length > 0 || slotOfNumber(layout, name) !== undefined) {
      // In a table of enumaps, the value of a removed key has the schema's names too.
      return !check(fields.values[name]).issues || check(value).issues !== undefined
    }
  }
  return false
}

/** Why an unknown field shows that the save was not written by name, if it does. */
export const wrongShapeReason = <V>(plan: Plan<V>, name: string, value: unknown): string | undefined => {
  const slot = slotOfNumber(plan.layout, name)
  if (slot !== undefined) {
    const key = describe(plan.layout.names[slot])
    return `the fields are the enum's numbers, not its names: with numericKeys, ${describe(name)} would be ${key}`
  }
  return wrapsSave(plan, value) ? `the keys are one level down: decode the field ${describe(name)} instead` : undefined
}
