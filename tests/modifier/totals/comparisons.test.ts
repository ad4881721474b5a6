import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { expectError, explained, total } from '../../helpers/modifiers'
import { Attribute, Skills, stats } from '../../helpers/schemas'

const { flat } = Mod
const holds = (when, n) => total(0, [flat(1, { when })], { facts: { n } }) === 1

test.each([
  ['n < 2', [1.99]],
  ['n<=2', [1.99, 2]],
  ['n> 2', [2.5]],
  ['n >=+2', [2, 2.5]],
  [' n = 2.0 ', [2]],
  ['n ≤ 4 / 2', [1.99, 2]],
  ['n ≥ 20E-1', [2, 2.5]],
  ['n > -2', [1.99, 2, 2.5]],
  ['n > − 20', [1.99, 2, 2.5]],
  ['n < .25e+1', [1.99, 2]],
  ['n = 200/100', [2]],
])('of 1.99, 2 and 2.5, %j holds for %j', (when, passing) => {
  expect([1.99, 2, 2.5].filter((n) => holds(when, n))).toEqual(passing)
})

test.each([
  ['n = 0.3', 0.1 + 0.2],
  ['n >= 115', 100 * 1.15],
  ['n = 0', -0],
  ['n = 1', true],
  ['n < 0.5', false],
  ['n < -10.25', -10.5],
])('numbers are read as they were meant, and true is 1: %j holds for %p', (when, n) =>
  expect(holds(when, n)).toBe(true),
)

test('it switches a term off in unless and in a list, and its line says so', () => {
  const terms = [flat(1, { unless: 'n > 2' }), flat(10, { when: ['n > 2', 'on'], unless: 'n >= 4' })]
  const { total, lines } = explained(0, terms, { facts: { n: 3, on: true } })
  expect([total, lines.map(({ inactive }) => inactive)]).toEqual([10, [true, undefined]])
})

test("it reads a key's final total, in every kind of schema and with no rules", () => {
  const Aliased = EM.schemaFromEnum({ stealth: 0, perception: 1, sneak: 0 })
  for (const [schema, name] of [
    [Skills, 'stealth'],
    [EM.compact(Skills), 'stealth'],
    [Aliased, 'sneak'],
  ]) {
    const item = EM.fromPartial(schema, Mod.empty)({ stealth: flat(1), perception: flat(5, { when: `${name} >= 15` }) })
    expect([13, 14].map((n) => Mod.apply(item)(EM.make(schema, n)).perception)).toEqual([13, 19])
  }
})

test('an infinite total is beyond any bound, and NaN passes none', () => {
  const item = { strength: Mod.concatAll([flat(1, { when: 'wisdom > 1e300' }), flat(2, { when: 'wisdom <= 0' })]) }
  expect([Infinity, -Infinity, NaN].map((n) => Mod.applyAll([item])(stats([0, n, 0])).strength)).toEqual([1, 2, 0])
})

test('a text that is exactly a name is that name', () => {
  expect(total(0, [flat(1, { when: 'n > 5' })], { facts: { n: 0, 'n > 5': true } })).toBe(1)
  expect(total(0, [flat(1, { when: 'n > 5 = 0' })], { facts: { 'n > 5': false } })).toBe(1)
})

const NAMES = '; expected one of "off", "strength", "wisdom", "charisma"'

test.each([
  [{ when: ['off', 'wisom >= 1'] }, '"wisom", which is no key and no fact; did you mean "wisdom"?'],
  [{ unless: 'wisdom < 50%' }, `"wisdom < 50%", which is no key and no fact${NAMES}`],
  [
    { when: 'wisdom == 1' },
    '"wisdom =", which is no key and no fact; expected one of "off", "strength", "wisdom", "charisma"',
  ],
  [{ when: 'wisdom > strength' }, `"wisdom > strength", which is no key and no fact${NAMES}`],
  [{ when: 'wisdom > 1e999' }, `"wisdom > 1e999", which is no key and no fact${NAMES}`],
  [{ when: '> 1' }, `"> 1", which is no key and no fact${NAMES}`],
  [{ per: 'wisdom > 1000' }, `"wisdom > 1000", which is no key and no fact${NAMES}`],
])('%j throws', (tags, message) => {
  expectError(
    () => Mod.applyAll([{ strength: flat(1, tags) }], { facts: { off: false } })(EM.make(Attribute, 1)),
    new TypeError(`enumap.Modifier.applyAll: at "strength": unknown name ${message}`),
  )
})
