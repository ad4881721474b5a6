import { decoderOf, type Decoder } from '../../decoder/standard.js'
import { refusal, type Checked } from '../../decoder/validator.js'
import type { Modifier } from '../terms/data.js'
import { seal } from '../terms/sealed.js'
import { lengthProblem } from './cursor.js'
import { dialectOf, type DecoderOptions, type Dialect } from './dialect.js'
import { parse } from './parse.js'
import { COMMA_IN_NUMBER } from './separators.js'
import { fromValue } from './stored.js'

/**
 * The ways to read a text, of which the first that works counts. With no options, the comma in `when hp<50,5` may be a
 * decimal mark or the end of a term. Text is a stored format, so the ways of earlier releases come first.
 */
const dialectsToTry = (text: string, dialect: Dialect): Array<Dialect> => {
  if (dialect.names || dialect.decimal || !COMMA_IN_NUMBER.test(text)) return [dialect]
  const both: Array<Dialect> = [dialect, { ...dialect, commaEndsCondition: true }]
  return both.map((one): Dialect => ({ ...one, refusesRepeats: true })).concat(both)
}

const fromText = (text: string, dialect: Dialect): Checked<Modifier> => {
  let problem = lengthProblem(text)
  if (problem) return refusal(problem)
  for (const tried of dialectsToTry(text, dialect)) {
    try {
      return { value: seal(parse(text, tried)) }
    } catch (fault) {
      if (tried === dialect) problem = (fault as SyntaxError).message
    }
  }
  return refusal(problem)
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
 * const { decode } = Mod.decoder({ names: ['lowHealth'], types: ['status'], decimal: '.', unless: 'or' })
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
