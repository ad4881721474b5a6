import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as t from 'io-ts'
import * as v from 'valibot'
import { z } from 'zod'
import { anyValue, Attribute, forAllEnumaps, Skills, stats } from '../helpers/schemas'

const record = { strength: 1, wisdom: 2, charisma: 3 }
const e = stats([1, 2, 3])
const Stats = decoder(Attribute, N.isNumber)
const Lenient = decoder(Attribute, N.isNumber, { fallback: 0, unknownKeys: 'ignore' })
const anything = () => true
const faults = (result) => result.left?.map(({ path, message }) => `${path.join('.')}: ${message}`)
const throwing = (thrown) => () => {
  throw thrown
}

describe('validators', () => {
  test.each([
    ['a guard', N.isNumber],
    ['io-ts', t.number.is],
    ['an io-ts codec', t.number],
    ['Zod', z.number()],
    ['Valibot', v.number()],
    ['a callable Standard Schema', Object.assign(() => true, { '~standard': v.number()['~standard'] })],
  ])('%s accepts and refuses values', (_, validator) => {
    const { decode } = decoder(Attribute, validator)
    expect(decode(record)).toStrictEqual(E.right(e))
    expect(decode({ strength: '1', wisdom: 2, charisma: null }).left.map(({ path }) => path)).toEqual([
      ['strength'],
      ['charisma'],
    ])
  })

  test("a schema's output is what is stored", () => {
    expect(decoder(Attribute, z.number().transform(String)).decode(record).right).toEqual(stats(['1', '2', '3']))
  })

  test.each([
    ['Zod', z.object({ dice: z.array(z.number()) })],
    ['Valibot', v.object({ dice: v.array(v.number()) })],
  ])('paths run through nested decoders and %s', (_, validator) => {
    const { decode } = decoder(EM.schema(['outer']), decoder(EM.schema(['inner']), validator))
    expect(decode({ outer: { inner: { dice: [1, 'x'] } } }).left).toEqual([
      { path: ['outer', 'inner', 'dice', 1], message: expect.stringContaining('number') },
    ])
  })

  test.each([
    ['a guard that throws', throwing(new Error('boom')), 'the validator threw: boom'],
    ['a guard that throws null', throwing(null), 'the validator threw: null'],
    [
      'a Valibot check that throws',
      v.pipe(v.number(), v.check(throwing(new Error('boom')))),
      'the validator threw: boom',
    ],
    ['a Zod refinement that throws', z.number().refine(throwing(new Error('boom'))), 'threw'],
    ['an async guard', async () => true, 'async'],
    ['an async guard that rejects', async () => throwing(new Error('late'))(), 'async'],
    ['async Zod', z.number().refine(async () => true), 'async'],
    [
      'async Valibot',
      v.pipeAsync(
        v.number(),
        v.checkAsync(async () => true),
      ),
      'async',
    ],
    ['a refusal with no issues', { '~standard': { validate: () => ({ issues: [] }) } }, 'invalid value'],
  ])('%s gives a Left', (_, validator, cause) => {
    expect(decoder(Attribute, validator).decode(record).left[0]).toEqual({
      path: ['strength'],
      message: expect.stringContaining(cause),
    })
  })
})

