// Following a message must not lead to a wrong value.
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'

const named = Mod.decoder({ names: ['level', 'gold'], decimal: '.' }).decode
const problemOf = (text, decode = named) => decode(text).left[0].message

const LIMIT = '"limit" caps the count after "per", so +2 per stack up to +10 is "+2 per stack limit 5"'

test.each([
  ...['up to 50%', 'up  to +50%', 'max 50%', '(max 50%)', 'capped at 50 %', 'at most 5', 'at  least  -3', 'min .5'].map(
    (bound) => [`+10% per level ${bound}`, LIMIT],
  ),
  ['+10% per level limit 50%', `limit takes no %; ${LIMIT}`],
  ['+2 type status at most 3', LIMIT],
  ['max 20', LIMIT],
  ['+5% max 20', LIMIT],
  ['x2 up to 20', LIMIT],
  ...['up to 20', 'maximum of 20', 'cap 20', 'at most 20', 'per "level" max 2'].map((bound) => [`+2 ${bound}`, LIMIT]),
])('%s gets one fixed example, and no cap on the whole stat', (text, end) => {
  expect(problemOf(text).slice(-end.length)).toBe(end)
})

test('a cap does not hide a later fault, or the fault of another term', () => {
  expect(problemOf('+1 per level limit 5 when wet')).toContain('unknown name "wet"')
  expect(problemOf('+1 per levle, +2 per gold max 5')).toContain('unknown name "levle"')
  expect(problemOf('+1 gold, +2 max 5')).toMatch(/got "gold"$/)
})

test.each([' ', '\u00a0', '\u202f', '\u2009', '\u200b'])('a number with %j between its thousands', (space) => {
  for (const text of ['+29_000', '+1 per 29_000 gold', '+1 when gold > 29_000', '+1 until 29_000']) {
    if (space === '\u200b' && text.includes('per')) continue
    expect(problemOf(text.replace('_', space))).toMatch(/a number has no spaces; if .* is one number, write 29000$/)
  }
  expect(problemOf(`+1${space}000${space}000.5`, Mod.decoder().decode)).toMatch(/write 1000000.5$/)
})

test('an invisible character is named by its code point', () => {
  const Stat = EM.schema(['gold'])
  expect(problemOf('\u200e+5')).toContain('got "<U+200E>+5"')
  expect(problemOf('+5 per level\u200f')).toContain('unknown name "level<U+200F>"')
  expect(problemOf(Mod.flat(1, { per: 'go\u00adld' }))).toContain('unknown name "go<U+00AD>ld"')
  expect(problemOf({ 'gold\u200b': 1 }, decoder(Stat, Mod.decoder()).decode)).toContain('unknown key "gold<U+200B>"')
  expect(() => Mod.applyOne(Mod.flat(1, { when: '\u202awet' }))(1)).toThrow('unknown name "<U+202A>wet"')
})

test('a term that reads its own key is told the way out', () => {
  const base = EM.make(EM.schema(['armour']), 1)
  const items = [{ armour: Mod.flat(1, { per: 'armour' }) }]
  const advice = 'make a fact for the value before items, or use two keys'
  expect(() => Mod.applyAll(items)(base)).toThrow(advice)
  expect(Mod.check(items)(base)[0].message).toContain(advice)
})

test("check does not take a game's error for its own", () => {
  const armour = () => {
    throw new Error('enumap.Modifier.check: made up')
  }
  expect(Mod.check([], { formulas: { armour } })(EM.make(EM.schema(['armour']), 1))[0].message).toBe(
    'at "armour": the formula threw: enumap.Modifier.check: made up',
  )
})

test('a name that the decoder did not check gets the same care in play', () => {
  const total = (when) => () => Mod.applyOne(Mod.flat(1, { when }), { facts: { armed: true, pieces: 1 } })(0)
  for (const when of ['disarmed', '4 pieces']) expect(total(when)).toThrow(/; expected one of "armed", "pieces"$/)
  expect(total('peices')).toThrow('did you mean "pieces"?')
})
