import { configureStore, createSlice } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { deepStrictEqual as same } from 'node:assert'
import stored from '../../fixtures/v1-item.json'
import { Attribute, Skills, stats } from '../../helpers/schemas'

const { flat, percent, times, atLeast, atMost, empty } = Mod
const { concat } = Mod.Monoid
const One = EM.schema(['stat'])
const fold = (modifiers) => modifiers.reduce(concat, empty)
const total = (base, modifier) => Mod.apply(EM.make(One, modifier))(EM.make(One, base)).stat
const explained = (base, modifier) => Mod.breakdownAll([EM.make(One, modifier)])(EM.make(One, base)).stat
const isDeepFrozen = (u) => typeof u !== 'object' || (Object.isFrozen(u) && Object.values(u).every(isDeepFrozen))

const amount = fc.oneof(
  fc.constantFrom(0, -0, 1),
  fc.integer({ min: -300, max: 300 }).map((n) => n / 70),
)
const tags = fc.record({
  source: fc.option(fc.string(), { nil: undefined }),
  type: fc.constantFrom(undefined, 'status', 'item'),
})
const term = fc
  .tuple(fc.constantFrom(flat, flat, percent, percent, times, times, atLeast, atMost), amount, tags)
  .map(([make, n, t]) => make(n, t))
const terms = fc.array(term, { maxLength: 20, size: 'max' })
const modifier = terms.map(fold)
const numbered = (from, length) => Array.from({ length }, (_, i) => flat(from + i))

describe('properties', () => {
  test('the monoid laws hold', () => {
    fc.assert(
      fc.property(modifier, modifier, modifier, (a, b, c) => {
        same(concat(concat(a, b), c), concat(a, concat(b, c)))
        same([concat(a, empty), concat(empty, a)], [a, a])
      }),
    )
  })

  test('long modifiers keep their terms in order, however they were grouped', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(300), { minLength: 1 }), (lengths) => {
        let count = 0
        const parts = lengths.map((length) => fold(numbered((count += length) - length, length)))
        for (const whole of [parts.reduce(concat), parts.reduceRight((rest, part) => concat(part, rest))]) {
          same(
            explained(0, whole).lines.map((line) => line.amount),
            [...Array(count).keys()],
          )
          expect(isDeepFrozen(whole)).toBe(true)
        }
      }),
      { numRuns: 25 },
    )
  })

  test('totals are bit-identical in any order', () => {
    const orders = terms.chain((list) =>
      fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })),
    )
    fc.assert(
      fc.property(amount, orders, (base, [a, b]) => same(total(base, fold(a)), total(base, fold(b)))),
      { numRuns: 500 },
    )
  })

  test('a breakdown agrees with apply, and its counted lines alone give the total', () => {
    fc.assert(
      fc.property(amount, modifier, (base, m) => {
        const explanation = explained(base, m)
        const untyped = explanation.lines.filter(({ counted }) => counted).map(({ kind, amount }) => Mod[kind](amount))
        same([explanation.total, total(base, fold(untyped))], [total(base, m), total(base, m)])
      }),
    )
  })

  test('a modifier is frozen data that survives JSON', () => {
    fc.assert(
      fc.property(modifier, (m) => {
        const parsed = JSON.parse(JSON.stringify(m))
        expect(parsed).toStrictEqual(m)
        expect([Mod.isModifier(parsed), isDeepFrozen(m)]).toEqual([true, true])
      }),
    )
  })
})

test.each([
  ['left', (list) => list.reduce(concat)],
  ['right', (list) => list.reduceRight((rest, one) => concat(one, rest))],
])('terms folded from the %s are one list up to 128, and then a few runs that are short at both ends', (_, foldAll) => {
  expect(foldAll(numbered(0, 128)).terms).toHaveLength(128)
  const { terms } = foldAll(numbered(0, 3000))
  expect(terms.length).toBeLessThan(9)
  expect(Math.max(terms[0].length, terms.at(-1).length)).toBeLessThanOrEqual(128)
})

test("concat neither keeps nor freezes the caller's data", () => {
  const parsed = { terms: [{ kind: 'flat', amount: 1 }] }
  const results = [concat(parsed, empty), concat(empty, parsed), concat(parsed, flat(0))]
  parsed.terms[0].amount = 50
  expect(results.map((m) => total(0, m))).toEqual([1, 1, 1])
})

test('concat with nothing gives back the other modifier', () => {
  const one = flat(1)
  expect(concat(one, empty)).toBe(one)
  expect(concat(empty, one)).toBe(one)
})

test('apply gives back a base that it does not change', () => {
  const base = stats([1, 2, 3])
  expect(Mod.apply(EM.make(Attribute, atLeast(0)))(base)).toBe(base)
})

