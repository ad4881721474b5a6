// Each of these would take minutes if any pattern were quadratic.
import * as Mod from 'enumap/Modifier'

const { decode } = Mod.decoder()
const filled = (start, unit, end = '') => (start + unit.repeat(1e6)).slice(0, 1e6 - end.length) + end

test.each([
  ['terms', filled('', '+10%;'), 200_000],
  ['spaces', filled('', ' ', '5'), 1],
  ['spaces after a number', filled('1', ' ', '?'), undefined],
  ['spaces after "at"', filled('at', ' ', '?'), undefined],
  ['separators', filled('', ';\n'), 0],
  ['digits', filled('', '1', '?'), undefined],
  ['the digits of a divisor', filled('+1 per ', '1', 'a'), 1],
  ['the words of a name', filled('+1 when ', 'at ', ' a'), 1],
  ['names', filled('+1 when a', ' and a', 'aaaaaa'), 1],
  ['escapes', filled('+1 when "', '\\\\'), undefined],
  ['spaces after an operator', filled('+1 when a >', ' ', '?'), 1],
  ['operators', filled('+1 when a', '<'), 1],
])('a million characters of %s', (_, text, terms) => {
  expect(decode(text).right?.terms.length).toBe(terms)
})

test.each([
  ['comparisons', filled('+1 when a', ' and a>1', '      a'), undefined],
  ['spaces after an operator', filled('+1 when "a >', ' ', '?"'), undefined],
  ['operators', filled('+1 when a', '> '), undefined],
  ['the words of a type', filled('+1 type ', 'wen ', ' b'), 1],
  ['the words of a name', filled('+1 when ', 'not '), undefined],
  ['conditions with or', filled('+1 unless a', ' or a', '    '), 1],
  ['repeats of unless', filled('+1', ' unless a', '        '), 1],
  ['dashes', filled('+1 when ', '-'), undefined],
])('a million characters of %s, given names', (_, text, terms) => {
  expect(Mod.decoder({ names: ['a'], decimal: '.' }).decode(text).right?.terms.length).toBe(terms)
})
