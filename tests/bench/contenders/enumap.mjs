import { pipe } from 'fp-ts/lib/function.js'
import { EM, inForm } from '../build.mjs'

export const { toRecord } = EM

export const setUp = (keys, monoid) => {
  const schema = inForm(EM.schema(keys))
  return {
    fromRecord: EM.fromRecord(schema),
    get: (stats, key) => EM.get(key)(stats),
    set: (stats, key, value) => EM.set(key, value)(stats),
    map: (stats, f) => EM.map(f)(stats),
    concat: EM.getMonoid(schema, monoid).concat,
    fold: EM.concatAll(schema, monoid),
    addAll: (base, items) => EM.addAll(items)(base),
    equip: (base, items, low, high) => pipe(base, EM.addAll(items), EM.clamp(low, high)),
  }
}
