import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { countedIn, expectError, explained, total } from '../../helpers/modifiers'
import { Attribute, stats } from '../../helpers/schemas'

const { flat, percent, times, atLeast, atMost, setTo } = Mod
const item = EM.fromPartial(Attribute, Mod.empty)

test.each([
  ['+2 per stack', flat(2), {}, 3, 106, 6],
  ['true is 1', flat(2), {}, true, 102, 2],
  ['false is 0', flat(2), {}, false, 100, 0],
  ['a count need not be whole', flat(0.1), {}, 0.3, 100.03, 0.03],
  ['or positive', percent(5), {}, -2, 90, -10],
  ['whole multiples', flat(1), { every: 2 }, 11, 105, 5],
  ['multiples round down', flat(1), { every: 2 }, -3, 98, -2],
  ['multiples are exact', flat(1), { every: 0.1 }, 0.3, 103, 3],
  ['the highest count', flat(2), { limit: 5 }, 9, 110, 10],
  ['a limit counts multiples', flat(1), { every: 2, limit: 3 }, 11, 103, 3],
  ['below a threshold', flat(7), { every: 15, limit: 1 }, 14, 100, 0],
  ['past a threshold', flat(7), { every: 15, limit: 1 }, 40, 107, 7],
  ['a multiplier compounds', times(1.1), {}, 3, 133.1, 1.331],
  ['no multipliers', times(0), {}, 0, 100, 1],
  ['a negative power', times(0.8), {}, -2, 156.25, 1.5625],
  ['a root', times(1.21), {}, 0.5, 110, 1.1],
  ['a floor', atLeast(60), {}, 2, 120, 120],
  ['a cap', atMost(10), {}, 2, 20, 20],
  ['an override', setTo(10), {}, 30, 300, 300],
  ['a billion that come to nothing', times(0.9), {}, 1e9, 0, 0],
  ['a billion that change nothing', times(-1), {}, 1e9 + 1, -100, -1],
  ['a billion tiny ones', times(1.000000001), {}, 1e9, 271.8281827099904, 2.7182818270999043],
  ['a count past the safe integers', times(0.5), {}, 1e300, 0, 0],
])('%s', (_, modifier, tags, count, expected, applied) => {
  const { total, lines } = explained(100, [Mod.fromTerms([{ ...modifier.terms[0], per: 'n', ...tags }])], {
    facts: { n: count },
  })
  expect([total, lines[0].applied, lines[0].amount]).toEqual([expected, applied, modifier.terms[0].amount])
})

test("a key's count is its final, rounded total", () => {
  const worn = [item({ strength: flat(1, { per: 'charisma' }) }), item({ charisma: percent(55) })]
  expect(Mod.applyAll(worn, { round: Math.floor })(stats([0, 0, 10]))).toEqual(stats([15, 0, 15]))
})

test('rivals compare their amounts after the count, which may make a bonus a penalty', () => {
  const modifiers = [flat(5, { type: 'a' }), flat(2, { type: 'a', per: 'n' })]
  expect([3, 2, -1].map((n) => countedIn(modifiers, { facts: { n } }))).toEqual([
    [false, true],
    [true, false],
    [true, true],
  ])
  expect(explained(0, modifiers, { facts: { n: 2 } }).lines[1]).not.toHaveProperty('applied')
})

test("an inactive term's count is not read", () => {
  const worn = [item({ wisdom: flat(1, { when: 'no', per: 'wisdom' }) })]
  expect(Mod.applyAll(worn, { facts: { no: false } })(stats([1, 2, 3])).wisdom).toBe(2)
})

test.each([
  ['the count', flat(1), Infinity],
  ['the count', flat(1, { per: 'wisdom', limit: 5 }), NaN],
  ['the count', flat(1, { per: 'wisdom', every: 1e-300 }), 1e300],
  ['1.1 to the power of 1000000000', times(1.1), 1e9],
  ['0 to the power of -1', times(0), -1],
  ['-2 to the power of 0.5', times(-2), 0.5],
])('%s is refused when it is not finite', (what, modifier, count) => {
  expectError(
    () => Mod.applyAll([item({ strength: Mod.tag({ per: 'wisdom' })(modifier) })])(stats([1, count, 1])),
    new RangeError(`enumap.Modifier.applyAll: at "strength": ${what} per "wisdom" is not finite`),
  )
})

test('an item gives each total its own count', () => {
  const stacks = [flat(2, { per: 'n' })]
  expect([1, 5, 1].map((n) => total(0, stacks, { facts: { n } }))).toEqual([2, 10, 2])
})
