import { pipe } from 'fp-ts/lib/function.js'

export const contenderOf = (EM, schemaFor) => ({
  toRecord: EM.toRecord,
  setUp: (keys, monoid) => {
    const schema = schemaFor(keys)
    const fold = EM.concatAll(schema, monoid)
    // Release 0.1.0 has no `addAll`.
    const addAll = EM.addAll ?? ((items) => EM.add(fold(items)))
    return {
      fromRecord: EM.fromRecord(schema),
      get: (stats, key) => EM.get(key)(stats),
      set: (stats, key, value) => EM.set(key, value)(stats),
      map: (stats, f) => EM.map(f)(stats),
      concat: EM.getMonoid(schema, monoid).concat,
      fold,
      addAll: (base, items) => addAll(items)(base),
      equip: (base, items, low, high) => pipe(base, addAll(items), EM.clamp(low, high)),
    }
  },
})
