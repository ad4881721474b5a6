import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { anySingle, expectError } from '../../helpers/modifiers'

const { flat, percent, times } = Mod
const plain = Mod.format()

test.each([
  [times(449 / 300), 'x1.49667'],
  [flat(-2 / 3), '-0.666667'],
  [times(-1.5), 'x-1.5'],
  [flat(0), '+0'],
  [flat(123_456_789), '+123456789'],
  [flat(1e21), '+1000000000000000000000'],
  [flat(1_234_567.8), '+1234567.8'],
  [flat(1_310_900 * 1.15), '+1507535'],
  [times(1.000004), 'x1.000004'],
  [times(1.0000044444), 'x1.000004'],
  [percent(-99.99999), '-99.99999%'],
  [flat(1, { when: 'hp < 99.99999' }), '+1 when hp < 99.99999'],
  [flat(0.1 + 0.2), '+0.3'],
  [percent(1.5e-7), '+0.00000015%'],
  [percent(100 * 1.15), '+115%'],
  [{ kind: 'times', amount: -0 }, 'x0'],
  [Mod.concatAll([Mod.setTo(21, { stage: 9, type: 'item' }), Mod.atLeast(-3)]), 'set to 21, at least -3'],
  [
    flat(1, { per: 'rock and roll', when: ['sword +1', 'hp≥1/3'] }),
    '+1 per rock and roll when sword +1 and hp >= 0.333333',
  ],
  [Mod.empty, ''],
])('by default, %j is %j', (shown, text) => expect(plain(shown)).toBe(text))

test('name gets each name, and number each number, with no sign on an amount that is added', () => {
  const text = Mod.format({ name: (...args) => `<${args}>`, number: (...args) => `[${args}]` })
  const tags = { per: 'str', every: 2, limit: -3, until: -4, when: 'a', unless: ['hp < -5', 'prone'] }
  expect(text(Mod.concatAll([flat(-1.5, tags), percent(-20), times(-2), Mod.atMost(-1)]))).toBe(
    '-[1.5] per [2] <str> limit [-3] until [-4] when <a> unless <hp> < [-5] or <prone>, -[20]%, x[-2], at most [-1]',
  )
})

test('it takes the lines of a breakdown, and names that a decoder renamed', () => {
  const { decode } = Mod.decoder({ names: ['rage'], aliases: { fury: 'rage' } })
  const modifier = decode('+2 per Fury, +1 unless fury').right
  const { rows, skipped } = Mod.breakdownOne(modifier, { facts: { rage: 3 } })(0)
  expect([...rows[0].lines, ...skipped].map(plain)).toEqual(['+2 per rage', '+1 unless rage'])
})

test('with full numbers, its text reads back as the same terms', () => {
  const names = ['rage', 'low health']
  const { decode } = Mod.decoder({ names })
  fc.assert(
    fc.property(anySingle({ name: fc.constantFrom(...names) }), (modifier) => {
      const unstaged = Mod.fromTerms([{ ...Mod.terms(modifier)[0], type: undefined, stage: undefined }])
      expect(decode(Mod.format({ number: String })(modifier)).right).toEqual(unstaged)
    }),
  )
})

test.each([
  [
    'expected a string from name for "wet", got undefined',
    () => Mod.format({ name: () => undefined })(flat(1, { when: 'wet' })),
  ],
  ['expected a string from number for 1.5, got 2', () => Mod.format({ number: Math.round })(flat(1.5))],
  ['expected a function as name, got an object', () => Mod.format({ name: { wet: 'Wet' } })],
  ['expected a function as number, got null', () => Mod.format({ number: null })],
  ['unknown option "names"; did you mean "name"?', () => Mod.format({ names: String })],
  ['unknown option "terms"', () => Mod.format(flat(1))],
  ['expected an object of options, got a function', () => Mod.format(String)],
  ['expected a modifier such as flat(1), got 5', () => plain(5)],
])('TypeError: %s', (message, call) => expectError(call, new TypeError(`enumap.Modifier.format: ${message}`)))
