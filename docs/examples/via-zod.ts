import type { Decoder } from 'enumap/Decoder'
import * as E from 'fp-ts/lib/Either.js'
import { z } from 'zod'
import { clip } from './clip.js'

/** Lets a decoder stand for one field of a larger Zod schema, with its faults under that field's path. */
export const viaZod = <A>(decoder: Decoder<A>): z.ZodType<A> =>
  z.unknown().transform((u, context) => {
    const decoded = decoder.decode(u)
    if (E.isRight(decoded)) return decoded.right
    for (const { path, message } of decoded.left) context.addIssue({ code: 'custom', path: [...path], message })
    return z.NEVER
  })

const MAX_KEY = 60

/** A fault's path as text. A damaged file can have a very long key, so each is cut short. */
export const pathText = (path: ReadonlyArray<PropertyKey>): string =>
  z.core.toDotPath(path.map((key) => (typeof key === 'string' ? clip(key, MAX_KEY) : key)))
