import { calcStat, Generations } from '@smogon/calc'
import * as EM from 'enumap'
import fc from 'fast-check'
import { pipe } from 'fp-ts/function'

const Stat = EM.schema(['hp', 'atk', 'def', 'spa', 'spd', 'spe'])
const floor = EM.map(Math.floor)

const statsOf = (species, ivs, evs, level, nature) =>
  pipe(
    EM.fromRecord(Stat)(species.baseStats),
    EM.scale(2),
    EM.add(ivs),
    EM.add(pipe(evs, EM.scale(1 / 4), floor)),
    EM.scale(level),
    EM.divide(EM.make(Stat, 100)),
    floor,
    EM.add(EM.fromPartial(Stat, 5)({ hp: level + 10 })),
    EM.multiply(
      pipe(
        EM.make(Stat, 10),
        EM.modify(nature.plus, (n) => n + 1),
        EM.modify(nature.minus, (n) => n - 1),
      ),
    ),
    EM.divide(EM.make(Stat, 10)),
    floor,
    // Shedinja always has one hit point.
    EM.modify('hp', (hp) => (species.baseStats.hp === 1 ? 1 : hp)),
  )

test("every species' six stats match @smogon/calc", () => {
  const generation = Generations.get(9)
  const allSpecies = [...generation.species]
  const spread = (max) => fc.array(fc.nat(max), { minLength: 6, maxLength: 6 }).map(EM.fromTuple(Stat))
  const build = fc.tuple(
    spread(31),
    spread(252),
    fc.integer({ min: 1, max: 100 }),
    fc.constantFrom(...generation.natures),
  )
  const builds = fc.sample(build, allSpecies.length)

  expect(allSpecies.length).toBeGreaterThan(1000)
  allSpecies.forEach((species, i) => {
    const [ivs, evs, level, nature] = builds[i]
    const expected = Stat.keys.map((stat) =>
      calcStat(generation, stat, species.baseStats[stat], ivs[stat], evs[stat], level, nature.name),
    )
    expect([species.name, ...EM.values(statsOf(species, ivs, evs, level, nature))]).toEqual([species.name, ...expected])
  })
})
