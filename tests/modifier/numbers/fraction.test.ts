import fc from 'fast-check'
import { deepStrictEqual as same } from 'node:assert'
import * as arithmetic from '../../../src/modifier/numbers/arithmetic'
import * as B from '../../../src/modifier/numbers/big'
import * as fractions from '../../../src/modifier/numbers/fraction'
import { meant } from '../../../src/modifier/numbers/meant'
import { Running } from '../../../src/modifier/numbers/running'
import { nearest } from '../../helpers/oracle'
import { valueOf } from './value'

const F = { ...fractions, ...arithmetic }
const big = (numerator, denominator, exponent) => F.fromBig(B.big(numerator, denominator, exponent))

const MAX = Number.MAX_SAFE_INTEGER
const size = fc.oneof(
  fc.integer({ min: 1, max: 30 }),
  fc.integer({ min: 9e7, max: 1e8 }),
  fc.nat(3).map((n) => MAX - n),
)
const small = fc.tuple(fc.constantFrom(-1, 0, 1, 1, -1), size, size).map(([sign, n, d]) => F.fraction(sign * n, d))
const large = fc
  .tuple(fc.bigInt(), fc.bigInt({ min: 1n, max: 10n ** 40n }), fc.integer({ min: -1300, max: 1100 }))
  .map((parts) => big(...parts))
const any = fc.oneof(small, small, large)

test('every operation agrees with fraction.js, on both sides of the safe integers', () => {
  fc.assert(
    fc.property(any, any, (a, b) => {
      const [x, y] = [valueOf(a), valueOf(b)]
      const results = [F.plus(a, b), F.minus(a, b), F.times(a, b), F.floor(a), F.max(a, b), F.min(a, b)]
      same(results.map(valueOf), [x.add(y), x.sub(y), x.mul(y), x.floor(), x.gt(y) ? x : y, x.lt(y) ? x : y])
      same([Math.sign(F.compare(a, b)) + 0, F.toNumber(a)], [x.compare(y), nearest(x)])
      if (x.n === 0n) return
      same([valueOf(F.power(a, -3)), F.toNumber(F.inverse(a))], [x.pow(-3), nearest(x.inverse())])
      same(Math.sign(F.compare(F.inverse(a), F.ZERO)), Number(x.s))
    }),
    { numRuns: 600 },
  )
})

test('fractions whose cross products round to one double are told apart', () => {
  expect(F.compare(F.fraction(MAX, MAX - 1), F.fraction(MAX - 1, MAX - 2))).toBeLessThan(0)
})

test.each([
  ['a tie goes to the even double', big(2n ** 53n + 1n, 1n, 0), 2 ** 53],
  ['anything past a tie goes up', big((2n ** 53n + 1n) * 10n ** 400n + 1n, 10n ** 400n, 0), 2 ** 53 + 2],
  ['anything short of a tie goes down', big(-(2n ** 53n + 3n) * 10n ** 40n + 1n, 10n ** 40n, 0), -(2 ** 53) - 2],
  ['the smallest doubles are rounded once', big(2n ** 100n + 1n, 1n, -1175), 5e-324],
  ['also below zero', big(-(3n * 2n ** 100n - 1n), 1n, -1175), -5e-324],
  ['also just under the least normal one', big(2n ** 153n - 2n ** 100n - 1n, 1n, -1175), 2.225073858507201e-308],
  ['what is too small is 0', big(-1n, 3n, -1e9), 0],
  ['what is too large is infinite', big(-1n, 3n, 1e9), -Infinity],
])('%s', (_, fraction, expected) => {
  expect(F.toNumber(fraction)).toBe(expected)
})

test('small results stay in doubles', () => {
  const tenth = F.fraction(1, 10)
  const sum = Array(99).fill(tenth).reduce(F.plus, F.fraction(1, 4))
  expect([sum.big, valueOf(sum).toFraction()]).toEqual([undefined, '203/20'])
  expect([F.times(F.fraction(MAX, MAX), F.ONE), F.plus(F.fraction(MAX, 1), F.ZERO)]).toEqual([
    F.fraction(MAX, MAX),
    F.fraction(MAX, 1),
  ])
})

