import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { Attribute } from '../game.js'

export const Stat = EM.schema([...Attribute.keys, 'health'])

/** What terms may name besides the stats. */
export type Facts = Readonly<{ bloodied: boolean; rage: number }>

export const calm: Facts = { bloodied: false, rage: 0 }

export const MAX_RAGE = 10

export const names = [...Stat.names, ...Object.keys(calm)]

/** What `itemDecoder` and `formatItem` need to know. No stat here is a percentage. */
export const itemNames = { percentages: [], facts: Object.keys(calm) }

export type Modifiers = EM.Enumap<typeof Stat, Mod.Modifier>

export const modifiers = EM.fromPartial(Stat, Mod.empty)

export const rules: Mod.Rules<typeof Stat> = {
  round: Math.floor,
  formulas: { health: (totals) => 10 + 2 * totals.constitution },
}

export const typesIn = (items: ReadonlyArray<Modifiers>): Array<string> =>
  items.flatMap((item) => EM.values(item).flatMap(Mod.terms)).flatMap(({ type }) => (type?.trim() ? [type] : []))

/** How each formula reads on a card. */
export const baseLabels = EM.fromPartial(Stat, 'Base')({ health: '10 + 2 × Constitution' })

export type Breakdowns = EM.Enumap<typeof Stat, Mod.Breakdown>
