// How each export of `enumap/Decoder` is used.
import fc from 'fast-check'
import * as N from 'fp-ts/lib/number.js'
import * as t from 'io-ts'
import { z } from 'zod'
import {
  decoded,
  enumap,
  fieldsOf,
  finite,
  key,
  listOf,
  mostly,
  oneOf,
  operand,
  shaped,
  someOf,
  use,
  value,
} from '../inputs.mjs'
import { modifier } from './modifier.mjs'

const VALIDATORS = { guard: N.isNumber, anything: () => true, zod: z.coerce.number(), 'io-ts': t.number }

const field = mostly(2, key, oneOf('H P', 'h_p', 'Str', 'old', 'OLD', 'key-1', 'key_1', '_hp', 'gone', 'x'.repeat(70)))

const options = someOf(
  {
    defaults: operand(finite),
    aliases: oneOf({ old: 'hp' }, { old: 1 }, {}, null, false, undefined, 5, 'hp', ['mp']),
    unknownKeys: oneOf('ignore', 'ignore', 'error', ['gone', 'luck'], undefined),
    numericKeys: oneOf(true, false, undefined),
    exactNames: oneOf(true, false),
  },
  5,
)

const COPIES = { json: (u) => JSON.parse(JSON.stringify(u)), clone: structuredClone }
const copy = oneOf(...Object.keys(COPIES))

const state = fc.letrec((tie) => ({
  state: fc.oneof(
    { maxDepth: 3 },
    value,
    enumap(finite),
    enumap(tie('state')),
    listOf(tie('state')),
    fieldsOf(tie('state')),
  ),
})).state

export const Decoder = {
  decoder: [
    use(
      {
        save: mostly(6, shaped(fieldsOf(value, field)), operand(value)),
        validator: oneOf(...Object.keys(VALIDATORS)),
        fallback: oneOf({ fallback: 0 }, { fallback: 0 }, { fallback: undefined }, {}),
        options,
      },
      ({ Decoder }, { S, save, validator, fallback, options }) =>
        decoded(Decoder.decoder(S, VALIDATORS[validator], { ...fallback, ...options }).decode(save)),
      20,
    ),
    use({ save: oneOf({ 1: 5 }, { stats: { hp: 5 } }, { 'key-1': 5 }, { gone: 5 }) }, ({ Decoder }, { S, save }) =>
      decoded(Decoder.decoder(S, N.isNumber, { unknownKeys: 'ignore', fallback: 0 }).decode(save)),
    ),
    use({ aliases: oneOf(5, true, new Map([['old', 'hp']]), String) }, ({ Decoder }, { S, aliases }) =>
      decoded(Decoder.decoder(S, N.isNumber, { aliases, fallback: 0 }).decode({ hp: 5 })),
    ),
    // Programs use a fault's path, so it must stay the same too.
    use({ save: fieldsOf(oneOf(1, 'one'), oneOf('hp', 'MP', 'luck', 'x'.repeat(70))) }, ({ Decoder }, { S, save }) =>
      Decoder.decoder(S, N.isNumber, { fallback: 0 })
        .decode(save)
        .left?.map(({ path }) => path),
    ),
    use({ self: enumap(finite), copy }, ({ Decoder }, { S, copy }, written) =>
      Decoder.decoder(S, N.isNumber)['~standard'].validate(written((_, { self }) => COPIES[copy](self))),
    ),
    use({ item: enumap(modifier), copy }, ({ Decoder, Modifier }, { S, copy }, written) =>
      decoded(Decoder.decoder(S, Modifier.isModifier).decode(written((_, { item }) => COPIES[copy](item)))),
    ),
  ],
  revive: [
    use(
      { state, copy },
      ({ Decoder }, { S, copy }, written) => Decoder.revive([S])(written((_, { state }) => COPIES[copy](state))),
      3,
    ),
    use({ state, holder: oneOf('value', 'key', 'set') }, ({ Decoder }, { S, holder }, written) => {
      const hold = { value: (u) => new Map([[1, u]]), key: (u) => new Map([[u, 1]]), set: (u) => new Set([u]) }[holder]
      return Decoder.revive([S])(written((_, { state }) => structuredClone({ state, held: hold(state) })))
    }),
    use({ record: operand(value) }, ({ Decoder }, { S, record }) => Decoder.revive([S])([record])),
  ],
}
