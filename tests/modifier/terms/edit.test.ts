import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { cloneDeep } from 'lodash'
import { expectError } from '../../helpers/modifiers'

const { flat, percent, times, atLeast, setTo, empty } = Mod
const fold = (modifiers) => modifiers.reduce(Mod.Monoid.concat, empty)
const long = fold(Array.from({ length: 1000 }, (_, i) => flat(i, { source: i % 10 ? 'Gear' : 'Potion' })))

test('terms gives one flat frozen list of a long modifier', () => {
  expect(Mod.terms(long).map(({ amount }) => amount)).toEqual([...Array(1000).keys()])
  expect(Object.isFrozen(Mod.terms(long))).toBe(true)
})

test("filter takes a potion's terms out of a long fold, which can then grow again", () => {
  const expired = Mod.filter((...args) => args.length === 1 && args[0].source !== 'Potion')(long)
  expect(Mod.applyOne(Mod.Monoid.concat(expired, flat(1)))(0)).toBe(499_500 - 49_500 + 1)
  expect(Mod.filter(() => false)(long)).toStrictEqual(empty)
  expect(Mod.terms(Mod.filter(({ amount }) => amount < 999)(long))).toHaveLength(999)
})

test('tag fills in only the tags that a term lacks', () => {
  const tags = { source: 'Ring', type: 'item', stage: 2 }
  const own = { source: '', type: 'status', stage: -1 }
  expect(Mod.tag(tags)(fold([flat(1), setTo(2, own), flat(3, { type: 'status' })]))).toStrictEqual(
    fold([flat(1, tags), setTo(2, own), flat(3, { ...tags, type: 'status' })]),
  )
})

test('tag puts each tag only where it is valid, and takes a blank type for none', () => {
  const before = [flat(1), times(2), times(2, { per: 'rage' })]
  expect(Mod.tag({ until: 9, every: 2, limit: 3 })(fold(before))).toStrictEqual(
    fold([flat(1, { until: 9 }), times(2), times(2, { per: 'rage', every: 2, limit: 3 })]),
  )
  expect(Mod.tag({ per: 'level', limit: 3, when: ['a', 'b'] })(flat(1, { when: 'c' }))).toStrictEqual(
    flat(1, { per: 'level', limit: 3, when: ['c', 'a', 'b'] }),
  )
  expect([{ type: 'item' }, {}].map((tags) => Mod.tag(tags)(flat(1, { type: '' })).terms[0].type)).toEqual(['item', ''])
})

test('tag adds to the conditions of a term, as when and unless do', () => {
  const buff = fold([flat(1), flat(2, { when: 'wet', unless: ['prone', 'slow'] })])
  const tagged = Mod.tag({ when: 'raging', unless: ['slow', 'stunned'] })(buff)
  expect(tagged).toStrictEqual(Mod.unless(['slow', 'stunned'])(Mod.when('raging')(buff)))
  expect(Mod.show(tagged)).toBe(
    '+1 when raging unless slow unless stunned, +2 when wet and raging unless prone unless slow unless stunned',
  )
  expect(Mod.tag({ when: 'raging', unless: 'slow' })(tagged)).toBe(tagged)
})

test('tag counts each term that has the same count, or none', () => {
  const stacks = { per: 'stacks', every: 2, limit: 3 }
  expect(Mod.tag(stacks)(fold([flat(1), atLeast(3, { per: 'stacks', limit: 9 })]))).toStrictEqual(
    fold([flat(1, stacks), atLeast(3, { ...stacks, limit: 9 })]),
  )
})

test.each([
  [flat(2, { per: 'level' }), 'flat(2) cannot be per "stacks", because it is already per "level"'],
  ...['atLeast', 'atMost', 'setTo'].map((kind) => [
    Mod[kind](0),
    `${kind}(0) cannot be per "stacks", because a count would multiply that bound`,
  ]),
])('tag refuses to count %j', (modifier, message) => {
  expect(() => Mod.tag({ per: 'stacks' })(fold([flat(1), modifier]))).toThrow(
    new TypeError(`enumap.Modifier.tag: ${message}`),
  )
})

test('scale moves each amount exactly, and leaves limits and tags', () => {
  const tags = { per: 'rage', limit: 5, until: 20 }
  const limits = [atLeast(3), setTo(4)]
  expect(Mod.scale(3)(fold([flat(0.1, tags), percent(-1.1), times(1.1), times(0.9), ...limits]))).toStrictEqual(
    fold([flat(0.3, tags), percent(-3.3), times(1.3), times(0.7), ...limits]),
  )
  for (const [factor, same] of [
    [2, times(1)],
    [1, flat(0.1 + 0.2)],
  ]) {
    expect(Mod.scale(factor)(same)).toBe(same)
  }
})

