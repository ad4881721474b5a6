// Each store or cache holds an enumap, and then a frozen plain record, which is the oracle.
import { configureStore } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import { QueryClient } from '@tanstack/query-core'
import * as EM from 'enumap'
import { revive } from 'enumap/Decoder'
import { cloneDeep } from 'lodash'
import { autorun, observable, runInAction } from 'mobx'
import { createTransform, persistReducer, persistStore } from 'redux-persist'
import autoMergeLevel1 from 'redux-persist/lib/stateReconciler/autoMergeLevel1'
import autoMergeLevel2 from 'redux-persist/lib/stateReconciler/autoMergeLevel2'
import hardSet from 'redux-persist/lib/stateReconciler/hardSet'
import { computed, reactive, readonly, ref, watchSyncEffect } from 'vue'
import { createJSONStorage, devtools, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { expectRecordOf, Skills } from '../helpers/schemas'

const memory = () => {
  const items = new Map()
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  }
}

const persisted =
  (stateReconciler, transforms = []) =>
  async (before, after) => {
    const { getItem, setItem } = memory()
    const storage = { getItem: async (key) => getItem(key), setItem: async (key, text) => setItem(key, text) }
    const open = () =>
      new Promise((resolve) => {
        const plain = (state = { stats: before }, { type, stats }) => (type === 'changed' ? { ...state, stats } : state)
        const reducer = persistReducer({ key: 'hero', storage, stateReconciler, transforms, timeout: 0 }, plain)
        const store = configureStore({ reducer, middleware: () => [] })
        const persistor = persistStore(store, null, () => resolve([store, persistor]))
      })
    const [store, persistor] = await open()
    store.dispatch({ type: 'changed', stats: after })
    await persistor.flush()
    const [reopened, second] = await open()
    await second.flush()
    return reopened.getState().stats
  }

/** What RTK Query holds after a refetch. */
const refetched = (options) => async (before, after) => {
  const answers = [before, after]
  const api = createApi({
    baseQuery: () => ({ data: { stats: answers.shift() } }),
    endpoints: (build) => ({ hero: build.query({ query: () => '', ...options }) }),
  })
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
    enhancers: (defaults) => defaults({ autoBatch: false }),
  })
  const query = store.dispatch(api.endpoints.hero.initiate())
  await query
  const { data } = await query.refetch()
  store.dispatch(api.util.resetApiState())
  return data.stats
}

const persistedByZustand = (options) => (before, after) => {
  const items = memory()
  const open = () =>
    createStore(
      persist(() => ({ stats: before }), { name: 'hero', storage: createJSONStorage(() => items), ...options }),
    )
  open().setState({ stats: after })
  return open().getState().stats
}

/** Each starts with `before`, receives `after`, and gives what it then holds. */
const stores = {
  'RTK Query': refetched({}),
  'TanStack Query': async (before, after) => {
    const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } })
    for (const stats of [before, after]) await client.fetchQuery({ queryKey: ['hero'], queryFn: () => ({ stats }) })
    return client.getQueryData(['hero']).stats
  },
  'redux-persist with hardSet': persisted(hardSet),
  'redux-persist with autoMergeLevel1': persisted(autoMergeLevel1),
  'redux-persist with autoMergeLevel2': persisted(autoMergeLevel2),
  Zustand: (before, after) => {
    const store = createStore(() => ({ stats: before }))
    store.setState({ stats: after })
    return store.getState().stats
  },
  'Zustand, as the whole state': (before, after) => {
    const store = createStore(() => before)
    store.setState(after)
    return store.getState()
  },
  'Zustand, persisted': persistedByZustand({}),
  'Vue reactive': (before, after) => {
    const state = reactive({ stats: before })
    const seen = computed(() => readonly(state).stats)
    void seen.value
    state.stats = after
    return seen.value
  },
  'Vue ref of a copy': (before, after) => {
    const form = ref(cloneDeep(before))
    return Object.assign(form.value, after)
  },
}

