import { configureStore, createSelector, createSlice } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import { applyPatches, current, enablePatches, isDraft, produce, produceWithPatches } from 'immer'
import { Attribute, Skills, stats } from '../helpers/schemas'

const base = stats([10, 4, 7])
const bonus = EM.fromPartial(Attribute, 0)

const { actions, reducer } = createSlice({
  name: 'hero',
  initialState: { stats: base, nested: EM.make(Skills, base) },
  reducers: {
    equip(state, { payload }) {
      state.stats = pipe(state.stats, EM.add(payload))
      state.nested = pipe(state.nested, EM.modify('stealth', EM.add(payload)))
    },
    setWisdom(state, { payload }) {
      state.stats = pipe(state.stats, EM.set('wisdom', payload))
    },
    assign(state) {
      state.stats.strength = 5
    },
    assignNested(state) {
      state.nested[0].strength++
    },
  },
})

let complaints
beforeEach(() => {
  complaints = []
  for (const level of ['warn', 'error']) jest.spyOn(console, level).mockImplementation((text) => complaints.push(text))
})
afterEach(() => jest.restoreAllMocks())

test('a default store takes enumaps in state and payloads without a warning', () => {
  const store = configureStore({ reducer })
  store.dispatch(actions.equip(bonus({ wisdom: 2 })))
  expect(store.getState()).toStrictEqual({
    stats: stats([10, 6, 7]),
    nested: EM.fromTuple(Skills)([stats([10, 6, 7]), base, base]),
  })
  expect(complaints).toEqual([])

  store.dispatch({ type: 'other', payload: EM.make(Attribute, new Date()) })
  expect(complaints).toEqual([expect.stringContaining('non-serializable')])
})

test('an enumap can be the whole state of a slice', () => {
  const whole = createSlice({ name: 'stats', initialState: base, reducers: { double: (state) => EM.scale(2)(state) } })
  const store = configureStore({ reducer: { stats: whole.reducer } })
  store.dispatch(whole.actions.double())
  expect([store.getState().stats, complaints]).toEqual([stats([20, 8, 14]), []])
})

test.each(['assign', 'assignNested'])('%s in a draft throws', (action) => {
  expect(() => reducer(undefined, actions[action]())).toThrow("read only property 'strength'")
})

test('an update that changes nothing keeps the state, and selectors rest', () => {
  const store = configureStore({ reducer })
  const selectTotal = createSelector([(state) => state.stats], EM.sum)
  const before = store.getState()
  selectTotal(before)
  store.dispatch(actions.setWisdom(4))
  store.dispatch(actions.equip(bonus({})))
  expect(store.getState()).toBe(before)
  expect([selectTotal(store.getState()), selectTotal.recomputations()]).toEqual([21, 1])
  store.dispatch(actions.setWisdom(5))
  expect([selectTotal(store.getState()), selectTotal.recomputations()]).toEqual([22, 2])
})

test.each([
  ['JSON', (state) => JSON.parse(JSON.stringify(state))],
  ['structuredClone', (state) => structuredClone(state)],
])('a store is saved and restored through %s', (_, save) => {
  const store = configureStore({ reducer })
  store.dispatch(actions.equip(bonus({ charisma: 1 })))
  const saved = save(store.getState())
  const Stats = decoder(Attribute, N.isNumber)
  const preloadedState = {
    stats: Stats.decode(saved.stats).right,
    nested: decoder(Skills, Stats).decode(saved.nested).right,
  }
  const restored = configureStore({ reducer, preloadedState })
  for (const each of [store, restored]) each.dispatch(actions.equip(bonus({ wisdom: 1 })))
  expect([restored.getState(), complaints]).toStrictEqual([store.getState(), []])
})

describe('Immer', () => {
  const state = { sword: { damage: 3 }, held: EM.make(Attribute, { damage: 0 }) }

  test('leaves an enumap undrafted', () => {
    produce(state, (draft) => {
      expect(draft.held).toBe(state.held)
      expect(isDraft(draft.held.wisdom)).toBe(false)
    })
  })

  test('gives one patch that replaces the whole enumap', () => {
    enablePatches()
    const [next, patches] = produceWithPatches({ base }, (draft) => void (draft.base = EM.set('wisdom', 1)(draft.base)))
    expect(patches).toStrictEqual([{ op: 'replace', path: ['base'], value: stats([10, 1, 7]) }])
    expect(applyPatches({ base }, patches)).toStrictEqual(next)
  })

  test('revokes a draft that was stored as a value', () => {
    const next = produce(state, (draft) => void (draft.held = EM.set('wisdom', draft.sword)(draft.held)))
    expect(() => next.held.wisdom.damage).toThrow(/revoked/)
  })

  test("keeps a draft's current value", () => {
    const next = produce(state, (draft) => void (draft.held = EM.set('wisdom', current(draft.sword))(draft.held)))
    expect(next.held.wisdom).toEqual({ damage: 3 })
  })
})
