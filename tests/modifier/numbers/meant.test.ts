import fc from 'fast-check'
import { toNumber } from '../../../src/modifier/numbers/fraction'
import { leastDenominator, meant } from '../../../src/modifier/numbers/meant'
import * as oracle from '../../helpers/oracle'
import { valueOf } from './value'

const nudged = (n, places) => {
  const double = Float64Array.of(n)
  new BigInt64Array(double.buffer)[0] += BigInt(places)
  return double[0]
}

test.each([
  [1.15, '23/20'],
  [-0.1, '-1/10'],
  [1e23, `1${'0'.repeat(23)}`],
  [-1.23456789012345e20, '-123456789012345000000'],
  [1.23456789012345e-5, '24691357802469/2000000000000000000'],
  [2 ** 60, '1152921504606846976'],
  [2 / 3, '2/3'],
  [12 / 19, '12/19'],
  [-12 / 19, '-12/19'],
  [0.63157894736842, '31578947368421/50000000000000'],
  [-13 / 12, '-13/12'],
  [100 * 1.15, '115'],
  [0.1 + 0.2, '3/10'],
  [nudged(1, 4), '1'],
  [nudged(1, 5), '4503599627370501/4503599627370496'],
  [nudged(0.0001, 1), '1/10000'],
  [1 / 9999, '1/9999'],
  [1e9 - 1 / 3, '2999999999/3'],
  [1e9 + 1 / 3, '8388608002796203/8388608'],
  [Math.SQRT2, '6369051672525773/4503599627370496'],
])('%d is read as %s', (n, expected) => {
  expect(valueOf(meant(n)).toFraction()).toBe(expected)
})

test('a fraction of up to 9 digits is itself however it prints, and a longer one yields to 15 digits', () => {
  const printingShort = (first, denominator) =>
    Array.from({ length: 3000 }, (_, i) => [first + i, denominator]).filter(
      ([n, d]) => n % d > 0 && String(n / d).length <= 16,
    )
  const readAsItself = ([n, d]) => valueOf(meant(n / d)).equals(n, d)
  const [nine, ten] = [printingShort(90_000, 9973), printingShort(100_000, 9973)]
  expect(Math.min(nine.length, ten.length)).toBeGreaterThan(20)
  expect([nine.every(readAsItself), ten.some(readAsItself)]).toEqual([true, false])
})

test.each([
  ['0 is whole', 0, 1],
  ['the largest whole number that is searched', 1e9 - 1, 1],
  ['from a billion up, nothing is searched', 1e9, undefined],
])('the least denominator: %s', (_, n, expected) => {
  expect(leastDenominator(n)).toBe(expected)
})

test('a denominator above 10,000 is not recovered', () => {
  expect(valueOf(meant(1 / 10_001)).equals(oracle.exactly(1 / 10_001))).toBe(true)
})

test('numbers at and around fractions, and any others, are read as a search of every denominator reads them', () => {
  const nearFraction = fc
    .tuple(
      fc.integer({ min: 1, max: 12_000 }),
      fc.integer({ min: 1, max: 1e4 }),
      fc.nat(9),
      fc.integer({ min: -9, max: 9 }),
    )
    .map(([d, n, size, places]) => nudged(10 ** size - 1 + n / d, places))
  const decimal = fc.tuple(fc.maxSafeInteger(), fc.integer({ min: -30, max: 9 })).map(([n, e]) => Number(`${n}e${e}`))
  for (const n of fc.sample(
    fc.oneof(nearFraction, decimal, fc.double({ noNaN: true, noDefaultInfinity: true })),
    1500,
  )) {
    expect([n, valueOf(meant(n)).equals(oracle.meant(n))]).toEqual([n, true])
  }
})

test.each([5e-324, -5e-324, 2.225073858507201e-308, 2.2250738585072014e-308, Number.MAX_VALUE, Infinity, NaN])(
  '%d comes back as itself',
  (n) => expect(toNumber(meant(n))).toBe(n),
)
