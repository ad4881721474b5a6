import type { PartialOf } from '../operations/operand-types.js'
import type { KeyOf, NameOf, Schema } from '../schema/types.js'
import { unexpected } from '../support/errors.js'
import { assertKnownOptions } from '../support/options.js'

/** How fields are matched, and how to open a save that was made before the enum changed. */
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

const OPTIONS = ['defaults', 'fallback', 'aliases', 'unknownKeys', 'numericKeys', 'exactNames']

const isPolicy = (u: unknown): boolean =>
  Array.isArray(u) ? u.every((name) => typeof name === 'string') : u === 'error' || u === 'ignore'

export const assertOptions = (options: unknown): void => {
  if (typeof options !== 'object' || options === null) throw unexpected('decoder', 'an object of options', options)
  assertKnownOptions('decoder', options, OPTIONS)
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (name === 'unknownKeys' && !isPolicy(value)) {
      throw unexpected('decoder', 'a list of names, "error" or "ignore" for unknownKeys', value)
    }
    if ((name === 'numericKeys' || name === 'exactNames') && typeof value !== 'boolean') {
      throw unexpected('decoder', `true or false for ${name}`, value)
    }
  }
}
