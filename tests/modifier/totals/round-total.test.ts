import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { expectError, total } from '../../helpers/modifiers'
import { Skill, Skills, stats } from '../../helpers/schemas'

const { flat, times } = Mod

test('it rounds once, where round rounds after each stage', () => {
  const twice = [times(1.5), times(1.5, { stage: 1 })]
  expect([total(5, twice, { roundTotal: Math.floor }), total(5, twice, { round: Math.floor })]).toEqual([11, 10])
  expect(total(-5, twice, { roundTotal: Math.floor })).toBe(-12)
  expect(total(-0.4, [], { roundTotal: Math.round })).toBe(0)
})

test("it runs once for each key, after the last stage's round, with or without terms", () => {
  const roundTotal = jest.fn((value) => value)
  const item = { stealth: times(1.5, { stage: 1 }), diplomacy: flat(1, { per: 'stealth', when: 'perception' }) }
  Mod.applyAll([item], { round: Math.floor, roundTotal })(EM.make(Skills, 3))
  expect(roundTotal.mock.calls).toEqual([
    [4, Skill.stealth],
    [3, Skill.perception],
    [7, Skill.diplomacy],
  ])
  Mod.applyOne(Mod.empty, { roundTotal })(2)
  expect(roundTotal.mock.lastCall).toStrictEqual([2])
})

test('conditions, counts, facts and formulas read the rounded total', () => {
  const rules = {
    roundTotal: Math.ceil,
    formulas: { charisma: (totals) => 10 * totals.strength },
    facts: { strong: (totals) => totals.strength === 2 },
  }
  const item = { wisdom: flat(10, { per: 'strength', when: ['strength >= 2', 'strong'] }) }
  expect(Mod.applyAll([item], rules)(stats([1.2, 0, 0]))).toStrictEqual(stats([2, 20, 20]))
})

test.each([
  [5, 'expected a function as roundTotal, got 5'],
  [() => '1', 'at "strength": expected a number from roundTotal, got "1"'],
  [() => NaN, 'at "strength": expected a number from roundTotal, got NaN'],
])('%p is refused', (roundTotal, message) => {
  expectError(
    () => Mod.applyAll([], { roundTotal })(stats([1, 2, 3])),
    new TypeError(`enumap.Modifier.applyAll: ${message}`),
  )
})

test('it may give NaN for a value that is not finite', () => {
  expect(total(Infinity, [], { roundTotal: (n) => n - (n % 1) })).toBeNaN()
})

test('check gives a fault for each key at which it fails', () => {
  const roundTotal = (value, key) => {
    if (key === 'wisdom') throw new Error('no rule for it')
    return key === 'charisma' ? undefined : value
  }
  expect(Mod.check([], { roundTotal })(stats([1, 2, 3]))).toEqual([
    { path: [], message: 'at "wisdom": roundTotal threw: no rule for it' },
    { path: [], message: 'at "charisma": expected a number from roundTotal, got undefined' },
  ])
})
