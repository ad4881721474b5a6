import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { anySingle, counted, countedIn, expectCounted, explained, outranked, total } from '../../helpers/modifiers'

const { flat, percent, times, atLeast, atMost } = Mod
const status = { type: 'status' }

test.each([
  ['status +1, status +2, item +1', [flat(1, status), flat(2, status), flat(1, { type: 'item' })], 103],
  ['status +2, status −1, status −3', [flat(2, status), flat(-1, status), flat(-3, status)], 99],
  ['typed multipliers, which turn at 1', [2, 3, 0.5, 0.25].map((n) => times(n, status)), 75],
  ['one type across kinds', [flat(10, status), percent(50, status), times(2, status)], 330],
  ['one type in two stages', [flat(1, status), flat(2, { ...status, stage: 1 })], 103],
  ['two equal bonuses of one type', [flat(2, status), flat(2, status)], 102],
  ['types that alternate', [...'ababcacb'].map((type, n) => flat(n, { type })), 118],
  ['a type called __proto__', [1, 2].map((n) => flat(n, { type: '__proto__' })), 102],
  ['a blank type, which is none', ['', '', ' ', ' ', undefined].map((type) => flat(1, { type })), 105],
  ['many rivals', Array.from({ length: 60 }, (_, n) => flat(n, { type: `type${n % 2}` })), 217],
])('%s on 100', (_, modifiers, expected) => {
  expect(total(100, modifiers)).toBe(expected)
})

const blessing = flat(1, status)
test.each([
  ['of equal bonuses, the first counts', [counted(blessing), outranked(blessing), outranked(flat(0, status))]],
  [
    'of equal penalties, the first counts, and x1 is a bonus beside them',
    [counted(times(0.5, status)), outranked(times(0.5, status)), counted(times(1, status))],
  ],
  [
    'the highest floor counts, whatever its type',
    [outranked(atLeast(-1)), counted(atLeast(3)), outranked(atLeast(2, status))],
  ],
  ['of 30 equal bonuses, the first counts', [counted(blessing), ...Array(29).fill(outranked(blessing))]],
])('%s', (_, lines) => expectCounted(lines))

test('lines list every term in equip order', () => {
  expect(
    explained(10, [flat(1, { source: 'Bless', ...status }), atMost(30), flat(2, status), atMost(20)]),
  ).toMatchObject({
    base: 10,
    total: 12,
    lines: [
      { kind: 'flat', amount: 1, source: 'Bless', type: 'status', counted: false },
      { kind: 'atMost', amount: 30, counted: false },
      { kind: 'flat', amount: 2, type: 'status', counted: true },
      { kind: 'atMost', amount: 20, counted: true },
    ],
  })
})

test('each of many types has its own best bonus and worst penalty', () => {
  const ofEachType = (amount) => Array.from({ length: 40 }, (_, n) => flat(amount, { type: `type${n}` }))
  const modifiers = [2, -1, 5, 3, 5].flatMap(ofEachType)
  expect(total(0, modifiers)).toBe(40 * (5 - 1))
  expect(countedIn(modifiers)).toEqual([false, true, true, false, false].flatMap((is) => Array(40).fill(is)))
})

const padding = (count) => Array(count).fill(flat(0))

test.each([2, 64, 65, 200])('with %i terms, two bonuses with one until share it in the same way', (length) => {
  const tied = ['a', 'b'].map((type) => flat(2, { until: 3, type }))
  const { lines } = explained(0, [...tied, ...padding(length - 2)])
  expect([lines[0].applied, lines[1].applied]).toEqual([1, 2])
})

test('more terms that add nothing change no line', () => {
  const amount = fc.constantFrom(-2, 1, 2, 3)
  const single = anySingle({ amount, name: fc.constant('on'), source: fc.constantFrom('Axe', 'Ring') })
  fc.assert(
    fc.property(fc.array(single, { minLength: 4, maxLength: 12 }), (modifiers) => {
      const linesWith = (count) =>
        Mod.breakdownOne(Mod.concatAll([...modifiers, ...padding(count)]), { facts: { on: 1 } })(0).lines
      expect(linesWith(70).slice(0, modifiers.length)).toEqual(linesWith(0))
    }),
    { numRuns: 200 },
  )
})
