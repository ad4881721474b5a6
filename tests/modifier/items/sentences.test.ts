// Effects as a tooltip writes them: with a full stop, or with "per" in the stat's label.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { problemIn } from '../../helpers/items'

const Stat = EM.schema([
  'damage',
  'crit',
  'level',
  'life',
  'lifePerSecond',
  'mana',
  'regen',
  'goldPerKillAndAssist',
  'gold',
])
const aliases = { 'Mana per 5 sec': 'regen', 'Mana per Tier-1': 'regen', 'Crit Dmg.': 'crit', 'Level.': 'life' }
const decoderWith = (facts, decimal) =>
  Mod.itemDecoder(Stat, { percentages: ['crit'], facts: ['wet', ...facts], aliases, decimal }).decode
const decode = decoderWith([])
const shown = (input, read = decode) =>
  Object.fromEntries(EM.entries(EM.map(Mod.show)(read(input).right)).filter(([, text]) => text))

test.each([
  ['+12 Damage.', { damage: '+12' }],
  ['Damage -12.', { damage: '-12' }],
  ['Damage x1.5 .', { damage: 'x1.5' }],
  ['+0 "Damage".', { damage: '+0' }],
  ['+1 Damage per Level limit 5.\n+2% Crit when wet.', { damage: '+1 per level limit 5', crit: '+2 when wet' }],
  [
    { damage: '+12.', crit: '5% when wet.' },
    { damage: '+12', crit: '+5 when wet' },
  ],
  // A name that ends in a full stop comes first.
  ['+5% Crit Dmg.', { crit: '+5' }],
  ['+5 Level.', { life: '+5' }],
  ['+8 Life per Second', { lifePerSecond: '+8' }],
  ['-8% Life per Second.', { lifePerSecond: '8% reduced' }],
  ['+8 Life per Second per Level when wet', { lifePerSecond: '+8 per level when wet' }],
  ['+8 Mana per 5 sec', { regen: '+8' }],
  ['+8 Life per Level', { life: '+8 per level' }],
])('%j is %j', (input, item) => expect(shown(input)).toEqual(item))

test('a full stop is no decimal mark', () => {
  expect(shown('Damage +1,5.', decoderWith([], ','))).toEqual({ damage: '+1.5' })
})

test.each([
  ['+12 Damage..', 'unknown stat "Damage.."'],
  ['+12 Damage. .', 'unknown stat'],
  ['.', 'expected an amount and a stat'],
  ['+12 Damage. +5 Life.', 'put a semicolon between two effects'],
  ['+12 Damge.', 'unknown stat "Damge"; did you mean "damage"?'],
  ['+5 Crit.', 'needs a %'],
  ['+5 Crit Dmg.', 'needs a %'],
  ['+8 Life per Minute', 'unknown name "Minute"'],
  ['+8 Life per Second per Minute', 'unknown name "Minute"'],
])('%j is a fault', (text, problem) => expect(problemIn(text, decode)).toContain(problem))

test.each([
  ['+8 Life per Second', 'second'],
  ['+8 Life per Second when wet.', 'second'],
  ['+8 Life per -Second', 'second'],
  ['+8 Mana per Tier-1', 'tier-1'],
  ['+8 Mana per 5 sec', 'sec'],
  ['+8 Mana per 5 sec', '5 sec'],
  ['+8 Gold per Kill and Assist', 'kill'],
])('%j has two readings in a game with the fact %j', (text, fact) => {
  expect(decode(text)._tag).toBe('Right')
  expect(problemIn(text, decoderWith([fact]))).toContain('two readings')
})

test.each([
  ['150% Damage', { damage: '150% increased' }],
  ['+1 Damage per 1% Crit; +1 Life per Crit', { damage: '+1 per 1 crit', life: '+1 per crit' }],
  ['+1 Damage, +2 Life when wet', { damage: '+1', life: '+2 when wet' }],
])('the manual says that %j is %j', (input, item) => expect(shown(input)).toEqual(item))
