// Runs the hooks of docs/state.md on the real stores. The control is the same store with plain records and no hook.
import * as EM from 'enumap'
import { revive } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import { join } from 'node:path'
import { mergeDeepRight } from 'ramda'
import { createTransform } from 'redux-persist'
import autoMergeLevel2 from 'redux-persist/lib/stateReconciler/autoMergeLevel2'
import ts from 'typescript'
import oldSaves from '../fixtures/v6-stores.json'
import { errorsIn, languageService } from '../helpers/compiler'
import { root } from '../helpers/process'
import { evaluate, HOOKS, storageWith, STORES } from '../helpers/stores'
import { examples } from './examples.cjs'

const [Pool, Hero] = [EM.schema(['health', 'mana']), EM.schemaFromEnum({ wren: 0, moss: 1 })]
const restore = revive([Pool, Hero])

/** A game makes its pools and its party with these. */
const ENUMAPS = {
  pool: (health, mana) => EM.fromTuple(Pool)([health, mana]),
  party: (...both) => EM.fromTuple(Hero)(both),
  restore,
}
const RECORDS = { pool: (health, mana) => ({ health, mana }), party: (wren, moss) => ({ wren, moss }) }

const start = ({ pool, party }) => ({ pool: pool(10, 10), history: [], party: party(pool(1, 1), pool(2, 2)), gold: 0 })
const withOldPool = (pool) => () => ({ pool, gold: 5 })
const migrating = (change) => (saved) => ({ ...saved, pool: change(saved.pool) })

// redux-persist logs a failed load.
beforeAll(() => jest.spyOn(console, 'error').mockImplementation())

/** Writes a save as a release of the game with plain records did. */
const save = async (open, storage, state, name = 'hero') =>
  (await open({ name, initial: state, storage })).change(state)

/** Opens the game three times, and changes it in the first two. It gives each state, and the stored text after it. */
const play = async (open, form, { initial = start, changes = () => ({}), old, damage, isAsync, ...rest }) => {
  const storage = storageWith({}, isAsync)
  if (old) await save(open, storage, old(RECORDS))
  if (damage) for (const [key, text] of Object.entries(storage.items)) storage.items[key] = damage(text)
  const visits = []
  for (const change of [changes(form), { gold: 99 }, undefined]) {
    const store = await open({ name: 'hero', initial: initial(form), storage, restore: form.restore, ...rest })
    const state = store.now()
    if (change) await store.change({ gold: 7, ...change })
    visits.push({ state, texts: { ...storage.items } })
  }
  return visits
}

/** Plays with enumaps and with the control. It gives the last state with enumaps. */
const agreed = async (open, situation) => {
  const [visits, control] = [await play(open, ENUMAPS, situation), await play(open, RECORDS, situation)]
  expect(visits).toStrictEqual(control.map(({ state, texts }) => ({ state: restore(state), texts })))
  expect(Object.keys(visits[2].texts)).toHaveLength(1)
  return visits[2].state
}

const { pool, party } = ENUMAPS
const others = { history: 'none yet', enemy: { pool: null }, lake: { pool: 'deep', history: { since: 1 } } }
const item = (form) => form.pool(Mod.flat(2, { when: 'wet' }), Mod.empty)

/** Each has what happens, and some fields of the last state. */
const SITUATIONS = {
  'no save': [{}, { pool: pool(10, 10), gold: 99 }],
  'negative and zero values': [{ changes: ({ pool }) => ({ pool: pool(-2.5, 0) }) }, { pool: pool(-2.5, 0) }],
  'null as a value': [{ changes: ({ pool }) => ({ pool: pool(null, 1) }) }, { pool: pool(null, 1) }],
  'a list': [{ changes: ({ pool }) => ({ history: [pool(0, 1), pool(2, 3)] }) }, { history: [pool(0, 1), pool(2, 3)] }],
  'nested enumaps': [
    { changes: ({ pool, party }) => ({ party: party(pool(3, 4), pool(5, 6)) }) },
    { party: party(pool(3, 4), pool(5, 6)) },
  ],
  items: [{ changes: (form) => ({ history: [item(form)] }) }, { history: [item(ENUMAPS)] }],
  'other fields called pool and history': [
    { initial: (form) => ({ ...start(form), ...others }) },
    { ...others, gold: 99 },
  ],
  'a save from before the game used enumaps': [{ old: withOldPool({ health: 7, mana: 1 }) }, { pool: pool(7, 1) }],
  'an added key, which its migration must not scale': [
    { old: withOldPool({ health: 7 }), upgrade: migrating(({ health }) => ({ health: 10 * health, mana: 10 })) },
    { pool: pool(70, 10) },
  ],
  'a removed key': [
    { old: withOldPool({ health: 7, mana: 1, luck: 3 }), upgrade: migrating(({ health, mana }) => ({ health, mana })) },
    { pool: pool(7, 1) },
  ],
  'a renamed key': [
    { old: withOldPool({ hp: 7, mana: 1 }), upgrade: migrating(({ hp, mana }) => ({ health: hp, mana })) },
    { pool: pool(7, 1) },
  ],
  'a save that is cut short': [
    { old: start, damage: (text) => text.slice(0, 20) },
    { pool: pool(10, 10), gold: 99 },
  ],
}

