import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'

const { concat } = Mod.Monoid

test.each([
  ['left', (list) => list.reduce(concat)],
  ['right', (list) => list.reduceRight((rest, one) => concat(one, rest))],
])('100,000 terms folded from the %s stay a few shallow runs', (_, foldAll) => {
  const long = foldAll(Array.from({ length: 1e5 }, (_, i) => Mod.flat(i)))
  expect(long.terms.length).toBeLessThan(32)
  expect(Mod.applyOne(JSON.parse(JSON.stringify(long)))(0)).toBe(4_999_950_000)
})

test('100,000 terms in 1,000 stages need no deep stack', () => {
  const terms = Array.from({ length: 1e5 }, (_, i) => ({ kind: 'flat', amount: 0.01, stage: i % 1000 }))
  expect(Mod.applyOne({ terms })(0)).toBe(1000)
})

test('a product of 100,000 decimals is exact', () => {
  const terms = Array.from({ length: 1e5 }, (_, i) => ({ kind: 'times', amount: i % 2 ? 1.25 : 0.8 }))
  expect(Mod.applyOne({ terms })(7)).toBe(7)
})

test('a product that is cut short is the same in any order', () => {
  const terms = Array.from({ length: 20_000 }, (_, i) => ({ kind: 'times', amount: 1 + Math.sin(i) / 100 }))
  const total = Mod.applyOne({ terms })(1)
  expect(Mod.applyOne({ terms: terms.toReversed() })(1)).toBe(total)
  expect(total).toBeCloseTo(
    terms.reduce((product, { amount }) => product * amount, 1),
    10,
  )
})

test('100,000 terms with conditions, of many denominators or in a stage each, are worked out', () => {
  const totalOf = (termAt) =>
    Mod.applyOne({ terms: Array.from({ length: 1e5 }, (_, i) => termAt(i)) }, { facts: { n: 2 } })(1)
  expect(totalOf((i) => ({ kind: 'flat', amount: 0.5, when: 'n', per: 'n', until: 2e5 - i, type: `t${i}` }))).toBe(
    100_001,
  )
  expect(totalOf((i) => ({ kind: 'flat', amount: (i % 2 ? 1 : -1) / (1 + ((i >> 1) % 500)) }))).toBe(1)
  expect(totalOf((stage) => ({ kind: 'times', amount: stage < 5e4 ? 1e300 : 1e-300, stage }))).toBe(1)
})

const chains = {
  formulas: (keys) => [
    [],
    { formulas: Object.fromEntries(keys.slice(1).map((next, i) => [keys[i], (t) => t[next] + 1])) },
  ],
  terms: (keys) => {
    const links = keys.slice(1).map((per) => Mod.concatAll([Mod.flat(1), Mod.flat(1, { per })]))
    return [[EM.fromTuple(EM.schema(keys))([...links, Mod.empty])]]
  },
}

test.each(Object.entries(chains))(
  'a chain of 1,500 %s works, and a far longer one says that it is too long',
  (_, chain) => {
    const firstOf = (length) => {
      const keys = Array.from({ length: length + 1 }, (_, i) => `k${i}`)
      return Mod.applyAll(...chain(keys))(EM.make(EM.schema(keys), 0)).k0
    }
    expect(firstOf(1500)).toBe(1500)
    expect(() => firstOf(20_000)).toThrow(RangeError)
    expect(() => firstOf(20_000)).toThrow(
      /^enumap.Modifier.applyAll: at "k0": the chain of formulas, facts and terms is too long: the stack ran out after \d+ links$/,
    )
  },
)

test('check takes a chain of 1,500 formulas too, and gives one fault for a far longer one', () => {
  const faultsAt = (length) => {
    const keys = Array.from({ length: length + 1 }, (_, i) => `k${i}`)
    const [, { formulas }] = chains.formulas(keys)
    const item = { k0: Mod.flat(1, { per: 'last' }) }
    return Mod.check([item], { formulas, facts: { last: (t) => t.k1 } })(EM.make(EM.schema(keys), 0))
  }
  expect(faultsAt(1500)).toEqual([])
  expect(faultsAt(20_000)).toEqual([{ path: [], message: expect.stringMatching(/^at "k0": the chain .* is too long/) }])
})