describe('names', () => {
  test('match whatever their case, spacing or normal form', () => {
    const { decode } = decoder(EM.schema(['maxHealth', 'café', 'straße']), N.isNumber)
    for (const name of ['MAX_HEALTH', ' max health ', 'max-health', 'max\u00a0health']) {
      expect(EM.values(decode({ [name]: 1, 'CAFE\u0301': 2, STRASSE: 3 }).right)).toEqual([1, 2, 3])
    }
  })

  test('match exactly first, and never ambiguously', () => {
    const { decode } = decoder(EM.schema(['hp', 'HP']), N.isNumber, { fallback: 0, unknownKeys: 'ignore' })
    expect(EM.values(decode({ HP: 2, hp: 1 }).right)).toEqual([1, 2])
    expect(faults(decode({ Hp: 1 }))).toEqual(['Hp: ambiguous key "Hp": it could be "hp" or "HP"'])
  })

  test('may not give one key twice', () => {
    expect(faults(Stats.decode({ ...record, Wisdom: 2 }))).toEqual([
      'Wisdom: "wisdom" and "Wisdom" both give the key "wisdom"',
    ])
    expect(faults(Lenient.decode({ __names: ['wisdom'], __values: [2], wisdom: 9 }))).toEqual([
      ': a clone of an enumap has the field "wisdom" beside its stored value for that key',
    ])
    expect(faults(Lenient.decode({ __names: ['wisdom', 'wisdom'], __values: [2, 9] }))).toEqual([
      'wisdom: a clone of an enumap lists "wisdom" twice',
    ])
    expect(Lenient.decode({ __names: ['wisdom'], __values: [2], strength: 9 }).right).toEqual(stats([9, 2, 0]))
  })

  test("are never a numeric key's number", () => {
    expect(faults(decoder(Skills, N.isNumber, { fallback: 0 }).decode({ 1: 5 }))).toEqual([
      `1: unknown key "1"; if the enum's numbers never changed, pass numericKeys, and otherwise list every old number in aliases`,
    ])
  })

  test("include an enum's own aliases", () => {
    expect(decoder(EM.schemaFromEnum({ walk: 0, usual: 0 }), N.isNumber).decode({ usual: 3 }).right.walk).toBe(3)
  })
})

