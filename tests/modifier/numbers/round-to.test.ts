import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { anyAmount, expectError, total } from '../../helpers/modifiers'
import { meant, nearest } from '../../helpers/oracle'
import { stats } from '../../helpers/schemas'

const { roundTo } = Mod

test.each([
  // value, unit, round, result
  [1.14, 0.01, 'floor', 1.14],
  [1.1, 0.01, 'ceil', 1.1],
  [1.005, 0.01, 'round', 1.01],
  [-1.141, 0.01, 'floor', -1.15],
  [-1.145, 0.01, 'round', -1.14],
  [0.1 + 0.2, 0.1, 'ceil', 0.3],
  [0.7, 1 / 3, 'floor', 2 / 3],
  [23, 5, 'round', 25],
  [-0.2, 1, 'round', 0],
  [-0, 0.5, 'trunc', 0],
  [Infinity, 0.01, 'floor', Infinity],
  [-Infinity, 1e-30, 'floor', -Infinity],
  [NaN, 0.01, 'floor', NaN],
  [1e308, 0.01, 'floor', 1e308],
  [3.7e-30, 1e-30, 'floor', 3e-30],
])('%d to a unit of %d by %s is %d', (value, unit, name, result) => {
  expect(roundTo(unit, Math[name])(value)).toBe(result)
})

const whole = (min, max) => fc.integer({ min, max })

test.each([
  ['decimal', fc.constantFrom(0.1, 0.01, 0.001, 0.05, 0.25, 2.5)],
  ['fractional', fc.tuple(whole(1, 9), whole(2, 60)).map(([n, d]) => n / d)],
  ['whole', whole(1, 100)],
])('with %s units it agrees with fraction.js, and a second rounding changes nothing', (_, units) => {
  const values = fc.oneof(
    anyAmount,
    whole(-1e6, 1e6).map((n) => n / 1000),
  )
  fc.assert(
    fc.property(values, units, fc.constantFrom('floor', 'ceil', 'round'), (value, unit, name) => {
      const round = roundTo(unit, Math[name])
      expect(round(value)).toBe(nearest(meant(value).div(meant(unit))[name]().mul(meant(unit))))
      expect(round(round(value))).toBe(round(value))
    }),
    { numRuns: 500 },
  )
})

test('it serves as the round of any total, and as a function to map', () => {
  const round = roundTo(0.01, Math.floor)
  expect(total(1.2, [Mod.percent(-5)], { round })).toBe(1.14)
  expect(EM.map(round)(stats([1.14, -0.001, 0]))).toEqual(stats([1.14, -0.01, 0]))
})

test('round gets the number of units and nothing else, and is Math.round by default', () => {
  const round = jest.fn(Math.floor)
  Mod.applyOne(Mod.empty, { round: roundTo(0.01, round) })(1.145)
  expect([round.mock.calls, roundTo(0.01)(1.145)]).toEqual([[[114.5]], 1.15])
})

test('ordinary amounts need no BigInt', () => {
  const { asIntN } = BigInt
  const made = Object.assign(jest.spyOn(globalThis, 'BigInt'), { asIntN })
  for (const unit of [0.01, 0.25, 1 / 3, 5]) for (const value of [215.12776875, -1.14, 2 / 3, 1e6]) roundTo(unit)(value)
  const forOrdinary = made.mock.calls.length
  roundTo(0.01)(Math.PI)
  const forPi = made.mock.calls.length
  made.mockRestore()
  expect([forOrdinary, forPi > 0]).toEqual([0, true])
})

test.each([
  ['expected a finite unit above 0, got 0', RangeError, () => roundTo(0)],
  ['expected a finite unit above 0, got -1', RangeError, () => roundTo(-1)],
  ['expected a finite unit above 0, got NaN', RangeError, () => roundTo(NaN)],
  ['expected a finite unit above 0, got Infinity', RangeError, () => roundTo(Infinity)],
  ['expected a number, got "0.01"', TypeError, () => roundTo('0.01')],
  ['expected a function as round, got "floor"', TypeError, () => roundTo(1, 'floor')],
  ['expected a number, got "1"', TypeError, () => roundTo(1)('1')],
  ['expected a number from round, got "1"', TypeError, () => roundTo(1, String)(1)],
  ['expected a number from round, got NaN', TypeError, () => roundTo(1, () => NaN)(1)],
])('it throws: %s', (message, Kind, call) => expectError(call, new Kind(`enumap.Modifier.roundTo: ${message}`)))
