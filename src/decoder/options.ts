import type { PartialOf } from '../operations/operand-types.js'
import type { KeyOf, NameOf, Schema } from '../schema/types.js'
import { ANY_VALUE, optionsChecker, type OptionChecks } from '../support/options.js'
import { ALIASES } from './aliases.js'

/**
 * How fields are matched, and how to open a save that was made before the enum changed.
 *
 * @category Types
 */
export interface Options<S extends Schema, V> {
  /** An enumap or a partial record with the value for each key that the input lacks. It comes before `fallback`. */
  readonly defaults?: PartialOf<S, V> | undefined
  /** The value for keys that the input lacks. `undefined` counts only if the validator accepts it. */
  readonly fallback?: V
  /** The key that each former name now stands for. */
  readonly aliases?: Readonly<Record<string, KeyOf<S> | NameOf<S>>>
  /** The names of removed keys, which are dropped, or `'ignore'` to drop any field. The default is `'error'`. */
  readonly unknownKeys?: ReadonlyArray<string> | 'error' | 'ignore'
  /** Fields may be the enum's numbers, as in the JSON of a `Record<NumericEnum, V>`. */
  readonly numericKeys?: boolean | undefined
  /** No loose matching: a near miss is an unknown key. */
  readonly exactNames?: boolean | undefined
}

const isBoolean = (u: unknown): boolean => typeof u === 'boolean'

const isPolicy = (u: unknown): boolean =>
  Array.isArray(u) ? u.every((name) => typeof name === 'string') : u === 'error' || u === 'ignore'

const CHECKS: OptionChecks<Options<Schema, unknown>> = {
  defaults: ANY_VALUE,
  fallback: ANY_VALUE,
  aliases: ALIASES,
  unknownKeys: ['a list of names, "error" or "ignore" for unknownKeys', isPolicy],
  numericKeys: ['true or false for numericKeys', isBoolean],
  exactNames: ['true or false for exactNames', isBoolean],
}

export const assertOptions = /* @__PURE__ */ optionsChecker(CHECKS)
