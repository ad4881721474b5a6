import type { KeyOf, NameOf, Schema } from '../schema/types.js'
import { unexpected } from '../support/errors.js'

/** How to open a save that was made before the enum changed. */
export interface Options<S extends Schema, V> {
  /** The value for keys that the input lacks. `undefined` counts only if the validator accepts it. */
  readonly fallback?: V
  /** The key that each former name now stands for. */
  readonly aliases?: Readonly<Record<string, KeyOf<S> | NameOf<S>>>
  /** The names of removed keys, which are dropped, or `'ignore'` to drop any field. The default is `'error'`. */
  readonly unknownKeys?: ReadonlyArray<string> | 'error' | 'ignore'
}

const isPolicy = (u: unknown): boolean =>
  Array.isArray(u) ? u.every((name) => typeof name === 'string') : u === undefined || u === 'error' || u === 'ignore'

export const assertOptions = (options: unknown): void => {
  if (typeof options !== 'object' || options === null) throw unexpected('decoder', 'an object of options', options)
  for (const [name, value] of Object.entries(options)) {
    if (!['fallback', 'aliases', 'unknownKeys'].includes(name)) {
      throw unexpected('decoder', 'the option fallback, aliases or unknownKeys', name)
    }
    if (name === 'unknownKeys' && !isPolicy(value)) {
      throw unexpected('decoder', 'a list of names, "error" or "ignore" for unknownKeys', value)
    }
  }
}
