// Gives the value, or the fault, for a key that the input lacks.
import { readIntoSlots } from '../operations/record.js'
import { firstDifference } from '../schema/table.js'
import type { Schema } from '../schema/types.js'
import { findLayout, type Layout } from '../storage/layout.js'
import { describe, mistake } from '../support/errors.js'
import type { Options } from './options.js'
import { refusal, type Checked } from './validator.js'

type Check<V> = (u: unknown) => Checked<V>

/**
 * A JavaScript caller may pass a function or an enumap as `fallback`, meaning a value for each key. That is `defaults`.
 */
const assertFallback = <V>(layout: Layout, check: Check<V>, fallback: unknown): void => {
  const own = findLayout(fallback)
  const hasSameSchema = own !== undefined && firstDifference(layout, own) === undefined
  if ((hasSameSchema || typeof fallback === 'function') && check(fallback).issues) {
    const got = hasSameSchema ? 'an enumap' : 'a function'
    throw mistake('decoder', `the fallback is ${got}, which is no valid value; for a value by key, use defaults`)
  }
}

export const absentValues = <S extends Schema, V>(
  layout: Layout,
  check: Check<V>,
  options: Options<S, V>,
): ((slot: number) => Checked<V>) => {
  const { fallback, defaults } = options
  assertFallback(layout, check, fallback)
  const given = defaults === undefined ? [] : readIntoSlots('decoder', layout, defaults)
  // In a partial record `undefined` counts as absent, and in an enumap it is a value.
  const keepsUndefined = findLayout(defaults) !== undefined
  const hasFallback = 'fallback' in options
  return (slot) => {
    if (keepsUndefined ? slot in given : given[slot] !== undefined) return { value: given[slot] as V }
    if (fallback !== undefined) return { value: fallback }
    const checked = hasFallback ? check(undefined) : undefined
    return checked && !checked.issues ? checked : refusal(`missing key ${describe(layout.names[slot])}`)
  }
}
