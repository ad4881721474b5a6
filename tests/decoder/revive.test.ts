import * as EM from 'enumap'
import { revive } from 'enumap/Decoder'
import { jit } from 'enumap/Jit'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { expectError } from '../helpers/modifiers'
import { Attribute, Skills, stats } from '../helpers/schemas'

const Ore = EM.compact(EM.schema(['iron', 'gold']))
const schemas = [
  Attribute,
  Skills,
  Ore,
  EM.omitKeys(Attribute, ['wisdom']),
  EM.schemaFromEnum({ run: 1, dash: 1, walk: 2 }),
  jit(EM.schema(['2', '1', ''])),
  EM.schema(['length', 'toString', 'hasOwnProperty']),
]
const restore = revive(schemas)
const viaJson = (u) => JSON.parse(JSON.stringify(u))
const record = { strength: 1, wisdom: 2, charisma: 3 }

/** Data in a form that tells an enumap from a record, and one schema from another, in any realm. */
const outline = (u) => {
  if (EM.isEnumap(u)) return { schema: schemas.indexOf(EM.schemaOf(u)), values: EM.values(u).map(outline) }
  if (Array.isArray(u)) return Array.from(u, outline)
  if (Object(u) !== u) return u
  return u.constructor?.name === 'Map' ? { map: outline([...u]) } : { fields: outline(Object.entries(u)) }
}

const anyState = (leaf, withMaps) =>
  fc.letrec((tie) => ({
    state: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      leaf,
      fc.array(tie('state'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'iron', 'strength', '__proto__'), tie('state'), { maxKeys: 3 }),
      ...schemas.map((schema) => fc.tuple(...schema.keys.map(() => tie('state'))).map(EM.fromTuple(schema))),
      ...(withMaps
        ? [fc.array(fc.tuple(fc.nat(), tie('state')), { maxLength: 2 }).map((pairs) => new Map(pairs))]
        : []),
    ),
  })).state

const jsonLeaf = fc.oneof(fc.integer(), fc.string(), fc.constantFrom(null, true, 0.5))

test.each([
  ['a JSON copy', viaJson, anyState(jsonLeaf, false)],
  ['a clone', structuredClone, anyState(fc.oneof(jsonLeaf, fc.constantFrom(undefined, NaN, -0, 1n)), true)],
])('reviving %s of any nested state gives that state, and leaves the copy alone', (_, copyOf, states) => {
  fc.assert(
    fc.property(states, (state) => {
      const copy = copyOf(state)
      const before = outline(copy)
      const revived = restore(copy)
      expect(outline(revived)).toEqual(outline(state))
      expect(outline(copy)).toEqual(before)
      expect(restore(revived)).toBe(revived)
    }),
  )
})

test("a real worker's message comes back with working enumaps", async () => {
  const echo =
    "const { parentPort } = require('node:worker_threads'); parentPort.once('message', (u) => parentPort.postMessage(u))"
  const worker = new Worker(echo, { eval: true })
  const state = { mines: new Map([['north', EM.make(Ore, 2)]]), gear: [EM.make(Attribute, Mod.percent(50))] }
  worker.postMessage({ ...state, base: stats([2, 4, 6]) })
  const [message] = await once(worker, 'message')
  await worker.terminate()
  expectError(
    () => EM.sum(message.base),
    new TypeError('enumap.sum: expected an enumap, got an object; use fromRecord, or revive for a copy'),
  )
  const { mines, gear, base } = restore(message)
  expect([EM.sum(mines.get('north')), Mod.applyAll(gear)(base)]).toStrictEqual([4, stats([3, 6, 9])])
})

test.each([
  ['fields in another order', { charisma: 3, strength: 1, wisdom: 2 }],
  ['a record with no prototype', { __proto__: null, ...record }],
  [
    'a clone from release 0.1.0, in another order',
    { __names: ['wisdom', 'strength', 'charisma'], __values: [2, 1, 3] },
  ],
])('it revives %s', (_, copy) => expect(restore(copy)).toStrictEqual(stats([1, 2, 3])))

