import * as Mod from 'enumap/Modifier'
import { countedIn, total } from '../../helpers/modifiers'

const { flat, atLeast, atMost, setTo } = Mod

test.each([
  ['a floor above the base', 8, [atLeast(19)], 19],
  ['a floor below the base', 20, [atLeast(19)], 20],
  ['at least 150 and at most 120', 100, [atLeast(150), atMost(120)], 120],
  ['negative limits', -100, [atLeast(-50), atLeast(-70), atMost(-10), atMost(5)], -50],
  ['the lowest setTo', 8, [setTo(21), setTo(19), atLeast(30), atMost(25)], 19],
  ['a cap below a setTo', 8, [setTo(21), atMost(20)], 20],
  ['a later stage, which escapes a cap', 8, [atMost(5), flat(2, { stage: 1 })], 7],
])('%s', (_, base, modifiers, expected) => {
  expect(total(base, modifiers)).toBe(expected)
})

test.each([
  [[atMost(25), setTo(21), setTo(22), atMost(26)], '-x--'],
  [[atMost(21), setTo(21)], '-x'],
  [[atMost(20), setTo(21), atLeast(30), atMost(20.5)], 'xxx-'],
  [[atMost(25, { stage: 1 }), setTo(21)], 'xx'],
  [[atMost(25), flat(2)], 'xx'],
])('the lowest setTo is counted, and a cap beside it only if it is lower: %#', (modifiers, marks) => {
  expect(countedIn(modifiers)).toEqual([...marks].map((mark) => mark === 'x'))
})
