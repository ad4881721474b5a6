import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/lib/function.js'
import { levelUp, rollHero, type Attributes } from '../game.js'
import { potion, POTION_TURNS, startingGear, type Gear } from './gear.js'
import { modifiers, rules, Stat, type Modifiers } from './stats.js'

export interface Sheet {
  readonly name: string
  readonly level: number
  readonly attributes: Attributes
  readonly gear: ReadonlyArray<Gear>
  /** Everything that will wear off, folded into one. */
  readonly effects: Modifiers
  readonly potionTurns: number
}

export type Breakdown = EM.Enumap<typeof Stat, Mod.Explanation>

const { name, attributes } = rollHero()
const initialState: Sheet = { name, level: 1, attributes, gear: startingGear, effects: modifiers({}), potionTurns: 0 }

const Effects = EM.getMonoid(Stat, Mod.Monoid)
const withoutPotion = EM.map(Mod.filter((term) => term.source !== potion.name))

export const { actions, reducer } = createSlice({
  name: 'sheet',
  initialState,
  reducers: {
    toggled(sheet, { payload: index }: PayloadAction<number>) {
      sheet.gear[index].worn = !sheet.gear[index].worn
    },
    levelledUp(sheet) {
      sheet.level++
      sheet.attributes = levelUp(sheet.attributes)
    },
    drank(sheet) {
      sheet.effects = Effects.concat(withoutPotion(sheet.effects), potion.modifiers)
      sheet.potionTurns = POTION_TURNS
    },
    endedTurn(sheet) {
      sheet.potionTurns = Math.max(sheet.potionTurns - 1, 0)
      if (sheet.potionTurns === 0) sheet.effects = withoutPotion(sheet.effects)
    },
  },
})

export const selectBreakdown: (sheet: Sheet) => Breakdown = createSelector(
  [(sheet: Sheet) => sheet.attributes, (sheet: Sheet) => sheet.gear, (sheet: Sheet) => sheet.effects],
  (attributes, gear, effects) => {
    const worn = gear.filter((item) => item.worn).map((item) => item.modifiers)
    return pipe(EM.fromPartial(Stat, 0)(attributes), Mod.explainAll([...worn, effects], rules))
  },
)
