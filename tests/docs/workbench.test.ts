// What a player may type in the sheet's workbench, and what they are told.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readCatalogue } from '../../docs/examples/sheet/catalogue'
import { fieldReader } from '../../docs/examples/sheet/field'
import { calm, modifiers, rules, Stat } from '../../docs/examples/sheet/stats'
import { caption } from '../../docs/examples/sheet/text'
import { tryOn } from '../../docs/examples/sheet/workbench'
import savedFields from '../fixtures/v7-workbench.json'
import { root } from '../helpers/process'

const gearIn = (file) => readCatalogue(readFileSync(join(root, file))).right.map((entry) => entry.modifiers)
const potion = modifiers({ strength: Mod.flat(4), health: Mod.flat(8) })
const odd = modifiers({ wisdom: Mod.concatAll([Mod.times(1.0004, { type: 'Old magic', stage: -1 }), Mod.flat(0)]) })

test.each([
  ['the starting gear', [...gearIn('docs/examples/gear.csv'), potion]],
  ['older gear', [...gearIn('tests/fixtures/v3-gear.csv'), ...gearIn('tests/fixtures/v4-gear.csv'), odd]],
])('each caption line of %s is read as its term', (_, gear) => {
  const read = fieldReader(gear)
  const lines = gear.flatMap((item) => caption(item).split('\n'))
  const terms = gear.flatMap((item) =>
    EM.entries(item).flatMap(([key, own]) => Mod.terms(own).map((term) => [key, term])),
  )
  expect(lines.length).toBeGreaterThanOrEqual(21)
  expect(lines.map((line, at) => read(terms[at][0], line).right)).toEqual(
    terms.map(([, term]) => ({ modifier: Mod.fromTerms([term]), warning: '' })),
  )
})

const remarkOn = (text) => {
  const totalWith = (item) => Mod.breakdownAll([item], { ...rules, facts: calm })(EM.make(Stat, 10))
  return tryOn(EM.fromPartial(Stat, '')({ strength: text }), [], totalWith).remarks.strength.text
}

test.each([
  ['+1 per strength', '+1 per strength'],
  ['+2 type strength', '+2 type strength'],
  ['+2 type status (item)', '+2 type status (item)'],
  ...savedFields,
])('%j means %j', (text, shown) => expect(Mod.show(fieldReader([])('strength', text).right.modifier)).toBe(shown))

test.each([
  ['+4 Strenght', 'unknown stat "Strenght"; did you mean "strength"?'],
  ['+4 Strength; +1 Wisdom', 'an effect on Wisdom goes in the Wisdom field'],
  ['+4 Strength (iten)', 'unknown stat "Strength (iten)"'],
  ['+4 Rage', 'an item can depend on it, but cannot change it'],
  ['+4 when rage or bloodied', 'type the effect twice, with "when A" and with "when B unless A"'],
  ['+4 unless rage and bloodied', 'with "unless A" and with "when A unless B"'],
  ['+4 Strength unless rage and bloodied', 'with "unless A" and with "when A unless B"'],
  ['+4 when health < 50%', 'compare with a plain number'],
  ['+1 per strength', 'an effect cannot depend on its own stat'],
  ['x2 until 20', '"until" works only after a plain amount'],
  ['+4 when "rage', 'remove the quotes'],
  ['+4 when rage +1', 'before the next effect'],
  ['1-6 Strength', 'no range'],
  ['x1e300 per wisdom', 'is too large'],
])("%j is explained in a player's words", (text, advice) => {
  expect(remarkOn(text)).toContain(advice)
  expect(remarkOn(text)).not.toMatch(/\b(facts?|terms?|keys?|flat|JSON|formulas?|finite)\b/)
})

test('typing an effect twice gives "either" and "unless both"', () => {
  const totals = (text) =>
    [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ].map(([A, B]) => Mod.applyOne(Mod.decoder().decode(text).right, { facts: { A, B } })(0))
  expect(totals('+1 when A, +1 when B unless A')).toEqual([0, 1, 1, 1])
  expect(totals('+1 unless A, +1 when A unless B')).toEqual([1, 1, 1, 0])
})
