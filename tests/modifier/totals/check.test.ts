import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { cyclesIn } from '../../../src/modifier/totals/cycles'
import { anyCondition, anySingle } from '../../helpers/modifiers'
import { Attribute, Skill, Skills, stats } from '../../helpers/schemas'

const { flat } = Mod
const base = stats([10, 4, 7])
const item = EM.fromPartial(Attribute, Mod.empty)
const plate = item({ strength: flat(1, { per: 'wisdom', source: 'Plate' }) })
const boots = item({ wisdom: flat(1, { when: ['off', 'strength > 3'], source: 'Boots' }) })
const rules = { facts: { off: false } }
const CYCLE =
  'the terms, facts and formulas form a cycle: "strength" needs "wisdom" needs "strength"; ' +
  '"Plate" makes "strength" need "wisdom"; "Boots" makes "wisdom" need "strength"'

test('terms that name nothing have no faults', () => {
  expect(Mod.check([{ strength: flat(1) }, item({ wisdom: Mod.times(2) })])(base)).toEqual([])
})

test('two items that are each fine close a cycle, which is given once, even if a term is off', () => {
  expect([plate, boots].map((alone) => Mod.check([alone], rules)(base))).toEqual([[], []])
  expect(Mod.check([{}, plate, boots, plate, boots], rules)(base)).toEqual([{ path: [1, 'strength'], message: CYCLE }])
})

test('the error of a total names the same sources, and only those of the cycle', () => {
  const ring = { strength: flat(1, { per: 'charisma', source: 'Ring' }) }
  expect(() => Mod.applyAll([ring, plate, boots], { facts: { off: true } })(base)).toThrow(
    new TypeError(`enumap.Modifier.applyAll: ${CYCLE}`),
  )
})

test('cycles run through formulas and facts, and one of formulas alone has no path', () => {
  const formulas = { wisdom: (t) => t.charisma / t.charisma, charisma: (t) => t.wisdom + t.strength }
  const facts = { wise: (t) => t.wisdom > 5, unused: () => 'never run' }
  const worn = [{ wisdom: flat(1, { per: 'charisma' }), strength: flat(1, { unless: 'wise' }) }]
  expect(Mod.check(worn, { formulas, facts })(base)).toEqual([
    { path: [], message: 'the formulas form a cycle: "wisdom" needs "charisma" needs "wisdom"' },
    {
      path: [0, 'strength'],
      message:
        'the terms, facts and formulas form a cycle: "wisdom" needs "charisma" needs "strength" needs "wise" needs "wisdom"',
    },
  ])
})

test('a key is the same under its alias, in either form', () => {
  const Aliased = EM.schemaFromEnum({ stealth: 0, sneak: 0 })
  for (const schema of [Aliased, EM.compact(Aliased)]) {
    expect(Mod.check([{ 0: flat(1, { per: 'sneak' }) }])(EM.make(schema, 0))).toEqual([
      { path: [0, 'stealth'], message: expect.stringContaining('form a cycle: "stealth" needs "stealth";') },
    ])
  }
})

test('every fault of the items is returned, frozen', () => {
  const typos = Mod.concatAll([flat(1, { when: ['ragee', 'stelth > 1'], per: 'luck' }), flat(1, { unless: 'luck' })])
  const catalogue = [{ stelth: flat(1), [Skill.diplomacy]: typos }, { stealth: 2 }, new Map(), plate]
  const faults = Mod.check(catalogue, { facts: { rage: 1 } })(EM.make(Skills, 0))
  const unknown = (name) => `unknown name "${name}", which is no key and no fact`
  expect(faults).toEqual([
    { path: [0, 'stelth'], message: 'unknown key "stelth"; did you mean "stealth"?' },
    { path: [0, 'diplomacy'], message: `${unknown('ragee')}; did you mean "rage"?` },
    { path: [0, 'diplomacy'], message: `${unknown('stelth')}; did you mean "stealth"?` },
    {
      path: [0, 'diplomacy'],
      message: `${unknown('luck')}; expected one of "rage", "stealth", "perception", "diplomacy"`,
    },
    { path: [1, 'stealth'], message: 'expected a modifier such as flat(1), got 2' },
    { path: [2], message: 'expected a record, got a Map' },
    { path: [3], message: expect.stringMatching(/^different schemas/) },
  ])
  expect([faults, faults[0], faults[0].path].map(Object.isFrozen)).toEqual([true, true, true])
})

