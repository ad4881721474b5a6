import { literal } from '../data.mjs'
import { accumulate } from './records.mjs'

export { toRecord } from './records.mjs'

export const setUp = (keys, monoid) => {
  const empty = literal(keys, () => monoid.empty)
  const totalOf = (items) => {
    const totals = { ...empty }
    accumulate(keys, monoid, totals, items)
    return totals
  }
  return {
    input: Object.freeze,
    fromRecord: (record) => {
      const result = {}
      for (const key of keys) result[key] = record[key]
      return Object.freeze(result)
    },
    get: (stats, key) => stats[key],
    set: (stats, key, value) => Object.freeze({ ...stats, [key]: value }),
    map: (stats, f) => {
      const result = {}
      for (const key of keys) result[key] = f(stats[key])
      return Object.freeze(result)
    },
    concat: (a, b) => {
      const result = {}
      for (const key of keys) result[key] = monoid.concat(a[key], b[key])
      return Object.freeze(result)
    },
    fold: (items) => Object.freeze(totalOf(items)),
    addAll: (base, items) => {
      const totals = { ...base }
      for (const item of items) for (const key of keys) totals[key] += item[key]
      return Object.freeze(totals)
    },
    equip: (base, items, low, high) => {
      const totals = totalOf(items)
      for (const key of keys) totals[key] = Math.min(Math.max(totals[key] + base[key], low), high)
      return Object.freeze(totals)
    },
  }
}
