import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/Either'
import { decode, item, options, Stat } from '../../helpers/items'

const { flat, percent, times, atLeast, atMost, setTo, concatAll } = Mod

const expectItem = (input, modifiers, read = decode) => expect(read(input)).toStrictEqual(E.right(item(modifiers)))

test('an item is read alike from text and from cells', () => {
  const expected = { damage: flat(12), fireResist: flat(40), attackSpeed: times(0.85, { when: 'wet' }) }
  expectItem('+12 Damage; +40% Fire Resist; 15% less Attack Speed when wet', expected)
  expectItem({ Damage: 12, 'Fire Resist': '+40%', 'Attack Speed': '15% less when wet' }, expected)
})

describe.each([
  ['Damage', 'damage'],
  ['"Damage"', 'damage'],
  ['ATTACK_SPEED', 'attackSpeed'],
  ['Gold Per 10 Seconds', 'goldPer10Seconds'],
])('on the ordinary stat %s', (typed, stat) => {
  test.each([
    [['+5 X', '5 X', '+5 to X', 'X +5', 'X: +5', '+ 5 X', 'X+5', 'X + 5', '5 TO X', '+5e0 X'], flat(5)],
    [['-5 X', '−5 X', '–5 X', 'X -5', 'X: -5', '-5 to X'], flat(-5)],
    [['+0 X', '0 X'], flat(0)],
    [['+20% X', '20% X', '+20% to X', 'X +20%', 'X: +20 %', '20% increased X', '+20% Increased X'], percent(20)],
    [['-20% X', 'X -20%', '20% reduced X'], percent(-20)],
    [['150% reduced X'], percent(-150)],
    [['20% more X', '+20% more X', 'x1.2 X', 'X x1.2', 'X: ×1.2', '1.2x X', 'X 1.2x', 'x 1.2 X'], times(1.2)],
    [['15% less X'], times(0.85)],
    [['7% more X'], times(1.07)],
    [['100% less X', 'x0 X'], times(0)],
    [['x2/3 X', 'X x2/3'], times(2 / 3)],
    [['x-2 X'], times(-2)],
    [['X at least 19', 'X: At Least 19'], atLeast(19)],
    [['X at most -1'], atMost(-1)],
    [['X set to 0'], setTo(0)],
    [['+2 X until 20', 'X +2 until 20'], flat(2, { until: 20 })],
    [['+1 X per 2 Strength limit 5'], flat(1, { per: 'strength', every: 2, limit: 5 })],
    [['x1.1 X per Stack'], times(1.1, { per: 'stack' })],
    [['+2 X type Status stage -1'], flat(2, { type: 'status', stage: -1 })],
    [['+2 X when Soaked and Strength ≥ 15'], flat(2, { when: ['wet', 'strength >= 15'] })],
    [['+2 X unless wet or stack'], flat(2, { unless: ['wet', 'stack'] })],
    [['+2 X when Health Left < 50%'], flat(2, { when: 'healthLeft < 50' })],
    [['+2 X when Health Left > 0', '+2 X when Health Left > 0%'], flat(2, { when: 'healthLeft > 0' })],
    [['+2 X per 5% Fire Resist'], flat(2, { per: 'fireResist', every: 5 })],
    [['+2 X per Fire Resist'], flat(2, { per: 'fireResist' })],
  ])('%j', (texts, modifier) => {
    for (const text of texts) expectItem(text.replace('X', typed), { [stat]: modifier })
  })
})

test.each([
  [['+20% X', '20% X', '+20% to X', 'X +20%', 'X: +20%'], flat(20)],
  [['-10% X'], flat(-10)],
  [['+0 X', '+0% X'], flat(0)],
  [['20% increased X'], percent(20)],
  [['20% reduced X'], percent(-20)],
  [['20% more X', 'x1.2 X'], times(1.2)],
  [['X at least 5%'], atLeast(5)],
  [['X at most 75%'], atMost(75)],
  [['X set to 0', 'X set to 0%'], setTo(0)],
  [['+10% X until 75%'], flat(10, { until: 75 })],
  [['+2% X per Stack limit 5'], flat(2, { per: 'stack', limit: 5 })],
])('on a percentage, %j', (texts, modifier) => {
  for (const text of texts) {
    expectItem(text.replace('X', 'Fire Resist'), { fireResist: modifier })
    expectItem(text.replace('X', 'Critical Strike Chance'), { critChance: modifier })
  }
})

test('+40% raises a resistance of 0', () => {
  expect(Mod.applyAll([decode('+40% Fire Resist').right])(EM.make(Stat, 0)).fireResist).toBe(40)
})

