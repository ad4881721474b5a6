// Text is a stored format. The fixture pairs each text with the terms that release 0.3.0 read from it.
import * as Mod from 'enumap/Modifier'
import stored from '../../fixtures/v3-text.json'

test.each(stored.withNames)('given names, %j keeps its meaning', (text, modifier) => {
  expect(Mod.decoder(stored.names).decode(text).right).toEqual(modifier)
})

test.each(stored.withoutNames)('given no names, %j keeps its meaning', (text, modifier) => {
  expect(Mod.decoder().decode(text).right).toEqual(modifier)
})
