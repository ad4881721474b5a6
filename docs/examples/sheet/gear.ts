import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { Attribute, rollHero } from '../game.js'

export interface Gear {
  readonly name: string
  readonly worn: boolean
  readonly modifiers: EM.Enumap<typeof Attribute, Mod.Modifier>
}

const modifiers = EM.fromPartial(Attribute, Mod.empty)

const gear = (name: string, make: (source: string) => Parameters<typeof modifiers>[0]): Gear => ({
  name,
  worn: false,
  modifiers: modifiers(make(name)),
})

export const startingGear: Array<Gear> = [
  ...rollHero().items.map(({ name, bonuses }) =>
    gear(name, (source) =>
      EM.map((n: number) => (n === 0 ? Mod.empty : Mod.flat(n, { source, type: 'item' })))(bonuses),
    ),
  ),
  gear('Ogre gauntlets', (source) => ({ strength: Mod.atLeast(19, { source }) })),
  gear('Blessing', (source) => ({
    wisdom: Mod.flat(1, { source, type: 'status' }),
    charisma: Mod.flat(1, { source, type: 'status' }),
  })),
  gear('Heroism', (source) => ({
    charisma: Mod.flat(3, { source, type: 'status' }),
    constitution: Mod.percent(50, { source }),
  })),
  gear('Fox tonic', (source) => ({ intellect: Mod.times(2, { source }) })),
  gear('Leg irons', (source) => ({ dexterity: Mod.atMost(8, { source }) })),
]
