import * as unfrozen from './fp-ts.mjs'

export { toRecord } from './records.mjs'

// Only what the caller gets is frozen, not the steps inside a fold.
export const setUp = (keys, monoid) => {
  const { fromRecord, get, set, map, concat, fold, addAll, equip } = unfrozen.setUp(keys, monoid)
  return {
    input: Object.freeze,
    fromRecord: (record) => Object.freeze(fromRecord(record)),
    get,
    set: (stats, key, value) => Object.freeze(set(stats, key, value)),
    map: (stats, f) => Object.freeze(map(stats, f)),
    concat: (a, b) => Object.freeze(concat(a, b)),
    fold: (items) => Object.freeze(fold(items)),
    addAll: (base, items) => Object.freeze(addAll(base, items)),
    equip: (base, items, low, high) => Object.freeze(equip(base, items, low, high)),
  }
}
