import { calculate, Field, Generations, Move, Pokemon } from '@smogon/calc'
import { getFinalSpeed } from '@smogon/calc/dist/mechanics/util'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'

const generation = Generations.get(9)

const halfDown = (value) => Math.ceil(value - 0.5)

/** The multipliers after the base damage, in order, each with its own rounding. */
const STAGES = {
  weather: halfDown,
  critical: Math.floor,
  roll: Math.floor,
  sameType: halfDown,
  effectiveness: Math.floor,
  burn: Math.floor,
}
const stages = Object.keys(STAGES)
const rules = { round: (value, stage) => STAGES[stages[stage]](value) }

const WEATHER = { Sun: { Fire: 1.5, Water: 0.5 }, Rain: { Fire: 0.5, Water: 1.5 } }

const damageRolls = (attacker, defender, move, weather) => {
  const isPhysical = move.category === 'Physical'
  const [attack, defence] = isPhysical
    ? [attacker.rawStats.atk, defender.rawStats.def]
    : [attacker.rawStats.spa, defender.rawStats.spd]
  const base = Math.floor(Math.floor((Math.floor((2 * attacker.level) / 5 + 2) * move.bp * attack) / defence) / 50) + 2
  const chart = generation.types.get(move.type.toLowerCase()).effectiveness
  const at = (source, factor) => Mod.times(factor, { source, stage: stages.indexOf(source) })
  const fixed = [
    at('weather', WEATHER[weather]?.[move.type] ?? 1),
    at('critical', move.isCrit ? 1.5 : 1),
    at('sameType', attacker.types.includes(move.type) ? 1.5 : 1),
    ...defender.types.map((type) => at('effectiveness', chart[type])),
    at('burn', isPhysical && attacker.status === 'brn' ? 0.5 : 1),
    Mod.atLeast(defender.types.some((type) => chart[type] === 0) ? 0 : 1, { stage: stages.indexOf('burn') }),
  ].reduce(Mod.Monoid.concat)
  return Array.from({ length: 16 }, (_, i) =>
    Mod.applyOne(Mod.Monoid.concat(fixed, at('roll', (85 + i) / 100)), rules)(base),
  )
}

const PLAIN_MOVES = [
  'Tackle',
  'Flamethrower',
  'Fire Punch',
  'Surf',
  'Waterfall',
  'Thunderbolt',
  'Energy Ball',
  'Ice Beam',
  'Close Combat',
  'Sludge Bomb',
  'Earth Power',
  'Drill Peck',
  'X-Scissor',
  'Rock Slide',
  'Shadow Ball',
  'Dragon Claw',
  'Crunch',
  'Iron Head',
  'Moonblast',
]

test('the damage of a plain move matches @smogon/calc in 3,000 battles', () => {
  // Some formes change their types or stats in battle.
  const species = [...generation.species].filter(({ name, types }) => !name.includes('-') && !types.includes('???'))
  const pokemon = fc
    .record({
      name: fc.constantFrom(...species.map(({ name }) => name)),
      level: fc.integer({ min: 1, max: 100 }),
      status: fc.constantFrom('', 'brn'),
    })
    .map(({ name, ...build }) => new Pokemon(generation, name, { ...build, ability: 'Run Away' }))
  const move = fc
    .tuple(fc.constantFrom(...PLAIN_MOVES), fc.boolean())
    .map(([name, isCrit]) => new Move(generation, name, { isCrit }))
  const battles = fc.sample(fc.tuple(pokemon, pokemon, move, fc.constantFrom(undefined, 'Sun', 'Rain')), 3000)

  for (const [attacker, defender, used, weather] of battles) {
    const { damage } = calculate(generation, attacker, defender, used, new Field({ weather }))
    const battle = `${attacker.name}'s ${used.name} on ${defender.name}`
    expect(`${battle}: ${damageRolls(attacker, defender, used, weather)}`).toBe(
      `${battle}: ${damage || Array(16).fill(0)}`,
    )
  }
})

// Speed in battle, written once as data. A boost of n is × (2 + n) / 2, and a drop of n is × 2 / (2 + n).
const SPEED = Mod.concatAll([
  Mod.percent(50, { per: 'boosts', limit: 6 }),
  ...[1, 2, 3, 4, 5, 6].map((n) => Mod.times((n + 1) / (n + 2), { per: 'drops', every: n, limit: 1 })),
  Mod.times(2, { stage: 1, when: 'tailwind' }),
  Mod.times(2, { stage: 1, when: ['Swift Swim', 'Rain'] }),
  Mod.times(1.5, { stage: 1, when: ['Quick Feet', 'ailing'] }),
  Mod.times(1.5, { stage: 1, when: 'Choice Scarf' }),
  Mod.times(0.5, { stage: 1, when: 'Iron Ball' }),
  Mod.times(0.5, { stage: 2, when: 'paralysed', unless: 'Quick Feet' }),
  Mod.atMost(10_000, { stage: 2 }),
])

test('speed under boosts, an item, an ability and a status matches @smogon/calc in 3,000 builds', () => {
  const builds = fc.record({
    name: fc.constantFrom(...[...generation.species].map(({ name }) => name)),
    level: fc.integer({ min: 1, max: 100 }),
    boost: fc.integer({ min: -6, max: 6 }),
    item: fc.constantFrom(undefined, 'Choice Scarf', 'Iron Ball'),
    ability: fc.constantFrom('Run Away', 'Swift Swim', 'Quick Feet'),
    status: fc.constantFrom('', 'par', 'brn'),
    weather: fc.constantFrom(undefined, 'Rain'),
    isTailwind: fc.boolean(),
  })
  const round = (value, stage) => (stage === 1 ? halfDown(value) : Math.floor(value))
  const modifier = JSON.parse(JSON.stringify(SPEED))

  for (const build of fc.sample(builds, 3000)) {
    const { name, boost, weather, isTailwind, ...traits } = build
    const pokemon = new Pokemon(generation, name, { ...traits, boosts: { spe: boost } })
    const field = new Field({ weather, attackerSide: { isTailwind } })
    const named = ['Choice Scarf', 'Iron Ball', 'Swift Swim', 'Quick Feet', 'Rain']
    const facts = {
      ...Object.fromEntries(named.map((trait) => [trait, Object.values(build).includes(trait)])),
      boosts: Math.max(boost, 0),
      drops: Math.max(-boost, 0),
      tailwind: isTailwind,
      ailing: traits.status !== '',
      paralysed: traits.status === 'par',
    }
    expect([build, Mod.applyOne(modifier, { round, facts })(pokemon.rawStats.spe)]).toEqual([
      build,
      getFinalSpeed(generation, pokemon, field, field.attackerSide),
    ])
  }
})
