// The fixtures are what users have stored. Every release must open them: add new ones, never edit these.
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as N from 'fp-ts/number'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { deserialize } from 'node:v8'
import { Attribute, Skills, stats } from '../helpers/schemas'

const fixture = (name) => readFileSync(join(__dirname, '../fixtures', name))
const saved = EM.fromTuple(Skills)([stats([1, 2, 3]), stats([4, 5.5, -6]), stats([7, 8, 9])])

describe.each([
  ['JSON', JSON.parse(fixture('v1-save.json').toString())],
  // V8's wire format, which Chromium's IndexedDB stores, and the same clone in readable form.
  ['a structured clone', deserialize(fixture('v1-clone.bin'))],
  ['a structured clone, as text', JSON.parse(fixture('v1-clone.json').toString())],
  ['a structured clone of the default form', deserialize(fixture('v2-clone.bin'))],
])('a save stored as %s', (_, save) => {
  test('opens whole', () => {
    expect(decoder(Skills, decoder(Attribute, N.isNumber)).decode(save).right).toStrictEqual(saved)
  })

  enum Later {
    diplomacy = 10,
    athletics,
    sneaking,
  }
  const LaterSkills = EM.schemaFromEnum(Later)
  const Reordered = EM.schema(['charisma', 'luck', 'strength', 'wisdom'])
  const inner = decoder(Reordered, N.isNumber, { fallback: 10 })

  test('opens after keys were reordered, renumbered, added, renamed and removed', () => {
    const options = { fallback: EM.make(Reordered, 0), aliases: { stealth: Later.sneaking }, unknownKeys: 'ignore' }
    const opened = decoder(LaterSkills, inner, options).decode(save).right
    expect(EM.toRecord(EM.map(EM.values)(opened))).toEqual({
      diplomacy: [9, 10, 7, 8],
      athletics: [0, 0, 0, 0],
      sneaking: [3, 10, 1, 2],
    })
  })

  test('is refused, not misread, when those changes are not declared', () => {
    const { left } = decoder(LaterSkills, inner).decode(save)
    expect(left.map(({ path }) => path.join())).toEqual(['stealth', 'perception', 'athletics', 'sneaking'])
  })
})

test('what is written today is what the fixtures hold', () => {
  expect(JSON.stringify(saved)).toBe(fixture('v1-save.json').toString().trim())
  expect(structuredClone(saved)).toEqual(deserialize(fixture('v2-clone.bin')))
  const packed = EM.fromRecord(EM.compact(Skills))(EM.map(EM.fromRecord(EM.compact(Attribute)))(saved))
  expect(JSON.stringify(packed)).toBe(JSON.stringify(saved))
  expect(structuredClone(packed)).toEqual(deserialize(fixture('v1-clone.bin')))
})

test('a clone keeps the values that JSON cannot hold', () => {
  const awkward = stats([NaN, undefined, -0])
  expect(JSON.stringify(awkward)).toBe('{"strength":null,"charisma":0}')
  expect(() => JSON.stringify(EM.make(Attribute, 1n))).toThrow(/BigInt/)
  for (const e of [awkward, EM.make(Attribute, 1n)]) {
    expect(decoder(Attribute, () => true).decode(structuredClone(e)).right).toStrictEqual(e)
  }
})
