// Text is a stored format. Each fixture pairs a text with the terms that a release read from it. No text may give other
// terms today. This file says how each one opens.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import v3 from '../fixtures/v3-text.json'
import v4 from '../fixtures/v4-text.json'
import v5 from '../fixtures/v5-text.json'
import v6 from '../fixtures/v6-text.json'
import v7 from '../fixtures/v7-text.json'
import v8 from '../fixtures/v8-modifiers.json'
import { recipe } from '../helpers/recipes'

const today = (stored) => Mod.fromTerms(Mod.terms(stored))
const withComma = (text, options) => [text, { ...options, decimal: ',' }]

/** The steps of docs/upgrading.md. Each gives the text and the options that open it. */
const STEPS = {
  '1,5': withComma,
  '+5,20%': withComma,
  '0,125': withComma,
  '+1 when hp<50,5': withComma,
  '+1 when rage < 1,5': withComma,
  'x2 unless wet unless hp<50,5': withComma,
  '1.000': (text, options) => [text, { ...options, decimal: '.' }],
  '+5 unless wet and prone': (text, options) => [recipe('repeatUnless')(text), options],
}

/** Its comma was a decimal mark with names, and a separator without. */
const ONLY_STORED = 'x2 unless hp<50,5 unless wet'

const wayOf = (text, { decimal, types }, stored) => {
  if (text === ONLY_STORED) return 'as a fault whose stored form opens'
  if (text in STEPS && !decimal) return 'through an upgrade step'
  return !types && Mod.terms(stored).some(({ type }) => type) ? 'with its types listed' : 'as it is'
}

const games = [
  { options: { names: v3.names }, texts: v3.withNames },
  { options: {}, texts: v3.withoutNames },
  ...v4,
  ...v5,
]

describe.each(games)('with the options $options', ({ options: { names, types, decimal }, texts }) => {
  const options = { names, types, decimal }
  test.each(texts.map(([text, stored]) => [text, wayOf(text, options, stored), stored]))(
    '%j opens %s',
    (text, way, stored) => {
      const read = (u, given = options) => Mod.decoder(given).decode(u).right
      const modifier = today(stored)
      expect(read(stored)).toEqual(modifier)
      expect(read(text)).toEqual(way === 'as it is' ? modifier : undefined)
      if (way === 'through an upgrade step') expect(read(...STEPS[text](text, options))).toEqual(modifier)
      if (way === 'with its types listed') {
        expect(read(text, { ...options, types: Mod.terms(stored).flatMap(({ type }) => type ?? []) })).toEqual(modifier)
      }
    },
  )
})

describe.each([...v6, ...v7])('with the stats $stats', ({ stats, options, items }) => {
  const Stat = EM.schema(stats)
  const { decode } = Mod.itemDecoder(Stat, options)
  test.each(items)('%j opens as it is, and so does its stored form', (input, modifiers) => {
    const item = EM.map(today)(EM.fromPartial(Stat, Mod.empty)(modifiers))
    expect([decode(input).right, decode(modifiers).right]).toEqual([item, item])
  })
})

test.each(v8.modifiers)('%j is written and read as the fixture holds it', (text, stored) => {
  const { decode } = Mod.decoder({ types: v8.types })
  expect([decode(text).right, decode(stored).right, Mod.show(stored)]).toEqual([stored, stored, text])
})

test.each(v8.items)('the item %j is written and read as the fixture holds it', (text, stored) => {
  const Stat = EM.schema(['Damage', '% Damage'])
  expect(Mod.formatItem(Stat, { percentages: [] })(stored)).toEqual([text])
  expect(Mod.itemDecoder(Stat, { percentages: [] }).decode(text).right).toEqual({ Damage: Mod.empty, ...stored })
})

test.each([
  ['+1 unless a and "b and c" and d, +2 when e and f', '+1 unless a unless "b and c" unless d, +2 when e and f'],
  ['+1 UNLESS sand AND android when "unless" and b', '+1 UNLESS sand unless android when "unless" and b'],
  ['+1 unless "a\\"" and b', '+1 unless "a\\"" unless b'],
])('the step for "unless" turns %j into %j', (before, after) => expect(recipe('repeatUnless')(before)).toBe(after))

test('a minus sign counts in the length that decides between a fraction and a decimal', () => {
  expect([Mod.flat(12345 / 13), Mod.flat(-12345 / 13)].map(Mod.show)).toEqual(['+12345/13', '-949.6153846153846'])
})
