// What every decoder looks like from outside.
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { describeThrown, refusal, type Checked, type Fault } from './validator.js'

/**
 * Reads an `A` from untrusted input. It is a Standard Schema too, so it can check another decoder's values.
 *
 * @category Types
 */
export interface Decoder<A> {
  /**
   * Gives the value, or up to 100 faults, and never throws. Each bad field has a fault.
   * A modifier gives only its first fault.
   */
  readonly decode: (u: unknown) => Either<ReadonlyNonEmptyArray<Fault>, A>
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'enumap'
    readonly validate: (
      u: unknown,
    ) => { readonly value: A; readonly issues?: undefined } | { readonly issues: ReadonlyArray<Fault> }
    readonly types?: { readonly input: unknown; readonly output: A }
  }
}

export const decoderOf = <A>(read: (u: unknown) => Checked<A>): Decoder<A> => {
  const validate = (u: unknown): Checked<A> => {
    try {
      return read(u)
    } catch (thrown) {
      // A getter or a proxy in the input can throw.
      return refusal(`the input could not be read: ${describeThrown(thrown)}`)
    }
  }

  return {
    decode: (u) => {
      const checked = validate(u)
      return checked.issues
        ? { _tag: 'Left', left: checked.issues as ReadonlyNonEmptyArray<Fault> }
        : { _tag: 'Right', right: checked.value }
    },
    '~standard': { version: 1, vendor: 'enumap', validate },
  }
}
