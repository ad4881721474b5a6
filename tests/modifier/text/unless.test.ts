import * as Mod from 'enumap/Modifier'
import { expectError } from '../../helpers/modifiers'

const names = ['a', 'b', 'c', 'hp', 'hit or miss', 'or', 'order']
const named = Mod.decoder({ names, aliases: { old: 'b' } }).decode

test.each([
  ['a or b', ['a', 'b']],
  ['A  OR\tOld or c', ['a', 'b', 'c']],
  ['"a" or"b"', ['a', 'b']],
  ['a or "hit or miss"', ['a', 'hit or miss']],
  ['hp<5 or hp > 9.5 or a', ['hp < 5', 'hp > 9.5', 'a']],
  ['a or hp < -5', ['a', 'hp < -5']],
  ['a or order', ['a', 'order']],
  ['or or a', ['or', 'a']],
  ['Hit or Miss', 'hit or miss'],
  ['hit or miss >= 2 or a', ['hit or miss >= 2', 'a']],
  ['a or b unless c', ['a', 'b', 'c']],
])('given names, unless %j is %j, and show writes it for any decoder', (text, unless) => {
  const modifier = Mod.flat(5, { unless, stage: 1 })
  expect(named(`+5 unless ${text} stage 1`).right).toEqual(modifier)
  for (const read of [named, Mod.decoder().decode]) expect(read(Mod.show(modifier)).right).toEqual(modifier)
})

test('show repeats unless, and joins when with and', () => {
  expect(Mod.show(Mod.flat(5, { when: ['a', 'b'], unless: ['c', 'hp'] }))).toBe('+5 when a and b unless c unless hp')
})

test('either condition switches the term off', () => {
  const totalWith = (a, b) => Mod.applyOne(named('+5 unless a or b').right, { facts: { a, b } })(10)
  expect([totalWith(false, false), totalWith(true, false), totalWith(false, true)]).toEqual([15, 10, 10])
})

const AND =
  '"and" after unless could mean either one or both; for either one, repeat "unless", and for both, make a fact'
const OR = 'when takes no "or"; make a fact that is true if either one holds'

test.each([
  ['+5 unless a and b', named, 13, AND],
  ['+5 unless a or b and c', named, 18, AND],
  ['+5 unless a and b or c', named, 13, AND],
  ['+5 unless a and b', Mod.decoder().decode, 13, AND],
  ['+5 when a or b', named, 11, OR],
  ['+5 when hp < 5 or b', named, 16, OR],
  ['+5 when a and b or c', named, 17, OR],
  ['+5 unless a or', named, 15, 'expected a name, got the end'],
  ['+5 unless a or ordr', named, 16, 'unknown name "ordr"; did you mean "order"?'],
  ['+5 unless "a" or b', Mod.decoder().decode, 15, '"or" needs the decoder\'s names; repeat "unless" instead'],
])('%j is a fault', (text, read, place, problem) => {
  expect(read(text).left).toEqual([{ path: [], message: `at character ${place}: ${problem}` }])
})

test('when takes and, and the stored form takes a list for both', () => {
  const modifier = Mod.flat(5, { when: ['a', 'b'], unless: ['c', 'hp'] })
  expect([named('+5 when a and b unless c or hp').right, named(modifier).right]).toEqual([modifier, modifier])
})

test('the option unless is gone', () => {
  expectError(() => Mod.decoder({ unless: 'or' }), new TypeError('enumap.Modifier.decoder: unknown option "unless"'))
})
