import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/lib/function.js'
import { levelUp, rollHero, type Attributes } from '../game.js'
import { potion, POTION_TURNS, startingGear, type Gear } from './gear.js'
import { calm, MAX_RAGE, modifiers, rules, Stat, type Facts, type Modifiers } from './stats.js'
import { tryOn, type Cells, type Trial } from './workbench.js'

export interface Sheet {
  readonly name: string
  readonly level: number
  readonly attributes: Attributes
  readonly gear: ReadonlyArray<Gear>
  /** Everything that will wear off, folded into one. */
  readonly effects: Modifiers
  readonly potionTurns: number
  readonly facts: Facts
  readonly workbench: Cells
}

const { name, attributes } = rollHero()
export const newSheet: Sheet = {
  name,
  level: 1,
  attributes,
  gear: startingGear,
  effects: modifiers({}),
  potionTurns: 0,
  facts: calm,
  workbench: EM.make(Stat, ''),
}

const Effects = EM.getMonoid(Stat, Mod.Monoid)
const withoutPotion = EM.map(Mod.filter((term) => term.source !== potion.name))

export const { actions, reducer } = createSlice({
  name: 'sheet',
  initialState: newSheet,
  reducers: {
    replaced: (_, { payload: sheet }: PayloadAction<Sheet>) => sheet,
    wore(sheet, { payload: [index, worn] }: PayloadAction<[number, boolean]>) {
      // Another tab may just have replaced the gear.
      const item = sheet.gear.at(index)
      if (item) item.worn = worn
    },
    levelledUp(sheet) {
      sheet.level++
      sheet.attributes = levelUp(sheet.attributes)
    },
    bled(sheet, { payload: bloodied }: PayloadAction<boolean>) {
      sheet.facts.bloodied = bloodied
    },
    raged(sheet, { payload: change }: PayloadAction<number>) {
      sheet.facts.rage = Math.min(Math.max(sheet.facts.rage + change, 0), MAX_RAGE)
    },
    typed(sheet, { payload: [key, text] }: PayloadAction<[EM.KeyOf<typeof Stat>, string]>) {
      sheet.workbench = pipe(sheet.workbench, EM.set(key, text))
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

export const selectTotals = ({ attributes, gear, effects, facts, workbench }: Sheet): Trial => {
  const base = EM.fromPartial(Stat, 0)(attributes)
  const worn = gear.filter((item) => item.worn).map((item) => item.modifiers)
  return tryOn(workbench, gear, (item) => pipe(base, Mod.breakdownAll([...worn, effects, item], { ...rules, facts })))
}
