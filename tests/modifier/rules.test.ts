import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import stored from '../fixtures/v2-item.json'
import { Attribute, Skill, Skills, stats } from '../helpers/schemas'

const { flat, percent, times, atLeast, atMost, setTo, empty } = Mod
const fold = (modifiers) => modifiers.reduce(Mod.Monoid.concat, empty)
const item = EM.fromPartial(Attribute, empty)
const base = stats([10, 4, 7])

describe('stages', () => {
  test.each([
    ['darkvision, then goggles', 0, [flat(30, { stage: 1 }), atLeast(30)], 60],
    [
      'a stop at 0, then two −75%',
      4,
      [flat(-6), atLeast(0), percent(-75, { stage: 1 }), percent(-75, { stage: 1 })],
      0,
    ],
    ['a belt, whatever else is worn', 8, [setTo(21, { stage: 9 }), flat(30), atMost(5)], 21],
    ['a polymorph, which keeps the bonuses', 8, [flat(2), setTo(19, { stage: -1 })], 21],
    ['the lowest setTo', 8, [setTo(21), setTo(19), atLeast(30), atMost(25)], 19],
    ['a cap below a setTo', 8, [setTo(21), atMost(20)], 20],
    ['one type in two stages', 0, [flat(1, { type: 'a' }), flat(2, { type: 'a', stage: 1 })], 3],
    ['stages in numeric order', 1, [flat(1, { stage: 10 }), times(2, { stage: 9 }), flat(3, { stage: 0.5 })], 9],
  ])('%s', (_, start, modifiers, expected) => {
    expect(Mod.applyOne(fold(modifiers))(start)).toBe(expected)
  })

  test('a cost is rounded up after each step', () => {
    const cost = fold([times(0.93), times(0.85, { stage: 1 }), percent(-10, { stage: 2 })])
    expect(Mod.applyOne(cost, { round: Math.ceil })(70)).toBe(52)
  })

  test.each([[[]], [[-2, -1]], [[1, 2]], [[-1, 3]], [[-0]]])('round ends the stages %j, and stage 0', (stages) => {
    const round = jest.fn((value) => value)
    Mod.applyOne({ terms: stages.map((stage) => ({ kind: 'flat', amount: 0, stage })) }, { round })(5)
    expect(round.mock.calls).toEqual([...new Set([0, ...stages])].sort((a, b) => a - b).map((stage) => [5, stage]))
  })

  test('round gets each key itself', () => {
    const round = (value, _, key) => (key === Skill.perception ? Math.ceil(value) : Math.floor(value))
    expect(EM.values(Mod.applyAll([], { round })(EM.make(Skills, 1.5)))).toEqual([1, 2, 1])
  })

  test('lines carry a stage and exact only where they have them, in equip order', () => {
    const line = { source: undefined, type: undefined, counted: true }
    expect(Mod.explainOne(fold([setTo(3, { stage: 2 }), flat(1, { stage: 0 })]))(5)).toStrictEqual({
      base: 5,
      total: 3,
      lines: [
        { ...line, kind: 'atMost', amount: 3, stage: 2, exact: true },
        { ...line, kind: 'flat', amount: 1 },
      ],
    })
  })

  test.each([
    [
      [atMost(25), setTo(21), setTo(22)],
      [false, true, false],
    ],
    [
      [atMost(21), setTo(21)],
      [false, true],
    ],
    [
      [atMost(20), setTo(21), atLeast(30)],
      [true, true, true],
    ],
    [
      [atMost(25, { stage: 1 }), setTo(21), flat(22, { type: '' })],
      [true, true, true],
    ],
    [
      [flat(1, { type: 'a' }), flat(1, { type: 'a' }), flat(0, { type: 'a' })],
      [true, false, false],
    ],
    [
      [times(0.5, { type: 'a' }), times(0.5, { type: 'a' }), times(1, { type: 'a' })],
      [true, false, true],
    ],
    [
      [atLeast(-1), atLeast(3), atLeast(2, { type: 'a' })],
      [false, true, false],
    ],
  ])('the lines that count: %#', (modifiers, counted) => {
    expect(Mod.explainOne(fold(modifiers))(8).lines.map((line) => line.counted)).toEqual(counted)
  })

  test('stages and setTo are stored as the fixture holds them', () => {
    const written = item({
      strength: fold([flat(2, { source: 'Ring' }), setTo(21, { source: 'Belt', stage: 9 })]),
      wisdom: fold([setTo(4, { stage: -1 }), flat(1), times(2, { type: 'status', stage: 0.5 })]),
    })
    const loaded = decoder(Attribute, Mod.isModifier).decode(stored).right
    expect(JSON.stringify(written)).toBe(JSON.stringify(stored))
    expect(Mod.apply(loaded)(base)).toEqual(stats([21, 10, 7]))
  })
})

