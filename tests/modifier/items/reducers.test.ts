import { createSlice } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/function'
import { decode, names, Stat } from '../../helpers/items'

const lines = Mod.formatItem(Stat, names)

const { actions, reducer } = createSlice({
  name: 'forge',
  initialState: { sword: decode('+12 damage; +10% fireResist when wet').right, cells: { damage: '+4.5' } },
  reducers: {
    level: (state) => {
      const upgrade = decode(state.cells).right
      state.sword = pipe(state.sword, EM.zipWith(upgrade, Mod.Monoid.concat), EM.map(Mod.simplify))
    },
    copy: (state) => {
      state.sword = decode(state.sword).right
    },
    describe: (state) => {
      state.lines = lines(state.sword)
      state.parts = Mod.partsOf(state.sword.fireResist.terms[0])
    },
  },
})

test.each([
  ['an enumap', (state) => state],
  ['a parsed save, whose item is a draft', (state) => reducer(JSON.parse(JSON.stringify(state)), actions.copy())],
])('a reducer levels and describes an item, from %s', (_, prepare) => {
  const start = prepare(reducer(undefined, { type: 'start' }))
  const state = [actions.level(), actions.describe()].reduce(reducer, start)
  expect(state.lines).toEqual(['+16.5 damage', '+10% fireResist when wet'])
  expect(state.parts).toEqual({ kind: 'flat', amount: 10, when: [{ name: 'wet' }], unless: [] })
  expect(Mod.applyAll([state.sword], { facts: { wet: true } })(EM.make(Stat, 0)).damage).toBe(16.5)
})
