import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { Attribute, Skills, stats } from '../../helpers/schemas'

const { flat, empty } = Mod
const item = EM.fromPartial(Attribute, Mod.empty)
const base = stats([10, 4, 7])

describe.each(['applyAll', 'breakdownAll'])('%s', (name) => {
  test('takes any iterable, of either form, and can be applied twice', () => {
    const worn = [item({ wisdom: flat(1) }), EM.make(EM.compact(Attribute), flat(2))]
    const step = Mod[name](worn.values())
    const expected = Mod[name]([EM.concatAll(Attribute, Mod.Monoid)(worn)])(base)
    expect([step(base), step(base)]).toStrictEqual([expected, expected])
  })

  test('takes partial records beside enumaps, and reads them afresh each time', () => {
    const potion = { wisdom: flat(1), charisma: undefined }
    const step = Mod[name]([potion, item({ wisdom: flat(2) })])
    for (const wisdom of [flat(1), flat(5)]) {
      potion.wisdom = wisdom
      expect(step(base)).toStrictEqual(Mod[name]([item(potion), item({ wisdom: flat(2) })])(base))
    }
  })

  const cycle = { strength: (t) => t.wisdom, wisdom: (t) => t.charisma, charisma: (t) => t.wisdom }
  test.each([
    ['the formulas form a cycle: "wisdom" needs "charisma" needs "wisdom"', [], { formulas: cycle }],
    ['the formulas form a cycle: "wisdom" needs "wisdom"', [], { formulas: { wisdom: (t) => t.wisdom } }],
    ['unknown key "wisom"; did you mean "wisdom"?', [], { formulas: { wisom: () => 1 } }],
    ['expected a record, got null', [], { formulas: null }],
    ['at "wisdom": expected a function as the formula, got 5', [], { formulas: { wisdom: 5 } }],
    ['at "wisdom": expected a number from the formula, got "5"', [], { formulas: { wisdom: () => '5' } }],
    ['at "wisdom": expected a number from the formula, got NaN', [], { formulas: { wisdom: (t) => 2 * t.luck } }],
    ['at "strength": expected a number from round, got undefined', [], { round: () => undefined }],
    ['at "strength": expected a number from round, got NaN', [], { round: () => NaN }],
    ['expected a function as round, got "floor"', [], { round: 'floor' }],
    ['unknown field "rounding" in the rules', [], { rounding: Math.floor }],
    ['expected rules such as { round: Math.floor }, got a function', [], Math.floor],
    ['expected an iterable, got undefined', undefined, {}],
    ['unknown key "wisom"; did you mean "wisdom"?', [{ wisom: flat(1) }], {}],
    ['expected a record, got null', [null], {}],
    ['expected a list of items, got one enumap; put it in brackets', item({}), {}],
    ['at "wisdom": expected a modifier such as flat(1), got 1', [{ wisdom: 1 }], {}],
    ['at "strength": expected a modifier such as flat(1), got undefined', [EM.make(Attribute, undefined)], {}],
    ['different schemas', [EM.make(Skills, empty)], {}],
    [
      'at "wisdom": expected a finite stage, got null',
      [item({ wisdom: { terms: [{ kind: 'flat', amount: 1, stage: null }] } })],
      {},
    ],
  ])('refuses: %s', (message, items, rules) => {
    expect(() => Mod[name](items, rules)(base)).toThrow(`enumap.Modifier.${name}: ${message}`)
  })

  test('refuses a base that is no number, with formulas too', () => {
    expect(() => Mod[name]([], { formulas: {} })(stats([1, '2', 3]))).toThrow(
      'at "wisdom": expected a number as the base',
    )
  })
})

test.each(['applyOne', 'breakdownOne'])('%s names itself in its errors', (name) => {
  for (const [message, modifier, rules, start] of [
    ['expected a number as the base, got "1"', empty, {}, '1'],
    ['expected a modifier such as flat(1), got 5', 5, {}, 1],
    ['expected a number from round, got null', empty, { round: () => null }, 1],
    ['formulas need keys, and one number has none', empty, { formulas: {} }, 1],
    ['unknown field "rounding" in the rules; did you mean "round"?', empty, { rounding: 1 }, 1],
  ]) {
    expect(() => Mod[name](modifier, rules)(start)).toThrow(new TypeError(`enumap.Modifier.${name}: ${message}`))
  }
})

test("an error from a game's own rule passes through unchanged", () => {
  const round = () => EM.zipWith(5, Math.max)(base)
  expect(() => Mod.applyAll([], { round })(base)).toThrow(/^enumap\.zipWith: expected an enumap/)
})

test('rules may be an instance of a class', () => {
  class Game {
    round(value) {
      return Math.floor(value)
    }
  }
  expect(Mod.applyOne(flat(0.5), new Game())(1)).toBe(1)
})

test('round gets no key from applyOne, not even an undefined one', () => {
  const round = jest.fn((value) => value)
  Mod.applyOne(flat(1), { round })(2)
  expect(round.mock.calls).toStrictEqual([[3, 0]])
})

test('apply is applyAll for one item: a whole one, a partial one or a narrower one, with rules or without', () => {
  const wisdom = Mod.percent(15, { when: 'wet' })
  const rules = { facts: { wet: true }, roundTotal: Math.floor }
  for (const one of [item({ wisdom }), { wisdom }, EM.make(EM.pickKeys(Attribute, ['wisdom']), wisdom)]) {
    expect(Mod.apply(one, rules)(EM.make(Attribute, 10))).toEqual({ strength: 10, wisdom: 11, charisma: 10 })
  }
  expect(Mod.apply({})(base)).toBe(base)
  expect(() => Mod.apply({ wisom: flat(1) })(base)).toThrow('enumap.Modifier.apply: unknown key "wisom"')
})
