import { legacy_createStore as createReduxStore, type Reducer } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import { revive } from 'enumap/Decoder'
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createTransform, persistReducer, persistStore } from 'redux-persist'
import { createStore } from 'zustand/vanilla'
import { Pool, stats, type Stats } from './support.js'

const restore = revive([Pool])
const saved = JSON.stringify({ stats: JSON.stringify(stats) })
const storage = { getItem: async () => saved, setItem: async () => undefined, removeItem: async () => undefined }
const config = { key: 'hero', storage, transforms: [createTransform(null, restore)], timeout: 0 }
const keep = (state: Stats = EM.make(Pool, 0)) => state

const reloaded = <State>(reducer: Reducer<State>) =>
  new Promise<State>((resolve) => {
    const store = createReduxStore(reducer)
    persistStore(store, null, () => resolve(store.getState()))
  })

test('redux-persist: persistReducer needs the enumap in a field', async () => {
  assert.equal(EM.isEnumap(await reloaded(persistReducer(config, keep))), false)
  const inField = (state = { stats: EM.make(Pool, 0) }) => state
  assert.deepEqual((await reloaded(persistReducer(config, inField))).stats, stats)
})

test('Zustand: setState needs the enumap in a field', () => {
  const whole = createStore<Stats>(() => stats)
  whole.setState(EM.add({ mana: 1 })(stats))
  assert.throws(() => EM.sum(whole.getState()), /expected an enumap/)

  const store = createStore(() => ({ stats }))
  store.setState((state) => ({ stats: EM.add({ mana: 1 })(state.stats) }))
  assert.equal(EM.sum(store.getState().stats), 15)
})
