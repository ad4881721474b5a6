import * as Mod from 'enumap/Modifier'
import { explained, total } from '../../helpers/modifiers'

const { flat, percent } = Mod
const toward = (amount, until, tags?) => flat(amount, { until, ...tags })

test.each([
  [17, 2, 20, 19, 2],
  [19, 2, 20, 20, 1],
  [20, 2, 20, 20, 0],
  [23, 2, 20, 23, 0],
  [5, -3, 0, 2, -3],
  [1.1, -3, 0, 0, -1.1],
  [-4, -3, 0, -4, 0],
  [Infinity, 2, 20, Infinity, 0],
  [-Infinity, 2, 20, -Infinity, 2],
  [NaN, 2, 20, NaN, 0],
])('%d with %d until %d is %d', (base, amount, until, expected, applied) => {
  const { total, lines } = explained(base, [toward(amount, until)])
  expect([total, lines]).toEqual([expected, [{ kind: 'flat', amount, counted: true, until, applied }]])
})

test.each([
  ['after the other flats', 17, [toward(2, 20), flat(2)], 20],
  ['before percentages', 19, [percent(100), toward(2, 20)], 40],
  ['bonuses from the lowest up', 10, [toward(5, 30), toward(4, 14)], 19],
  ['penalties from the highest down', 10, [toward(-5, -30), toward(-4, 6)], 1],
  ['bonuses before penalties', 20, [toward(-3, 0), toward(3, 20)], 17],
  ['with its count', 10, [toward(2, 15, { per: 'n' })], 15],
  ['in the direction that its count gives it', 10, [toward(-2, 15, { per: 'minus' })], 14],
  ['as the rival of a plain flat', 19, [toward(3, 20, { type: 'a' }), flat(2, { type: 'a' })], 20],
  ['yielding to an equal that never stops', 19, [toward(3, 20, { type: 'a' }), flat(3, { type: 'a' })], 22],
  ['or that stops later', 19, [toward(3, 20, { type: 'a' }), toward(3, 21, { type: 'a' })], 21],
  ['on the way down too', 19, [toward(-3, 18, { type: 'a' }), toward(-3, 17, { type: 'a' })], 17],
])('it runs %s, in either equip order', (_, base, modifiers, expected) => {
  const rules = { facts: { n: 3, minus: -2 } }
  expect([total(base, modifiers, rules), total(base, modifiers.toReversed(), rules)]).toEqual([expected, expected])
})

test('an item that is worn twice shows what each one added', () => {
  const tome = toward(2, 20)
  expect(explained(17, [tome, tome, tome]).lines.map(({ applied }) => applied)).toEqual([2, 1, 0])
})

test('of rivals that stop at the same number, the first counts', () => {
  const { lines } = explained(0, [toward(2, 20, { type: 'a' }), toward(2, 20, { type: 'a' })])
  expect(lines.map(({ counted }) => counted)).toEqual([true, false])
})

test('of terms that stop at the same number, one with no type takes the room first', () => {
  const { lines } = explained(19, [toward(2, 20, { type: 'a' }), toward(2, 20)])
  expect(lines.map(({ applied }) => applied)).toEqual([0, 1])
})
