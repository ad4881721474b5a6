// The game model that the terminal and browser examples share.
import * as EM from 'enumap'
import { pipe } from 'fp-ts/lib/function.js'
import * as N from 'fp-ts/lib/number.js'

export const Attribute = EM.schema(['strength', 'dexterity', 'constitution', 'intellect', 'wisdom', 'charisma'])
export const Skill = EM.schema(['stealth', 'perception', 'diplomacy'])
export const Resistance = EM.schema(['physical', 'fire', 'water', 'air', 'earth'])

export type Attributes = EM.Enumap<typeof Attribute, number>

export interface Item {
  readonly name: string
  readonly bonuses: Attributes
}

export interface Character {
  readonly name: string
  readonly attributes: Attributes
  readonly skills: EM.Enumap<typeof Skill, number>
  readonly resistances: EM.Enumap<typeof Resistance, number>
  readonly items: ReadonlyArray<Item>
}

const bonus = EM.fromPartial(Attribute, 0)
const Sum = EM.getMonoid(Attribute, N.MonoidSum)

export const itemBonus = ({ items }: Character): Attributes =>
  items.reduce((total, item) => Sum.concat(total, item.bonuses), Sum.empty)

export const totalAttributes = (character: Character): Attributes =>
  pipe(character.attributes, EM.addAll(character.items.map((item) => item.bonuses)))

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
      { name: 'Silver lute', bonuses: bonus({ charisma: 2, dexterity: 1 }) },
      { name: 'Chain shirt', bonuses: bonus({ constitution: 2, dexterity: -2 }) },
    ],
  }
}
