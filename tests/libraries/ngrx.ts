import '@angular/compiler'
import { createEnvironmentInjector, Injector, isSignal, type EnvironmentInjector } from '@angular/core'
import { patchState, signalState } from '@ngrx/signals'
import { createAction, createReducer, on, provideStore, Store, type RuntimeChecks } from '@ngrx/store'
import * as EM from 'enumap'
import { pipe } from 'fp-ts/function'
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { config } from 'rxjs'
import { Pool, stats, type Fields } from './support.js'

const rested = createAction('rested')

/** The state after one action, or the error that the store reports. */
const afterResting = <State>(start: State, rest: (state: State) => State, runtimeChecks: Partial<RuntimeChecks>) =>
  new Promise<State>((resolve, reject) => {
    config.onUnhandledError = reject
    const reducer = createReducer(
      { start },
      on(rested, (state) => ({ start: rest(state.start) })),
    )
    const providers = [provideStore({ hero: reducer }, { runtimeChecks })]
    const store = createEnvironmentInjector(providers, Injector.NULL as EnvironmentInjector).get<
      Store<{ hero: { start: State } }>
    >(Store)
    store.dispatch(rested())
    store.select((state) => state.hero.start).subscribe((state) => state !== start && resolve(state))
  })

const STRICT = { strictStateSerializability: true, strictActionSerializability: true }

test('NgRx: an enumap passes the default checks, but not those of serializability', async () => {
  assert.deepEqual(await afterResting(stats, EM.add({ mana: 1 }), {}), EM.set('mana', 5)(stats))
  await assert.rejects(afterResting(stats, EM.add({ mana: 1 }), STRICT), /unserializable/)
})

test('NgRx: toRecord passes those too', async () => {
  const rest = (fields: Fields) => pipe(fields, EM.fromRecord(Pool), EM.add({ mana: 1 }), EM.toRecord)
  assert.deepEqual(await afterResting(EM.toRecord(stats), rest, STRICT), { health: 10, mana: 5 })
})

test('NgRx: only a record gets a signal for each key', () => {
  const state = signalState({ stats, fields: EM.toRecord(stats) })
  patchState(state, (old) => ({ stats: EM.set('mana', 5)(old.stats), fields: { ...old.fields, mana: 5 } }))
  assert.equal(isSignal(Reflect.get(state.stats, 'mana')), false)
  assert.deepEqual([state.stats().mana, state.fields.mana()], [5, 5])
})
