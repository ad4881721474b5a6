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

/** After a codec that parses JSON, the context still holds the text, while its next steps are into what was parsed. */
const parsed = (u: unknown): unknown => {
  try {
    return typeof u === 'string' ? JSON.parse(u) : u
  } catch {
    return u
  }
}

/** A step into a member of a union or an intersection stays at the same value. */
const staysAt = (parent: unknown, actual: unknown): boolean =>
  Object.is(actual, parent) || (typeof parent === 'string' && display(actual) === display(parsed(parent)))

const pathOf = (context: ReadonlyArray<Entry>): Array<PropertyKey> =>
  context.slice(1).flatMap(({ key, actual }, index): Array<PropertyKey> => {
    const parent = context[index].actual
    if (staysAt(parent, actual)) return []
    return [Array.isArray(parsed(parent)) ? Number(key) : key]
  })

export const issueOf = ({ value, context, message }: CodecError): { path: Array<PropertyKey>; message: string } => ({
  path: pathOf(context),
  message: message ?? `expected ${context[context.length - 1].type.name}, got ${describe(value)}`,
})
