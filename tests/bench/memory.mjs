// The heap bytes that one six-key integer enumap retains, for each way of making it. Run with --expose-gc.
import * as EM from 'enumap'
import * as N from 'fp-ts/lib/number.js'
import { keysFor } from './data.mjs'

const Six = EM.schema(keysFor('stat', 6))
const base = EM.make(Six, 1)
const record = EM.toRecord(base)
// Once a fraction has been in a field or a sum, an engine may store the whole numbers there as fractions too.
const halves = EM.make(Six, 0.5)
const ways = {
  make: (n) => EM.make(Six, n),
  fromRecord: () => EM.fromRecord(Six)(record),
  fromPartial: (n) => EM.fromPartial(Six, n)({}),
  fromIterable: () => EM.fromIterable(Six)(EM.values(base)).right,
  set: (n) => EM.set('wisdom', n)(base),
  addAll: () => EM.addAll([base])(base),
  'addAll of halves': () => EM.addAll([halves, halves])(base),
  map: (n) => EM.map(() => n)(base),
  concat: () => EM.getMonoid(Six, N.MonoidSum).concat(base, base),
  concatAll: () => EM.concatAll(Six, N.MonoidSum)([base, base]),
}

const heapUsed = () => {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

const kept = new Array(300_000)
const bytes = {}
for (const [way, build] of Object.entries(ways)) {
  kept.fill(null)
  const before = heapUsed()
  for (let i = 0; i < kept.length; i++) kept[i] = build(i + 2)
  bytes[way] = Math.round((heapUsed() - before) / kept.length)
}
console.log(JSON.stringify(bytes))
