// Totals that floating point gets wrong, and the formula of flats, percentages and multipliers.
import * as Mod from 'enumap/Modifier'
import { total } from '../../helpers/modifiers'

const { flat, percent, times, atLeast, atMost, setTo } = Mod
const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).flat()
const later = { stage: 1 }

test.each([
  ['two of +20%', 100, [percent(20), percent(20)], 140],
  ['two of ×1.5', 100, [times(1.5), times(1.5)], 225],
  ['+10, +50%, ×2', 100, [flat(10), percent(50), times(2)], 330],
  ['×0.5 and ×1.25', 1, [times(0.5), times(1.25)], 0.625],
  ['+10%', 100, [percent(10)], 110],
  ['+0.2', 0.1, [flat(0.2)], 0.3],
  ['×1.15 twice', 12, [times(1.15), times(1.15)], 15.87],
  ['×13/12', 108, [times(13 / 12)], 117],
  ['×1', 100 * 1.15, [times(1)], 115],
  ['a hair less', 3, [flat(-1e-15)], 2.999999999999999],
  ['nothing to speak of', 2.9999999, [flat(0)], 2.9999999],
  ['×1.15', 1e-300, [times(1.15)], 1.15e-300],
  ['×1.15', 1e300, [times(1.15)], 1.15e300],
  ['an underflow', 3, [times(1.1e-160), times(1.3e-160)], 4.29e-320],
  ['an overflow', 1e300, [times(1e300)], Infinity],
  ['×1.15', 100, [times(1.15)], 115],
  ['×1.1', 50, [times(1.1)], 55],
  ['×0.7', 45, [times(0.7)], 31.5],
  ['×0.7', -45, [times(0.7)], -31.5],
  ['×0', -3, [times(0)], 0],
  ['−100%', -3, [percent(-100)], 0],
  ['tenths that cancel', 0.3, [flat(-0.1), flat(-0.2)], 0],
  ['percentages that cancel', 7, [percent(-33.3), percent(-66.6), percent(-0.1)], 0],
  ['a large flat and its opposite', 0.1, [flat(1e9), flat(-1e9), flat(0.4)], 0.5],
  ['huge flats that cancel', 0, [flat(1e300), flat(1), flat(-1e300)], 1],
  ['many places', 1e7, [times(1.0000001)], 10_000_001],
  ['×1.15', 1e15, [times(1.15)], 1.15e15],
  ['a fraction that a later stage makes whole', 0.1, [flat(0.2), times(10, later)], 3],
  ['a floor that a later stage makes whole', 0, [atLeast(1.15), atLeast(1), times(100, later)], 115],
  ['a cap that a later stage makes whole', 9, [atMost(1.15), atMost(2), times(100, later)], 115],
  ['setTo that a later stage makes whole', 0, [setTo(1.15), atMost(2), times(100, later)], 115],
  ['limits that do not bind', 100, [times(1.15), atLeast(1), atMost(999)], 115],
  ['a cap, and then ×100', Infinity, [atMost(1.15), times(100, later)], 115],
  ['1,100 pairs of ×2 and ×0.5', 1, repeat(1100, () => [times(2), times(0.5)]), 1],
  ['1,100 pairs of ×2 and ×0.5', 1.3, repeat(1100, () => [times(2), times(0.5)]), 1.3],
  ['1,100 pairs of ×−2 and ×−0.5', -1.3, repeat(1100, () => [times(-2), times(-0.5)]), -1.3],
  ['5,000 pairs of ×1.25 and ×0.8', 7, repeat(5000, () => [times(1.25), times(0.8)]), 7],
  ['400 stages of ×0.1, then 400 of ×10', 1.3, repeat(800, (stage) => times(stage < 400 ? 0.1 : 10, { stage })), 1.3],
  ['400 stages of ×10, then 400 of ×0.1', 1.3, repeat(800, (stage) => times(stage < 400 ? 10 : 0.1, { stage })), 1.3],
  ['an underflow in one stage', 1e-200, [times(1e-200), times(1e300, later), times(1e100, later)], 1],
  [
    'the largest safe integer',
    2 ** 53 - 1,
    [flat(0.6), flat(0.6), flat(-1.2), times(1.25), times(0.8), percent(10), percent(-10)],
    2 ** 53 - 1,
  ],
  [
    'fractions that reach the largest safe integer',
    2 ** 53 - 2,
    [0.4, 0.3, 0.3].map((n, stage) => flat(n, { stage })),
    2 ** 53 - 1,
  ],
  ['an overflow, and ×0', 1, [times(-1e300), times(-1e300), times(0)], 0],
  ['a product far out of range, and then +1', 1, [...repeat(9, () => times(1e-300)), flat(1, later)], 1],
  ['a product far out of range, and a cap', 1, [...repeat(9, () => times(1e300)), atMost(0.3)], 0.3],
])('%s on %d is exact', (_, base, modifiers, expected) => {
  expect(total(base, modifiers)).toBe(expected)
})

test.each([
  ['any flats', Infinity, [flat(1), flat(Math.PI), flat(-1e308), flat(-1e308)], Infinity],
  ['−150%', Infinity, [percent(-150)], NaN],
  ['−100%', Infinity, [percent(-100)], NaN],
  ['×0', Infinity, [times(0)], NaN],
  ['a negative multiplier', Infinity, [times(-Math.PI), times(1e308)], -Infinity],
  ['a cap', Infinity, [atMost(Math.PI)], Math.PI],
  ['a floor and a cap', -Infinity, [atLeast(3), atMost(Math.PI)], 3],
  ['a flat, a floor and a cap', NaN, [flat(1), atLeast(1), atMost(Math.PI)], NaN],
  ['setTo, and then +1', NaN, [setTo(4), flat(1, later)], 5],
])('%s on %d behaves as in floating point', (_, base, modifiers, expected) => {
  expect(total(base, modifiers)).toBe(expected)
})

test.each([0.1 + 0.2, 100 * 1.15, -0, NaN])('%d comes back untouched when nothing applies', (base) => {
  expect(total(base, [])).toBe(base)
})

test('round gets the exact value, and a value that it passes through stays exact', () => {
  expect(total(100, [times(1.15)], { round: Math.floor })).toBe(115)
  const round = (value, stage) => (stage === 1 ? Math.floor(value) : value)
  expect(total(0.1, [flat(0.7), times(10, later)], { round })).toBe(8)
  expect(total(1.2, [flat(-0.05), times(100, later)], { round: (value) => Number(value.toFixed(2)) })).toBe(115)
  expect(total(100, [flat(1e-20), times(1.15, later)], { round: Math.floor })).toBe(115)
  expect(total(-0.3, [], { round: Math.ceil })).toBe(0)
})

test('a base and a result of round are read as they were meant', () => {
  expect(total(100 * 1.15, [], { round: Math.floor })).toBe(115)
  expect(total(0.26, [], { round: (value) => Math.round(value * 10) * 0.1 })).toBe(0.3)
  expect(total(1, [times(1 / 7), times(1 / 9973), times(7 * 9973, later)], { round: (value) => value })).toBe(1)
  expect(total(1, [flat(1e-20), flat(-1, later)], { round: (value) => value })).toBe(1e-20)
})