// Pinia's plugin takes no async storage.
const SET_UPS = Object.entries(STORES).flatMap(([name, open]) => [
  [name, open, false],
  ...(name === 'Pinia' ? [] : [[`${name}, with async storage`, open, true]]),
])

describe.each(SET_UPS)('%s', (_, open, isAsync) => {
  test.each(Object.entries(SITUATIONS))('agrees with plain records on %s', async (_, [situation, expected]) => {
    const state = await agreed(open, { ...situation, isAsync })
    expect(state).toStrictEqual({ ...state, ...expected })
  })

  test('goes on saving beside a store that is damaged', async () => {
    const storage = storageWith({ foe: '{', 'persist:foe': '{' }, isAsync)
    const opening = (name) => open({ name, initial: start(ENUMAPS), storage, restore })
    const [, hero] = [await opening('foe'), await opening('hero')]
    await hero.change({ pool: pool(1, 2) })
    expect((await opening('hero')).now().pool).toStrictEqual(pool(1, 2))
  })
})

test("Pinia's pick saves the picked fields, and changes no value on a reload", async () => {
  const state = await agreed(STORES.Pinia, {
    changes: ({ pool }) => ({ pool: pool(10, 3) }),
    options: { pick: ['pool'] },
  })
  expect([state.pool, state.gold]).toStrictEqual([pool(10, 3), 0])
})

test("redux-persist's transform for a Set keeps its members", async () => {
  const transforms = [
    createTransform(
      (set) => [...set],
      (list) => new Set(list),
      { whitelist: ['seen'] },
    ),
  ]
  const state = await agreed(STORES['persistReducer around a slice'], {
    initial: (form) => ({ ...start(form), seen: new Set() }),
    changes: ({ pool }) => ({ seen: new Set(['cave', pool(1, 2)]) }),
    options: { transforms },
  })
  expect([...state.seen]).toStrictEqual(['cave', pool(1, 2)])
})

describe.each(Object.entries(oldSaves))('a save that the recipe of 0.7.0 wrote with %s', (store, texts) => {
  const upgrade = migrating(({ health, mana }) => ({ health: 10 * health, mana: 10 * mana }))
  const name = store === 'persistCombineReducers' ? 'root' : 'hero'

  test('opens whole, if the version is kept', async () => {
    const { now } = await STORES[store]({
      name,
      initial: start(ENUMAPS),
      storage: storageWith(texts),
      restore,
      upgrade,
    })
    expect(now()).toStrictEqual({
      pool: pool(7, -2),
      history: [pool(0, 1), pool(2.5, 3)],
      party: party(pool(1, 2), pool(3, 0)),
      gold: 5,
    })
  })
})

describe.each(Object.entries(STORES))('what differs from plain records with %s', (name, open) => {
  const firstState = async (situation) => (await play(open, ENUMAPS, situation))[0].state

  test('a migration that calls an enumap function throws, and the save is overwritten', async () => {
    const upgrade = jest.fn(migrating(EM.scale(10)))
    const visits = await play(open, ENUMAPS, { old: withOldPool({ health: 7, mana: 1 }), upgrade })
    expect(upgrade.mock.results[0].value.message).toMatch('enumap.scale: expected an enumap')
    expect(visits[2].state.pool).toStrictEqual(pool(10, 10))
  })

  test.each([{ health: 7 }, { health: 7, mana: 1, luck: 3 }, { hp: 7, mana: 1 }])(
    'with no migration, the next operation on %j throws',
    async (old) => {
      const { pool } = await firstState({ old: withOldPool(old) })
      expect(() => EM.sum(pool)).toThrow(`expected an enumap, got an object with the fields "${Object.keys(old)[0]}"`)
    },
  )

  test("a plain record with a schema's names is frozen into an enumap", async () => {
    const { history } = await firstState({
      old: (form) => ({ ...start(form), history: [{ health: 'Life', mana: 'Magic' }] }),
    })
    expect([EM.isEnumap(history[0]), Object.isFrozen(history[0])]).toEqual([true, true])
  })

  test('a value of undefined leaves a record', async () => {
    const visits = await play(open, ENUMAPS, { changes: ({ pool }) => ({ pool: pool(1, undefined) }) })
    expect(visits[1].state.pool).toStrictEqual({ health: 1 })
  })

  test('state from a server is not revived by the hook', async () => {
    const sent = JSON.parse(JSON.stringify({ pool: pool(1, 2) }))
    const store = await open({ name, initial: start(ENUMAPS), storage: storageWith(), restore })
    await store.change(sent)
    expect(EM.isEnumap(store.now().pool)).toBe(false)
    await store.change(restore(sent))
    expect(store.now().pool).toStrictEqual(pool(1, 2))
  })
})

