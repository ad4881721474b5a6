import * as EM from 'enumap'
import { pipe } from 'fp-ts/lib/function.js'

export const toRecord = EM.toRecord

export const setUp = (keys, monoid) => {
  const schema = EM.schema(keys)
  const fold = EM.concatAll(schema, monoid)
  return {
    fromRecord: EM.fromRecord(schema),
    get: (stats, key) => EM.get(key)(stats),
    set: (stats, key, value) => EM.set(key, value)(stats),
    map: (stats, f) => EM.map(f)(stats),
    concat: EM.getMonoid(schema, monoid).concat,
    fold,
    equip: (base, items, low, high) => pipe(fold(items), EM.add(base), EM.clamp(low, high)),
  }
}
