// An item's text is a stored format. The fixture pairs a text, or a record of cells, with the modifiers that it means.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import games from '../../fixtures/v6-text.json'

describe.each(games)('with the stats $stats', ({ stats, options, items }) => {
  const Stat = EM.schema(stats)
  const { decode } = Mod.itemDecoder(Stat, options)
  test.each(items)('%j keeps its meaning, and so does its stored form', (input, modifiers) => {
    const item = EM.fromPartial(Stat, Mod.empty)(modifiers)
    expect([decode(input).right, decode(modifiers).right]).toEqual([item, item])
  })
})
