import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as N from 'fp-ts/number'
import * as t from 'io-ts'
import * as D from 'io-ts/Decoder'
import { Attribute, Skill, Skills, stats } from '../helpers/schemas'

const outcome = (result) => result.left?.map(({ message }) => message) ?? EM.values(result.right)
const open = (schema, options, input) => outcome(decoder(schema, N.isNumber, options).decode(input))
const anything = () => true

describe('defaults', () => {
  test('give each absent key its own value, before the fallback', () => {
    expect(open(Attribute, { defaults: stats([1, 2, 3]) }, { wisdom: 9 })).toEqual([1, 9, 3])
    expect(open(Skills, { defaults: { [Skill.stealth]: 4, diplomacy: undefined }, fallback: 0 }, {})).toEqual([4, 0, 0])
    expect(open(Attribute, { defaults: { wisdom: 2 } }, { strength: 1 })).toEqual(['missing key "charisma"'])
  })

  test('may be an enumap that holds undefined, or one of fewer keys', () => {
    const defaults = EM.make(EM.pickKeys(Attribute, ['wisdom']), undefined)
    expect(outcome(decoder(Attribute, anything, { defaults, fallback: 0 }).decode({}))).toEqual([0, undefined, 0])
  })

  test('are checked and copied at once', () => {
    expect(() => open(Attribute, { defaults: { wisom: 1 } }, {})).toThrow('enumap.decoder: unknown key "wisom"')
    const defaults = { wisdom: 1 }
    const { decode } = decoder(Attribute, N.isNumber, { defaults, fallback: 0 })
    defaults.wisdom = 5
    expect(outcome(decode({}))).toEqual([0, 1, 0])
  })

  test.each([
    ['an enumap', stats([1, 2, 3])],
    ['an enumap', EM.make(EM.compact(Attribute), 1)],
    ['a function', () => 1],
  ])('are what the error names when the fallback is %s', (what, fallback) => {
    expect(() => open(Attribute, { fallback }, {})).toThrow(
      new TypeError(
        `enumap.decoder: the fallback is ${what}, which is no valid value; for a value by key, use defaults`,
      ),
    )
    expect(decoder(Attribute, anything, { fallback }).decode({}).right.wisdom).toBe(fallback)
  })

  test('leave any other fallback unchecked, since a validator may transform its input', () => {
    for (const fallback of ['text', EM.make(Skills, 1)]) expect(open(Attribute, { fallback }, {})[0]).toBe(fallback)
  })
})

describe('numericKeys', () => {
  const options = { numericKeys: true, fallback: 0 }

  test("opens the JSON of a record keyed by the enum's numbers, and its names too", () => {
    expect(open(Skills, options, JSON.parse(JSON.stringify({ [Skill.stealth]: 4, Diplomacy: 6 })))).toEqual([4, 0, 6])
    expect(open(EM.schemaFromEnum({ low: -1, high: 1, half: 0.5 }), options, { '-1': 7, 0.5: 8 })).toEqual([7, 0, 8])
  })

  test('refuses a key given both ways, and a number that is no member', () => {
    expect(open(Skills, options, { 0: 1, stealth: 1, 9: 1 })).toEqual([
      expect.stringContaining('unknown key "9"'),
      '"0" and "stealth" both give the key "stealth"',
    ])
  })
})

test('with exactNames, a near miss is an unknown key', () => {
  const options = { exactNames: true, aliases: { wis: 'wisdom' }, unknownKeys: ['luck'], fallback: 0 }
  expect(open(Attribute, options, { strength: 1, wis: 2, luck: 3 })).toEqual([1, 2, 0])
  expect(open(Attribute, options, { Strength: 1, WIS: 2, Luck: 3 })).toEqual([
    'unknown key "Strength"; did you mean "strength"?',
    'unknown key "WIS"',
    'unknown key "Luck"',
  ])
  expect(open(Attribute, { ...options, exactNames: undefined }, { Strength: 1 })).toEqual([1, 0, 0])
})

test.each(['numericKeys', 'exactNames'])('%s must be a boolean', (name) => {
  expect(() => open(Skills, { [name]: 'no' }, {})).toThrow(
    `enumap.decoder: expected true or false for ${name}, got "no"`,
  )
})

test.each([null, false, 0, 'might', [], new Map([['might', 'strength']]), () => 'strength'])(
  '%p as aliases throws, because a renamed key would open as the fallback',
  (aliases) => {
    expect(() => open(Attribute, { aliases, fallback: 0, unknownKeys: 'ignore' }, { might: 7 })).toThrow(
      'enumap.decoder: expected a record as aliases',
    )
  },
)

test.each([
  [new Map([['fallback', 0]]), 'expected an object of options, got a Map'],
  [[], 'expected an object of options, got an array'],
  [Object.create({ unknownKeys: 'strip' }), 'for unknownKeys, got "strip"'],
])('%p as options throws', (options, message) => {
  expect(() => open(Attribute, options, {})).toThrow(message)
})