test.each([
  ['a record that lacks a key', { strength: 1, wisdom: 2 }],
  ['a record with one more', { ...record, luck: 4 }],
  ['a record with a symbol too', { ...record, [Symbol('id')]: 4 }],
  ["an enum's numbers", { 0: 1, 1: 2, 2: 3 }],
  ['an alias in place of a name', { dash: 1, walk: 2 }],
  ['a damaged clone', { __names: ['iron', 'gold'], __values: [1] }],
  ['a clone that lists a name twice', { __names: ['iron', 'iron'], __values: [1, 2] }],
  ['a clone with one more field', { __names: ['iron', 'gold'], __values: [1, 2], note: '' }],
  ['an empty object', {}],
  [
    "a class's instance",
    Object.assign(
      new (class Hero {
        heal() {}
      })(),
      record,
    ),
  ],
  ['a subclass of Map', new (class Bag extends Map {})([[1, record]])],
  ['a subclass of Array', class Party extends Array {}.of(record)],
  ['a Set', new Set([record])],
  ["a Map's key", new Map([[record, 1]])],
  ['an enumap', EM.make(Skills, record)],
  ['a modifier', Mod.flat(1)],
  ['undefined', undefined],
  ['null', null],
  ['text', 'text'],
])('it keeps %s as it is', (_, kept) => expect(restore([kept, record])[0]).toBe(kept))

test('a part with nothing to revive is shared, and an object that is reached twice is revived once', () => {
  const [log, hero] = [[{ turn: 1 }], { stats: record }]
  const revived = restore(Object.freeze({ log, hero, party: [hero], stats: record }))
  expect(revived.log).toBe(log)
  expect(revived.party[0]).toBe(revived.hero)
  expect(revived.stats).toBe(revived.hero.stats)
})

test('an object that is reached by 2 ** 100 paths is read once', () => {
  let reads = 0
  let data = Object.defineProperty({}, 'stats', { enumerable: true, get: () => (reads++, record) })
  for (let level = 0; level < 100; level++) data = [data, data]
  restore(data)
  expect(reads).toBe(1)
})

test('a copied record keeps a field called __proto__, its symbols, and its lack of a prototype', () => {
  const revived = restore(JSON.parse(`{"__proto__":${JSON.stringify(record)}}`))
  expect([Object.getPrototypeOf(revived), Object.entries(revived)]).toStrictEqual([
    Object.prototype,
    [['__proto__', stats([1, 2, 3])]],
  ])
  const bare = restore({ __proto__: null, [Symbol.for('hero')]: record })
  expect([Object.getPrototypeOf(bare), bare[Symbol.for('hero')]]).toStrictEqual([null, stats([1, 2, 3])])
})

test('a copied array keeps its holes and its other fields', () => {
  const revived = restore(Object.assign(new Array(3), { 1: record, leader: record }))
  expect([revived.length, Object.entries(revived)]).toStrictEqual([
    3,
    [
      ['1', stats([1, 2, 3])],
      ['leader', stats([1, 2, 3])],
    ],
  ])
})

test.each([
  ['arrays', (inner) => [inner]],
  ['records', (inner) => ({ inner })],
  ['Maps', (inner) => new Map([[1, inner]])],
  ['enumaps', (inner) => ({ iron: inner, gold: 0 })],
])('%s nest 1,000 deep, and no deeper', (_, wrap) => {
  const deepest = Array.from({ length: 999 }).reduce(wrap, record)
  expect(restore(deepest) === deepest).toBe(false)
  expectError(() => restore(wrap(deepest)), new RangeError('enumap.revive: the data is nested more than 1000 deep'))
})

test('a cycle throws, and the next call works', () => {
  const hero = { stats: record, pets: [] }
  hero.pets.push({ owner: hero })
  expectError(() => restore(hero), new RangeError('enumap.revive: the data holds a cycle'))
  expect(restore(record)).toStrictEqual(stats([1, 2, 3]))
})

const sameNames = (name) => `two schemas have the same names, such as "${name}"; pass only one`

test.each([
  ['the same names in another order', [Ore, EM.schema(['gold', 'iron'])], sameNames('gold')],
  ['another numbering', [Skills, EM.schema(Skills.names)], sameNames('stealth')],
  ['both forms of one schema', [Attribute, EM.compact(Attribute)], sameNames('strength')],
  ['a schema with no list', Attribute, 'expected an iterable, got an object'],
  ['an enumap for a schema', [stats([1, 2, 3])], 'expected a schema, got an enumap'],
])('%s throws at once', (_, given, message) => {
  expectError(() => revive(given), new TypeError(`enumap.revive: ${message}`))
})

test('one schema may be listed twice', () => {
  expect(revive([Attribute, EM.schema(Attribute.keys)])(record)).toStrictEqual(stats([1, 2, 3]))
})
