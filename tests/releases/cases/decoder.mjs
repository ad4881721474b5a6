// How each export of `enumap/Decoder` is used.
import fc from 'fast-check'
import * as N from 'fp-ts/lib/number.js'
import * as t from 'io-ts'
import { z } from 'zod'
import {
  commonSchema,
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
  smallSchema,
  someOf,
  use,
  value,
} from '../inputs.mjs'
import { modifier } from './modifier.mjs'

const VALIDATORS = { guard: N.isNumber, anything: () => true, zod: z.coerce.number(), 'io-ts': t.number }

const field = mostly(2, key, oneOf('H P', 'h_p', 'Str', 'old', 'OLD', 'key-1', 'key_1', '_hp', 'gone', 'x'.repeat(70)))

const accented = oneOf('d\u00e9fense', 'de\u0301fense', 'DE\u0301FENSE')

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

/** Each revives a container that is seldom seen, and gives what a program could read from the result. */
const ODD_HOLDERS = {
  'sparse array': (restore, record) => restore(Object.assign(new Array(2000), { 1500: record, note: 'kept' })),
  'array that ends in holes': (restore, record) => restore(Object.assign([record], { length: 2000 })).length,
  'set with a field': (restore, record) => restore(Object.assign(new Set([record]), { note: 'kept' })).note,
  'array with a hidden item': (restore, record) => restore(Object.defineProperty([record], 1, { value: 7 }))[1],
  'sparse array with a hidden item': (restore, record) => restore(Object.defineProperty([record], 9, { value: 7 }))[9],
  'set with a field called constructor': (restore, record) =>
    restore(Object.assign(new Set([record]), { constructor: null })).size,
  'proxy of a set': (restore) => restore([new Proxy(new Set([1]), {})]).length,
}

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
    use(
      { save: enumap(finite), kind: oneOf('guard', 'standard', 'codec') },
      ({ EM, Decoder }, { S, save, kind, watched }) => {
        const validator = {
          guard: watched(N.isNumber),
          standard: { '~standard': { validate: watched((value) => ({ value })) } },
          codec: { decode: watched(t.success) },
        }[kind]
        return decoded(Decoder.decoder(S, validator).decode(EM.toRecord(save)))
      },
    ),
    // Reading stops at 100 faults, and a name with more than 256 spaces is not matched.
    use(
      { count: oneOf(10, 11, 100, 101), spaces: oneOf(255, 256, 257, 300) },
      ({ Decoder }, { S, count, spaces }) => {
        const fields = Array.from({ length: count }, (_, i) => [i === 0 ? `hp${' '.repeat(spaces)}` : `stray${i}`, 1])
        const { left } = Decoder.decoder(S, N.isNumber, { fallback: 0 }).decode(Object.fromEntries(fields))
        return left.filter(({ path }) => path[0].startsWith('stray')).length
      },
      0.2,
    ),
    use({ save: oneOf({ 1: 5 }, { stats: { hp: 5 } }, { 'key-1': 5 }, { gone: 5 }) }, ({ Decoder }, { S, save }) =>
      decoded(Decoder.decoder(S, N.isNumber, { unknownKeys: 'ignore', fallback: 0 }).decode(save)),
    ),
    use({ aliases: oneOf(5, true, new Map([['old', 'hp']]), String) }, ({ Decoder }, { S, aliases }) =>
      decoded(Decoder.decoder(S, N.isNumber, { aliases, fallback: 0 }).decode({ hp: 5 })),
    ),
    // An accent may be part of its letter, or a character of its own.
    use(
      { listed: accented, saved: accented },
      ({ EM, Decoder }, { listed, saved }) =>
        decoded(Decoder.decoder(EM.schema([listed]), N.isNumber).decode({ [saved]: 5 })),
      0.2,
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
      { schema: commonSchema, state, copy },
      ({ Decoder }, { S, copy }, written) => Decoder.revive([S])(written((_, { state }) => COPIES[copy](state))),
      3,
    ),
    use(
      { schema: commonSchema, state, holder: oneOf('value', 'key', 'set') },
      ({ Decoder }, { S, holder }, written) => {
        const hold = { value: (u) => new Map([[1, u]]), key: (u) => new Map([[u, 1]]), set: (u) => new Set([u]) }[
          holder
        ]
        return Decoder.revive([S])(written((_, { state }) => structuredClone({ state, held: hold(state) })))
      },
    ),
    use({ record: operand(value) }, ({ Decoder }, { S, record }) => Decoder.revive([S])([record])),
    use({ self: enumap(finite), odd: oneOf(...Object.keys(ODD_HOLDERS)) }, ({ EM, Decoder }, { S, self, odd }) =>
      ODD_HOLDERS[odd](Decoder.revive([S]), EM.toRecord(self)),
    ),
    // Enumaps may stand 1,000 deep inside each other.
    use(
      { schema: smallSchema, depth: oneOf(999, 1000) },
      ({ EM, Decoder }, { S, depth }) => {
        const nested = Array.from({ length: depth }).reduce((hp) => ({ hp, mp: 1, str: 2 }), 0)
        let count = 0
        for (let level = Decoder.revive([S])(nested); EM.isEnumap(level); level = level.hp) count++
        return count
      },
      0.02,
    ),
  ],
}
