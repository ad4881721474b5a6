// The real stores behind one interface. Each opens with the hook that docs/state.md gives for it, or with none.
import { combineReducers, legacy_createStore as createReduxStore } from '@reduxjs/toolkit'
import { buildSync } from 'esbuild'
import { createStore as createJotaiStore } from 'jotai/vanilla'
import { atomWithStorage, createJSONStorage as jotaiStorage } from 'jotai/vanilla/utils'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createPersistedState } from 'pinia-plugin-persistedstate'
import { createMigrate, persistCombineReducers, persistReducer, persistStore } from 'redux-persist'
import { createApp, nextTick, toRaw } from 'vue'
import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { root } from './process'

/** The code in the manual's table, by the name of its row. */
export const HOOKS = Object.fromEntries(
  Array.from(readFileSync(join(root, 'docs/state.md'), 'utf8').matchAll(/^\| (.+?) +\| `(.+)` +\|$/gm), (row) =>
    row.slice(1),
  ),
)

export const evaluate = (code, scope) => new Function(...Object.keys(scope), code)(...Object.values(scope))

/** The hook as options. The control, which has no `restore`, gets none. */
const hook = (row, scope) => (scope.restore ? evaluate(`return { ${HOOKS[row]} }`, scope) : {})

// Pinia is ESM only, which Jest cannot load.
const [{ text: bundled }] = buildSync({
  entryPoints: [require.resolve('pinia')],
  bundle: true,
  format: 'cjs',
  external: ['vue'],
  define: { 'process.env.NODE_ENV': '"production"' },
  write: false,
}).outputFiles
const pinia = evaluate(`${bundled}; return module.exports`, { require, module: { exports: {} } })

const withoutVersion = (state) =>
  Object.fromEntries(Object.entries(state).filter(([field]) => field !== '_persist' && field !== 'version'))

const settled = () => new Promise(setImmediate)

/** A browser's storage. Its text is in `items`. */
export const storageWith = (texts = {}, isAsync = false) => {
  const items = { ...texts }
  const answer = (u) => (isAsync ? Promise.resolve(u) : u)
  return {
    items,
    getItem: (key) => answer(items[key] ?? null),
    setItem: (key, text) => answer(void (items[key] = text)),
    removeItem: (key) => answer(void Reflect.deleteProperty(items, key)),
  }
}

// Each store takes { name, initial, storage, restore, upgrade, options }, and gives its state `now` and a way to
// `change` it. With `upgrade`, the version is 1, and that function migrates a save of version 0.

const zustand = async ({ name, initial, storage, restore, upgrade, options }) => {
  const migration = upgrade && { version: 1, migrate: upgrade }
  const config = { name, storage: createJSONStorage(() => storage), ...migration, ...hook('Zustand', { restore }) }
  const store = createStore(persist(() => initial, { ...config, ...options }))
  await settled()
  return { now: store.getState, change: (fields) => (store.setState(fields), settled()) }
}

/** `around` makes the root reducer. If the slice is in a `field` of the root state, a migration must reach into that. */
const redux =
  (around, field?) =>
  async ({ name, initial, storage, restore, upgrade, options }) => {
    const slice = (state = initial, action) => (action.type === 'changed' ? { ...state, ...action.fields } : state)
    const migrations = { 1: field ? (saved) => ({ ...saved, [field]: upgrade(saved[field]) }) : upgrade }
    const migration = upgrade && { version: 1, migrate: createMigrate(migrations) }
    const config = {
      key: name,
      timeout: 0,
      storage: {
        getItem: async (key) => storage.getItem(key),
        setItem: async (key, text) => storage.setItem(key, text),
      },
      ...migration,
      ...hook(upgrade ? 'redux-persist, with migrations' : 'redux-persist', { restore, createMigrate, migrations }),
    }
    const store = createReduxStore(around({ ...config, ...options }, slice))
    const persistor = await new Promise((resolve) => {
      const made = persistStore(store, null, () => resolve(made))
    })
    await persistor.flush()
    return {
      now: () => (field ? store.getState()[field] : withoutVersion(store.getState())),
      change: (fields) => (store.dispatch({ type: 'changed', fields }), persistor.flush()),
    }
  }

/** Pinia and Jotai have no migrations, so the state has its version, and the parsed value is migrated before `restore`. */
const byHand = ({ initial, restore, upgrade }) => {
  const migrate = (saved) => (!upgrade || saved.version >= 1 ? saved : { ...upgrade(saved), version: 1 })
  return {
    initial: upgrade ? { ...initial, version: 1 } : initial,
    migrate,
    restore: restore && ((saved) => restore(migrate(saved))),
  }
}

const piniaStore = async (given) => {
  const { name, storage, upgrade, options } = given
  const { initial, migrate, restore } = byHand(given)
  const migration = upgrade && {
    serializer: { serialize: JSON.stringify, deserialize: (text) => migrate(JSON.parse(text)) },
  }
  const instance = pinia.createPinia().use(createPersistedState())
  createApp({}).use(instance)
  const store = pinia.defineStore(name, {
    state: () => ({ ...initial }),
    persist: { storage, ...migration, ...hook('Pinia', { restore }), ...options },
  })(instance)
  const fields = () => Object.keys(store.$state).map((field) => [field, toRaw(store.$state[field])])
  return {
    now: () => withoutVersion(Object.fromEntries(fields())),
    change: (changes) => (store.$patch((state) => Object.assign(state, changes)), nextTick()),
  }
}

const jotai = async (given) => {
  const { name, storage, upgrade } = given
  const { initial, migrate, restore } = byHand(given)
  const json = restore
    ? evaluate(`return ${HOOKS.Jotai}`, {
        restore,
        createJSONStorage: jotaiStorage,
        globalThis: { localStorage: storage },
      })
    : jotaiStorage(() => storage, upgrade && { reviver: (key, value) => (key === '' ? migrate(value) : value) })
  const [store, atom] = [createJotaiStore(), atomWithStorage(name, initial, json, { getOnInit: true })]
  // With async storage, the atom holds a promise until it is set.
  let state = await store.get(atom)
  const change = async (fields) => {
    await store.set(atom, { ...state, ...fields })
    state = await store.get(atom)
  }
  return { now: () => withoutVersion(state), change }
}

export const STORES = {
  Zustand: zustand,
  'persistReducer around a slice': redux(persistReducer),
  'persistReducer around combineReducers': redux(
    (config, hero) => persistReducer(config, combineReducers({ hero })),
    'hero',
  ),
  persistCombineReducers: redux((config, hero) => persistCombineReducers(config, { hero }), 'hero'),
  Pinia: piniaStore,
  Jotai: jotai,
}
