import { literal } from '../data.mjs'
import { accumulate } from './records.mjs'

// Each operation is one `produce`, however many items it folds.
export const setUpWith = (produce) => (keys, monoid) => {
  const empty = Object.freeze(literal(keys, () => monoid.empty))
  return {
    input: Object.freeze,
    fromRecord: (record) =>
      produce(empty, (draft) => {
        for (const key of keys) draft[key] = record[key]
      }),
    get: (stats, key) => stats[key],
    set: (stats, key, value) =>
      produce(stats, (draft) => {
        draft[key] = value
      }),
    map: (stats, f) =>
      produce(stats, (draft) => {
        for (const key of keys) draft[key] = f(draft[key])
      }),
    concat: (a, b) =>
      produce(a, (draft) => {
        for (const key of keys) draft[key] = monoid.concat(draft[key], b[key])
      }),
    fold: (items) => produce(empty, (draft) => accumulate(keys, monoid, draft, items)),
    addAll: (base, items) => produce(base, (draft) => accumulate(keys, monoid, draft, items)),
    equip: (base, items, low, high) =>
      produce(empty, (draft) => {
        accumulate(keys, monoid, draft, items)
        for (const key of keys) draft[key] = Math.min(Math.max(draft[key] + base[key], low), high)
      }),
  }
}
