// Inputs that could be taken for something that they are not.
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { makeAutoObservable, observable } from 'mobx'
import * as v from 'valibot'
import { z } from 'zod'

const Skills = EM.schemaFromEnum({ stealth: 3, arcana: 7 })
const One = EM.schema(['key'])
const lenient = { fallback: 0, unknownKeys: 'ignore' }
const outcome = (result) =>
  result.left?.map(({ path, message }) => `${path.join('.')}: ${message}`) ?? EM.values(result.right)
const open = (save, options = lenient) => outcome(decoder(Skills, N.isNumber, options).decode(save))

describe('a save in which no field matches', () => {
  const numbers = `: no field matched a key, and the fields are the enum's numbers, not its names: with numericKeys, "3" would be "stealth"; if the enum's numbers never changed, pass numericKeys, and otherwise list every old number in aliases`
  const wrapped = ': no field matched a key, and the keys are one level down: decode the field "data" instead'

  test.each([
    [{ 3: 5, 7: 1 }, numbers],
    [{ 1: 9, 3: 5, version: 2 }, numbers],
    [{ data: { stealth: 5, arcana: 1 } }, wrapped],
    [{ version: 2, data: { other: 1, STEALTH: '5' } }, wrapped],
    [{ data: { 3: 5 } }, wrapped],
    [{ data: { __names: ['arcana'], __values: [1] } }, wrapped],
  ])('is refused if it is plainly of another shape: %j', (save, message) => {
    expect(open(save)).toEqual([message])
  })

  test('is refused even if the validator would take the wrapper for a value', () => {
    expect(outcome(decoder(Skills, z.unknown(), lenient).decode({ data: { stealth: 5 } }))).toEqual([wrapped])
  })

  test.each([{}, { removed: 4 }, { 9: 4 }, { removed: { level: 1 } }, { removed: null }, { removed: 'text' }])(
    'opens if it is sparse: %j',
    (save) => {
      expect(open(save)).toEqual([0, 0])
    },
  )

  test("opens if it is a removed row of a table, which has the schema's names too", () => {
    const row = EM.make(Skills, 1)
    const { decode } = decoder(Skills, decoder(Skills, N.isNumber), { fallback: row, unknownKeys: 'ignore' })
    expect(outcome(decode({ removed: { stealth: 2, arcana: 2 } }))).toEqual([row, row])
  })
})

test.each([4, 'text', null])('a removed key that holds %p is not taken for a nested save', (removed) => {
  expect(outcome(decoder(EM.schema(['e']), N.isNumber, lenient).decode({ removed }))).toEqual([0])
})

test('other fields are ignored beside one that matches', () => {
  expect(open({ stealth: 2, previous: { stealth: 1 } })).toEqual([2, 0])
})

describe('a list of removed names', () => {
  const options = { fallback: 0, unknownKeys: ['lock_picking', 'Arcana', 'data'] }

  test('drops those names, however they are typed, and no other', () => {
    expect(open({ stealth: 1, lock_picking: 'any', lockPicking: 4, data: { stealth: 9 } }, options)).toEqual([1, 0])
    expect(open({ stelth: 1 }, options)).toEqual(['stelth: unknown key "stelth"; did you mean "stealth"?'])
  })

  test('never gives a removed value to a key that is spelt like it', () => {
    expect(open({ Arcana: 9, arcana: 1 }, options)).toEqual([0, 1])
    expect(open({ ARCANA: 9 }, options)).toEqual([
      'ARCANA: ambiguous key "ARCANA": it could be "arcana" or a removed key',
    ])
  })
})

test.each([
  ['1', '-1', false],
  ['-1', '1', false],
  ['mod1', 'mod-1', false],
  ['mod_1', 'mod_-1', false],
  ['tier1_1', 'tier11', false],
  ['tier11', 'tier1 1', false],
  ['1_1', '1_-1', false],
  ['11', '1_-1', false],
  ['STRAẞE', 'strasse', true],
  [`key${' '.repeat(256)}`, 'key', true],
  [`key${' '.repeat(257)}`, 'key', false],
  [' -1 ', '-1', true],
  ['TIER 1-1', 'tier1_1', true],
  ['1 _ 1', '1_1', true],
  ['tier_1', 'tier1', true],
  ['1st-level', '1_st_level', true],
])('the field "%s" matching the key "%s" is %s', (field, key, matches) => {
  expect(E.isRight(decoder(EM.schema([key]), N.isNumber).decode({ [field]: 1 }))).toBe(matches)
})

describe('an instance', () => {
  class Sneak {
    #level = 5
    get stealth() {
      return this.#level
    }
    get total() {
      throw new Error('no key, so never read')
    }
  }

  test('is read through its getters, inherited and loosely named ones too', () => {
    class Mage extends Sneak {
      get Arcana() {
        return 2
      }
    }
    expect(open(new Mage(), {})).toEqual([5, 2])
    expect(open(Object.create({ __proto__: null, arcana: 4 }))).toEqual([0, 4])
  })

  test('gives a getter and not its backing field', () => {
    expect(open(Object.assign(new Sneak(), { _stealth: 1, _arcana: 2 }), {})).toEqual([5, 2])
  })

  test('gives a field and not a default that it inherits', () => {
    expect(open(Object.assign(Object.create({ stealth: 1, ARCANA: 1 }), { stealth: 2, arcana: 2 }), {})).toEqual([2, 2])
  })

  test('has no getter read for a removed key', () => {
    expect(open(new Sneak(), { fallback: 0, unknownKeys: ['total'] })).toEqual([5, 0])
  })

  test('inherits nothing from Object, even if that has been polluted', () => {
    Object.defineProperty(Object.prototype, 'arcana', { value: 9, configurable: true })
    try {
      for (const save of [{ stealth: 1 }, { Stealth: 1 }]) expect(open(save)).toEqual([1, 0])
    } finally {
      delete Object.prototype.arcana
    }
  })

  test('has no methods for values', () => {
    class Caster {
      arcana() {}
    }
    expect(open(new Caster())).toEqual([0, 0])
  })
})

