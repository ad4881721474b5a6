// Wraps type guards, Standard Schemas and io-ts codecs in one kind of function, which never throws.
import { clip, describe, kindOf, unexpected } from '../support/errors.js'
import { isCodec, issuesOf, type Codec } from './codec.js'

export const MAX_FAULTS = 100

/**
 * One thing wrong with the input.
 *
 * @category Types
 */
export interface Fault {
  /** The fields that lead to it, spelt as in the input and never cut short. Empty when the input as a whole is wrong. */
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

interface Issue {
  readonly message: string
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined
}

type Result<V, I> = { readonly value: V; readonly issues?: undefined } | { readonly issues: ReadonlyArray<I> }

export type Checked<V> = Result<V, Fault>

// Only the part of the standard that is used here: importing its package would make that a dependency.
interface StandardSchema<V> {
  readonly '~standard': {
    readonly vendor?: string
    readonly validate: (value: unknown) => Result<V, Issue> | Promise<Result<V, Issue>>
  }
}

/**
 * What checks each value: a type guard, or a Standard Schema such as those of Zod, Valibot and ArkType.
 *
 * @category Types
 */
export type Validator<V> = StandardSchema<V> | ((u: unknown) => u is V)

// Validators may quote the value that they refuse, however long it is.
const MAX_MESSAGE = 300

export const refusal = (message: string): Checked<never> => ({ issues: [{ path: [], message }] })

export const describeThrown = (thrown: unknown): string => {
  try {
    const { message } = Object(thrown) as { message?: unknown }
    return typeof message === 'string' ? clip(message, MAX_MESSAGE) : describe(thrown)
  } catch {
    return 'an unreadable error'
  }
}

const isPromise = (u: unknown): u is PromiseLike<unknown> =>
  typeof (u as { then?: unknown } | undefined)?.then === 'function'

const refuseAsync = (promise: PromiseLike<unknown>): Checked<never> => {
  // Nobody awaits it, and an unhandled rejection would end the process.
  promise.then(undefined, () => undefined)
  // Zod turns an error thrown in a refinement into a rejected promise.
  return refusal('the validator returned a promise, so it is async or it threw; decoding is synchronous')
}

// In Valibot's path through a Map or a Set, a key may be any value.
const toKey = (segment: unknown): PropertyKey => {
  const key = typeof segment === 'object' && segment !== null ? (segment as { key?: unknown }).key : segment
  return ['string', 'number', 'symbol'].includes(typeof key) ? (key as PropertyKey) : describe(key)
}

const toFault = ({ message, path = [] }: Issue): Fault => ({
  path: Array.from(path, toKey),
  message: clip(message, MAX_MESSAGE),
})

const bySchema = <V>(schema: StandardSchema<V>, u: unknown): Checked<V> => {
  const result = schema['~standard'].validate(u)
  if (isPromise(result)) return refuseAsync(result)
  if (!result.issues) return { value: result.value }
  // Our own faults are short enough already, and their advice comes last.
  if (schema['~standard'].vendor === 'enumap') return result as Checked<V>
  if (result.issues.length === 0) return refusal(`invalid value: got ${describe(u)}`)
  return { issues: Array.from(result.issues).slice(0, MAX_FAULTS).map(toFault) }
}

const byCodec = <V>(codec: Codec<V>, u: unknown): Checked<V> => {
  const result = codec.decode(u)
  if (result._tag === 'Right') return { value: result.right }
  // The experimental modules of io-ts give a tree, which has no length.
  if (!(result.left.length > 0)) return refusal(`invalid value: got ${describe(u)}`)
  return { issues: issuesOf(result.left.slice(0, MAX_FAULTS)).map(toFault) }
}

// The fields that mark a parse result in Zod, Valibot, fp-ts, Effect, Joi and others. It is truthy even on failure.
const RESULT_FIELDS = ['success', '_tag', 'issues', 'error', 'errors', 'ok', 'valid', 'value']

const isResult = (u: unknown): boolean =>
  typeof u === 'object' &&
  u !== null &&
  // Superstruct gives a pair of an error and a value.
  (RESULT_FIELDS.some((field) => field in u) || (Array.isArray(u) && kindOf(u[0]) === 'Error'))

const byGuard = <V>(guard: (u: unknown) => u is V, u: unknown): Checked<V> => {
  const passed: unknown = guard(u)
  if (passed === true) return { value: u as V }
  if (isPromise(passed)) return refuseAsync(passed)
  if (passed !== u && isResult(passed)) {
    return refusal('the guard returned a parse result, not a boolean; pass the schema itself, or a type guard')
  }
  return passed ? { value: u as V } : refusal(`invalid value: got ${describe(u)}`)
}

const checkOf = <V>(validator: Validator<V> | Codec<V>): ((u: unknown) => Checked<V>) => {
  // This test comes first, because ArkType's schemas are also functions, and Zod's also have a `decode`.
  if ('~standard' in Object(validator)) return (u) => bySchema(validator as StandardSchema<V>, u)
  if (typeof validator === 'function') return (u) => byGuard(validator, u)
  if (isCodec<V>(validator)) return (u) => byCodec(validator, u)
  throw unexpected('decoder', 'a type guard, a Standard Schema or an io-ts codec', validator)
}

export const checker = <V>(validator: Validator<V> | Codec<V>): ((u: unknown) => Checked<V>) => {
  const check = checkOf(validator)
  return (u) => {
    try {
      return check(u)
    } catch (thrown) {
      return refusal(`the validator threw: ${describeThrown(thrown)}`)
    }
  }
}
