// Where a stat ends, if its name holds a keyword, a separator or a word of an amount.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/Either'
import { problemIn } from '../../helpers/items'

const LONG = 'long'.repeat(80)
const Stat = EM.schema([
  ...['speed', 'speedLimit', 'damage', 'damageType', 'damageTypeCount', 'time', 'timeUntilDawn', 'gold', 'goldPer'],
  ...['power', 'powerStage2', 'level', 'a, b', 'c; "d"', 'maxHp', 'max_hp', '_', 'x', 'more', 'to', LONG],
])
const { decode } = Mod.itemDecoder(Stat, { percentages: [], facts: ['wet', 'x;y'], types: ['status'] })

test.each([
  // The shorter stat would leave a keyword without the thing that it takes.
  ['+1 Speed Limit', { speedLimit: '+1' }],
  ['+1 Speed Limit until 5', { speedLimit: '+1 until 5' }],
  ['+1 Speed Limit per Level limit 2', { speedLimit: '+1 per level limit 2' }],
  ['+1 Damage Type', { damageType: '+1' }],
  ['+1 Damage Type type status', { damageType: '+1 type status' }],
  ['+1 Time Until Dawn', { timeUntilDawn: '+1' }],
  ['+1 Gold Per when wet', { goldPer: '+1 when wet' }],
  // The longer one does not match.
  ['+1 Damage type status', { damage: '+1 type status' }],
  ['+1 Time until5', { time: '+1 until 5' }],
  ['+1 Power stage -3', { power: '+1 stage -3' }],
  ['+1 "a, b"; "c; \\"d\\"" +2, +3 Level when "x;y"', { 'a, b': '+1', 'c; "d"': '+2', level: '+3 when "x;y"' }],
  ['+1 "Level";+2 "Level"', { level: '+1, +2' }],
  ['+1 Level  ; Gold : +2  , +3 Time when wet,4 Power', { level: '+1', gold: '+2', time: '+3 when wet', power: '+4' }],
  ['+1 maxHp; +2 _; 3 x', { maxHp: '+1', _: '+2', x: '+3' }],
  ['+5% more; 5% more more; +5 to; +6 to to', { more: '5% increased, x1.05', to: '+5, +6' }],
  [`+1 ${LONG} when wet; ${LONG} x2`, { [LONG]: '+1 when wet, x2' }],
])('%s', (text, shown) => {
  expect(E.map(EM.map(Mod.show))(decode(text))).toEqual(E.right(EM.fromPartial(Stat, '')(shown)))
})

test.each([
  ['+1 Damage Type Count', 'two readings, because the stat could be "Damage" or "Damage Type Count"'],
  ['+1 Power Stage 2', 'two readings, because the stat could be "Power" or "Power Stage 2"'],
  ['+1 Max HP', 'ambiguous stat "Max HP": it could be "maxHp" or "max_hp"'],
  ['+1', 'expected a stat after the amount'],
  ['+1 "Le\\vel"', 'unknown stat'],
  ['+1 "Level"x"', 'unknown stat'],
  ['+1 Level"', 'did you mean "level"?'],
])('%s is a fault', (text, problem) => expect(problemIn(text, decode)).toContain(problem))

test('a quote that is never closed hides no later fault', () => {
  expect(decode('+1 "Level; +2 Gold; +3 Golt').left.map(({ message }) => message.split(',')[0])).toEqual([
    'at character 4',
    'at character 24',
  ])
})

test("an enum's second name for a number is read and written as its stat", () => {
  const Aliased = EM.schemaFromEnum({ strength: 0, might: 0, dodge: 1 })
  const options = { percentages: ['dodge'], facts: ['hp < 1'] }
  const read = Mod.itemDecoder(Aliased, options).decode
  expect([read('+2 Might'), read({ Might: 2 })].map(({ right }) => right.strength)).toEqual([Mod.flat(2), Mod.flat(2)])
  expect(read('+1% Dodge per Might').right.dodge).toEqual(Mod.flat(1, { per: 'strength' }))
  const lines = Mod.formatItem(Aliased, { ...options, name: (name) => `[${name}]` })
  expect(lines({ dodge: Mod.percent(0, { when: ['might > 1', 'hp < 1', 'luck'] }) })).toEqual([
    '0% increased [dodge] when [strength] > 1 and [hp < 1] and [luck]',
  ])
})
