import { configureStore } from '@reduxjs/toolkit'
import { copyWithStructuralSharing, createApi } from '@reduxjs/toolkit/query'
import * as EM from 'enumap'
import { revive } from 'enumap/Decoder'
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Pool, stats, type Stats } from './support.js'

const restore = revive([Pool])

const api = createApi({
  baseQuery: () => ({ data: JSON.parse(JSON.stringify(stats)) as unknown }),
  endpoints: (build) => ({
    whole: build.query<Stats, null>({ query: () => '', transformResponse: restore<Stats>, structuralSharing: false }),
    wrapped: build.query<{ stats: Stats }, null>({
      query: () => '',
      transformResponse: (response: Stats) => ({ stats: restore(response) }),
      structuralSharing: false,
    }),
    // @ts-expect-error without a type argument, the result is unknown
    untyped: build.query<Stats, null>({ query: () => '', transformResponse: restore }),
  }),
})

test('RTK Query: updateQueryData needs the enumap in a field', async () => {
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  })
  assert.deepEqual((await store.dispatch(api.endpoints.whole.initiate(null))).data, stats)
  await store.dispatch(api.endpoints.wrapped.initiate(null))

  const patch = store.dispatch(
    api.util.updateQueryData('wrapped', null, (draft) => {
      draft.stats = EM.add({ mana: 1 })(draft.stats)
    }),
  )
  const held = () => api.endpoints.wrapped.select(null)(store.getState()).data?.stats
  assert.deepEqual(held(), EM.set('mana', 5)(stats))
  patch.undo()
  assert.deepEqual(held(), stats)

  assert.throws(
    () => store.dispatch(api.util.updateQueryData('whole', null, (draft) => EM.add({ mana: 1 })(draft))),
    /draftable/,
  )
  store.dispatch(api.util.resetApiState())
})

test('RTK Query: extractRehydrationInfo skips transformResponse, so it needs restore too', async () => {
  const opened = (extract: <A>(saved: A) => A) => {
    const cache = createApi({
      baseQuery: () => ({ data: JSON.parse(JSON.stringify({ stats })) as unknown }),
      extractRehydrationInfo: (action, { reducerPath }) =>
        action.type === 'reloaded' ? extract(Object(action.payload)[reducerPath]) : undefined,
      endpoints: (build) => ({
        hero: build.query<{ stats: Stats }, null>({
          query: () => '',
          transformResponse: restore<{ stats: Stats }>,
          structuralSharing: false,
        }),
      }),
    })
    const store = configureStore({
      reducer: { api: cache.reducer },
      middleware: (defaults) => defaults().concat(cache.middleware),
    })
    return { cache, store }
  }
  const first = opened(restore)
  await first.store.dispatch(first.cache.endpoints.hero.initiate(null))
  const reloadedWith = (extract: <A>(saved: A) => A) => {
    const { cache, store } = opened(extract)
    store.dispatch({ type: 'reloaded', payload: JSON.parse(JSON.stringify(first.store.getState())) })
    const { data } = cache.endpoints.hero.select(null)(store.getState())
    store.dispatch(cache.util.resetApiState())
    return data
  }
  assert.deepStrictEqual(
    reloadedWith((saved) => saved),
    { stats: EM.toRecord(stats) },
  )
  assert.deepStrictEqual(reloadedWith(restore), { stats })
  first.store.dispatch(first.cache.util.resetApiState())
})

// A hook passes each new argument through this function, with the argument before it.
test("RTK Query: an enumap in a hook's argument is a record from its second value on", () => {
  const next = { stats: EM.add({ mana: 1 })(stats) }
  const argument = copyWithStructuralSharing({ stats }, next)
  assert.equal(EM.isEnumap(argument.stats), false)
  assert.deepStrictEqual(argument.stats, EM.toRecord(next.stats))
})
