import { decoderOf, type Decoder } from '../../decoder/standard.js'
import { refusal, type Checked } from '../../decoder/validator.js'
import type { Modifier } from '../terms/data.js'
import { seal } from '../terms/sealed.js'
import { lengthProblem } from './cursor.js'
import { dialectOf, type DecoderOptions, type Dialect } from './dialect.js'
import { parse } from './parse.js'
import { fromValue } from './stored.js'

const fromText = (text: string, dialect: Dialect): Checked<Modifier> => {
  const tooLong = lengthProblem(text)
  if (tooLong) return refusal(tooLong)
  try {
    return { value: seal(parse(text, dialect)) }
  } catch (fault) {
    return refusal((fault as SyntaxError).message)
  }
}

/**
 * Makes a decoder for modifiers. It reads text, a number (as a `flat`), the stored form, and null or undefined (as
 * `empty`). Pass the options, or only the list of names. Bad options throw. Here `+20%` is always a `percent`. For whole
 * items, and for stats that are percentages, use `itemDecoder`.
 *
 * @category Text
 * @signature (options?: DecoderOptions | Iterable<string>) => Decoder<Modifier>
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import * as E from 'fp-ts/lib/Either.js'
 * const { decode } = Mod.decoder({ names: ['lowHealth'], types: ['status'] })
 * decode('+20% when Low Health type Status') // => E.right(Mod.percent(20, { when: 'lowHealth', type: 'status' }))
 * decode('x2 until 5') // => E.left([{ path: [], message: 'at character 4: until goes only on a flat' }])
 */
export const decoder = (options?: DecoderOptions | Iterable<string>): Decoder<Modifier> => {
  const dialect = dialectOf(options)
  return decoderOf((u) => {
    if (typeof u === 'string' || u === null || u === undefined) return fromText(u ?? '', dialect)
    return fromValue(u, dialect)
  })
}
