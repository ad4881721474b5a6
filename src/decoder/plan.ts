import type { Layout } from '../storage/layout.js'
import type { Matcher } from './matcher.js'
import type { Checked } from './validator.js'

/** A decoder's arguments, ready for use. */
export interface Plan<V> extends Matcher {
  readonly layout: Layout
  readonly check: (u: unknown, slot: number) => Checked<V>
  /** The value, or the fault, for a key that no field gives. */
  readonly absent: (slot: number) => Checked<V>
  readonly ignoresUnknown: boolean
  /** The message about a field that names no key, with its advice. */
  readonly unknownKey: (name: string) => string
}
