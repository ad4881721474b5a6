import * as EM from 'enumap'
import * as N from 'fp-ts/number'
import assert from 'node:assert'
import { Attribute, Skill, Skills, stats } from '../helpers/schemas'

enum Sparse {
  high = 100,
  low = -3,
  half = 0.5,
}
enum Flag {
  none = 0,
  hidden = 1,
  flying = 2,
  both = 3,
}
enum Text {
  Fire = 'fire',
  Cold = 'cold',
}
enum Mixed {
  word = 'w',
  five = 5,
  digit = '7',
}
enum Shifted {
  A = 'B',
  B = 'C',
}
enum Odd {
  NaN,
  Infinity,
}
const Endless = { top: Infinity, Infinity: 'top', bottom: -Infinity, '-Infinity': 'bottom' }
enum Pace {
  walk = 0,
  run = 1,
  // eslint-disable-next-line @typescript-eslint/no-duplicate-enum-values -- the kind under test
  usual = 0,
}
enum Merged {
  one = 1,
}
// eslint-disable-next-line @typescript-eslint/no-namespace -- the kind under test
namespace Merged {
  export const parse = () => Merged.one
}

describe.each([
  ['a list', Attribute, ['strength', 'wisdom', 'charisma'], ['strength', 'wisdom', 'charisma']],
  ['number-like strings', EM.schema(['2', '1']), ['2', '1'], ['2', '1']],
  ['a numeric enum', Skills, [0, 1, 2], ['stealth', 'perception', 'diplomacy']],
  ['a sparse enum', EM.schemaFromEnum(Sparse), [100, -3, 0.5], ['high', 'low', 'half']],
  ['bit flags', EM.schemaFromEnum(Flag), [0, 1, 2, 3], ['none', 'hidden', 'flying', 'both']],
  ['a string enum', EM.schemaFromEnum(Text), ['fire', 'cold'], ['fire', 'cold']],
  ['a mixed enum', EM.schemaFromEnum(Mixed), ['w', 5, '7'], ['w', 'five', '7']],
  ["a value that is another member's name", EM.schemaFromEnum(Shifted), ['B', 'C'], ['B', 'C']],
  ['NaN and Infinity', EM.schemaFromEnum(Odd), [0, 1], ['NaN', 'Infinity']],
  ['an infinite member', EM.schemaFromEnum(Endless), [Infinity, -Infinity], ['top', 'bottom']],
  ['an alias', EM.schemaFromEnum(Pace), [0, 1], ['walk', 'run']],
  ['a repeated string', EM.schemaFromEnum({ a: 'x', b: 'y', c: 'x' }), ['x', 'y'], ['x', 'y']],
  ['a merged namespace', EM.schemaFromEnum(Merged), [1], ['one']],
  ['an as-const object', EM.schemaFromEnum({ b: 2, a: 1, C: 'c' } as const), [2, 1, 'c'], ['b', 'a', 'c']],
])('a schema from %s', (_, schema, keys, names) => {
  const e = EM.fromTuple(schema)(names.map((name) => `at ${name}`))

  test('has frozen keys and names in declaration order', () => {
    expect(schema).toEqual({ keys, names })
    expect([schema, schema.keys, schema.names].map(Object.isFrozen)).toEqual([true, true, true])
  })

  test('reads one slot by key and by name', () => {
    keys.forEach((key, slot) => {
      const name = names[slot]
      expect([e[key], e[name], EM.get(key)(e), EM.get(name)(e), EM.toRecord(e)[name]]).toEqual(
        Array(5).fill(`at ${name}`),
      )
    })
  })

  test('gives callbacks and entries the key itself', () => {
    expect(EM.values(EM.makeBy(schema, (key) => key))).toEqual(keys)
    expect(EM.values(EM.mapWithIndex((key) => key)(e))).toEqual(keys)
    expect(EM.entries(e).map(([key]) => key)).toEqual(keys)
    expect(keys.every(EM.isKey(schema))).toBe(true)
  })
})