describe('faults', () => {
  test('are all reported', () => {
    expect(faults(Stats.decode({ strength: '1', wisom: 2, charisma: 3 }))).toEqual([
      'strength: invalid value: got "1"',
      'wisom: unknown key "wisom"; did you mean "wisdom"?',
      'wisdom: missing key "wisdom"',
    ])
  })

  const damaged = 'a damaged clone of an enumap: its names and values do not pair up'
  test.each([
    ['expected an object, got null', null],
    ['expected an object, got undefined', undefined],
    ['expected an object, got an array', [1, 2, 3]],
    ['expected an object, got "{}"', '{}'],
    ['expected a plain object, got one of type "Map"', new Map(EM.entries(e))],
    [damaged, { __names: ['wisdom'], __values: [] }],
    [damaged, { __names: ['wisdom', 1], __values: [1, 1] }],
    [damaged, { __values: [1, 2, 3] }],
    [damaged, { __names: new Array(2 ** 32 - 1), __values: new Array(2 ** 32 - 1) }],
    ['the input could not be read: boom', new Proxy({}, { ownKeys: throwing(new Error('boom')) })],
  ])('name the cause: %s', (message, input) => {
    expect(Lenient.decode(input)).toEqual(E.left([{ path: [], message }]))
  })

  test('include a __proto__ field, which pollutes nothing', () => {
    const input = JSON.parse('{"__proto__":{"polluted":1}}')
    const { decode } = decoder(EM.schema(['proto']), anything, { fallback: 0, unknownKeys: 'ignore' })
    expect(faults(decode(input))).toEqual(['__proto__: the field "__proto__" is not allowed'])
    expect(faults(Stats.decode({ ...record, constructor: { prototype: { polluted: 1 } } }))).toHaveLength(1)
    expect({}.polluted).toBeUndefined()
  })

  test('stop at 100, with the remaining fields unread', () => {
    const input = {}
    for (let i = 0; i < 100; i++) input[i] = i
    const last = jest.fn()
    Object.defineProperty(input, 'last', { enumerable: true, get: last })
    const { left } = Stats.decode(input)
    expect(left).toHaveLength(100)
    expect(JSON.stringify(left).length).toBeLessThan(10_000)
    expect(last).not.toHaveBeenCalled()
    expect(decoder(Skills, Stats).decode({ stealth: input, perception: {} }).left).toHaveLength(100)
  })

  test('stop at 100 even inside one value, and no further key is then checked', () => {
    const many = { '~standard': { validate: jest.fn(() => ({ issues: Array(1e6).fill({ message: 'no' }) })) } }
    expect(decoder(Attribute, many, { fallback: undefined }).decode({ luck: 1, strength: 1 }).left).toHaveLength(100)
    const exact = { '~standard': { validate: jest.fn(() => ({ issues: Array(100).fill({ message: 'no' }) })) } }
    decoder(Attribute, exact, { fallback: undefined }).decode({ strength: 1 })
    expect(exact['~standard'].validate).toHaveBeenCalledTimes(1)
    decoder(Attribute, exact).decode(record)
    expect(exact['~standard'].validate).toHaveBeenCalledTimes(2)
  })

  test('of a wide schema get only the first few suggestions', () => {
    const Wide = EM.schema(Array.from({ length: 5000 }, (_, i) => `key${i}`))
    const { left } = decoder(Wide, N.isNumber, { fallback: 0 }).decode({ key1x: 1, key2x: 1, key3x: 1 })
    expect(left.map(({ message }) => message)).toEqual([
      'unknown key "key1x"; did you mean "key1"?',
      'unknown key "key2x"; did you mean "key2"?',
      'unknown key "key3x"',
    ])
  })

  test('get a suggestion only among the first ten', () => {
    const { left } = Stats.decode(Object.fromEntries([...'abcdefghijk'].map((letter) => [`wisdom${letter}`, 1])))
    expect(left.slice(9, 11).map(({ message }) => message.includes('did you mean'))).toEqual([true, false])
  })

  test('survive an error that cannot be read', () => {
    const unreadable = new Proxy({}, { get: throwing(null) })
    expect(faults(decoder(EM.schema(['a']), throwing(unreadable)).decode({ a: 1 }))).toEqual([
      'a: the validator threw: an unreadable error',
    ])
  })

  test('have short messages for a megabyte of text', () => {
    const long = 'e\u0301\u0323'.repeat(400_000)
    const results = [
      Stats.decode({ ...record, [long]: 1 }),
      Stats.decode(long),
      decoder(Attribute, v.number()).decode({ ...record, wisdom: long }),
      decoder(EM.schema(['a']), z.record(z.string(), z.number())).decode({ a: { [long]: '' } }),
    ]
    for (const { left } of results) expect(left.map(({ message }) => message).join().length).toBeLessThan(400)
  })
})

test('a decoder says that it is a Standard Schema, and whose', () => {
  expect(Stats['~standard']).toMatchObject({ version: 1, vendor: 'enumap' })
})

test("a module's exports and a clone at the key limit are read", () => {
  expect(Stats.decode({ __proto__: null, ...record, [Symbol.toStringTag]: 'Module' })).toEqual(E.right(e))
  const __names = Array.from({ length: 65_536 }, (_, i) => (i ? `k${i}` : 'wisdom'))
  expect(Lenient.decode({ __names, __values: __names.map(() => 2) })).toEqual(E.right(stats([0, 2, 0])))
})