describe('formulas', () => {
  test("give a base from other keys' totals, before the key's own modifiers", () => {
    const worn = [item({ wisdom: flat(2), strength: percent(50) })]
    const rules = { formulas: { strength: (totals, given) => given + 2 * totals.wisdom, charisma: undefined } }
    expect(Mod.applyAll(worn, rules)(base)).toStrictEqual(stats([33, 6, 7]))
    expect(Mod.explainAll(worn, rules)(base).strength).toMatchObject({ base: 22, total: 33 })
  })

  test('run once each, in the order that they need, on rounded totals, by name or number', () => {
    const perception = jest.fn((totals) => totals[Skill.diplomacy] * 1.5)
    const formulas = { stealth: (totals) => totals.perception + totals.perception, [Skill.perception]: perception }
    const round = jest.fn(Math.floor)
    expect(EM.values(Mod.applyAll([], { formulas, round })(EM.make(Skills, 3.9)))).toEqual([8, 4, 3])
    expect([perception.mock.calls.length, round.mock.calls.length]).toEqual([1, 3])
  })

  test('get totals that are a frozen record', () => {
    let seen
    const stealth = (totals) => Number(Boolean((seen = totals)))
    Mod.applyAll([], { formulas: { stealth } })(EM.make(Skills, 2))
    expect([{ ...seen }, Object.isFrozen(seen)]).toEqual([{ stealth: 1, perception: 2, diplomacy: 2 }, true])
  })

  test('that are finished are no part of a later cycle', () => {
    const formulas = { strength: (t) => t.wisdom + t.charisma, wisdom: () => 1, charisma: (t) => t.strength }
    expect(() => Mod.applyAll([], { formulas })(base)).toThrow(/: "strength" needs "charisma" needs "strength"$/)
  })
})

describe.each(['applyAll', 'explainAll'])('%s', (name) => {
  test('takes any iterable, of either form, and can be applied twice', () => {
    const worn = [item({ wisdom: flat(1) }), EM.make(EM.compact(Attribute), flat(2))]
    const step = Mod[name](worn.values())
    const expected = Mod[name.replace('All', '')](EM.concatAll(Attribute, Mod.Monoid)(worn))(base)
    expect([step(base), step(base)]).toStrictEqual([expected, expected])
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
    ['expected an enumap, got an object; use fromRecord', [{ wisdom: flat(1) }], {}],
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

test.each(['applyOne', 'explainOne'])('%s names itself in its errors', (name) => {
  for (const [message, modifier, rules, start] of [
    ['expected a number as the base, got string', empty, {}, '1'],
    ['expected a modifier such as flat(1), got number', 5, {}, 1],
    ['expected a number from round, got null', empty, { round: () => null }, 1],
    ['formulas need keys, and one number has none', empty, { formulas: {} }, 1],
    ['unknown field "rounding" in the rules', empty, { rounding: 1 }, 1],
  ]) {
    expect(() => Mod[name](modifier, rules)(start)).toThrow(new TypeError(`enumap.Modifier.${name}: ${message}`))
  }
})

test("an error from a game's own rule passes through unchanged", () => {
  const round = () => EM.zipWith(5, Math.max)(base)
  expect(() => Mod.applyAll([], { round })(base)).toThrow(/^enumap\.zipWith: expected an enumap/)
})