test('a long sum of thousandths stays in doubles', () => {
  expect(Array(99).fill(F.fraction(1, 1000)).reduce(F.plus)).toEqual(F.fraction(99, 1000))
})

test('a long product keeps hundreds of digits, and no more', () => {
  const cut = F.power(F.fraction(11, 10), 5000)
  const error = valueOf(cut)
    .div(valueOf(F.fraction(11, 10)).pow(5000))
    .sub(1)
    .abs()
  expect(error.d / error.n > 10n ** 900n).toBe(true)
  expect([cut.big.numerator, cut.big.denominator].map((n) => n < 2n ** 4096n)).toEqual([true, true])
})

test('a sum of numbers far apart is the larger, unless that is 0', () => {
  const [huge, one] = [big(1n, 1n, 1e12), big(1n, 1n, 0)]
  expect([F.plus(one, huge), F.plus(big(0n, 1n, 1e12), one)]).toEqual([huge, one])
  expect(F.plus(huge, big(0n, 1n, 0))).toEqual(huge)
})

test('a sum of a huge number and its inverse is the huge one', () => {
  const huge = big(1n, 1n, 1e12)
  expect(F.plus(huge, F.inverse(huge))).toEqual(huge)
})

test('what decides that is their size, and not their exponents', () => {
  const two = big(2n << 70_000n, 1n, -70_000)
  expect(F.toNumber(F.plus(F.ONE, two))).toBe(3)
  expect([F.compare(F.ONE, two), F.compare(two, F.ONE), F.compare(two, F.fraction(2, 1))]).toEqual([-1, 1, 0])
})

test('a long denominator makes a number small, as a low exponent does', () => {
  expect(F.compare(big(1n, 1n << 20_000n, 0), big(2n, 1n, -20_000))).toBe(-1)
})

test('numbers far apart compare by the sign of the larger', () => {
  const [above, below, zero] = [1n, -1n, 0n].map((n) => big(n, 1n, 1e12))
  expect([above, below, zero].map((far) => [F.compare(far, F.ONE), F.compare(F.ONE, far)])).toEqual([
    [1, -1],
    [-1, 1],
    [-1, 1],
  ])
})

test('a zero with a far exponent is still zero', () => {
  const [zero, tiny] = [big(0n, 1n, 1e12), big(1n, 1n, -1e12)]
  expect([F.plus(zero, tiny), F.plus(tiny, zero)]).toEqual([tiny, tiny])
  expect([F.compare(zero, big(0n, 1n, 0)) + 0, F.toNumber(F.times(zero, F.fraction(Infinity, 1)))]).toEqual([0, NaN])
})

test('a running number changes in place, and leaves what it was given alone', () => {
  const [root, running] = [meant(Math.SQRT2), new Running()]
  expect(running.set(root).multiply(F.ZERO).add(F.ONE)).toBe(running)
  expect([F.toNumber(running), F.toNumber(root), F.toNumber(running.read(7))]).toEqual([1, Math.SQRT2, 7])
})

test('an infinity is beyond any fraction, on either side', () => {
  const [huge, infinite] = [big(1n, 1n, 5000), F.fraction(Infinity, 1)]
  expect([F.compare(huge, infinite), F.compare(infinite, huge)]).toEqual([-Infinity, Infinity])
  expect([F.plus(huge, infinite), F.plus(infinite, huge)]).toEqual([infinite, infinite])
})

test('of equals, max and min give the first', () => {
  const [half, same] = [F.fraction(1, 2), F.fraction(2, 4)]
  expect([F.max(half, same), F.min(half, same)]).toEqual([half, half])
})

test('typed amounts need no BigInt', () => {
  const spies = [jest.spyOn(globalThis, 'BigInt')]
  const amounts = [1.15, -0.001, 1e-15, 99_999_999_999_999.9].map(meant)
  const [usual, , tiny, huge] = amounts
  const orders = [F.compare(usual, usual), F.compare(tiny, huge), F.compare(huge, tiny)].map(Math.sign)
  const product = F.times(amounts[0], amounts[1])
  const calls = spies.map((spy) => spy.mock.calls.length)
  jest.restoreAllMocks()
  expect([calls, orders, F.toNumber(product)]).toEqual([[0], [0, -1, 1], -0.00115])
})
