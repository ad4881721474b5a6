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

// These match the name that io-ts gives to a pipe into an array or a tuple, and into a record.
const PIPE_INTO_LIST = /^pipe\(.*[>\]]\)$/
const PIPE_INTO_RECORD = /^pipe\(.*\}\)$/

/** Gives each error its path and message. The errors share most of their context, so each text is parsed only once. */
export const issuesOf = (errors: ReadonlyArray<CodecError>): Array<{ path: Array<PropertyKey>; message: string }> => {
  const parsedOnce = remembering(parsed)
  const textOf = remembering(display)

  // A number is an index or a field. But it also counts the members of a union or an intersection, and then is no step.
  const stepTo = ({ key, actual }: Entry, parent: Entry): Array<PropertyKey> => {
    if (!/^\d+$/.test(key)) return [key]
    const holder = parsedOnce(parent.actual)
    if (typeof holder === 'object' && holder !== null) {
      const held: unknown = Reflect.get(holder, key)
      const isHeld = holder === parent.actual ? Object.is(held, actual) : textOf(held) === textOf(actual)
      if (isHeld) return [Array.isArray(holder) ? Number(key) : key]
    }
    // The context lacks what a codec transformed the value into, so only the codec's name can tell.
    const { name } = parent.type
    return PIPE_INTO_LIST.test(name) ? [Number(key)] : PIPE_INTO_RECORD.test(name) ? [key] : []
  }

  return errors.map(({ value, context, message }) => {
    const expected = context.at(-1)?.type.name
    return {
      path: context.slice(1).flatMap((entry, index) => stepTo(entry, context[index])),
      message:
        message ?? `${expected === undefined ? 'invalid value:' : `expected ${expected},`} got ${describe(value)}`,
    }
  })
}