test.each([
  ['picking a key', 'Pinia', { pick: ['pool.health'] }],
  ['omitting a key', 'Pinia', { omit: ['pool.mana'] }],
  ['a deep merge', 'Zustand', { merge: (saved, now) => mergeDeepRight(now, restore(saved)) }],
  ['autoMergeLevel2 around a slice', 'persistReducer around a slice', { stateReconciler: autoMergeLevel2 }],
])('%s does not give the saved enumap back', async (_, store, options) => {
  const visits = await play(STORES[store], ENUMAPS, { changes: ({ pool }) => ({ pool: pool(1, 2) }), options })
  expect([visits[1].state.pool.health, EM.isEnumap(visits[1].state.pool)]).toEqual([1, false])
})

const [, withRecords, withMigration] = examples
  .filter(({ name }) => name.startsWith('docs/state.md'))
  .map(({ pasted }) => pasted)

const valueIn = (code, name, scope = {}) =>
  evaluate(`${ts.transpile(code, { module: 'commonjs', target: 'es2022' })}; return ${name}`, {
    require,
    exports: {},
    ...scope,
  })

test.each(Object.entries(STORES))('records in the state need no hook with %s', async (_, open) => {
  const gain = valueIn(withRecords, 'gain')
  const storage = storageWith()
  for (const expected of [10, 7, 4]) {
    const { now, change } = await open({ name: 'hero', initial: start(RECORDS), storage })
    expect({ ...now().pool }).toEqual({ health: 10, mana: expected })
    await change({ pool: gain({ health: 0, mana: -3 })(now().pool) })
  }
  expect(() => gain({})({ health: 1 })).toThrow('missing key "mana"')
})

test("the manual's migration opens an old save once", () => {
  const localStorage = storageWith({ hero: '{"state":{"pool":{"health":7},"gold":5},"version":0}' })
  Object.assign(globalThis, { window: { localStorage } })
  const first = valueIn(withMigration, 'store')
  expect(first.getState()).toStrictEqual({ pool: pool(7, 10), gold: 5 })
  first.setState({ pool: pool(7, 0) })
  expect(valueIn(withMigration, 'store').getState()).toStrictEqual({ pool: pool(7, 0), gold: 5 })
  Reflect.deleteProperty(globalThis, 'window')
})

test('each hook compiles with no cast, and a migration that calls an enumap function does not', () => {
  const hooks = `
    import { configureStore, type Reducer } from '@reduxjs/toolkit'
    import * as EM from 'enumap'
    import { revive } from 'enumap/Decoder'
    import { createStore as createJotaiStore } from 'jotai/vanilla'
    import { atomWithStorage, createJSONStorage } from 'jotai/vanilla/utils'
    import { defineStore } from 'pinia'
    import 'pinia-plugin-persistedstate'
    import { createMigrate, persistReducer, type MigrationManifest, type Storage } from 'redux-persist'
    import { persist } from 'zustand/middleware'
    import { createStore } from 'zustand/vanilla'
    const Pool = EM.schema(['health', 'mana'])
    const restore = revive([Pool])
    const initial = () => ({ pool: EM.make(Pool, 10) })
    declare const [slice, storage, migrations]: [Reducer<ReturnType<typeof initial>>, Storage, MigrationManifest]
    export const states: Array<ReturnType<typeof initial>> = [
      createStore(persist(initial, { name: 'hero', ${HOOKS.Zustand} })).getState(),
      configureStore({ reducer: persistReducer({ key: 'hero', storage, ${HOOKS['redux-persist']} }, slice) }).getState(),
      configureStore({ reducer: persistReducer({ key: 'hero', storage, ${HOOKS['redux-persist, with migrations']} }, slice) }).getState(),
      defineStore('hero', { state: initial, persist: { ${HOOKS.Pinia} } })().$state,
      createJotaiStore().get(atomWithStorage('hero', initial(), ${HOOKS.Jotai})),
    ]`
  const mistake = withMigration.replace('{ mana: 10, ...old.pool }', 'EM.scale(10)(old.pool)')
  const paths = ['hooks', 'mistake'].map((name) => join(root, `docs/${name}.ts`).replaceAll('\\', '/'))
  const service = languageService([], { [paths[0]]: hooks, [paths[1]]: mistake })
  expect(errorsIn(service, paths[0])).toEqual([])
  expect(errorsIn(service, paths[1]).map(({ line }) => line)).toEqual([expect.stringContaining('EM.scale')])
})
