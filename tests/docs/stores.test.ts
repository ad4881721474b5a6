// Runs each store's recipe, as docs/reducers.md has it and with the real library, through one table of situations.
import { combineReducers, configureStore, createSlice } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import { buildSync } from 'esbuild'
import { join } from 'node:path'
import { createPersistedState } from 'pinia-plugin-persistedstate'
import { persistReducer, persistStore } from 'redux-persist'
import autoMergeLevel2 from 'redux-persist/lib/stateReconciler/autoMergeLevel2'
import ts from 'typescript'
import { createApp, nextTick, toRaw } from 'vue'
import { errorsIn, languageService } from '../helpers/compiler'
import { root } from '../helpers/process'
import { examples, storeRecipes } from './examples.cjs'

const recipeFor = (library) => storeRecipes.find((code) => code.includes(`from '${library}`))
const files = {
  saves: examples.find(({ pasted }) => pasted.startsWith('// saves.ts')).pasted,
  zustand: recipeFor('zustand'),
  redux: recipeFor('redux-persist'),
  pinia: recipeFor('pinia'),
}

test('every recipe compiles, and so does persistReducer with a type argument', () => {
  const around = `
    import { combineReducers, configureStore, type Reducer } from '@reduxjs/toolkit'
    import { persistReducer } from 'redux-persist'
    import { config } from './redux.js'
    import type { State } from './saves.js'
    declare const hero: Reducer<State>
    const reducer = persistReducer<{ hero: State }>(config, combineReducers({ hero }))
    export const mana: number = configureStore({ reducer }).getState().hero.pool.mana`
  const virtual = Object.entries({ ...files, around }).map(([name, code]) => [
    join(root, `docs/${name}.ts`).replaceAll('\\', '/'),
    code,
  ])
  const service = languageService([], Object.fromEntries(virtual))
  expect(virtual.flatMap(([path]) => errorsIn(service, path))).toEqual([])
  expect(storeRecipes).toHaveLength(3)
})

const run = (code, globals) => {
  const module = { exports: {} }
  const scope = { require, ...globals, module, exports: module.exports }
  new Function(...Object.keys(scope), code)(...Object.values(scope))
  return module.exports
}

// Pinia is ESM only, which Jest cannot load.
const [{ text: bundled }] = buildSync({
  entryPoints: [require.resolve('pinia')],
  bundle: true,
  format: 'cjs',
  external: ['vue'],
  define: { 'process.env.NODE_ENV': '"production"' },
  write: false,
}).outputFiles
const pinia = run(bundled)

const compiled = Object.fromEntries(
  Object.entries(files).map(([name, code]) => [name, ts.transpile(code, { module: 'commonjs', target: 'es2022' })]),
)

/** Loads a recipe afresh, as a reloaded page does. */
const loadPage = (name, localStorage) => {
  const reports = []
  const saves = run(compiled.saves, { localStorage, console: { error: (_, error) => reports.push(error.message) } })
  const modules = { './saves.js': saves, pinia }
  return {
    reports,
    saves,
    recipe: run(compiled[name], { require: (path) => modules[path] ?? jest.requireActual(path) }),
  }
}

const omitting = (field, { [field]: omitted, ...rest }) => (void omitted, rest)

/** `reducerOf` puts a slice's reducer in the recipe. `field` is the slice's place in the root state, if it has one. */
const redux = (reducerOf, field) => ({
  file: 'redux',
  key: 'persist:root',
  textOf: (state, version) => {
    const fields = { ...(field ? { [field]: state } : state), _persist: { version, rehydrated: true } }
    return JSON.stringify(Object.fromEntries(Object.entries(fields).map(([at, u]) => [at, JSON.stringify(u)])))
  },
  open: async (recipe, saves) => {
    const reducers = { changed: (state, { payload }) => void Object.assign(state, payload) }
    const { actions, reducer } = createSlice({ name: 'hero', initialState: saves.initial, reducers })
    const store = configureStore({ reducer: reducerOf(recipe, reducer, saves), middleware: () => [] })
    const persistor = await new Promise((resolve) => {
      const made = persistStore(store, null, () => resolve(made))
    })
    await persistor.flush()
    return {
      state: field ? store.getState()[field] : omitting('_persist', store.getState()),
      change: (fields) => (store.dispatch(actions.changed(fields)), persistor.flush()),
    }
  },
})

const zustand = {
  file: 'zustand',
  key: 'hero',
  textOf: (state, version) => JSON.stringify({ state, version }),
  open: async ({ store }) => {
    await new Promise(setImmediate)
    return { state: store.getState(), change: store.setState }
  },
}

const combined = redux(({ persisted }, hero) => persisted(hero), 'hero')

