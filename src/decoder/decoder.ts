import type { Schema } from '../schema/types.js'
import { layoutOfSchema } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { absentValues } from './absent.js'
import type { Codec } from './codec.js'
import { matcher } from './matcher.js'
import { assertOptions, type Options } from './options.js'
import type { Plan } from './plan.js'
import { read } from './read.js'
import { decoderOf, type Decoder } from './standard.js'
import { checker, type Validator } from './validator.js'
import { unknownKeyInSave } from './wrong-shape.js'

const planFor = <S extends Schema, V>(schema: S, value: Validator<V> | Codec<V>, options: Options<S, V>): Plan<V> => {
  const layout = layoutOfSchema('decoder', schema)
  const check = checker(value)
  assertOptions('decoder', options)
  const absent = absentValues(layout, check, options)
  return {
    ...matcher('decoder', layout, options),
    layout,
    check,
    absent,
    ignoresUnknown: options.unknownKeys === 'ignore',
    unknownKey: (name) => unknownKeyInSave(layout, name),
  }
}

/**
 * Makes a decoder, which reads an enumap from parsed JSON, a `structuredClone` or another enumap. `value` checks each
 * value: it is a type guard, a Standard Schema or an io-ts codec. A name matches exactly, or else ignoring case,
 * Unicode normal form, spaces, `_` and `-`. Wrong arguments to `decoder` itself throw.
 *
 * @category Load
 * @signature (schema: S, value: Validator<V> | Codec<V>, options?: Options<S, V>) => Decoder<Enumap<S, V>>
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
  value: Validator<V> | Codec<V>,
  options: Options<NoInfer<S>, NoInfer<V>> = {},
): Decoder<Enumap<S, V>> => {
  const plan = planFor(schema, value, options)
  return decoderOf((u) => read<S, V>(plan, u))
}
