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
