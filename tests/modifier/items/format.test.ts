import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { decode, item, names, Stat } from '../../helpers/items'

const name = (key) => key.replace(/[A-Z]|\d+/g, ' $&').replace(/^./, (first) => first.toUpperCase())
const lines = Mod.formatItem(Stat, { ...names, name })

test.each([
  '+12 Damage',
  '-20% Damage',
  '+0 Damage',
  'x0.85 Attack Speed when Wet',
  'Damage at least 19',
  'Damage set to 0',
  '+40% Fire Resist',
  '-10% Fire Resist until -50%',
  '20% increased Fire Resist',
  '20% reduced Fire Resist',
  'x2 Fire Resist',
  'Fire Resist at most 75%',
  'Fire Resist set to 0%',
  '+1 Damage per 5% Fire Resist limit 3',
  '+1% Crit Chance per 5 Strength',
  '+1 Damage when Health Left < 50% and Strength >= 15 unless Wet or Stack',
  '+1 Gold Per 10 Seconds per Level',
])('%j is written as it was read', (text) => {
  expect(lines(decode(text).right)).toEqual([text])
})

test('the strings are in the order of the keys, one for each term', () => {
  const parts = { fireResist: Mod.flat(1), damage: Mod.concatAll([Mod.times(2), Mod.flat(3)]), level: Mod.empty }
  for (const given of [
    parts,
    item(parts),
    JSON.parse(JSON.stringify(parts)),
    EM.fromPartial(EM.compact(Stat), Mod.empty)(parts),
  ]) {
    expect(lines(given)).toEqual(['x2 Damage', '+3 Damage', '+1% Fire Resist'])
  }
  expect([lines({}), lines(item({}))]).toEqual([[], []])
})

test('a type, a stage and a source are not written', () => {
  expect(lines({ damage: Mod.flat(1, { type: 'status', stage: 2, source: 'Axe' }) })).toEqual(['+1 Damage'])
})

test.each([
  ['damage', Mod.percent(2, { per: 'stack' }), '+8% Damage (+2% per Stack)'],
  ['damage', Mod.times(2, { per: 'stack' }), 'x16 Damage (x2 per Stack)'],
  ['damage', Mod.flat(5, { until: 12 }), '+2 Damage (+5 until 12)'],
  ['damage', Mod.flat(5), '+5 Damage'],
  ['fireResist', Mod.flat(-2, { per: 'stack' }), '-8% Fire Resist (-2% per Stack)'],
  ['fireResist', Mod.percent(-2, { per: 'stack' }), '8% reduced Fire Resist (2% reduced per Stack)'],
  ['fireResist', Mod.atMost(2, { per: 'stack' }), 'Fire Resist at most 8% (at most 2% per Stack)'],
])('a line of %s shows what was applied: %j', (stat, modifier, text) => {
  const [line] = Mod.breakdownOne(modifier, { facts: { stack: 4 } })(10).lines
  expect(lines({ [stat]: line })).toEqual([text])
})

test('a line with applied is not read back', () => {
  expect(decode('+8% Damage (+2% per Stack)')._tag).toBe('Left')
})

test('by default it writes the names, and numbers go through the callback', () => {
  const german = Mod.formatItem(Stat, { ...names, number: new Intl.NumberFormat('de').format })
  expect(german({ fireResist: Mod.flat(-1.5, { when: 'healthLeft < 0.5' }) })).toEqual([
    '-1,5% fireResist when healthLeft < 0,5%',
  ])
})

test.each([
  [() => Mod.formatItem(Stat, {}), 'the option percentages is missing'],
  [() => Mod.formatItem(Stat, { percentages: ['healthLeft'] }), 'which is no key and no fact'],
  [() => Mod.formatItem(Stat, { ...names, name: 'x' }), 'a function as name'],
  [
    () => Mod.formatItem(Stat, { ...names, name: () => undefined })({ damage: Mod.flat(1) }),
    'a string from name for "damage"',
  ],
  [() => lines({ damge: Mod.flat(1) }), 'did you mean "damage"?'],
  [() => lines({ damage: 5 }), '"damage"'],
  [() => lines({ damage: { kind: 'flat', amount: 1, applied: '2' } }), 'a number as applied'],
  [() => lines('+5 Damage'), '"+5 Damage"'],
])('mistake %# throws', (call, message) => {
  expect(call).toThrow(message)
  expect(call).toThrow('Modifier.formatItem')
})
