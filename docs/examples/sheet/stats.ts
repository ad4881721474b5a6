import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import { Attribute } from '../game.js'

export const Stat = EM.schema([...Attribute.keys, 'health'])

/** What terms may name besides the stats. */
export type Facts = Readonly<{ bloodied: boolean; rage: number }>

export const calm: Facts = { bloodied: false, rage: 0 }

export const MAX_RAGE = 10

/** Reads one cell, and a whole item, from text or from a save. */
export const Cell = Mod.decoder([...Stat.names, ...Object.keys(calm)])
export const Item = decoder(Stat, Cell, { fallback: Mod.empty })

export type Modifiers = EM.Enumap<typeof Stat, Mod.Modifier>

export const modifiers = EM.fromPartial(Stat, Mod.empty)

export const rules: Mod.Rules<typeof Stat> = {
  round: Math.floor,
  formulas: { health: (totals) => 10 + 2 * totals.constitution },
}

/** How each formula reads in a tooltip. */
export const baseLabels = EM.fromPartial(Stat, 'Base')({ health: '10 + 2 × constitution' })

export type Breakdown = EM.Enumap<typeof Stat, Mod.Explanation>