test.each([', ', ',', ';', ' ;; ', '\n', '\r\n', '\u2028'])(
  'effects are separated by %j, and keep their order',
  (gap) => {
    const text = ['x2 Damage', '+1 Level', '+5 Damage', ''].join(gap)
    expectItem(text, { damage: concatAll([times(2), flat(5)]), level: flat(1) })
  },
)

test.each([['', ' ', ';', '-', null, undefined, {}]].flat())('%j is an empty item', (input) => expectItem(input, {}))

test.each(['', ' ', '-', null, undefined, 0, -0, '0', ' 0 ', '0.00', '0%'])('the cell %j is empty', (cell) => {
  expectItem({ damage: cell, fireResist: cell }, {})
})

test.each([
  [-2, flat(-2)],
  ['5', flat(5)],
  ['+0', flat(0)],
  ['20% reduced; at least 1', concatAll([percent(-20), atLeast(1)])],
  [{ terms: [{ kind: 'flat', amount: 1, per: 'Soaked', type: 'Status' }] }, flat(1, { per: 'wet', type: 'status' })],
])('the cell %j', (cell, modifier) => expectItem({ Damage: cell }, { damage: modifier }))

test('a saved item opens as it was, with a percent of a percentage too', () => {
  const saved = decode('+40% Fire Resist; 10% increased Fire Resist when Health Left < 50%').right
  const copies = [
    saved,
    JSON.parse(JSON.stringify(saved)),
    structuredClone(saved),
    structuredClone(EM.fromRecord(EM.compact(Stat))(saved)),
  ]
  for (const copy of copies) expect(decode(copy)).toEqual(E.right(saved))
})

test('a record may have listed fields, and fields named by an alias', () => {
  const read = Mod.itemDecoder(Stat, { ...options, unknownKeys: new Set(['id', 'name']) }).decode
  expectItem({ ID: 7, Name: 'Axe', 'critical strike chance': '5%' }, { critChance: flat(5) }, read)
})

test('a decimal comma is read when the game asks for it', () => {
  const read = Mod.itemDecoder(Stat, { ...options, decimal: ',' }).decode
  expectItem('+1,5 Damage, 2,5% more Level', { damage: flat(1.5), level: times(1.025) }, read)
  expect(read('+1.5 Damage')._tag).toBe('Left')
})

test('quotes choose between two readings', () => {
  const read = Mod.itemDecoder(EM.schema(['damage', 'level', 'damagePerLevel']), { percentages: [] }).decode
  const shown = (text) => EM.map(Mod.show)(read(text).right)
  expect(shown('+2 "Damage per Level"')).toEqual({ damage: '', level: '', damagePerLevel: '+2' })
  expect(shown('+2 "Damage" per Level')).toEqual({ damage: '+2 per level', level: '', damagePerLevel: '' })
})

test("an enum's percentages and aliases may be given by key or by name, and its numbers are no names", () => {
  const Numeric = EM.schemaFromEnum({ 0: 'Armour', 1: 'Dodge', Armour: 0, Dodge: 1 })
  const Wordy = EM.schemaFromEnum({ Armour: 'ac', Dodge: 'evasion' })
  for (const [schema, key] of [
    [Numeric, 1],
    [Numeric, 'Dodge'],
    [Wordy, 'evasion'],
  ]) {
    const read = Mod.itemDecoder(schema, { percentages: [key], aliases: { Evade: key } }).decode
    expect(EM.values(read('+5% Evade').right)).toEqual([Mod.empty, flat(5)])
    expect([read('+5% 1')._tag, read({ 1: '+5%' })._tag]).toEqual(['Left', 'Left'])
  }
})

test('it is a Standard Schema, and its results are frozen', () => {
  const { value } = Mod.itemDecoder(Stat, options)['~standard'].validate('+1 Damage when wet and stack')
  expect([value, value.damage, value.damage.terms, value.damage.terms[0].when].every(Object.isFrozen)).toBe(true)
  expect(EM.isEnumap(value)).toBe(true)
})

test('a change to the options does not reach a decoder that was made', () => {
  const percentages = ['fireResist']
  const read = Mod.itemDecoder(Stat, { percentages }).decode
  percentages.pop()
  expectItem('+5% Fire Resist', { fireResist: flat(5) }, read)
})

test('a decoder reads the same after many other spellings', () => {
  for (let limit = 1; limit <= 1100; limit++) {
    expectItem(`+1 Damage per Stack limit ${limit}`, { damage: flat(1, { per: 'stack', limit }) })
  }
})
