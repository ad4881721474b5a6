// Checks the numbers that a total takes from the game: bases, and the results of formulas and of rounding.
import { readPartialRecord } from '../../operations/partial.js'
import type { Table } from '../../schema/table.js'
import { atKey, describe, mistake } from '../../support/errors.js'
import type { CheckedRules, Keys } from './rules.js'
import type { Round } from './stages.js'

export type Formula = (totals: object, base: number) => unknown

export const asBase = (caller: string, name: string | undefined, u: unknown): number => {
  if (typeof u !== 'number') throw mistake(caller, `${atKey(name)}expected a number as the base, got ${describe(u)}`)
  return u
}

/** Checks the result of a formula or of rounding. NaN is refused, because that is what a misspelt key gives. */
export const asResult = (caller: string, name: string | undefined, rule: string, u: unknown): number => {
  if (typeof u === 'number' && !Number.isNaN(u)) return u
  throw mistake(caller, `${atKey(name)}expected a number from ${rule}, got ${describe(u)}`)
}

/** The formula of each slot that has one. */
export const formulasFor = (caller: string, table: Table, formulas: unknown): ReadonlyArray<Formula | undefined> => {
  const each = new Array<Formula | undefined>(table.names.length)
  for (const { slot, value } of readPartialRecord(caller, table, formulas)) {
    if (typeof value !== 'function') {
      throw mistake(caller, `${atKey(table.names[slot])}expected a function as the formula, got ${describe(value)}`)
    }
    each[slot] = value as Formula
  }
  return each
}

/** Checks what `rule` made of a value. It may give NaN only for a value that is not finite. */
const asRounded = (caller: string, name: string | undefined, rule: string, value: number, result: unknown): number =>
  Number.isNaN(result) && !Number.isFinite(value) ? NaN : asResult(caller, name, rule, result)

// `applyOne` has no key, so there these two pass none.
export const roundFor =
  (caller: string, { keys, names }: Keys, round: NonNullable<CheckedRules['round']>): Round =>
  (value, stage, slot) => {
    const result = keys.length > 0 ? round(value, stage, keys[slot]) : round(value, stage)
    return asRounded(caller, names[slot], 'round', value, result)
  }

export const roundTotalFor =
  (caller: string, { keys, names }: Keys, roundTotal: NonNullable<CheckedRules['roundTotal']>): Round =>
  (value, _, slot) => {
    const result = keys.length > 0 ? roundTotal(value, keys[slot]) : roundTotal(value)
    return asRounded(caller, names[slot], 'roundTotal', value, result)
  }
