// Text is a stored format. Each fixture pairs a text with the terms that a release read from it.
import * as Mod from 'enumap/Modifier'
import stored from '../../fixtures/v3-text.json'
import withComparisons from '../../fixtures/v4-text.json'
import withOr from '../../fixtures/v5-text.json'

test.each(stored.withNames)('given names, %j keeps its meaning', (text, modifier) => {
  expect(Mod.decoder(stored.names).decode(text).right).toEqual(modifier)
})

test.each(stored.withoutNames)('given no names, %j keeps its meaning', (text, modifier) => {
  expect(Mod.decoder().decode(text).right).toEqual(modifier)
})

describe.each([...withComparisons, ...withOr])('with the options $options', ({ options, texts }) => {
  test.each(texts)('%j keeps its meaning, and so does its stored form', (text, modifier) => {
    const { decode } = Mod.decoder(options)
    expect([decode(text).right, decode(modifier).right]).toEqual([modifier, modifier])
  })
})

test('a minus sign counts in the length that decides between a fraction and a decimal', () => {
  const shown = [Mod.flat(12345 / 13), Mod.flat(-12345 / 13), Mod.percent(-12345 / 13)].map(Mod.show)
  expect(shown).toEqual(['+12345/13', '-949.6153846153846', '-949.6153846153846%'])
})
