import * as Mod from 'enumap/Modifier'
import { counted, expectCounted, outranked, total } from '../../helpers/modifiers'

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
  [
    'the lowest setTo is counted, and higher caps are not',
    [outranked(atMost(25)), counted(setTo(21)), outranked(setTo(22)), outranked(atMost(26))],
  ],
  ['a cap equal to a setTo is not counted', [outranked(atMost(21)), counted(setTo(21))]],
  [
    'the lowest cap below a setTo is counted with it',
    [counted(atMost(20)), counted(setTo(21)), counted(atLeast(30)), outranked(atMost(20.5))],
  ],
  ['a cap in another stage than a setTo is counted', [counted(atMost(25, { stage: 1 })), counted(setTo(21))]],
  ['a cap is counted even if the total does not reach it', [counted(atMost(25)), counted(flat(2))]],
])('%s', (_, lines) => expectCounted(lines))