test.each([
  ['expected a function as round', { round: 1 }, base],
  ['at "wisdom": expected a function as the formula', { formulas: { wisdom: 1 } }, base],
  ['expected a boolean or a finite number for the fact "off"', { facts: { off: 'no' } }, base],
  ['at "charisma": expected a number as the base', { formulas: { strength: (t) => t.charisma } }, stats([1, 2, '3'])],
  ['at "charisma": expected a number as the base', rules, stats([1, 2, '3'])],
  ['expected an enumap', rules, { ...base }],
])('bad rules or a bad base throw: %s', (message, given, start) => {
  expect(() => Mod.check([boots], given)(start)).toThrow(`enumap.Modifier.check: ${message}`)
})

const fail = (thrown) => () => {
  throw thrown
}

describe("when a game's own function fails", () => {
  test('a fact that only a guarded term reads is no fault', () => {
    const shield = { strength: flat(1, { when: 'wisdom > 0', per: 'ratio' }) }
    const given = { facts: { ratio: (t) => 10 / t.wisdom } }
    expect(Mod.applyAll([shield], given)(stats([1, 0, 1])).strength).toBe(1)
    expect(Mod.check([shield], given)(stats([1, 0, 1]))).toEqual([])
  })

  test("nor is a class's getter that reads a null target", () => {
    class Hero {
      hasTarget = false
      target = null
      get distance() {
        return this.target.distance
      }
    }
    const bow = { strength: flat(1, { when: 'hasTarget', per: 'distance' }) }
    expect(Mod.check([bow], { facts: new Hero() })(base)).toEqual([])
  })

  test.each([
    ['throws null', fail(null)],
    ['gives text', () => 'no'],
    ['gives NaN', () => NaN],
  ])('a fact that %s runs once, and what it read still closes a cycle', (_, end) => {
    const off = jest.fn((t) => end(t.wisdom))
    const item = { wisdom: flat(1, { when: 'off' }) }
    expect(Mod.check([item, item], { facts: { off } })(base)).toEqual([
      { path: [0, 'wisdom'], message: expect.stringMatching(/cycle: "(wisdom|off)" needs/) },
    ])
    expect(off).toHaveBeenCalledTimes(1)
  })

  test.each([
    ['expected a number from the formula, got NaN', (t) => t.luck + 1],
    ['the formula threw: no target', fail(new TypeError('no target'))],
    ['the formula threw: undefined', fail(undefined)],
  ])('a formula is one fault, and its readers and the items are still checked: %s', (problem, wisdom) => {
    const formulas = { strength: (t) => t.wisdom, wisdom, charisma: (t) => t.wisdom }
    expect(Mod.check([{ luck: flat(1) }], { formulas })(base)).toEqual([
      { path: [], message: `at "wisdom": ${problem}` },
      { path: [0, 'luck'], message: 'unknown key "luck"' },
    ])
  })

  test('what a formula read before it threw still closes a cycle', () => {
    const formulas = { wisdom: (t) => fail('late')(t.strength) }
    expect(Mod.check([plate], { formulas })(base).map(({ path }) => path)).toEqual([[], [0, 'strength']])
  })

  test.each([
    ['round threw: no table', fail(new Error('no table'))],
    ['expected a number from round, got NaN', () => NaN],
  ])('round is a fault: %s', (problem, bad) => {
    const round = (value, _, key) => (key === 'wisdom' ? bad() : value)
    expect(Mod.check([], { round })(base)).toEqual([{ path: [], message: `at "wisdom": ${problem}` }])
  })

  test("an item's getter is that item's fault", () => {
    const cursed = Object.defineProperty({}, 'wisdom', { enumerable: true, get: fail(new Error('cursed')) })
    expect(Mod.check([plate, cursed])(base)).toEqual([{ path: [1], message: 'cursed' }])
  })

  test('a chain of formulas that is too long for the stack is a fault that says so', () => {
    const Wide = EM.schema(Array.from({ length: 6000 }, (_, i) => `k${i}`))
    const formulas = Object.fromEntries(Wide.names.slice(1).map((next, i) => [`k${i}`, (t) => t[next]]))
    expect(Mod.check([], { formulas })(EM.make(Wide, 1))[0].message).toContain('is too long')
  })
})

test('when each node of one ring leads into another ring, no node is searched again', () => {
  const SIZE = 2000
  const ring = (name, others) =>
    Array.from({ length: SIZE }, (_, i) => [`${name}${i}`, [`${name}${(i + 1) % SIZE}`, ...others]])
  const graph = new Map([...ring('a', ['b0']), ...ring('b', [])])
  // Every move of the search asks a set whether a node is blocked.
  const { has } = Set.prototype
  let moves = 0
  Set.prototype.has = function (node) {
    moves++
    return has.call(this, node)
  }
  const cycles = cyclesIn(graph, 100)
  Set.prototype.has = has
  expect(cycles.map(({ length }) => length)).toEqual([SIZE, SIZE])
  expect(moves).toBeLessThan(10 * SIZE)
})

