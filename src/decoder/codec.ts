// Reads the errors of an io-ts codec. Only its shape is used here: importing io-ts would make that a dependency.
import type { Either } from 'fp-ts/Either'
import { display } from '../support/display.js'
import { describe } from '../support/errors.js'

type Entry = { readonly key: string; readonly type: { readonly name: string }; readonly actual?: unknown }

type CodecError = {
  readonly value: unknown
  readonly context: ReadonlyArray<Entry>
  readonly message?: string | undefined
}

/** The part of an io-ts codec that a decoder uses. */
export type Codec<V> = { readonly decode: (u: unknown) => Either<ReadonlyArray<CodecError>, V> }

export const isCodec = <V>(u: unknown): u is Codec<V> => typeof (Object(u) as Partial<Codec<V>>).decode === 'function'

/**
 * After a codec that parses JSON, the error's context still holds the text, but its next entries go into the parsed
 * value.
 */
const parsed = (u: unknown): unknown => {
  try {
    return typeof u === 'string' ? JSON.parse(u) : u
  } catch {
    return u
  }
}

const remembering = <A>(f: (u: unknown) => A): ((u: unknown) => A) => {
  const results = new Map<unknown, A>()
  return (u) => (results.has(u) ? results : results.set(u, f(u))).get(u) as A
}

/** Gives each error its path and message. The errors share most of their context, so each text is parsed only once. */
export const issuesOf = (errors: ReadonlyArray<CodecError>): Array<{ path: Array<PropertyKey>; message: string }> => {
  const parsedOnce = remembering(parsed)
  const textOf = remembering(display)
  // An entry for a member of a union or an intersection stays at the same value.
  const staysAt = (parent: unknown, actual: unknown): boolean =>
    Object.is(actual, parent) || (typeof parent === 'string' && textOf(actual) === textOf(parsedOnce(parent)))
  const pathOf = (context: ReadonlyArray<Entry>): Array<PropertyKey> =>
    context.slice(1).flatMap(({ key, actual }, index): Array<PropertyKey> => {
      const parent = context[index].actual
      if (staysAt(parent, actual)) return []
      return [Array.isArray(parsedOnce(parent)) ? Number(key) : key]
    })
  return errors.map(({ value, context, message }) => ({
    path: pathOf(context),
    message: message ?? `expected ${context[context.length - 1].type.name}, got ${describe(value)}`,
  }))
}