describe('an io-ts codec', () => {
  const One = EM.schema(['key'])
  const Length = new t.Type(
    'Length',
    t.number.is,
    (u, c) => (typeof u === 'string' ? t.success(u.length) : t.failure(u, c, 'no text')),
    String,
  )

  test('decodes and transforms', () => {
    expect(outcome(decoder(One, Length).decode({ key: 'four' }))).toEqual([4])
    expect(outcome(decoder(One, Length).decode({ key: 4 }))).toEqual(['no text'])
  })

  test('gives faults whose paths are those of the input, through unions and intersections', () => {
    const Dice = t.intersection([t.type({ dice: t.array(t.union([t.number, t.null])) }), t.partial({ 0: t.string })])
    expect(decoder(One, Dice).decode({ key: { dice: [1, 'x'], 0: 5 } }).left).toEqual([
      { path: ['key', 'dice', 1], message: 'expected number, got "x"' },
      { path: ['key', 'dice', 1], message: 'expected null, got "x"' },
      { path: ['key', '0'], message: 'expected string, got 5' },
    ])
  })

  test('keeps those paths true after a JSON parse', () => {
    const Json = new t.Type('Json', t.unknown.is, (text) => t.success(JSON.parse(text)), JSON.stringify)
    const pathsOf = (codec, value) =>
      decoder(One, Json.pipe(codec))
        .decode({ key: JSON.stringify(value) })
        .left.map(({ path }) => path.slice(1))
    const tagged = (kind) => t.type({ kind: t.literal(kind), n: t.number })
    expect(pathsOf(t.union([t.type({ a: t.number }), t.null]), { a: 'x' })).toEqual([['a'], []])
    expect(pathsOf(t.union([tagged('a'), tagged('b')]), { kind: 'b', n: 'x' })).toEqual([['n']])
    expect(pathsOf(t.union([t.number, t.null]), 'x')).toEqual([[], []])
    expect(pathsOf(t.union([t.array(t.number), t.null]), ['x'])).toEqual([[0], []])
    expect(pathsOf(t.array(t.number), [1, 'x'])).toEqual([[1]])
  })

  test('keeps them true after text that is no JSON is split', () => {
    const Words = new t.Type('Words', t.unknown.is, (text) => t.success({ first: text.split(' ')[0] }), String)
    const { left } = decoder(One, Words.pipe(t.type({ first: t.number }))).decode({ key: 'two words' })
    expect(left.map(({ path }) => path)).toEqual([['key', 'first']])
  })

  const Hp = t.type({ hp: t.number })
  const transforming = (f) => new t.Type('Transform', t.unknown.is, (u) => t.success(f(u)), String)

  test.each([
    ['a union', t.union([t.null, Hp]), { hp: 'x' }, [[], ['hp']]],
    ['a named union', t.union([t.null, Hp], 'MaybeHp'), { hp: 'x' }, [[], ['hp']]],
    ['an intersection', t.intersection([t.partial({}), Hp]), { hp: 'x' }, [['hp']]],
    ['a union with an array', t.union([t.null, t.array(t.number)]), [1, 'x'], [[], [1]]],
    ['an array', t.array(Hp), [{ hp: 1 }, { hp: 'x' }], [[1, 'hp']]],
    ['a record', t.record(t.string, Hp), { 1: { hp: 'x' } }, [['1', 'hp']]],
  ])('keeps them true after a transform into %s', (_, codec, transformed, paths) => {
    const { decode } = decoder(One, transforming(() => transformed).pipe(codec))
    for (const key of ['text', 5, { old: 1 }, ['a', 'b']]) {
      expect(decode({ key }).left.map(({ path }) => path)).toEqual(paths.map((path) => ['key', ...path]))
    }
  })

  test('may fail with no context', () => {
    const Never = new t.Type('Never', t.unknown.is, (u) => t.failure(u, []), String)
    expect(decoder(One, Never).decode({ key: 'x' }).left).toEqual([
      { path: ['key'], message: 'invalid value: got "x"' },
    ])
  })

  test('of the experimental kind, or with no errors to give, still refuses', () => {
    for (const codec of [D.number, { decode: () => t.failures([]) }]) {
      expect(outcome(decoder(One, codec).decode({ key: 'x' }))).toEqual(['invalid value: got "x"'])
    }
  })
})

test('the fault for an array says how to open one that the enum indexes, and that works', () => {
  const { decode } = decoder(EM.schemaFromEnum({ health: 0, mana: 2 }), Number.isFinite, { numericKeys: true })
  const saved = Object.assign([], { 0: 7, 2: -1 })
  expect(decode(saved).left[0].message).toBe(
    "expected an object, got an array; if the enum indexes it, decode { ...saved }; if the enum's numbers never changed, pass numericKeys, and otherwise list every old number in aliases",
  )
  expect(decode({ ...saved }).right).toEqual({ health: 7, mana: -1 })
})
