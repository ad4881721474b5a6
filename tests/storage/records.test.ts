// Other code must find a record. Each test runs on an enumap and on a frozen plain record, which is the oracle.
import * as EM from 'enumap'
import fastDeepEqual from 'fast-deep-equal'
import * as N from 'fp-ts/number'
import * as RR from 'fp-ts/ReadonlyRecord'
import * as Str from 'fp-ts/string'
import { klona } from 'klona'
import { klona as klonaFull } from 'klona/full'
import { klona as klonaJson } from 'klona/json'
import { klona as klonaLite } from 'klona/lite'
import _ from 'lodash'
import fp from 'lodash/fp'
import { Lens } from 'monocle-ts'
import assert from 'node:assert'
import { isDeepStrictEqual } from 'node:util'
import * as R from 'ramda'
import { renderList } from 'vue'
import { shallow } from 'zustand/vanilla/shallow'
import { expectRecordOf, Skill, Skills } from '../helpers/schemas'

const namesIn = (object) => {
  const names = []
  for (const name in object) names.push(name)
  return names
}
const next = (n) => n + 1

describe.each([
  ['plain names', EM.schema(['str', 'dex', 'con'])],
  ['a numeric enum', Skills],
  ['an alias', EM.schemaFromEnum({ walk: 0, run: 1, usual: 0, fly: 2 })],
  ['names like integers', EM.schema(['b', '2', '1'])],
  ["Object's own names", EM.schema(['toString', 'valueOf', 'hasOwnProperty'])],
])('with %s', (_label, schema) => {
  const [first, second] = schema.names
  const e = EM.fromTuple(schema)([8, 14, undefined])
  const record = Object.freeze(Object.fromEntries(schema.names.map((name, slot) => [name, [8, 14, undefined][slot]])))

  test.each(
    Object.entries({
      'Object.keys': Object.keys,
      'Object.values': Object.values,
      'Object.entries': Object.entries,
      'Reflect.ownKeys': Reflect.ownKeys,
      descriptors: (x) => Object.entries(Object.getOwnPropertyDescriptors(x)),
      'for...in': namesIn,
      'Object.hasOwn': (x) => [first, 'toJSON', '__values', 0].map((name) => Object.hasOwn(x, name)),
      'Object.isFrozen': Object.isFrozen,
      'JSON.stringify': (x) => JSON.stringify(x),
      'lodash keys, values and size': (x) => [_.keys(x), _.values(x), _.size(x), _.isEmpty(x), _.keysIn(x)],
      'lodash map and get': (x) => [_.map(x, String), _.get(x, second), _.has(x, first), _.toPairs(x)],
      'Ramda keys and values': (x) => [R.keys(x), R.values(x), R.toPairs(x), R.prop(second, x), R.has(first, x)],
      "Vue's v-for": (x) => renderList(x, (value, name) => [name, value]),
      'fp-ts folds': (x) => [
        RR.keys(x),
        RR.size(x),
        RR.lookup(second)(x),
        RR.foldMap(Str.Ord)(N.MonoidSum)((n) => n ?? 0)(x),
      ],
    }),
  )('%s reads what it reads in a record', (_name, read) => {
    expect(read(e)).toEqual(read(record))
  })

  test.each(
    Object.entries({
      spread: (x) => ({ ...x, [second]: 15 }),
      rest: ({ [first]: dropped, ...rest }) => ({ ...rest, [first]: dropped }),
      'Object.assign': (x) => Object.assign({}, x, { [second]: 15 }),
      structuredClone: (x) => structuredClone(x),
      'lodash clone': _.clone,
      'lodash cloneDeep': _.cloneDeep,
      'lodash cloneDeep, then an assignment': (x) => Object.assign(_.cloneDeep(x), { [second]: 15 }),
      'lodash mapValues': (x) => _.mapValues(x, next),
      'lodash merge': (x) => _.merge({ ...record }, x, { [second]: 15 }),
      'lodash/fp set': fp.set(second, 15),
      'lodash/fp set, nested': (x) => fp.set(['stats', second], 15, { stats: x }).stats,
      'lodash/fp update': fp.update(second, next),
      'lodash/fp assign': (x) => fp.assign(x, { [second]: 15 }),
      'Ramda clone': R.clone,
      'Ramda assoc': R.assoc(second, 15),
      'Ramda map': R.map(next),
      'Ramda over': R.over(R.lensProp(second), next),
      'Ramda mergeDeepRight': (x) => R.mergeDeepRight({ stats: x }, { stats: { [second]: 15 } }).stats,
      klona,
      'klona/lite': klonaLite,
      'klona/json': klonaJson,
      'klona/full': klonaFull,
      'fp-ts map': RR.map(next),
      'fp-ts upsertAt': RR.upsertAt(second, 15),
      'a monocle-ts lens': Lens.fromProp()(second).modify(next),
    }),
  )('%s copies it as it copies a record', (_name, copy) => {
    expectRecordOf(schema, copy(e), copy(record))
  })

  test('the library keeps declaration order, whatever the language does', () => {
    expect(EM.entries(e).map(([key]) => key)).toEqual(schema.keys)
    expect(EM.values(EM.fromRecord(schema)({ ...e }))).toEqual([8, 14, undefined])
  })
})

