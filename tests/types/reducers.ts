import { createSlice, type Draft, type PayloadAction } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import { Attribute, Skill, Skills, skills, stats, typeOf, type Of, type Stats } from './support.js'

const Sum = EM.getMonoid(Attribute, N.MonoidSum)

export const hero = createSlice({
  name: 'hero',
  initialState: { stats, skills, nested: EM.make(Skills, stats), bags: EM.make(Attribute, ['rope']), history: [stats] },
  reducers: {
    equip(state, { payload: bonus }: PayloadAction<Stats>) {
      state.stats = pipe(state.stats, EM.add(bonus))
      state.stats = pipe(bonus, EM.add(state.stats), EM.clamp(0, state.stats))
      state.stats = pipe(state.stats, EM.set('wisdom', 1), EM.setMany({ strength: 2 }), EM.map(Math.floor))
      state.stats = Sum.concat(state.stats, EM.concatAll(Attribute, N.MonoidSum)(state.history))
      state.skills = EM.set(Skill.stealth, 1)(state.skills)
      state.nested = pipe(state.nested, EM.modify('stealth', EM.add(bonus)), EM.set(Skill.diplomacy, state.stats))
      state.nested = pipe(state.nested, EM.map(EM.add(state.nested.stealth)))
      state.bags = pipe(
        state.bags,
        EM.modify('wisdom', (bag) => [...bag, 'torch']),
      )
      state.history.push(state.stats)
      typeOf(pipe(state.stats, EM.map(String))).is<Of<string>>()
      // @ts-expect-error a draft's keys are checked too
      pipe(state.stats, EM.get('wisom'))
      // @ts-expect-error and so is its schema
      state.stats = state.skills
    },
  },
})

declare const draft: Draft<Stats>
export const undrafted: Stats = draft

declare const gear: Draft<{ worn: Of<Mod.Modifier>; curse: Mod.Modifier; stats: Stats }>
gear.curse = Mod.Monoid.concat(gear.curse, Mod.flat(-1, { when: ['bloodied', 'cursed'], per: 'rage' }))
gear.worn = pipe(gear.worn, EM.set('wisdom', gear.curse))
gear.stats = pipe(gear.stats, Mod.apply(gear.worn))
typeOf(pipe(gear.stats, Mod.breakdownAll([gear.worn]))).is<Of<Mod.Breakdown>>()
// @ts-expect-error modifiers of another schema
pipe(skills, Mod.apply(gear.worn))