test('it stops at 100 faults, where the cycles are past counting', () => {
  const Wide = EM.schema(Array.from({ length: 30 }, (_, i) => `k${i}`))
  const faults = Mod.check([EM.make(Wide, flat(1, { when: Wide.names }))])(EM.make(Wide, 0))
  expect(new Set(faults.map(({ message }) => message)).size).toBe(100)
})

describe('it gives the first 100 faults', () => {
  const Wide = EM.schema(Array.from({ length: 150 }, (_, i) => `k${i}`))
  const start = EM.make(Wide, 0)

  test('of 150 formulas that fail', () => {
    const faults = Mod.check([], { formulas: EM.make(Wide, () => NaN) })(start)
    expect([faults.length, faults.at(-1).message]).toEqual([100, expect.stringMatching(/^at "k99"/)])
  })

  test('of 150 bad values in one item', () => {
    const faults = Mod.check([{ ...EM.make(Wide, 'no modifier') }])(start)
    expect([faults.length, faults.at(-1).path]).toEqual([100, [0, 'k99']])
  })

  test('and reads no item after them', () => {
    const get = jest.fn()
    const late = Object.defineProperty({}, 'k0', { enumerable: true, get })
    Mod.check([...Array(100).fill({ luck: flat(1) }), late])(start)
    expect(get).not.toHaveBeenCalled()
  })
})

test('a ring of 10,000 items needs no deep stack', () => {
  const Wide = EM.schema(Array.from({ length: 1e4 }, (_, i) => `k${i}`))
  const ring = Wide.names.map((name, i) => ({ [name]: flat(1, { per: `k${(i + 1) % 1e4}` }) }))
  expect([ring, ring.slice(1)].map((items) => Mod.check(items)(EM.make(Wide, 0)).length)).toEqual([1, 0])
})

test('the cycles are those that trying every path finds', () => {
  const nodes = [...'abcdef']
  const fromLeast = (cycle) =>
    cycle[0] === cycle.toSorted()[0] ? cycle.join('') : fromLeast([...cycle.slice(1), cycle[0]])
  fc.assert(
    fc.property(fc.tuple(...nodes.map(() => fc.shuffledSubarray([...nodes, 'z'], { maxLength: 4 }))), (targets) => {
      const graph = new Map(nodes.map((node, i) => [node, targets[i]]))
      const from = (path) =>
        (graph.get(path.at(-1)) ?? []).flatMap((next) =>
          next === path[0] ? [path] : next > path[0] && !path.includes(next) ? from(path + next) : [],
        )
      const all = cyclesIn(graph, Infinity)
      expect(all.map(fromLeast).sort()).toEqual(nodes.flatMap(from).sort())
      expect(cyclesIn(graph, 3)).toEqual(all.slice(0, 3))
    }),
    { numRuns: 400 },
  )
})

test('where it finds nothing, no subset of the items throws under any facts', () => {
  const Stat = EM.schema([...'abcde'])
  const name = fc.oneof(
    { weight: 30, arbitrary: fc.constantFrom(...Stat.names, 'n', 'on', 'high') },
    fc.constant('typo'),
  )
  // A multiplier's power depends on values, which no check of names can see.
  const modifier = anySingle({ name, condition: anyCondition(name) }).map(
    Mod.filter(({ kind, per }) => kind !== 'times' || !per),
  )
  const items = fc.array(
    fc.tuple(fc.constantFrom(...Stat.names), modifier).map(([key, one]) => ({ [key]: one })),
    { maxLength: 5, size: 'max' },
  )
  const facts = fc.record({ n: fc.integer({ min: -3, max: 3 }), on: fc.boolean() })
  const rulesFor = (given) => ({ formulas: { a: (t) => t.b + t.c }, facts: { ...given, high: (t) => t.a > t.d } })
  const start = EM.make(Stat, 1)
  const verdicts = new Set()
  fc.assert(
    fc.property(items, facts, (catalogue, given) => {
      const isClean = Mod.check(catalogue, rulesFor({ n: 0, on: false }))(start).length === 0
      verdicts.add(isClean)
      for (let mask = 0; isClean && mask < 2 ** catalogue.length; mask++) {
        Mod.applyAll(
          catalogue.filter((_, i) => mask & (1 << i)),
          rulesFor(given),
        )(start)
      }
    }),
    { numRuns: 400 },
  )
  expect(verdicts.size).toBe(2)
})

test('a list in place of an item is one fault', () => {
  expect(Mod.check([[plate]])(base)).toEqual([{ path: [0], message: 'expected a record, got an array' }])
})
