import * as EM from 'enumap'
import { runInNewContext } from 'node:vm'
import { Skill, Skills } from '../helpers/schemas'

const zeros = EM.make(Skills, 0)

describe.each(
  Object.entries({
    fromRecord: EM.fromRecord(Skills),
    fromPartial: EM.fromPartial(Skills, 0),
    setMany: (record) => EM.setMany(record)(zeros),
  }),
)('%s', (name, read) => {
  const whole = { stealth: 1, perception: 2, diplomacy: 3 }

  test("takes an enum's numbers, its names, or both where they agree", () => {
    for (const record of [
      { 0: 1, 1: 2, 2: 3 },
      { [Skill.stealth]: 1, perception: 2, 2: 3 },
      { ...whole, 0: 1, 1: undefined },
    ]) {
      expect(read(record)).toStrictEqual(EM.fromTuple(Skills)([1, 2, 3]))
    }
    expect(() => read({ ...whole, [Skill.stealth]: 9 })).toThrow(`enumap.${name}: "stealth" and its alias 0 differ`)
  })

  test.each([
    ['a Date', new Date()],
    ['a Promise', Promise.resolve(whole)],
    ['a Promise', runInNewContext('Promise.resolve({})')],
    ['a RegExp', /x/],
    ['a TypeError', new TypeError('lost')],
    ['a WeakMap', new WeakMap()],
    ['an ArrayBuffer', new ArrayBuffer(1)],
    ['a Number', Object(1)],
    ['a URL', new URL('file:///')],
    ['a NumberFormat', new Intl.NumberFormat()],
    ['a Map', new Map()],
  ])('refuses %s', (kind, builtIn) => {
    expect(() => read(builtIn)).toThrow(`enumap.${name}: expected a record, got ${kind}`)
  })

  test("takes an instance of a user's class, and a record of another realm", () => {
    class Tagged {
      get [Symbol.toStringTag]() {
        return 'Hero'
      }
    }
    Object.defineProperties(Tagged.prototype, Object.getOwnPropertyDescriptors(whole))
    const entity = Object.assign(new (class extends EventTarget {})(), whole)
    for (const record of [new Tagged(), entity, runInNewContext(`(${JSON.stringify(whole)})`)]) {
      expect(EM.values(read(record))).toEqual([1, 2, 3])
    }
  })
})

test('negative and fractional numbers are keys of a record too', () => {
  const Sparse = EM.schemaFromEnum({ low: -3, half: 0.5 })
  expect(EM.values(EM.fromPartial(Sparse, 0)({ [-3]: 1, 0.5: 2 }))).toEqual([1, 2])
})

test('fromRecord takes undefined under a number as given', () => {
  expect(EM.values(EM.fromRecord(Skills)({ 0: undefined, 1: 2, 2: 3 }))).toEqual([undefined, 2, 3])
})

test('an enumap of another numbering is read by its names', () => {
  const renumbered = EM.fromTuple(EM.schemaFromEnum({ diplomacy: 0, stealth: 1, perception: 2 }))([3, 1, 2])
  expect(EM.values(EM.fromRecord(Skills)(renumbered))).toEqual([1, 2, 3])
})

test("the hint for a missing key is never another key's field", () => {
  expect(() => EM.fromRecord(EM.schema(['cold', 'gold']))({ gold: 1 })).toThrow(/missing key "cold"$/)
})

test('a proxy that only answers reads is a record', () => {
  const ones = new Proxy({}, { get: (_, name) => (Skills.names.includes(name) ? 1 : undefined) })
  expect(EM.values(EM.fromRecord(Skills)(ones))).toEqual([1, 1, 1])
})

test('a partial record may have fields that are not enumerable, or be a proxy that only answers reads', () => {
  const hidden = Object.defineProperties({ stealth: 1 }, { diplomacy: { value: 3 } })
  const noted = Object.defineProperties({ stealth: 1 }, { note: { value: 'ignored' } })
  const ones = new Proxy({}, { get: (_, name) => (Skills.names.includes(name) ? 1 : undefined) })
  expect([hidden, noted, ones].map((record) => EM.values(EM.add(record)(zeros)))).toEqual([
    [1, 0, 3],
    [1, 0, 0],
    [1, 1, 1],
  ])
})

test('a partial record may have some fields of its own, and inherit others', () => {
  const potion = Object.assign(Object.create({ diplomacy: 3 }), { stealth: 1 })
  expect(EM.values(EM.add(potion)(zeros))).toEqual([1, 0, 3])
})

test.each([[['diplomacy']], [['diplomacy', 'stealth', 'perception']], [['stealth', 'perception']]])(
  'of a partial record with the fields %j, only those are read',
  (fields) => {
    const read = []
    const cost = new Proxy(Object.fromEntries(fields.map((name) => [name, 0])), {
      get: (target, name) => read.push(name) && target[name],
    })
    expect([EM.covers(cost)(zeros), read.filter((name) => typeof name === 'string')]).toEqual([true, fields])
  },
)

describe.each([3, 65, 1000])('in a schema of %i keys, a proxy that lists no key is asked for each', (size) => {
  const purse = EM.make(EM.schema(Array.from({ length: size }, (_, i) => `k${i}`)), 1)
  const answering = (target) => new Proxy(target, { get: (_, name) => (name === 'k2' ? 5 : undefined) })
  class Price {
    discount() {}
  }

  test.each([
    ['over {}', answering({})],
    ['over a class instance', answering(new Price())],
    ['over an object with no prototype', answering(Object.create(null))],
    ['as the prototype', Object.create(answering({}))],
    [
      'as the prototype of a record with a field',
      Object.defineProperty(Object.create(answering({})), 'k0', { value: 0 }),
    ],
  ])('%s', (_, cost) => {
    expect(EM.covers(cost)(purse)).toBe(false)
    expect(EM.subtract(cost)(purse).k2).toBe(-4)
    expect(EM.fromPartial(EM.schemaOf(purse), 0)(cost).k2).toBe(5)
  })
})
