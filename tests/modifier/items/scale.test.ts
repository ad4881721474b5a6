// Each of these would take minutes if any step were quadratic.
import { decode } from '../../helpers/items'
import * as Mod from 'enumap/Modifier'

const filled = (start, unit, end = '') => (start + unit.repeat(1e6 / unit.length)).slice(0, 1e6 - end.length) + end

test.each([
  ['effects', filled('', '+1 Damage;'), 100_000],
  ['conditions', filled('+1 Damage when wet', ' and wet', '      '), 1],
  ['spaces', filled('', ' ', '+1 Damage'), 1],
  ['separators', filled('', ';\n'), 0],
  ['spaces after an amount', filled('1', ' ', '?'), undefined],
  ['spaces after a stat', filled('Damage', ' ', '?'), undefined],
  ['the words of a stat', filled('+1 ', 'Damage '), undefined],
  ['keywords', filled('+1 Damage ', 'per '), undefined],
  ['amounts', filled('Damage ', '+1 '), undefined],
  ['digits', filled('', '1', ' Damage'), undefined],
  ['digits and commas', filled('', '1,', '1 Damage'), undefined],
  ['fractions', filled('', '1/', '1 Damage'), undefined],
  ['quotes', filled('+1 ', '"'), undefined],
  ['escaped quotes', filled('+1 "', '\\";'), undefined],
])('a million characters of %s', (_, text, terms) => {
  const { right } = decode(text)
  expect(right && Mod.terms(right.damage).length).toBe(terms)
})

test('a longer text is a fault, in a cell too', () => {
  const message = 'expected at most 1000000 characters, got 1000001'
  expect(decode(' '.repeat(1_000_001)).left).toEqual([{ path: [], message }])
  expect(decode({ damage: ' '.repeat(1_000_001) }).left).toEqual([{ path: ['damage'], message }])
})