describe('options', () => {
  test.each(['error', undefined, []])('unknownKeys: %j refuses an unknown field', (unknownKeys) => {
    expect(faults(decoder(Attribute, N.isNumber, { unknownKeys }).decode({ ...record, luck: 1 }))).toEqual([
      'luck: unknown key "luck"',
    ])
  })

  test('a fallback covers absent keys, not bad values', () => {
    expect(Lenient.decode({ wisdom: 2, luck: 7 }).right).toEqual(stats([0, 2, 0]))
    expect(faults(Lenient.decode({ wisdom: null }))).toEqual(['wisdom: invalid value: got null'])
  })

  test('undefined is a fallback only where it is asked for and valid', () => {
    const saved = JSON.parse(JSON.stringify(stats([1, undefined, 3])))
    expect(decoder(Attribute, z.number().optional(), { fallback: undefined }).decode(saved).right).toEqual(
      stats([1, undefined, 3]),
    )
    for (const { decode } of [
      decoder(Attribute, z.number().optional()),
      decoder(Attribute, z.number(), { fallback: undefined }),
    ]) {
      expect(faults(decode(saved))).toEqual(['wisdom: missing key "wisdom"'])
    }
  })

  test.each([
    ['expected a type guard, a Standard Schema or an io-ts codec, got undefined', undefined, {}],
    [
      'the alias "wis" stands for "wisom", which is not one of the names; did you mean "wisdom"?',
      N.isNumber,
      { aliases: { wis: 'wisom' } },
    ],
    ['the alias "strength" is still another name', N.isNumber, { aliases: { strength: 'wisdom' } }],
    [
      'expected a list of names, "error" or "ignore" for unknownKeys, got "strip"',
      N.isNumber,
      { unknownKeys: 'strip' },
    ],
    [
      'expected a list of names, "error" or "ignore" for unknownKeys, got an array',
      N.isNumber,
      { unknownKeys: ['a', 1] },
    ],
    ['unknownKeys lists "wisdom", which still names a key', N.isNumber, { unknownKeys: ['wisdom'] }],
    ['expected an object of options, got null', N.isNumber, null],
    ['unknown option "alias"; did you mean "aliases"?', N.isNumber, { alias: {} }],
    ['expected an object of options, got 0', N.isNumber, 0],
  ])("a programmer's mistake throws at once: %s", (message, validator, options) => {
    expect(() => decoder(Attribute, validator, options)).toThrow(`enumap.decoder: ${message}`)
  })

  test('so does a list of keys in place of a schema', () => {
    expect(() => decoder(['wisdom'], N.isNumber)).toThrow('enumap.decoder: expected a schema, got an array')
  })
})

test('any enumap comes back from itself, its record, its clone and its JSON', () => {
  forAllEnumaps(anyValue, (schema, a) => {
    for (const input of [a, EM.toRecord(a)]) expect(decoder(schema, anything).decode(input).right).toStrictEqual(a)
  })
  forAllEnumaps(fc.integer(), (schema, a) => {
    for (const input of [structuredClone(a), JSON.parse(JSON.stringify(a))]) {
      expect(decoder(schema, N.isNumber).decode(input).right).toStrictEqual(a)
      expect(Object.isFrozen(input)).toBe(false)
    }
  })
})

test('no input makes decode throw', () => {
  const revoked = Proxy.revocable({}, {})
  revoked.revoke()
  const key = fc.oneof(
    fc.string(),
    fc.constantFrom(...Attribute.keys, ...Skills.names, '__proto__', '__names', '__values', 'toString'),
  )
  const ordinary = fc.anything({
    key,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    withBoxedValues: true,
  })
  const hostile = [
    () => revoked.proxy,
    () => ({ wisdom: revoked.proxy, stealth: revoked.proxy }),
    () => Object.defineProperty({}, 'wisdom', { enumerable: true, get: throwing(revoked.proxy) }),
    () => Symbol('s'),
  ]
  const inputs = fc.oneof(
    ordinary.map((u) => () => u),
    fc.dictionary(key, ordinary).map((u) => () => u),
    fc.constantFrom(...hostile),
  )
  const decoders = [
    Stats,
    Lenient,
    decoder(Skills, Lenient),
    decoder(Attribute, v.number()),
    decoder(Attribute, z.coerce.number()),
  ]
  fc.assert(
    fc.property(inputs, (input) =>
      decoders
        .map(({ decode }) => decode(input()))
        .every(({ left, right }) => EM.isEnumap(right) || (left.length > 0 && left.length <= 100)),
    ),
    { numRuns: 500 },
  )
})