test('an alias reads and writes the slot of its key', () => {
  const Paces = EM.schemaFromEnum(Pace)
  const e = EM.fromRecord(Paces)({ usual: 3, run: 6 })
  expect([e.walk, e.usual, EM.get('usual')(e), EM.setMany({ usual: 4 })(e).walk]).toEqual([3, 3, 3, 4])
  expect(JSON.stringify(e)).toBe('{"walk":3,"run":6}')
  expect(EM.fromRecord(Paces)({ walk: 3, usual: 3, run: 6 })).toEqual(e)
  expect(() => EM.fromPartial(Paces, 0)({ walk: 3, usual: 4 })).toThrow('"walk" and its alias "usual" differ')
  expect(EM.add(EM.make(EM.schemaFromEnum({ walk: 0, run: 1 }), 1))(e).usual).toBe(4)
})

test('isKey refuses names, number-like text and inherited words', () => {
  expect([Skill.diplomacy, 'stealth', '0', 3, 'toString', null].filter(EM.isKey(Skills))).toEqual([Skill.diplomacy])
})

test.each([
  'length',
  'size',
  'map',
  'keys',
  'values',
  'schema',
  'name',
  'toString',
  'valueOf',
  'hasOwnProperty',
  'then',
])('%s works as a key', (word) => {
  const Words = EM.schema([word, 'other'])
  const e = EM.set(word, 2)(EM.fromPartial(Words, 1)({}))
  expect([e[word], EM.size(e), `${e}`]).toEqual([2, 2, `Enumap { ${word}: 2, other: 1 }`])
  expect(EM.fromRecord(Words)(JSON.parse(JSON.stringify(e)))).toStrictEqual(e)
  expect(EM.fromRecord(Words)(e)).toStrictEqual(e)
  expect(EM.fromPartial(Words, 1)({})[word]).toBe(1)
  expect(() => EM.fromRecord(Words)({ other: 1 })).toThrow(`missing key "${word}"`)
})

test("the caller's list is not kept or frozen", () => {
  const list = ['left', 'right']
  const Side = EM.schema(list)
  list.push('middle')
  expect(Side.keys).toEqual(['left', 'right'])
})

describe('equal schemas', () => {
  test('share a prototype', () => {
    assert.deepStrictEqual(EM.make(EM.schema([...Attribute.keys]), 1), stats([1, 1, 1]))
    expect(EM.schemaFromEnum(Text)).toBe(EM.schema(['fire', 'cold']))
  })

  test('are not confused by punctuation in names', () => {
    expect(EM.schema(['a","b']).keys).toHaveLength(1)
    expect(EM.schema(['a', 'b']).keys).toHaveLength(2)
  })

  test('work across copies of the package', async () => {
    jest.resetModules()
    const Copy = await import('enumap')
    expect(Copy.make).not.toBe(EM.make)
    const theirs = Copy.make(Copy.schema([...Attribute.keys]), 1)
    assert.deepStrictEqual(EM.getMonoid(Attribute, N.MonoidSum).concat(theirs, theirs), stats([2, 2, 2]))
    assert.deepStrictEqual(Copy.make(Attribute, 1), theirs)
  })
})

test('the registry survives a sweep of the globals, as Jest makes after each test file', () => {
  const before = EM.schema(['swept'])
  const registry = globalThis[Symbol.for('enumap.v4.registry')]
  for (const property of Reflect.ownKeys(registry)) Reflect.deleteProperty(registry, property)
  expect(EM.schema(['swept'])).toBe(before)
})

test('a schema may have 65,536 keys', () => {
  expect(EM.schema(Array.from({ length: 65_536 }, (_, i) => `k${i}`)).keys).toHaveLength(65_536)
})

test("schemaFromKeys takes an object's own string keys", () => {
  const object = Object.assign(Object.create({ inherited: 1 }), { tank: undefined, 2: 'two', [Symbol()]: 1 })
  expect(EM.schemaFromKeys(object)).toBe(EM.schema(['2', 'tank']))
  for (const u of [['tank'], 'tank', null])
    expect(() => EM.schemaFromKeys(u)).toThrow('enumap.schemaFromKeys: expected an object')
  expect(() => EM.schemaFromKeys({})).toThrow('enumap.schemaFromKeys: expected 1 to 65536 keys, got 0')
})
