import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/function'
import { Attribute, levelUp, rollHero, type Attributes } from '../game.js'
import { startingGear, type Gear } from './gear.js'

export interface Sheet {
  readonly name: string
  readonly level: number
  readonly attributes: Attributes
  readonly gear: ReadonlyArray<Gear>
}

export type Breakdown = EM.Enumap<typeof Attribute, Mod.Explanation>

const { name, attributes } = rollHero()
const initialState: Sheet = { name, level: 1, attributes, gear: startingGear }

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
  },
})

export const selectBreakdown: (sheet: Sheet) => Breakdown = createSelector(
  [(sheet: Sheet) => sheet.attributes, (sheet: Sheet) => sheet.gear],
  (base, gear) => {
    const worn = gear.filter((item) => item.worn).map((item) => item.modifiers)
    return pipe(base, Mod.explain(EM.concatAll(Attribute, Mod.Monoid)(worn)))
  },
)
