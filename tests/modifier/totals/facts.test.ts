import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { expectError, total } from '../../helpers/modifiers'
import { Attribute, Skills, stats } from '../../helpers/schemas'

const { flat, percent } = Mod
const item = EM.fromPartial(Attribute, Mod.empty)
const base = stats([10, 4, 7])

test('facts may be an enumap of either form, by its names', () => {
  for (const schema of [Skills, EM.compact(Skills)]) {
    expect(total(1, [flat(2, { per: 'diplomacy' })], { facts: EM.fromTuple(schema)([0, false, 3]) })).toBe(7)
  }
})

test('a function reads the totals, once and only if it is needed', () => {
  const facts = { wise: jest.fn((totals) => totals.wisdom > 5), unused: jest.fn(), no: false }
  const worn = [
    item({ strength: percent(50, { when: 'wise' }), charisma: flat(1, { per: 'wise' }) }),
    item({ wisdom: flat(2), strength: flat(1, { when: ['no', 'unused'], per: 'unused' }) }),
  ]
  expect(Mod.applyAll(worn, { facts: Object.freeze(facts) })(base)).toEqual(stats([15, 6, 8]))
  expect([facts.wise.mock.calls.map((args) => args.length), facts.unused.mock.calls]).toEqual([[1], []])
})

test('facts are read afresh for each total', () => {
  const facts = { rage: 1 }
  const step = Mod.applyAll([item({ strength: flat(1, { per: 'rage' }) })], { facts })
  expect(step(base).strength).toBe(11)
  facts.rage = 5
  expect(step(base).strength).toBe(15)
})

test('a formula may total something else, and still read its own totals inside that', () => {
  const inner = (outer) => Mod.applyAll([], { formulas: { strength: (own) => own.wisdom + outer.wisdom } })
  const formulas = { strength: (totals) => inner(totals)(stats([0, 100, 0])).strength }
  expect(Mod.applyAll([], { formulas })(base).strength).toBe(104)
})

test.each([
  [
    `"strength" needs "strength"; a term cannot read its own key's total, so make a fact for the value before items, or use two keys`,
    { strength: flat(1, { per: 'strength' }) },
    {},
  ],
  [
    '"strength" needs "wise" needs "wisdom" needs "strength"',
    { strength: flat(1, { when: 'wise' }) },
    { facts: { wise: (totals) => totals.wisdom }, formulas: { wisdom: (totals) => totals.strength } },
  ],
  [
    '"wise" needs "wisdom" needs "wise"',
    { strength: flat(1, { when: 'wise' }), wisdom: flat(1, { unless: 'wise' }) },
    { facts: { wise: (totals) => totals.wisdom } },
  ],
])('a cycle names its links: %s', (links, modifiers, rules) => {
  expectError(
    () => Mod.applyAll([item(modifiers)], rules)(base),
    new TypeError(`enumap.Modifier.applyAll: the terms, facts and formulas form a cycle: ${links}`),
  )
})

test('a fact that has run is no part of a later cycle', () => {
  const worn = [item({ strength: flat(1, { when: 'yes', per: 'strength' }) })]
  expect(() => Mod.applyAll(worn, { facts: { yes: () => true } })(base)).toThrow(/: "strength" needs "strength";/)
})

const notAFact = (got) => `expected a boolean or a finite number for the fact "rage", got ${got}`
test.each([
  [{ wisdom: 1 }, TypeError, 'the fact "wisdom" has the name of a key'],
  [{ rage: '3' }, TypeError, notAFact('"3"')],
  [{ rage: undefined }, TypeError, notAFact('undefined')],
  [{ rage: Infinity }, RangeError, notAFact('Infinity')],
  [new Map(), TypeError, 'expected a record, got a Map'],
  [['rage'], TypeError, 'expected a record, got an array'],
  [null, TypeError, 'expected a record, got null'],
])('bad facts are refused, used or not: %p', (facts, Kind, message) => {
  expectError(() => Mod.applyAll([], { facts })(base), new Kind(`enumap.Modifier.applyAll: ${message}`))
})

test("a function's result is checked, and the One forms take no function", () => {
  const rage = flat(1, { per: 'rage' })
  const facts = { rage: (totals) => totals.luck * 2 }
  expect(() => Mod.applyAll([item({ wisdom: rage })], { facts })(base)).toThrow(notAFact('NaN'))
  expect(() => Mod.applyOne(rage, { facts })(1)).toThrow(`enumap.Modifier.applyOne: ${notAFact('a function')}`)
})

describe("a class's members", () => {
  class Hero {
    name = 'Wren'
    rage = 2
    #wounds = 6
    get bloodied() {
      return this.#wounds > 5
    }
    get strength() {
      return 99
    }
    get unused() {
      throw new Error('read')
    }
    wise(totals) {
      return totals.wisdom + this.rage
    }
  }
  const totalWith = (tags, facts = new Hero()) => Mod.applyAll([{ charisma: flat(1, tags) }], { facts })(base).charisma

  test('are facts, each read only if it is named, and a key comes before a getter', () => {
    expect(total(0, [flat(1, { when: 'bloodied', per: 'rage' })], { facts: new Hero() })).toBe(2)
    expect([totalWith({ per: 'wise' }), totalWith({ per: 'strength' })]).toEqual([13, 17])
  })

  test('are checked as any fact is', () => {
    expect(() => totalWith({ when: 'name' })).toThrow('for the fact "name", got "Wren"')
    expect(() => totalWith({ when: 'constructor' })).toThrow('unknown name "constructor"')
    expect(() => totalWith({}, Object.assign(new Hero(), { wisdom: 1 }))).toThrow('has the name of a key')
    expect(() => Mod.applyOne(flat(1, { per: 'wise' }), { facts: new Hero() })(1)).toThrow('"wise", got a function')
  })
})

test('a record with no prototype is checked whole, as a literal is', () => {
  expect(() => Mod.applyOne(flat(1), { facts: { __proto__: null, rage: '3' } })(1)).toThrow('for the fact "rage"')
})
