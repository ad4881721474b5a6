import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { cloneDeep } from 'lodash'

const { flat, setTo, empty } = Mod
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

test('an edit that changes nothing gives back the same modifier', () => {
  for (const edit of [Mod.filter(() => true), Mod.tag({ source: 'Other' }), Mod.tag({ stage: 0 })]) {
    expect(edit(long)).toBe(long)
  }
})

describe.each(
  Object.entries({
    concat: (modifier) => Mod.Monoid.concat(modifier, empty),
    filter: Mod.filter(() => true),
    tag: Mod.tag({}),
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
  expect(() => Mod.tag(tags)).toThrow(error)
  expect(() => Mod.tag(tags)).toThrow(error.constructor)
})