describe.each([EM.schema(['str', 'dex', 'con']), Skills, EM.schema(['hasOwnProperty', 'valueOf', 'toString'])])(
  'keyed by $names',
  (schema) => {
    const [before, after] = [
      [8, 14, 10],
      [8, 15, 10],
    ].map(EM.fromTuple(schema))

    test.each(Object.entries(stores))('%s holds the new values', async (_, run) => {
      const oracle = await run(Object.freeze({ ...before }), Object.freeze({ ...after }))
      expect(oracle[schema.names[1]]).toBe(15)
      expectRecordOf(schema, await run(before, after), oracle)
    })
  },
)

test('a Vue computation follows the fields of a reactive copy', () => {
  const form = reactive(cloneDeep(EM.make(Skills, 1)))
  const total = computed(() => EM.sum(form))
  expect(total.value).toBe(3)
  form.stealth = 5
  expect([total.value, EM.schemaOf(form) === Skills]).toEqual([7, true])
})

describe.each([
  ['a list', EM.schema(['str', 'dex', 'con'])],
  ['a compact numeric enum', EM.compact(Skills)],
])('with revive, an enumap of %s comes back', (_, schema) => {
  const restore = revive([schema])
  const [before, after] = [EM.make(schema, 8), EM.fromTuple(schema)([8, 15, -1])]
  const transforms = [createTransform(null, restore)]
  const viaJson = (u) => JSON.parse(JSON.stringify(u))

  test.each([
    ['redux-persist', persisted(autoMergeLevel1, transforms)],
    ['redux-persist with hardSet', persisted(hardSet, transforms)],
    ["Zustand's persist", persistedByZustand({ merge: (saved, current) => ({ ...current, ...restore(saved) }) })],
    [
      'RTK Query',
      (...answers) => refetched({ transformResponse: restore, structuralSharing: false })(...answers.map(viaJson)),
    ],
  ])('from %s', async (_, run) => expect(await run(before, after)).toStrictEqual(after))
})

test("redux-persist's autoMergeLevel2 and RTK Query's structural sharing undo revive", async () => {
  const restore = revive([Skills])
  const [before, after] = [EM.make(Skills, 1), EM.make(Skills, 2)]
  const merged = await persisted(autoMergeLevel2, [createTransform(null, restore)])(before, after)
  const shared = await refetched({ transformResponse: restore })(before, after)
  expect([merged, shared].map(EM.isEnumap)).toEqual([false, false])
  expect([merged, shared].map(restore)).toStrictEqual([after, after])
})

test.each([
  ['Vue', reactive, (read) => watchSyncEffect(read), (change) => change()],
  ['MobX', observable, autorun, runInAction],
])(
  '%s does not see a change inside an object that an enumap holds, but sees a new enumap',
  (_, observe, watch, act) => {
    const state = observe({ ranks: EM.makeBy(Skills, () => ({ level: 1 })) })
    const seen = []
    const stop = watch(() => void seen.push(state.ranks.stealth.level))
    act(() => (state.ranks.stealth.level = 2))
    act(() => (state.ranks = EM.modify('stealth', (rank) => ({ ...rank, level: 3 }))(state.ranks)))
    stop()
    expect(seen).toEqual([1, 3])
  },
)

test("time travel in Zustand's DevTools gives plain records", () => {
  let travel
  const connection = { init: () => {}, send: () => {}, subscribe: (listener) => (travel = listener) }
  globalThis.window = { __REDUX_DEVTOOLS_EXTENSION__: { connect: () => connection } }
  const store = createStore(devtools(() => ({ stats: EM.make(Skills, 1) }), { enabled: true }))
  delete globalThis.window
  travel({ type: 'DISPATCH', payload: { type: 'JUMP_TO_STATE' }, state: JSON.stringify({ stats: EM.make(Skills, 2) }) })
  expect(store.getState().stats).toStrictEqual(EM.toRecord(EM.make(Skills, 2)))
})
