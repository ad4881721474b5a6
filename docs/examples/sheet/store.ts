import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/lib/function.js'
import { levelUp, rollHero, TYPES, type Attributes } from '../game.js'
import { potion, POTION_TURNS, startingGear, type Gear } from './gear.js'
import { calm, MAX_RAGE, modifiers, rules, Stat, typesIn, type Facts, type Modifiers } from './stats.js'
import { tryOn, type Trial } from './workbench.js'

export interface Sheet {
  readonly name: string
  readonly level: number
  readonly attributes: Attributes
  readonly gear: ReadonlyArray<Gear>
  /** Everything that will wear off, folded into one. */
  readonly effects: Modifiers
  readonly potionTurns: number
  readonly facts: Facts
  readonly workbench: string
  /** Types that the workbench of an older save used, besides the game's own. */
  readonly types: ReadonlyArray<string>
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
  workbench: '',
  types: [],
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
    typed(sheet, { payload: text }: PayloadAction<string>) {
      sheet.workbench = text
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

/** The types that the workbench reads. Saved gear may have types of its own, which its captions show. */
export const selectTypes = ({ gear, types }: Sheet): ReadonlyArray<string> => [
  ...new Set([...TYPES, ...types, ...typesIn(gear.map((item) => item.modifiers))]),
]

export const selectTotals = (sheet: Sheet): Trial => {
  const { attributes, gear, effects, facts, workbench } = sheet
  const base = EM.fromPartial(Stat, 0)(attributes)
  const worn = gear.filter((item) => item.worn).map((item) => item.modifiers)
  const totalWith = (lines: ReadonlyArray<Modifiers>) =>
    pipe(base, Mod.breakdownAll([...worn, effects, ...lines], { ...rules, facts }))
  return tryOn(workbench, selectTypes(sheet), totalWith)
}
