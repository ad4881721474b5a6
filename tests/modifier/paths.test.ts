// Every path gives the same totals, so only these tests can tell that the quick ones are taken, and where they stop.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { decimal, product, sum, toNumber } from '../../src/modifier/decimal'
import { contentsOf } from '../../src/modifier/items'
import { addStep, closeSums, noSums, shortTotal } from '../../src/modifier/shortcut'
import { settle, toStep } from '../../src/modifier/stacking'
import { isNearHalf } from '../../src/modifier/total'
import { findLayout } from '../../src/storage/layout'

const { flat, percent, times, atLeast, atMost, setTo } = Mod
const fold = (modifiers) => modifiers.reduce(Mod.Monoid.concat, Mod.empty)
const stepsOf = (modifiers) => Mod.terms(fold(modifiers)).map(toStep)
const typed = (count) => Array.from({ length: count }, (_, i) => flat(1, { type: `type${i}` }))

afterEach(() => jest.restoreAllMocks())

describe('the shortcut', () => {
  const shortly = (base, modifiers) => {
    const sums = noSums(300)
    for (const step of stepsOf(modifiers)) addStep(sums, 299, step)
    const results = closeSums(sums)
    expect([results.length, shortTotal(results, 0, 7)]).toEqual([300 * 6, 7])
    return shortTotal(results, 299, base)
  }

  test.each([
    [0, [flat(0), flat(3), percent(50)], 4.5],
    [10, [times(1.5), times(0.25), atLeast(0.5), atMost(9.5)], 3.75],
    [1e-6, [flat(9_999_999)], 9_999_999.000001],
    [0, typed(33), 33],
    [0, [...typed(32), atLeast(1), atMost(99), flat(1)], 33],
    [1 + 1e-12, [percent(100)], 2 + 2e-12],
  ])('takes %d with modest terms: %#', (base, modifiers, expected) => {
    expect(shortly(base, modifiers)).toBeCloseTo(expected, 13)
  })

  test.each([
    ['a stage', 1, [flat(1, { stage: 1 })]],
    ['setTo', 1, [setTo(1)]],
    ['a fraction to add', 1, [flat(0.25)]],
    ['a third multiplier', 1, [times(2), times(2), times(2)]],
    ['a large amount', 1, [flat(1e7)]],
    ['a small amount', 1, [times(1e-7)]],
    ['a small base', 1e-7, []],
    ['many types', 0, typed(34)],
    ['a total in doubt', 1.15, [times(102_400)]],
    ['a total in doubt', 1.15, [percent(99900)]],
    ['a total in doubt', 1.15, [percent(100), times(50)]],
  ])('leaves %s to the long way', (_, base, modifiers) => {
    expect(shortly(base, modifiers)).toBeNaN()
  })

  test('spares applyAll the sorting', () => {
    const One = EM.schema(['stat'])
    const step = Mod.applyAll(Array(99).fill(EM.make(One, flat(1))))
    const sort = jest.spyOn(Array.prototype, 'sort')
    const { stat } = step(EM.make(One, 1))
    expect([sort.mock.calls.length, stat]).toEqual([0, 100])
  })
})

test.each([
  [24, 0],
  [25, 1],
])('%i steps are put in order with %i calls of sort', (count, calls) => {
  const steps = stepsOf(typed(count))
  const sort = jest.spyOn(Array.prototype, 'sort')
  const settled = settle(steps)
  expect([sort.mock.calls.length, settled]).toEqual([calls, steps])
})

test('an item that cannot change is read once', () => {
  const item = EM.make(EM.schema(['stat']), flat(1))
  expect(contentsOf('', findLayout(item), item)).toBe(contentsOf('', findLayout(item), item))
})

test.each([
  [10, [flat(2), percent(50), times(1.5)], false],
  [0.1, [flat(0.2)], false],
  [1 + 1e-12, [percent(100)], false],
  [1e-12, Array.from({ length: 100 }, (_, stage) => flat(0, { stage })), false],
  [100, [times(1.15)], true],
])('only a total in doubt is worked out in decimals: %#', (base, modifiers, expected) => {
  const step = Mod.applyOne(fold(modifiers))
  const toBigInt = jest.spyOn(globalThis, 'BigInt')
  step(base)
  expect(toBigInt.mock.calls.length > 0).toBe(expected)
})

test.each([
  [2.625, 0.125, true],
  [2.625, 0.124, false],
  [2.5, 0.49, false],
  [2.5, 0.5, true],
])('that %d, give or take %d, may be another half is %s', (total, error, expected) => {
  expect(isNearHalf(total, error)).toBe(expected)
})

describe('decimals', () => {
  test.each([
    [1.15, [11_500n, -4]],
    [-0.00001, [-1n, -5]],
    [1e9, [1n, 9]],
    [1.25e300, [125n, 298]],
  ])('%d is read as typed', (n, expected) => {
    expect(decimal(n)).toEqual(expected)
  })

  test.each([1n, -1n])('a product keeps from 700 to 800 digits', (sign) => {
    const full = sign * 10n ** 800n
    expect(product([full, 0], [1n, 0])).toEqual([full, 0])
    expect(product([full, 0], [10n, 0])).toEqual([sign * 10n ** 701n, 100])
  })

  test('a sum of decimals far apart is the larger, unless that is 0', () => {
    expect(sum([1n, 1601], [1n, 0])).toEqual([1n, 1601])
    expect(sum([1n, 1600], [1n, 0])).toEqual([10n ** 800n, 800])
    expect(toNumber(sum([0n, 9999], [1n, 0]))).toBe(1)
  })
})