test.each([
  ['Zod', z.number().safeParse],
  ['Valibot', v.safeParser(v.number())],
  ['io-ts', t.number.decode],
  ['an Option', O.fromPredicate(N.isNumber)],
  ['a Standard Schema', (u) => z.number()['~standard'].validate(u)],
  ...['success', 'issues', 'error', 'errors', 'ok', 'valid', 'value'].map((field) => [
    field,
    () => ({ [field]: false }),
  ]),
  ['a pair', () => [new Error('no'), undefined]],
])('a guard that returns a result is a fault: %s', (_, guard) => {
  for (const key of ['high', 1]) {
    expect(outcome(decoder(One, guard).decode({ key }))).toEqual([
      'key: the guard returned a parse result, not a boolean; pass the schema itself, or a type guard',
    ])
  }
})

test.each([
  ['the value itself', (u) => u, { value: 1 }],
  ['a match', (u) => u.match(/\d/), 'd6'],
  ['a count', (u) => u.length, 'd6'],
])('a guard may return %s for true', (_, guard, key) => {
  expect(outcome(decoder(One, guard).decode({ key }))).toEqual([key])
})

test('a guard may return null for false', () => {
  expect(outcome(decoder(One, (u) => u.match(/\d/)).decode({ key: 'd' }))).toEqual(['key: invalid value: got "d"'])
})

const symbol = Symbol('s')
test.each([
  ['an object as the key of a Map', v.map(v.any(), v.number()), new Map([[{ id: 1 }, 'x']]), 'an object'],
  ['true as the key of a Map', v.map(v.any(), v.number()), new Map([[true, 'x']]), 'true'],
  ['a symbol as the key of a Map', v.map(v.any(), v.number()), new Map([[symbol, 'x']]), symbol],
  ['a member of a Set', v.set(v.number()), new Set(['x']), 'null'],
  ['null', { '~standard': { validate: () => ({ issues: [{ message: 'no', path: [null] }] }) } }, 1, 'null'],
])('in a path, %s becomes a property key', (_, validator, key, segment) => {
  expect(decoder(One, validator).decode({ key }).left[0].path).toEqual(['key', segment])
})

describe('a field that is not enumerable', () => {
  const Pool = EM.schema(['health', 'mana'])
  const { decode } = decoder(Pool, Number.isFinite, { fallback: 0, unknownKeys: 'ignore' })
  class Hero {
    health = 7
    get mana() {
      return this.health + 1
    }
    constructor() {
      makeAutoObservable(this)
    }
  }
  const withComputed = (others) =>
    observable({
      health: 7,
      get mana() {
        return this.health + 1
      },
      ...others,
    })
  const hiding = (record, name, value) => Object.defineProperty(record, name, { value })

  test.each([
    ['a literal', () => hiding({ health: 7 }, 'mana', 8)],
    ['a literal with other hidden fields', () => hiding(hiding({ health: 7 }, 'mana', 8), 'id', 'x')],
    [
      'a getter with a hidden backing field',
      () => hiding(Object.assign(Object.create({ mana: 8 }), { health: 7 }), '_mana', 1),
    ],
    ['a MobX observable', () => withComputed({})],
    ['a MobX observable with other fields', () => withComputed({ name: 'Wren', heal() {} })],
    ['a MobX class', () => new Hero()],
  ])('is read from %s', (_, make) => expect(decode(make()).right).toEqual({ health: 7, mana: 8 }))

  test('is absent if it is undefined', () => expect(decode(hiding({}, 'mana', undefined)).right.mana).toBe(0))

  test('is checked', () => expect(decode(hiding({}, 'mana', 'full')).left[0].path).toEqual(['mana']))

  test('is a method if it is a function, unless the values are functions', () => {
    const record = hiding({}, 'mana', Math.abs)
    const functions = decoder(Pool, (u) => typeof u === 'function', { fallback: Math.floor })
    expect([decode(record).right.mana, functions.decode(record).right.mana]).toEqual([0, Math.abs])
  })
})

test("an io-ts codec's JSON is parsed once for the paths, however many faults it has", () => {
  const Json = new t.Type('Json', t.unknown.is, (text) => t.success(JSON.parse(text)), String)
  const { decode } = decoder(EM.schema(['rolls']), Json.pipe(t.array(t.number)))
  const parse = jest.spyOn(JSON, 'parse')
  const { left } = decode({ rolls: JSON.stringify(Array(500).fill('x')) })
  const parses = parse.mock.calls.length
  parse.mockRestore()
  expect([left.length, left[99].path, parses]).toEqual([100, ['rolls', 99], 2])
})

test('a long key is cut in a message, but never in a path', () => {
  const long = 'x'.repeat(99)
  const faultOf = (schema, validator, input) => decoder(schema, validator).decode(input).left[0]
  expect(faultOf(One, Number.isFinite, { [long]: 1 })).toEqual({
    path: [long],
    message: `unknown key "${long.slice(0, 60)}…"`,
  })
  const inner = z.record(z.string(), z.number())
  expect(faultOf(EM.schema([long]), inner, { [long]: { [long]: '' } }).path).toEqual([long, long])
  expect(Mod.check([{ [long]: Mod.empty }])(EM.make(One, 1))[0].path).toEqual([0, long])
})
