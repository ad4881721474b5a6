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
