import { configureStore } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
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