const STORES = {
  Zustand: zustand,
  'Zustand, with async storage': { ...zustand, isAsync: true },
  persistCombineReducers: combined,
  'persistCombineReducers, with async storage': { ...combined, isAsync: true },
  'persistReducer around combineReducers': redux(
    ({ config }, hero) => persistReducer({ ...config, stateReconciler: autoMergeLevel2 }, combineReducers({ hero })),
    'hero',
  ),
  // The recipe's migration is for the root state, so this calls it with the slice in its place.
  'persistReducer around one slice': redux(({ config }, slice) => {
    const migrate = async (hero, version) =>
      (await config.migrate(hero && { _persist: hero._persist, hero }, version))?.hero
    return persistReducer({ ...config, migrate }, slice)
  }),
  Pinia: {
    file: 'pinia',
    key: 'hero',
    textOf: (state, version) => JSON.stringify({ ...state, version: version || undefined }),
    open: async ({ useHero }) => {
      const instance = pinia.createPinia().use(createPersistedState())
      createApp({}).use(instance)
      const store = useHero(instance)
      const state = { ...omitting('version', toRaw(store.$state)) }
      return { state, change: (fields) => (store.$patch(fields), nextTick()) }
    },
  },
}

const [Pool, Hero] = [EM.schema(['health', 'mana']), EM.schema(['wren', 'moss'])]
const pool = (health, mana) => EM.fromRecord(Pool)({ health, mana })
const party = (wren, moss) => EM.fromRecord(Hero)({ wren, moss })

const start = { pool: pool(10, 10), history: [pool(10, 10)], party: EM.make(Hero, pool(10, 10)), gold: 0 }
const played = { pool: pool(7, -2), history: [], party: start.party, gold: 5 }
const withList = { ...played, history: [pool(0, 1), pool(2.5, 3)] }
const withNested = { ...played, party: party(pool(1, 2), pool(3, 0)) }

/** The saved state, its version, and the state that the store must open with. */
const SITUATIONS = {
  'no save': [undefined, 1, start],
  'a current save': [played, 1, played],
  'enumaps in a list': [withList, 1, withList],
  'enumaps inside another': [withNested, 1, withNested],
  'a key added to the enum': [
    { ...played, pool: { health: 7 }, history: [{ health: 0 }], party: { wren: { health: 1 } } },
    1,
    { ...played, pool: pool(7, 10), history: [pool(0, 10)], party: party(pool(1, 10), pool(10, 10)) },
  ],
  'a key removed from the enum': [{ ...played, pool: { ...played.pool, luck: 3 } }, 1, played],
  'a number added to the state': [omitting('gold', played), 1, { ...played, gold: 0 }],
  'an enumap added to the state': [omitting('pool', played), 1, { ...played, pool: start.pool }],
  'a migration': [played, 0, { ...played, pool: pool(70, -20) }],
  'a migration, with a key and a field added': [
    { ...omitting('gold', played), pool: { health: 7, luck: 1 } },
    0,
    { ...played, pool: pool(70, 100), gold: 0 },
  ],
}

/** How the text is made from a store's `textOf`, and what the report must say. */
const DAMAGE = {
  'cut short': [(textOf) => textOf(played, 1).slice(0, 40), /JSON/],
  'with a misspelt key': [(textOf) => textOf({ ...played, pool: { helth: 7 } }, 1), /^pool: helth: unknown key/],
  'with NaN, saved as null': [(textOf) => textOf({ ...played, history: [pool(NaN, 1)] }, 1), /^history: health: /],
  'with text for a number': [
    (textOf) => textOf({ ...played, party: { moss: { mana: '1' } } }, 1),
    /^party: moss: mana/,
  ],
  'with null for an enumap': [(textOf) => textOf({ ...played, pool: null }, 1), /^pool: expected an object/],
  'with no list': [(textOf) => textOf({ ...played, history: 5 }, 1), /map is not a function/],
  'whose migration throws': [(textOf) => textOf(omitting('pool', played), 0), /enumap.scale: expected an enumap/],
  'that is null': [() => 'null', /null|no state/],
  'that is a number': [() => '42', /undefined|no state/],
  'of another program': [() => '{"theme":"1"}', /undefined|no state/],
}

// redux-persist also logs a failed migration.
beforeAll(() => jest.spyOn(console, 'error').mockImplementation())

describe.each(Object.entries(STORES))('%s', (_, { file, key, textOf, open, isAsync }) => {
  const browserWith = (text) => {
    const items = new Map(text === undefined ? [] : [[key, text]])
    const answer = (u) => (isAsync ? Promise.resolve(u) : u)
    const localStorage = {
      getItem: (at) => answer(items.get(at) ?? null),
      setItem: (at, value) => answer(void items.set(at, value)),
    }
    const reload = async () => {
      const { recipe, saves, reports } = loadPage(file, localStorage)
      return { ...(await open(recipe, saves)), reports }
    }
    return { items, reload }
  }

  test.each(Object.entries(SITUATIONS))(
    'opens %s, and the same again after a change',
    async (_, [saved, version, expected]) => {
      const { reload } = browserWith(saved && textOf(saved, version))
      const first = await reload()
      expect([first.state, first.reports]).toStrictEqual([expected, []])
      const changes = { pool: EM.add({ mana: 1 })(first.state.pool), gold: 99 }
      await first.change(changes)
      const second = await reload()
      expect([second.state, second.reports]).toStrictEqual([{ ...expected, ...changes }, []])
    },
  )

  test.each(Object.entries(DAMAGE))('reports a save %s, and keeps it', async (_, [damage, cause]) => {
    const { items, reload } = browserWith(damage(textOf))
    const { state, change, reports } = await reload()
    expect([state, reports]).toStrictEqual([start, [expect.stringMatching(cause)]])
    await change({ gold: 99 })
    expect([...items]).toEqual([[key, damage(textOf)]])
  })
})
