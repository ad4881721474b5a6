import { Record } from 'immutable'
import { literal } from '../data.mjs'

export const toRecord = (stats) => stats.toObject()

// `withMutations` is how Immutable.js batches changes.
export const setUp = (keys, monoid) => {
  const Stats = Record(literal(keys, () => monoid.empty))
  const empty = Stats()
  const combine = (totals, item) => {
    for (const key of keys) totals.set(key, monoid.concat(totals.get(key), item.get(key)))
  }
  const fold = (items) =>
    empty.withMutations((totals) => {
      for (const item of items) combine(totals, item)
    })
  return {
    fromRecord: (record) => Stats(record),
    get: (stats, key) => stats.get(key),
    set: (stats, key, value) => stats.set(key, value),
    map: (stats, f) =>
      stats.withMutations((result) => {
        for (const key of keys) result.set(key, f(stats.get(key)))
      }),
    concat: (a, b) => a.withMutations((totals) => combine(totals, b)),
    fold,
    addAll: (base, items) =>
      base.withMutations((totals) => {
        for (const item of items) combine(totals, item)
      }),
    equip: (base, items, low, high) =>
      fold(items).withMutations((totals) => {
        for (const key of keys) totals.set(key, Math.min(Math.max(totals.get(key) + base.get(key), low), high))
      }),
  }
}
