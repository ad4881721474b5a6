import * as EM from 'enumap'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Str from 'fp-ts/string'
import { Attribute, Skill, Skills, stats } from '../helpers/schemas'

const base = stats([10, 4, 7])

describe('construction', () => {
  test("never freezes or keeps the caller's data", () => {
    const value = { worn: true }
    const tuple = [value, 2, 3]
    const record = { strength: value, wisdom: 2, charisma: 3 }
    const built = [
      stats(tuple),
      EM.fromRecord(Attribute)(record),
      EM.fromPartial(Attribute, 0)(record),
      EM.setMany(record)(base),
      EM.fromIterable(Attribute)(tuple).right,
    ]
    tuple[1] = record.wisdom = 99
    for (const e of built) {
      expect(e.wisdom).toBe(2)
      expect(e.strength).toBe(value)
    }
    expect([value, tuple, record].some(Object.isFrozen)).toBe(false)
  })

  test('fromRecord reads getters, wider enumaps, functions and an explicit undefined', () => {
    class Hero {
      strength = 10
      wisdom = 4
      get charisma() {
        return this.wisdom + 3
      }
    }
    expect(EM.fromRecord(Attribute)(new Hero())).toEqual(base)
    expect(EM.values(EM.fromRecord(EM.schema(['charisma', 'wisdom']))(base))).toEqual([7, 4])
    const record = { __proto__: null, strength: undefined, wisdom: Math.abs, charisma: null }
    expect(EM.values(EM.fromRecord(Attribute)(record))).toStrictEqual([undefined, Math.abs, null])
  })

  test('fromPartial falls back for undefined but not for null', () => {
    expect(EM.fromPartial(Attribute, 1)({ strength: undefined, wisdom: null })).toEqual(stats([1, null, 1]))
  })

  test('fromEntries concatenates repeated keys in order, by key or name', () => {
    const pairs = [
      [Skill.stealth, 'a'],
      ['diplomacy', 'b'],
      ['stealth', 'c'],
    ]
    expect(EM.values(EM.fromEntries(Skills, Str.Monoid)(pairs))).toEqual(['ac', '', 'b'])
  })

  test('fromIterable reads one item too many at most, and closes the iterator', () => {
    const log = []
    function* endless() {
      try {
        for (;;) yield log.push('read')
      } finally {
        log.push('closed')
      }
    }
    expect(EM.fromIterable(Attribute)(endless())).toEqual(
      E.left(new RangeError('enumap.fromIterable: expected 3 values, got more')),
    )
    expect(log).toEqual(['read', 'read', 'read', 'read', 'closed'])
    expect(EM.fromIterable(Attribute)([1]).left.message).toMatch('expected 3 values, got 1')
  })
})

describe('reading', () => {
  test('lookup tells an absent key from an undefined value', () => {
    const e = EM.make(Skills, undefined)
    for (const key of [0, 'stealth']) expect(EM.lookup(key)(e)).toStrictEqual(O.some(undefined))
    for (const key of ['0', 3, '__proto__', '__values', 'toJSON', null, {}, Symbol()])
      expect(EM.lookup(key)(e)).toEqual(O.none)
  })

  test('values is the tuple itself', () => {
    expect(EM.values(base)).toBe(EM.values(base))
  })

  test('isEnumap refuses look-alikes', () => {
    expect(
      [base, { ...base }, structuredClone(base), Attribute, EM.toRecord(base), null, 1].filter(EM.isEnumap),
    ).toEqual([base])
  })
})

describe('arithmetic on [10, 4, 7] works key by key', () => {
  const other = stats([2, 8, -7])

  test.each([
    ['add [2, 8, -7]', EM.add(other), [12, 12, 0]],
    ['subtract [2, 8, -7]', EM.subtract(other), [8, -4, 14]],
    ['multiply by [2, 8, -7]', EM.multiply(other), [20, 32, -49]],
    ['divide by [2, 8, -7]', EM.divide(other), [5, 0.5, -1]],
    ['negate', EM.negate, [-10, -4, -7]],
    ['scale by 0.5', EM.scale(0.5), [5, 2, 3.5]],
    ['clamp from 5 to 8', EM.clamp(5, 8), [8, 5, 7]],
    ['clamp from [2, 8, -7] to 9', EM.clamp(other, 9), [9, 8, 7]],
    ['clamp to at most [2, 8, -7]', EM.clamp(-Infinity, other), [2, 4, -7]],
  ])('%s', (_, step, expected) => expect(EM.values(step(base))).toEqual(expected))

  test('sum', () => expect(EM.sum(base)).toBe(21))
})

test('clamp leaves a zero that is on a bound as it is, sign and all', () => {
  const zeros = stats([0, -0, 0])
  expect(EM.clamp(0, 0)(zeros)).toBe(zeros)
})

