import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/lib/function.js'
import { rollHero } from '../game.js'
import { modifiers, type Modifiers } from './stats.js'

export interface Gear {
  readonly name: string
  readonly worn: boolean
  readonly modifiers: Modifiers
}

const gear = (name: string, effects: Parameters<typeof modifiers>[0]): Gear => ({
  name,
  worn: false,
  modifiers: pipe(modifiers(effects), EM.map(Mod.tag({ source: name }))),
})

const itemBonus = (n: number): Mod.Modifier => (n === 0 ? Mod.empty : Mod.flat(n, { type: 'item' }))

// New gear goes last: a save is topped up from where it ends.
export const startingGear: Array<Gear> = [
  ...rollHero().items.map(({ name, bonuses }) => gear(name, EM.map(itemBonus)(bonuses))),
  gear('Ogre gauntlets', { strength: Mod.atLeast(19) }),
  gear('Blessing', { wisdom: Mod.flat(1, { type: 'status' }), charisma: Mod.flat(1, { type: 'status' }) }),
  gear('Heroism', { charisma: Mod.flat(3, { type: 'status' }), constitution: Mod.percent(50) }),
  gear('Fox tonic', { intellect: Mod.times(2) }),
  gear('Leg irons', { dexterity: Mod.atMost(8) }),
  gear('Giant belt', { strength: Mod.setTo(21, { stage: 1 }), health: Mod.times(1.15, { stage: 1 }) }),
]

export const potion = gear('Troll potion', { strength: Mod.flat(4), health: Mod.flat(8) })

export const POTION_TURNS = 3
