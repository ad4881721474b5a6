// What belongs to the game and not to an item.
import { someFields } from '../operations/record.js'
import type { Table } from '../schema/table.js'
import type { KeyOf, NameOf, Schema } from '../schema/types.js'
import { describe, kindOf, mistake, unexpected } from '../support/errors.js'
import { strayField } from './data.js'
import type { Round } from './total.js'

/** The rules for `applyAll` and `explainAll`. */
export interface Rules<S extends Schema> {
  /** `(value, stage, key) => number` ends every stage that runs. `Math.floor` fits. */
  readonly round?: ((value: number, stage: number, key: KeyOf<S>) => number) | undefined
  /** For some keys, `(totals, base) => number`: its base, from the others' totals and the base that it was given. */
  readonly formulas?:
    | {
        readonly [K in KeyOf<S> | NameOf<S>]?:
          ((totals: { readonly [N in KeyOf<S> | NameOf<S>]: number }, base: number) => number) | undefined
      }
    | undefined
}

/** The rules for `applyOne` and `explainOne`. */
export interface RulesForOne {
  /** Ends every stage that runs. `Math.floor` fits. */
  readonly round?: ((value: number, stage: number) => number) | undefined
  /** One number has no other keys to read. */
  readonly formulas?: undefined
}

export type Formula = (totals: object, base: number) => number

/** How messages name a key. The `One` forms have none. */
export const at = (name: string | undefined): string => (name === undefined ? '' : `at ${describe(name)}: `)

export const assertRules = (caller: string, rules: unknown): void => {
  if (rules === undefined) return
  if (kindOf(rules) !== 'Object') throw unexpected(caller, 'rules such as { round: Math.floor }', rules)
  const stray = strayField(rules as object, ['round', 'formulas'])
  if (stray) throw mistake(caller, `${stray} in the rules`)
  const { round } = rules as { round?: unknown }
  if (round !== undefined && typeof round !== 'function') throw unexpected(caller, 'a function as round', round)
}

export const asBase = (caller: string, name: string | undefined, u: unknown): number => {
  if (typeof u !== 'number') throw mistake(caller, `${at(name)}expected a number as the base, got ${typeof u}`)
  return u
}

/** NaN is what a misspelt key or a bad sum gives, so it is no number here. */
export const asResult = (caller: string, name: string | undefined, rule: string, u: unknown): number => {
  if (typeof u === 'number' && !Number.isNaN(u)) return u
  throw mistake(caller, `${at(name)}expected a number from ${rule}, got ${describe(u)}`)
}

/** Adding 0 turns the -0 of `Math.ceil(-0.3)` into 0. */
export const checkedRound =
  (caller: string, name: string | undefined, round: Round): Round =>
  (value, stage) =>
    asResult(caller, name, 'round', round(value, stage)) + 0

/** The formula of each slot that has one. */
export const formulasFor = (caller: string, table: Table, formulas: unknown): ReadonlyArray<Formula | undefined> => {
  const each = someFields(caller, table, formulas)
  each.forEach((formula, slot) => {
    if (formula !== undefined && typeof formula !== 'function') {
      throw mistake(caller, `${at(table.names[slot])}expected a function as the formula, got ${describe(formula)}`)
    }
  })
  return each as ReadonlyArray<Formula | undefined>
}