test.each([
  ['2', new TypeError('enumap.Modifier.scale: expected a number, got "2"')],
  [NaN, new RangeError('enumap.Modifier.scale: expected a finite factor, got NaN')],
  [1e308, new RangeError('enumap.Modifier.scale: 10 scaled by 1e+308 is not finite')],
])('scale refuses %p', (factor, error) => {
  expectError(() => Mod.scale(factor)(flat(10)), error)
})

test('an edit that changes nothing gives back the same modifier', () => {
  for (const edit of [Mod.filter(() => true), Mod.tag({ source: 'Other' }), Mod.tag({ stage: 0 }), Mod.scale(1)]) {
    expect(edit(long)).toBe(long)
  }
})

describe.each(
  Object.entries({
    concat: (modifier) => Mod.Monoid.concat(modifier, empty),
    filter: Mod.filter(() => true),
    tag: Mod.tag({}),
    when: Mod.when([]),
    unless: Mod.unless([]),
    scale: Mod.scale(1),
    terms: (modifier) => ({ terms: Mod.terms(modifier) }),
  }),
)('%s', (name, call) => {
  test("neither keeps nor freezes a caller's term, even under a frozen top", () => {
    const term = { kind: 'flat', amount: 1, source: undefined, stage: 0 }
    const result = call(Object.freeze({ terms: Object.freeze([term]) }))
    term.amount = 50
    expect(result).toStrictEqual(flat(1))
    expect([result.terms, result.terms[0]].map(Object.isFrozen)).toEqual([true, true])
  })

  test('refuses what is no modifier, frozen or not', () => {
    expect(() => call(Object.freeze({ terms: Object.freeze([5]) }))).toThrow(`enumap.Modifier.${name}: a term's kind`)
  })
})

test("a caller's modifier is read afresh each time", () => {
  const modifier = { terms: [{ kind: 'flat', amount: 1 }] }
  const step = Mod.applyOne(modifier)
  expect(step(0)).toBe(1)
  modifier.terms[0].amount = 2
  expect(step(0)).toBe(2)
})

test('an item that can change is read afresh each time', () => {
  const Pair = EM.schema(['a', 'b'])
  const parsed = { terms: [{ kind: 'flat', amount: 1 }] }
  const copy = Object.assign(cloneDeep(EM.make(Pair, empty)), { a: flat(1), b: empty })
  const packed = Object.freeze(
    Object.assign(cloneDeep(EM.make(EM.compact(Pair), empty)), { __values: [flat(1), empty] }),
  )
  const step = Mod.applyAll([EM.fromTuple(Pair)([parsed, empty]), copy, packed])
  expect(step(EM.make(Pair, 0)).a).toBe(3)
  parsed.terms[0].amount = 10
  copy.a = flat(20)
  packed.__values[0] = flat(30)
  expect(step(EM.make(Pair, 0)).a).toBe(60)
})

test('an item that fitted one schema is still refused for another', () => {
  const step = Mod.apply(EM.make(EM.schema(['a']), flat(1)))
  expect(step(EM.make(EM.schema(['a']), 0)).a).toBe(1)
  expect(() => step(EM.make(EM.schema(['b']), 0))).toThrow('different schemas')
})

test.each([
  [{ stage: Infinity }, new RangeError('enumap.Modifier.tag: expected a finite stage, got Infinity')],
  [{ stage: '1' }, new TypeError('enumap.Modifier.tag: expected a finite stage, got "1"')],
  [{ stage: 1, source: 1 }, new TypeError('enumap.Modifier.tag: the source must be a string')],
  [{ exact: true }, new TypeError('enumap.Modifier.tag: unknown field "exact"')],
  [null, new TypeError('enumap.Modifier.tag: expected an object such as { source, type }')],
])('tag refuses %j', (tags, error) => {
  expectError(() => Mod.tag(tags), error)
})

test.each([
  [0.5, 3, 0],
  [0.5, 1.5, 0.25],
  [0, 2, 0],
  [2, -3, 0],
  [-1, 2, -3],
])('x%d scaled by %d is x%d: only a negative multiplier flips a sign', (amount, factor, expected) => {
  expect(Mod.scale(factor)(Mod.times(amount))).toEqual(Mod.times(expected))
})

test('a flat or a percentage may be scaled past 0', () => {
  expect([Mod.flat(2), Mod.percent(2)].map(Mod.scale(-3))).toEqual([Mod.flat(-6), Mod.percent(-6)])
})
