// The game model that the terminal and browser examples share.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/lib/function.js'

export const Attribute = EM.schema(['strength', 'dexterity', 'constitution', 'intellect', 'wisdom', 'charisma'])
export const Skill = EM.schema(['stealth', 'perception', 'diplomacy'])
export const Resistance = EM.schema(['physical', 'fire', 'water', 'air', 'earth'])

/** The stacking groups. */
export const TYPES = ['item', 'status']

export type Attributes = EM.Enumap<typeof Attribute, number>

export interface Item {
  readonly name: string
  readonly bonuses: EM.Enumap<typeof Attribute, Mod.Modifier>
}

export interface Character {
  readonly name: string
  readonly attributes: Attributes
  readonly skills: EM.Enumap<typeof Skill, number>
  readonly resistances: EM.Enumap<typeof Resistance, number>
  readonly items: ReadonlyArray<Item>
}

const bonus = EM.fromPartial(Attribute, Mod.empty)

const withSource = ({ name, bonuses }: Item): Item['bonuses'] => pipe(bonuses, EM.map(Mod.tag({ source: name })))

export const checkItems = ({ attributes, items }: Character): ReadonlyArray<Mod.Fault> =>
  pipe(attributes, Mod.check(items.map(withSource)))

export const breakdownsOf = ({ attributes, items }: Character): EM.Enumap<typeof Attribute, Mod.Breakdown> =>
  pipe(attributes, Mod.breakdownAll(items.map(withSource)))

export const totalAttributes = (character: Character): Attributes =>
  pipe(
    breakdownsOf(character),
    EM.map(({ total }) => total),
  )

export const levelUp = (attributes: Attributes): Attributes => pipe(attributes, EM.add({ charisma: 2, wisdom: 1 }))

/** A six-sided die that rolls the same sequence for the same seed (the Park-Miller generator). */
const die = (seed: number): (() => number) => {
  const modulus = 2 ** 31 - 1
  let state = seed
  return () => {
    state = (state * 48_271) % modulus
    return 1 + Math.floor((state / modulus) * 6)
  }
}

export const rollHero = (seed = 20_261): Character => {
  const d6 = die(seed)
  return {
    name: 'Wren the Bard',
    attributes: EM.makeBy(Attribute, () => d6() + d6() + d6()),
    skills: EM.makeBy(Skill, d6),
    resistances: EM.fromPartial(Resistance, 0)({ physical: 1, fire: 5 }),
    items: [
      { name: 'Silver lute', bonuses: bonus({ charisma: Mod.flat(2), dexterity: Mod.flat(1) }) },
      { name: 'Chain shirt', bonuses: bonus({ constitution: Mod.flat(2), dexterity: Mod.flat(-2) }) },
    ],
  }
}