test('modifiers sit in Redux state without a warning, drafted or not', () => {
  const error = jest.spyOn(console, 'error').mockImplementation(() => undefined)
  const { reducer, actions } = createSlice({
    name: 'gear',
    initialState: { curse: flat(-1), worn: EM.make(One, empty) },
    reducers: {
      add(state, { payload }) {
        state.curse = concat(state.curse, payload)
        state.worn = EM.modify('stat', (m) => concat(m, state.curse))(state.worn)
      },
    },
  })
  const store = configureStore({ reducer })
  store.dispatch(actions.add(times(2)))
  expect([total(10, store.getState().curse), total(10, store.getState().worn.stat)]).toEqual([18, 18])
  expect(error).not.toHaveBeenCalled()
  error.mockRestore()
})

test('the decoder loads stored items, flat or in runs', () => {
  const item = decoder(Attribute, Mod.isModifier).decode(stored).right
  expect(Mod.apply(item)(stats([10, 10, 10]))).toEqual(stats([19, 30, 10]))
  expect(item.strength).toEqual(concat(flat(2, { source: 'Belt', type: 'item' }), atLeast(19)))
})

const valid = { kind: 'flat', amount: 1 }
test.each([
  [2, 'expected a modifier such as flat(1), got 2'],
  [null, 'expected a modifier such as flat(1), got null'],
  [valid, 'expected a modifier such as flat(1), got an object'],
  [
    { terms: [{ ...valid, kind: 'plus' }] },
    "a term's kind must be one of flat, percent, times, atLeast, setTo, atMost",
  ],
  [
    { terms: [{ ...valid, kind: 'precent' }] },
    `a term's kind must be one of flat, percent, times, atLeast, setTo, atMost, got "precent"; did you mean "percent"?`,
  ],
  [
    { terms: [null] },
    "a term's kind must be one of flat, percent, times, atLeast, setTo, atMost, but the term is null",
  ],
  [{ terms: [[[valid]]] }, "a term's kind must be one of"],
  [{ terms: [[valid], valid] }, 'terms and lists of terms cannot be mixed'],
  [{ terms: [{ ...valid, amount: '1' }] }, 'an amount must be a finite number'],
  [{ terms: [{ ...valid, type: 1 }] }, 'the type must be a string'],
  [{ terms: [{ ...valid, stage: '1' }] }, 'expected a finite stage, got "1"'],
  [{ terms: [{ ...valid, exact: true }] }, 'exact must be true, and on an atMost'],
  [{ terms: [{ ...valid, kind: 'atMost', exact: 1 }] }, 'exact must be true, and on an atMost'],
  [{ terms: [{ ...valid, typ: 'item' }] }, 'unknown field "typ"'],
  [{ terms: [valid], type: 'item' }, 'unknown field "type"'],
])('%j is no modifier', (u, cause) => {
  expect(Mod.isModifier(u)).toBe(false)
  expect(() => concat(empty, u)).toThrow(`enumap.Modifier.concat: ${cause}`)
  expect(() => Mod.apply(stats([empty, u, empty]))(stats([1, 2, 3]))).toThrow(
    `enumap.Modifier.apply: at "wisdom": ${cause}`,
  )
})

test.each(['flat', 'percent', 'times', 'atLeast', 'atMost', 'setTo'])('%s refuses bad arguments', (kind) => {
  for (const n of [NaN, Infinity, -Infinity]) {
    expect(() => Mod[kind](n)).toThrow(new RangeError(`enumap.Modifier.${kind}: expected a finite amount, got ${n}`))
    expect(() => Mod[kind](1, { stage: n })).toThrow(`enumap.Modifier.${kind}: expected a finite stage, got ${n}`)
  }
  expect(() => Mod[kind]('1')).toThrow('expected a number as the amount, got "1"')
  expect(() => Mod[kind](1, 'Belt')).toThrow('expected an object such as { source, type }')
  expect(() => Mod[kind](1, { sorce: 'Belt' })).toThrow('unknown field "sorce"')
})

test('apply refuses a wrong base', () => {
  const call = Mod.apply(EM.make(Attribute, empty))
  expect(() => call(EM.make(Skills, 1))).toThrow('enumap.Modifier.apply: different schemas')
  expect(() => call(5)).toThrow('enumap.Modifier.apply: expected an enumap, got 5')
  expect(() => call(stats([1, 2, '3']))).toThrow('at "charisma": expected a number as the base, got "3"')
})

test('concatAll joins any iterable as concat does', () => {
  const parts = numbered(0, 300)
  expect(Mod.concatAll(parts.values())).toStrictEqual(fold(parts))
  expect(Mod.concatAll([])).toStrictEqual(empty)
  expect(() => Mod.concatAll([flat(1), 5])).toThrow('enumap.Modifier.concatAll: expected a modifier')
  expect(() => Mod.concatAll(flat(1))).toThrow('enumap.Modifier.concatAll: expected an iterable')
})

test("fromTerms is the inverse of terms, and copies a caller's terms", () => {
  fc.assert(fc.property(modifier, (m) => same(Mod.fromTerms(Mod.terms(m).values()), m)))
  const term = { ...valid }
  expect([isDeepFrozen(Mod.fromTerms([term])), Object.isFrozen(term)]).toEqual([true, false])
  expect(() => Mod.fromTerms(flat(1))).toThrow('enumap.Modifier.fromTerms: expected an iterable')
})
