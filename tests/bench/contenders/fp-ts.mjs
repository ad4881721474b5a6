import * as Monoid from 'fp-ts/lib/Monoid.js'
import * as N from 'fp-ts/lib/number.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as RR from 'fp-ts/lib/ReadonlyRecord.js'
import * as Semigroup from 'fp-ts/lib/Semigroup.js'
import { literal } from '../data.mjs'

export { toRecord } from './records.mjs'

export const setUp = (keys, monoid) => {
  const monoids = literal(keys, () => monoid)
  const Stats = Monoid.struct(monoids)
  const fold = Monoid.concatAll(Stats)
  return {
    // Inputs are object literals, which engines read faster than the records that fp-ts builds.
    input: (record) => record,
    fromRecord: (record) => RR.mapWithIndex((key) => record[key])(monoids),
    get: (stats, key) => stats[key],
    set: (stats, key, value) => RR.upsertAt(key, value)(stats),
    map: (stats, f) => RR.map(f)(stats),
    concat: Stats.concat,
    fold,
    addAll: (base, items) => Semigroup.concatAll(Stats)(base)(items),
    equip: (base, items, low, high) => RR.map(Ord.clamp(N.Ord)(low, high))(Stats.concat(fold(items), base)),
  }
}