test('no arithmetic makes a -0', () => {
  const zeros = stats([0, 0, 0])
  const signed = stats([-0, -0, -0])
  for (const result of [
    EM.negate(zeros),
    EM.scale(-2)(zeros),
    EM.scale(0)(stats([-1, -2, -3])),
    EM.scale(1e-300)(stats([-1e-300, 0, 0])),
    EM.multiply({ wisdom: -1 })(zeros),
    EM.multiply(zeros)(stats([-1, -2, -3])),
    EM.divide(stats([-1, -Infinity, 2]))(stats([0, 5, -0])),
    EM.add(signed)(signed),
    EM.subtract(zeros)(signed),
    EM.addAll([signed])(signed),
    EM.clamp(-0, signed)(stats([-1, 1, 0])),
  ]) {
    expect(result).toEqual(zeros)
  }
  expect(EM.sum(signed)).toBe(0)
  expect(EM.negate(zeros)).toBe(zeros)
})

test('addAll of a generator can be applied twice', () => {
  const equip = EM.addAll([base, base].values())
  expect([equip(base), equip(base)]).toEqual([stats([30, 12, 21]), stats([30, 12, 21])])
})

test.each([
  ['looks only at the keys of the cost', { charisma: 5 }, true],
  ['skips a cost that is undefined', { charisma: 5, wisdom: undefined }, true],
  ['is false for a cost of NaN', { charisma: NaN }, false],
  ['is false for a stock of NaN', { strength: 1 }, false],
])('covers %s', (_, cost, expected) => expect(EM.covers(cost)(stats([NaN, -1, 5]))).toBe(expected))

test("collect gives a list that is the caller's to change", () => {
  const rows = EM.collect((_, n) => n)(base)
  expect(rows.sort()).toEqual([10, 4, 7])
  rows.fill(0)
  expect(EM.sum(base)).toBe(21)
})

test.each([
  ['map', 1, (f) => EM.map(f)(base)],
  ['mapWithIndex', 2, (f) => EM.mapWithIndex(f)(base)],
  ['zipWith', 2, (f) => EM.zipWith(base, f)(base)],
  ['makeBy', 1, (f) => EM.makeBy(Attribute, f)],
])('the callback of %s gets only the %i arguments that its type promises', (_, count, call) => {
  expect(call((...args) => args.length).wisdom).toBe(count)
})

test.each([
  ['some', true, [10, 4]],
  ['findFirst', O.some(['wisdom', 4]), [10, 4]],
  ['every', false, [10]],
])('%s stops as soon as it knows', (name, expected, valuesSeen) => {
  const seen = []
  const isFour = (n) => seen.push(n) && n === 4
  expect(EM[name](isFour)(base)).toEqual(expected)
  expect(seen).toEqual(valuesSeen)
})

test('an operation that changes nothing gives back the same enumap', () => {
  const Sum = EM.getMonoid(Attribute, N.MonoidSum)
  const e = stats([NaN, 4, 4])
  const operations = [
    EM.set('strength', NaN),
    EM.modify('wisdom', (n) => n),
    EM.setMany({ wisdom: 4, charisma: undefined }),
    EM.swap('wisdom', 'charisma'),
    EM.map(Math.round),
    EM.add(Sum.empty),
    EM.add({}),
    EM.multiply({ wisdom: 1, charisma: undefined }),
    EM.addAll([]),
    EM.addAll([stats([0, 1, 1]), stats([0, -1, -1])]),
    EM.scale(1),
    EM.clamp(0, 20),
    (self) => Sum.concat(self, Sum.empty),
  ]
  for (const operation of operations) expect(operation(e)).toBe(e)
  expect(pipe(Sum.empty, EM.set('wisdom', -0)).wisdom).toBe(-0)
})

test('a callback may use the same operation again', () => {
  const total = EM.concatAll(Attribute, {
    empty: 0,
    concat: (a, b) => (b === 10 ? a + total([stats([1, 1, 1])]).wisdom : a + b),
  })
  expect(total([base, base])).toEqual(stats([2, 8, 14]))
})

test('a monoid may be a class that uses this', () => {
  class Capped {
    empty = 0
    cap = 12
    concat(a, b) {
      return Math.min(a + b, this.cap)
    }
  }
  const monoid = new Capped()
  const concats = [
    EM.getMonoid(Attribute, monoid),
    EM.getSemigroup(Attribute, monoid),
    EM.getMonoidByKey(EM.make(Attribute, monoid)),
  ]
  for (const { concat } of concats) expect(concat(base, base)).toEqual(stats([12, 8, 12]))
  expect(EM.concatAll(Attribute, monoid)([base, base])).toEqual(stats([12, 8, 12]))
})

test.each([255, 256, 257, 600])('traverse keeps each of %i values with its key', (length) => {
  const e = EM.makeBy(EM.schema(Array.from({ length }, (_, i) => `k${i}`)), (key) => key)
  const effect = jest.fn((key, value) => O.some(key + value))
  expect(EM.traverseWithIndex(O.Applicative)(effect)(e).value).toStrictEqual(EM.map((key) => key + key)(e))
  expect(effect).toHaveBeenCalledTimes(length)
})
