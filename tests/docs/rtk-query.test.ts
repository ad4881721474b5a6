// The manual's advice for RTK Query.
import { configureStore } from '@reduxjs/toolkit'
import { copyWithStructuralSharing, createApi } from '@reduxjs/toolkit/query'
import * as EM from 'enumap'
import { revive } from 'enumap/Decoder'

const Pool = EM.schema(['health', 'mana'])
const stats = EM.fromTuple(Pool)([10, 4])
type Stats = typeof stats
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
  }),
})

test('RTK Query: updateQueryData needs the enumap in a field', async () => {
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  })
  expect((await store.dispatch(api.endpoints.whole.initiate(null))).data).toStrictEqual(stats)
  await store.dispatch(api.endpoints.wrapped.initiate(null))

  const patch = store.dispatch(
    api.util.updateQueryData('wrapped', null, (draft) => {
      draft.stats = EM.add({ mana: 1 })(draft.stats)
    }),
  )
  const held = () => api.endpoints.wrapped.select(null)(store.getState()).data?.stats
  expect(held()).toStrictEqual(EM.set('mana', 5)(stats))
  patch.undo()
  expect(held()).toStrictEqual(stats)

  expect(() => store.dispatch(api.util.updateQueryData('whole', null, (draft) => EM.add({ mana: 1 })(draft)))).toThrow(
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
  expect(reloadedWith((saved) => saved)).toStrictEqual({ stats: EM.toRecord(stats) })
  expect(reloadedWith(restore)).toStrictEqual({ stats })
  first.store.dispatch(first.cache.util.resetApiState())
})

// A hook passes each new argument through this function, with the argument before it.
test("RTK Query: an enumap in a hook's argument is a record from its second value on", () => {
  const next = { stats: EM.add({ mana: 1 })(stats) }
  const argument = copyWithStructuralSharing({ stats }, next)
  expect(argument.stats).toStrictEqual(EM.toRecord(next.stats))
})
