import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Schema } from '../schema/types.js'
import { layoutFor } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { describe } from '../support/errors.js'
import { matcher } from './names.js'
import { assertOptions, type Options } from './options.js'
import type { Plan } from './plan.js'
import { read } from './read.js'
import { checker, describeThrown, refusal, type Checked, type Fault, type Validator } from './validator.js'

/** Reads an `A` from untrusted input. It is a Standard Schema too, so it can check another decoder's values. */
export interface Decoder<A> {
  /** Gives the value, or every fault up to 100. It never throws. */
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

const planFor = <S extends Schema, V>(schema: S, value: Validator<V>, options: Options<S, V>): Plan<V> => {
  const layout = layoutFor('decoder', schema)
  const check = checker(value)
  assertOptions(options)
  const { fallback, aliases, unknownKeys } = options
  const hasFallback = 'fallback' in options
  const absent = (name: string): Checked<V> => {
    if (fallback !== undefined) return { value: fallback }
    const checked = hasFallback ? check(undefined) : undefined
    return checked && !checked.issues ? checked : refusal(`missing key ${describe(name)}`)
  }
  const removed = typeof unknownKeys === 'object' ? unknownKeys : []
  return { ...matcher(layout, aliases ?? {}, removed), layout, check, absent, ignoresUnknown: unknownKeys === 'ignore' }
}

/**
 * Makes a decoder for a name-keyed object such as parsed `JSON.stringify(e)`, an enumap, or the `structuredClone` of
 * one. A name matches exactly, or else ignoring case, Unicode normal form, spaces, `_` and `-`, where that fits one
 * key only. Wrong arguments to `decoder` itself throw.
 *
 * @example
 * import * as EM from 'enumap'
 * import { decoder } from 'enumap/Decoder'
 * import * as E from 'fp-ts/lib/Either.js'
 * import * as N from 'fp-ts/lib/number.js'
 * const Pool = EM.schema(['health', 'mana'])
 * const { decode } = decoder(Pool, N.isNumber, { fallback: 0, aliases: { hp: 'health' } })
 * decode({ hp: 7 }) // => E.right(EM.fromTuple(Pool)([7, 0]))
 * decode({ mana: 'full' }) // => E.left([{ path: ['mana'], message: 'invalid value: got "full"' }])
 */
export const decoder = <S extends Schema, V>(
  schema: S,
  value: Validator<V>,
  options: Options<NoInfer<S>, NoInfer<V>> = {},
): Decoder<Enumap<S, V>> => {
  const plan = planFor(schema, value, options)

  const validate = (u: unknown): Checked<Enumap<S, V>> => {
    try {
      return read(plan, u)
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
