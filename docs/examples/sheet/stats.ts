import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { Attribute } from '../game.js'

export const Stat = EM.schema([...Attribute.keys, 'health'])

export type Modifiers = EM.Enumap<typeof Stat, Mod.Modifier>

export const modifiers = EM.fromPartial(Stat, Mod.empty)

export const rules: Mod.Rules<typeof Stat> = {
  round: Math.floor,
  formulas: { health: (totals) => 10 + 2 * totals.constitution },
}

/** How each formula reads in a tooltip. */
export const baseLabels = EM.fromPartial(Stat, 'Base')({ health: '10 + 2 × constitution' })
