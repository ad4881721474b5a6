// Each release wrote a seeded sample of what users store, with the values or totals that it then gave.
import * as EM from 'enumap'
import { decoder, revive } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { deserialize } from 'node:v8'
import { recipe } from '../helpers/recipes'

const folder = join(__dirname, '../fixtures/releases')
const samples = readdirSync(folder).map((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')))

const repeatUnless = recipe('repeatUnless')

const opened = ({ decode }, stored) => {
  const { left, right } = decode(stored)
  expect({ stored, left }).toEqual({ stored })
  return right
}

describe.each(samples)('what $version wrote', ({ version, enumaps, modifiers, facts, types }) => {
  test('its enumaps open from JSON and from a clone', () => {
    for (const { members, json, clone, values } of enumaps) {
      const schema = EM.schemaFromEnum(members)
      const anyValues = decoder(schema, () => true)
      // V8's wire format is what Chromium's IndexedDB stores.
      for (const stored of [JSON.parse(json), deserialize(Buffer.from(clone, 'base64'))]) {
        expect(EM.values(opened(anyValues, stored))).toEqual(values)
        expect(EM.values(revive([schema])(stored))).toEqual(values)
      }
    }
  })

  const expectTotal = (modifier, { base, total }) => {
    const now = Mod.applyOne(modifier, { facts })(base)
    // These two releases gave totals in floating point.
    if (['0.1.0', '0.2.0'].includes(version)) expect(now).toBeCloseTo(total, 9)
    else expect(now).toBe(total)
  }

  test('its modifiers give their totals, with a decoder and without', () => {
    for (const { stored, ...expected } of modifiers) {
      expectTotal(stored, expected)
      expectTotal(opened(Mod.decoder(), stored), expected)
    }
  })

  const shown = modifiers.filter(({ text }) => text !== undefined)
  if (shown.length > 0) {
    test.each([[{ types }], [{ types, names: Object.keys(facts) }]])('the text of show opens with %j', (options) => {
      for (const { text, ...expected } of shown) {
        // These two are faults, and have a step in docs/upgrading.md.
        const rewritten = repeatUnless(text)
        const decimal = text.includes('hp >= 1.500') ? '.' : undefined
        expect(Mod.decoder(options).decode(text)._tag).toBe(rewritten === text && !decimal ? 'Right' : 'Left')
        expectTotal(opened(Mod.decoder({ ...options, decimal }), rewritten), expected)
      }
    })
  }
})

describe.each(samples.filter(({ items }) => items))('the items that $version wrote', ({ game, items, modifiers }) => {
  const { labels, percentages, facts, base } = game
  const Stat = EM.schema(Object.keys(labels))
  const aliases = Object.fromEntries(Object.entries(labels).map(([stat, label]) => [label, stat]))
  const Item = Mod.itemDecoder(Stat, { percentages, facts: Object.keys(facts), aliases })
  const totalsOf = (stored) => Mod.applyAll([opened(Item, stored)], { facts })(EM.make(Stat, base))

  test('open from the stored form', () => {
    for (const { stored, totals } of items) expect(totalsOf(stored)).toEqual(totals)
  })

  test('open from the text of formatItem', () => {
    const readable = items.filter(({ lines }) => !lines.includes('+5 % Damage'))
    for (const { lines, totals } of readable) expect(totalsOf(lines.join('\n'))).toEqual(totals)
  })

  test('but two forms are faults, and open through their upgrade steps', () => {
    const { lines, totals } = items.at(-1)
    expect(Item.decode(lines[0]).left[0].message).toContain('two readings')
    expect(totalsOf('% Damage +5')).toEqual(totals)

    const { text, stored } = modifiers.at(-1)
    expect(Item.decode({ damage: text }).left[0].message).toContain('a comparison takes no fraction')
    expect(totalsOf({ damage: text.replace('1/2', '0.5') })).toEqual(totalsOf({ damage: stored }))
  })
})
