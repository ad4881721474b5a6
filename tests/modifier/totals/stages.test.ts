import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import stored from '../../fixtures/v2-item.json'
import { Attribute, Skill, Skills, stats } from '../../helpers/schemas'

const { flat, percent, times, atLeast, atMost, setTo } = Mod
const item = EM.fromPartial(Attribute, Mod.empty)
const base = stats([10, 4, 7])

test.each([
  ['darkvision, then goggles', 0, [flat(30, { stage: 1 }), atLeast(30)], 60],
  ['a stop at 0, then two −75%', 4, [flat(-6), atLeast(0), percent(-75, { stage: 1 }), percent(-75, { stage: 1 })], 0],
  ['a belt, whatever else is worn', 8, [setTo(21, { stage: 9 }), flat(30), atMost(5)], 21],
  ['a polymorph, which keeps the bonuses', 8, [flat(2), setTo(19, { stage: -1 })], 21],
  ['stages in numeric order', 1, [flat(1, { stage: 10 }), times(2, { stage: 9 }), flat(3, { stage: 0.5 })], 9],
])('%s', (_, start, modifiers, expected) => {
  expect(Mod.applyOne(Mod.concatAll(modifiers))(start)).toBe(expected)
})

test('a cost is rounded up after each stage', () => {
  const cost = Mod.concatAll([times(0.93), times(0.85, { stage: 1 }), percent(-10, { stage: 2 })])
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

test('lines carry a stage only where they have one, in equip order', () => {
  const line = { source: undefined, type: undefined, counted: true }
  expect(Mod.breakdownOne(Mod.concatAll([setTo(3, { stage: 2 }), flat(1, { stage: 0 })]))(5).lines).toStrictEqual([
    { ...line, kind: 'setTo', amount: 3, stage: 2 },
    { ...line, kind: 'flat', amount: 1 },
  ])
})

test('stages and setTo open from the fixture', () => {
  const written = item({
    strength: Mod.concatAll([flat(2, { source: 'Ring' }), setTo(21, { source: 'Belt', stage: 9 })]),
    wisdom: Mod.concatAll([setTo(4, { stage: -1 }), flat(1), times(2, { type: 'status', stage: 0.5 })]),
  })
  const loaded = decoder(Attribute, Mod.isModifier).decode(stored).right
  expect(EM.map(Mod.terms)(loaded)).toStrictEqual(EM.map(Mod.terms)(written))
  expect(Mod.apply(loaded)(base)).toEqual(stats([21, 10, 7]))
})

describe('nothing that is reused leaks from one total into another', () => {
  const unsorted = Mod.concatAll([Mod.times(2), Mod.percent(50), Mod.flat(1 / 3)])
  const Pair = EM.schema(['a', 'b'])

  test('lines stay in equip order after the same modifier or item was totalled', () => {
    const item = EM.make(Pair, unsorted)
    Mod.applyOne(unsorted)(1)
    Mod.applyAll([item])(EM.make(Pair, 1))
    const kindsIn = ({ lines }) => lines.map(({ kind }) => kind)
    expect(kindsIn(Mod.breakdownOne(unsorted)(1))).toEqual(['times', 'percent', 'flat'])
    expect(kindsIn(Mod.breakdownAll([item])(EM.make(Pair, 1)).a)).toEqual(['times', 'percent', 'flat'])
  })

  const staged = Mod.concatAll([unsorted, Mod.percent(100, { stage: 1 })])

  test('round may itself call applyAll', () => {
    const round = (value) => (Mod.applyAll([EM.make(Pair, staged)])(EM.make(Pair, 99)), value)
    expect(Mod.applyOne(staged, { round })(1)).toBe(8)
  })

  test('round may read a total of the same call that is not yet worked out', () => {
    let kept
    const formulas = { a: (totals) => ((kept = totals), 1) }
    const round = (value, _, key) => (key === 'a' && kept.b, value)
    expect(Mod.applyAll([EM.make(Pair, staged)], { round, formulas })(EM.make(Pair, 2))).toEqual({ a: 8, b: 14 })
  })

  test('a total after one that threw is right', () => {
    expect(() => Mod.applyOne(staged, { round: () => NaN })(Math.PI)).toThrow('from round')
    expect(Mod.applyOne(staged)(1)).toBe(8)
  })
})
