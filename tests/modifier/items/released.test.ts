// An item's text is a stored format. Each fixture pairs a text, or a record of cells, with the modifiers that it means.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import v6 from '../../fixtures/v6-text.json'
import v7 from '../../fixtures/v7-text.json'

describe.each([...v6, ...v7])('with the stats $stats', ({ stats, options, items }) => {
  const Stat = EM.schema(stats)
  const { decode } = Mod.itemDecoder(Stat, options)
  test.each(items)('%j keeps its meaning, and so does its stored form', (input, modifiers) => {
    const item = EM.fromPartial(Stat, Mod.empty)(modifiers)
    expect([decode(input).right, decode(modifiers).right]).toEqual([item, item])
  })
})
