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
    new TypeError(
      'enumap.sum: expected an enumap, got an object with the fields "strength", "wisdom", "charisma"; use fromRecord, revive for a copy, or decoder for a save whose keys have changed',
    ),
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
  ['a subclass of Set', new (class Hand extends Set {})([record])],
  ['a Set with nothing to revive', new Set([{ turn: 1 }])],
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
  ['arrays', (inner) => [inner], ([inner]) => inner],
  ['records', (inner) => ({ inner }), ({ inner }) => inner],
  ['Maps', (inner) => new Map([[1, inner]]), (map) => map.get(1)],
  ['enumaps and Sets', (inner) => ({ iron: new Set([inner]), gold: 0 }), ({ iron: [inner] }) => inner],
])('a chain of 20,000 %s is no fault', (_, wrap, unwrap) => {
  const links = Array.from({ length: 20_000 })
  expect(links.reduce(unwrap, restore(links.reduce(wrap, record)))).toStrictEqual(stats([1, 2, 3]))
})

test('enumaps nest directly 1,000 deep, and no deeper', () => {
  const wrap = (inner) => ({ iron: inner, gold: 0 })
  const deepest = Array.from({ length: 999 }).reduce(wrap, record)
  expect(EM.isEnumap(restore(deepest))).toBe(true)
  expectError(() => restore([wrap(deepest)]), new RangeError('enumap.revive: enumaps are nested more than 1000 deep'))
})

test('a cycle of enumaps alone throws, and the next call works', () => {
  const ore = { iron: { iron: 0, gold: 0 }, gold: 0 }
  ore.iron.gold = ore
  expectError(() => restore([ore]), new RangeError('enumap.revive: the data holds a cycle of enumaps alone'))
  expect(restore(record)).toStrictEqual(stats([1, 2, 3]))
})

test("a Set's members, a Map's keys and a back reference stay the same objects as before", () => {
  const party = [stats([1, 2, 3])]
  const ship = { party, selected: new Set(party), orders: new Map([[party[0], 'row']]), port: { ships: [] } }
  ship.port.ships.push(ship)
  const revived = restore(structuredClone(ship))
  const [hero] = revived.party
  expect([EM.sum(hero), revived.selected.has(hero), revived.orders.get(hero)]).toEqual([6, true, 'row'])
  expect(revived.port.ships[0]).toBe(revived)
})

test('a cycle with nothing to revive is shared', () => {
  const ring = { next: new Set() }
  ring.next.add(ring)
  expect(restore({ ring, record }).ring).toBe(ring)
})

describe('any graph', () => {
  const KINDS = { record: () => ({}), array: () => [], set: () => new Set(), map: () => new Map() }

  /** Each node lists the nodes that it holds. An enumap is frozen, so it can hold only enumaps that come before it. */
  const graphFrom = (plan) => {
    const nodes = plan.map(([kind]) => KINDS[kind]?.())
    const at = (link) => nodes[link % (plan.length + 1)] ?? link
    plan.forEach(([kind, links], i) => {
      if (!nodes[i]) nodes[i] = EM.fromTuple(schemas[kind])(schemas[kind].keys.map((_, slot) => at(links[slot] ?? -1)))
    })
    plan.forEach(([kind, links], i) =>
      links.forEach((link, place) => {
        if (kind === 'set') nodes[i].add(at(link))
        else if (kind === 'map') nodes[i].set(at(link), at(link + place + 1))
        else if (kind in KINDS) nodes[i][kind === 'array' ? place : `field${place}`] = at(link)
      }),
    )
    return nodes[0]
  }

  /** Each object once, with a number in place of each object that it holds. Two graphs of one shape give equal lists. */
  const shapeOf = (root) => {
    const numbers = new Map([[root, 0]])
    const link = (u) => (Object(u) === u ? `#${numbers.get(u) ?? numbers.set(u, numbers.size).get(u)}` : u)
    return Array.from(numbers.keys(), (node) => {
      if (EM.isEnumap(node)) return [schemas.indexOf(EM.schemaOf(node)), EM.values(node).map(link)]
      const entries = node.entries ? Array.from(node.entries()) : Object.entries(node)
      return [Object.prototype.toString.call(node), entries.map((entry) => entry.map(link))]
    })
  }

  test('comes back from its clone with the same sharing, and the clone is left alone', () => {
    const kind = fc.oneof(fc.constantFrom(...Object.keys(KINDS)), fc.nat(schemas.length - 1))
    const plans = fc.array(fc.tuple(kind, fc.array(fc.nat(50), { maxLength: 4 })), { minLength: 1, maxLength: 12 })
    fc.assert(
      fc.property(plans, (plan) => {
        const graph = graphFrom(plan)
        const clone = structuredClone(graph)
        const before = shapeOf(clone)
        const revived = restore(clone)
        expect(shapeOf(revived)).toEqual(shapeOf(graph))
        expect(shapeOf(clone)).toEqual(before)
      }),
      { numRuns: 1000 },
    )
  })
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

test.each([new Set([record]), new Map([[1, record]])])('a proxy of %p passes through', (collection) => {
  const proxy = new Proxy(collection, {})
  const { held, hero } = restore({ held: proxy, hero: record })
  expect([held === proxy, EM.isEnumap(hero)]).toEqual([true, true])
})

test.each([new Set([record]), new Map([[1, record]])])('%p keeps its own extra fields', (collection) => {
  const revived = restore(Object.assign(collection, { note: 'kept' }))
  expect([revived.note, EM.isEnumap([...revived.values()][0])]).toEqual(['kept', true])
})

test('a sparse array costs its items, and keeps its length and its holes', () => {
  let visits = 0
  const sparse = Object.assign([], { 50_000: record, length: 50_002 })
  const revived = restore(new Proxy(sparse, { has: (target, name) => (visits++, name in target) }))
  expect([revived.length, Object.keys(revived), EM.isEnumap(revived[50_000])]).toEqual([50_002, ['50000'], true])
  expect(visits).toBeLessThan(10)
})

test('a sparse array keeps a hidden item, and holes at its end', () => {
  const revived = restore(Object.defineProperties([record], { 7: { value: 'hidden' }, length: { value: 100 } }))
  expect([EM.isEnumap(revived[0]), revived[7], 99 in revived, revived.length]).toEqual([true, 'hidden', false, 100])
})

test("an array's hidden item is kept, and a Set may have a field called constructor", () => {
  const restore = revive([EM.schema(['a'])])
  const list = restore(Object.defineProperty([{ a: 1 }], 1, { value: 7 }))
  const [member] = restore(Object.assign(new Set([{ a: 1 }]), { constructor: null }))
  expect([EM.isEnumap(list[0]), list[1], EM.isEnumap(member)]).toEqual([true, 7, true])
})

test('a field that was put on a Set is not looked at, so it still points into the input', () => {
  const state = { hero: record, seen: Object.assign(new Set([record]), { first: record }) }
  const { hero, seen } = restore(state)
  expect([EM.isEnumap(hero), seen.has(hero), seen.first === record]).toEqual([true, true, true])
})
