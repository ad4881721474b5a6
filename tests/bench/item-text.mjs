// The reading of the same terms by `Mod.itemDecoder`, and by `Mod.decoder` from a cell for each stat.
import { decoder, EM, Mod } from './build.mjs'
import { serve, setup } from './serve.mjs'

const LABELS = {
  damage: 'Damage',
  armor: 'Armor',
  attackSpeed: 'Attack Speed',
  strength: 'Strength',
  fireResist: 'Fire Resist',
  critChance: 'Crit Chance',
}
const Stat = EM.schema(Object.keys(LABELS))
const facts = ['bloodied', 'stack']
const types = ['status']

/** Each has its stat, its amount in an item, the same amount for `Mod.decoder`, and its clauses. */
const effectsOf = (n) => [
  ['damage', `+${n}`, `+${n}`, ''],
  ['armor', `+${n}%`, `+${n}%`, ' type status'],
  ['attackSpeed', `x1.${n}`, `x1.${n}`, ' when Bloodied'],
  ['fireResist', `+${n}%`, `+${n}`, ''],
  ['strength', '+2', '+2', ` per Stack limit ${n}`],
  ['critChance', `${n}% increased`, `+${n}%`, ''],
]
const items = Array.from({ length: 64 }, (_, i) => effectsOf(i + 1).filter((_, place) => (place + i) % 3 !== 0))

const texts = items.map((effects) =>
  effects.map(([stat, amount, , clauses]) => `${amount} ${LABELS[stat]}${clauses}`).join('; '),
)
const rowsWith = (column) =>
  items.map((effects) => Object.fromEntries(effects.map((effect) => [effect[0], effect[column] + effect[3]])))

const reading = ({ decode }, inputs) => [inputs.length, (i) => decode(inputs[i])]

const Item = Mod.itemDecoder(Stat, { percentages: ['fireResist', 'critChance'], facts, types })
const Cell = Mod.decoder({ names: [...Stat.names, ...facts], types, decimal: '.' })
const Row = decoder(Stat, Cell, { fallback: Mod.empty })
const isOurs = setup.name === 'enumap'

serve({
  'read an item from text': isOurs ? reading(Item, texts) : reading(Row, rowsWith(2)),
  'read an item from cells': isOurs ? reading(Item, rowsWith(1)) : reading(Row, rowsWith(2)),
})
