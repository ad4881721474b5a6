// What a player may type in the sheet's workbench, what they are told, and how an older save's fields open.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { catalogueReader } from '../../docs/examples/files/catalogue'
import { TYPES } from '../../docs/examples/game'
import { linesFrom } from '../../docs/examples/sheet/old-workbench'
import { calm, itemNames, modifiers, rules, Stat, typesIn } from '../../docs/examples/sheet/stats'
import { caption } from '../../docs/examples/sheet/text'
import { tryOn } from '../../docs/examples/sheet/workbench'
import savedFields from '../fixtures/v7-workbench.json'
import { root } from '../helpers/process'

const readCatalogue = catalogueReader(Stat, { ...itemNames, types: TYPES })
const gearIn = (file) => readCatalogue(readFileSync(join(root, file))).right.map((entry) => entry.modifiers)
const odd = modifiers({
  wisdom: Mod.concatAll([
    Mod.times(1.0004, { type: 'rock and roll', stage: -1 / 3 }),
    Mod.flat(0),
    Mod.percent(-2 / 3),
  ]),
})

/** The terms that count, as text by stat, and the lines that are left out. */
const tried = (text, types = TYPES) => {
  const totalWith = (items) => Mod.breakdownAll(items, { ...rules, facts: calm })(EM.make(Stat, 10))
  const { breakdowns, leftOut } = tryOn(text, types, totalWith)
  return { shown: EM.map(({ lines }) => lines.map(Mod.show).join(', '))(breakdowns.right), leftOut }
}

test('each caption, whole, is read as its item', () => {
  const gear = [...['docs/examples/gear.csv', 'tests/fixtures/v4-gear.csv'].flatMap(gearIn), odd]
  expect(gear.map((item) => tried(caption(item), typesIn(gear)))).toEqual(
    gear.map((item) => ({ shown: EM.map(Mod.show)(item), leftOut: [] })),
  )
})

test('a faulty line is left out, and the lines around it count', () => {
  const { shown, leftOut } = tried('+1 Wisdom\n\n+1 Strength per Strength\n+2 Charisma type itme\nx2 Wisdom')
  expect([shown.wisdom, shown.strength]).toEqual(['+1, x2', ''])
  expect(leftOut.map(({ number, stats }) => [number, stats])).toEqual([
    [3, ['strength']],
    [4, []],
  ])
})

test('only the first 500 lines are read', () => {
  const { shown, leftOut } = tried('+1 Wisdom\n'.repeat(50_000))
  expect([shown.wisdom.split(',').length, leftOut]).toEqual([500, [expect.objectContaining({ number: 501 })]])
})

test.each([
  ['+4 Strenght', 'unknown stat "Strenght"; did you mean "strength"?'],
  ['+2 Charisma type itme', 'unknown type "itme"; did you mean "item"?'],
  ['+4 Rage', 'an item changes only stats'],
  ['+4 Strength when rage or bloodied', 'type the effect twice, with "when A" and with "when B unless A"'],
  ['+4 Strength unless rage and bloodied', 'with "unless A" and with "when A unless B"'],
  ['+4 Strength when health < 1/2', 'a comparison takes no fraction'],
  ['+1 Strength per strength', 'these stats form a cycle'],
  ['x2 Strength until 20', 'until works only after a plain amount'],
  ['+4 Strength when "rage', 'both of its quotes'],
  ['+4 Strength when rage +1', 'before the next effect'],
  ['1-6 Strength', 'an effect has one amount'],
  ['x1e300 Strength per wisdom', 'is too large'],
  ['Convert 20% of Wisdom to Health', 'cannot convert'],
])("%j is explained in a player's words", (text, advice) => {
  const [{ cause }] = tried(text).leftOut
  expect(cause).toContain(advice)
  expect(cause).not.toMatch(/\b(facts?|terms?|keys?|flat|JSON|formulas?|finite|recipe|two stats|character)\b/)
})

test('typing an effect twice gives "either" and "unless both"', () => {
  const totals = (text) =>
    [0, 1].flatMap((A) => [0, 1].map((B) => Mod.applyOne(Mod.decoder().decode(text).right, { facts: { A, B } })(0)))
  expect(totals('+1 when A, +1 when B unless A')).toEqual([0, 1, 1, 1])
  expect(totals('+1 unless A, +1 when A unless B')).toEqual([1, 1, 1, 0])
})

describe("an older save's field", () => {
  const opened = (strength) => linesFrom(EM.fromPartial(Stat, '')({ strength }), ['Old magic'])

  test.each([
    ...savedFields,
    ['', ''],
    [' - ', ''],
    ['+5, +20% when Bloodied', '+5, 20% increased when bloodied'],
    ['5, 10; *2', '+5, +10, x2'],
    ['10/20, at most 100/3', '+0.5, at most 100/3'],
    ['1.500', '+1.5'],
    ['x1,5', 'x1.5'],
    ['+5,20%', '5.2% increased'],
    [
      '+2 unless rage and bloodied when wisdom and dexterity',
      '+2 when wisdom and dexterity unless rage unless bloodied',
    ],
    ['+2 type Status', '+2 type status'],
    ['+2 type Status, +1 type good luck stage 1', '+2 type Status, +1 type good luck stage 1'],
    ['+2 type "a, b"', '+2 type "a, b"'],
    ['+2 Strength when Wisdom > 1/2 (Old magic)', '+2 when wisdom > 0.5 type Old magic'],
  ])('%j keeps its effect, %j', (field, effect) => {
    const { workbench, types } = opened(field)
    expect(tried(workbench, [...TYPES, ...types])).toMatchObject({ shown: { strength: effect }, leftOut: [] })
  })

  test.each(['2d6', '+1,000', '+2 Charisma', '+4 Strength (iten)', '+2 type status if bloodied', '+1, +1 per wisom'])(
    '%j did not count, and is kept for the player to mend',
    (field) => {
      expect(opened(field)).toEqual({ workbench: `Strength: ${field}`, types: [] })
      expect(tried(opened(field).workbench).leftOut).toHaveLength(1)
    },
  )
})