describe('an enumap of str and dex', () => {
  const Stat = EM.schema(['str', 'dex'])
  const pair = EM.fromTuple(Stat)
  const e = pair([8, 14])

  test("has Object's own methods", () => {
    const use = (x) => [
      /* eslint-disable no-prototype-builtins -- the methods under test */
      ['str', 'toJSON'].map((name) => [x.hasOwnProperty(name), x.propertyIsEnumerable(name)]),
      x.isPrototypeOf(Object.create(x)),
      /* eslint-enable no-prototype-builtins */
      x.valueOf() === x,
      x.toLocaleString() === x.toString(),
      typeof x.constructor,
    ]
    expect(use(e)).toEqual(use(Object.freeze({ str: 8, dex: 14 })))
  })

  test('has a frozen prototype with no parent', () => {
    const prototype = Object.getPrototypeOf(e)
    expect([Object.isFrozen(prototype), Object.getPrototypeOf(prototype), '__proto__' in e]).toEqual([
      true,
      null,
      false,
    ])
  })

  const handler = () => () => 1
  const kept = handler()
  const values = Object.entries({
    numbers: [() => 1, 2],
    'a number and its text': [() => 1, '1'],
    'a bigint and a number': [() => 1n, 1],
    'nested enumaps': [() => pair([1, 2]), pair([1, 3])],
    'nested enumaps of functions': [() => pair([kept, 2]), pair([handler(), 2])],
    Maps: [() => new Map([['k', 1]]), new Map([['k', 2]])],
    Sets: [() => new Set([1]), new Set([2])],
    'a Map and a Set': [() => new Map(), new Set()],
    'nested Maps': [() => ({ k: new Map([['k', new Set([1])]]) }), { k: new Map([['k', new Set([2])]]) }],
    'typed arrays': [() => Uint8Array.of(1), Uint8Array.of(2)],
    'dates a millisecond apart': [() => new Date(1), new Date(2)],
    'functions with one source': [() => kept, handler()],
    'nested functions': [() => ({ kept }), { kept: handler() }],
    'nested NaN and null': [() => [NaN], [null]],
    'nested infinities': [() => [Infinity], [-Infinity]],
    'nested undefined and nothing': [() => ({ k: undefined }), {}],
    'nested bigints': [() => [1n], [2n]],
  })

  const comparers = { fastDeepEqual, isDeepStrictEqual, 'lodash isEqual': _.isEqual, 'Ramda equals': R.equals }

  describe.each(Object.entries(comparers))('%s', (_name, equal) => {
    test.each(values)('compares %s as it does in a record', (_label, [make, other]) => {
      for (const theirs of [make(), other]) {
        const [a, b] = [pair([8, make()]), pair([8, theirs])]
        expect(equal(a, b)).toBe(equal({ ...a }, { ...b }))
      }
    })
  })

  test("Zustand's shallow compares it as it compares a record", () => {
    for (const other of [
      [8, 14],
      [8, 15],
    ])
      expect(shallow(e, pair(other))).toBe(shallow({ ...e }, { ...pair(other) }))
  })

  test('Jest and node:assert compare it with a record by its fields, and strictly by its type too', () => {
    expect(e).toEqual({ str: 8, dex: 14 })
    expect(e).not.toEqual({ str: 8, dex: 15 })
    expect(e).toMatchObject({ dex: 14 })
    expect(e).not.toStrictEqual({ str: 8, dex: 14 })
    assert.deepEqual(e, { str: 8, dex: 14 })
    assert.notDeepEqual(e, { str: 8, dex: 15 })
  })
})

describe("another library's copy", () => {
  const skills = EM.fromTuple(Skills)([1, 2, 3])

  test('is read by its current fields each time', () => {
    const copy = _.cloneDeep(skills)
    expect(EM.values(copy)).toEqual([1, 2, 3])
    copy.stealth = 5
    copy[Skill.diplomacy] = 7
    expect(EM.values(copy)).toEqual([5, 2, 7])
    expect(EM.sum(copy)).toBe(14)
    expect(copy[Skill.stealth]).toBe(5)
    expect(JSON.stringify(copy)).toBe('{"stealth":5,"perception":2,"diplomacy":7}')
    expect(Object.isFrozen(EM.values(copy)) && !Object.isFrozen(copy)).toBe(true)
    expect(EM.add(skills)(copy)).toStrictEqual(EM.fromTuple(Skills)([6, 4, 10]))
  })

  test('shows its current fields as a record and as JSON', () => {
    const copy = fp.set('note', 'x', fp.unset('stealth', skills))
    expect(JSON.stringify(copy)).toBe('{"perception":2,"diplomacy":3,"note":"x"}')
    expect(() => EM.fromRecord(Skills)(copy)).toThrow('missing key "stealth"')
  })

  test('of a compact enumap works, and gives a frozen tuple', () => {
    const packed = EM.fromRecord(EM.compact(Skills))(skills)
    for (const copy of [_.cloneDeep(packed), klona(packed)]) {
      expect([copy.stealth, EM.sum(copy), EM.values(copy)]).toEqual([1, 6, [1, 2, 3]])
      expect(Object.isFrozen(EM.values(copy))).toBe(true)
    }
  })
})
