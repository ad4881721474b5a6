// The everyday operations on a record of stats, by one of the contenders.
import * as N from 'fp-ts/lib/number.js'
import { keysFor, recordsFor } from './data.mjs'
import { serve, setup } from './serve.mjs'

const { name, size, values: kind, afterSpread } = setup
const { setUp, toRecord } = await import(`./contenders/${['jit', 'compact'].includes(name) ? 'enumap' : name}.mjs`)

const POOL = 64
const CHARACTERS = 1000

const prepare = (keys, monoid, valueKind, count) => {
  const operations = setUp(keys, monoid)
  const records = recordsFor(keys, valueKind, count)
  return [operations, records, recordsFor(keys, valueKind, count).map(operations.input ?? operations.fromRecord)]
}

// A game has several schemas, callbacks and monoids, so no call site inside a library sees only the measured one.
const warmUp = () => {
  const callbacks = [(n) => n + 1, (n) => n * 2, (n) => n / 3, Math.floor, (n) => 30 - n]
  const monoids = [
    N.MonoidSum,
    N.MonoidProduct,
    { empty: 0, concat: Math.max },
    { empty: 99, concat: (a, b) => (a < b ? a : b) },
    N.MonoidSum,
  ]
  const others = [3, 4, 5, 8, 12].map((length, n) => {
    const keys = keysFor('abcde'[n], length)
    return [keys, ...prepare(keys, monoids[n], n === 2 ? 'fractions' : 'integers', 3)]
  })
  for (let round = 0; round < 2000; round++) {
    for (const [keys, { fromRecord, get, set, map, concat, fold, addAll, equip }, records, items] of others) {
      const key = keys[round % keys.length]
      const changed = map(set(items[0], key, get(items[1], key) + items[2][key]), callbacks[round % 5])
      equip(concat(changed, fromRecord(records[0])), [fold(items), addAll(changed, items)], 0, 50)
    }
  }
}

warmUp()
const keys = keysFor('stat', size)
// Most programs update such a record with a spread somewhere. V8 then knows its shape, and builds others like it faster.
const updated = afterSpread && recordsFor(keys, kind, 100).map((record) => ({ ...record, wisdom: 1 }))
const [{ fromRecord, get, set, map, concat, fold, addAll, equip }, records, items] = prepare(
  keys,
  N.MonoidSum,
  kind,
  1000,
)
const pool = items.slice(0, POOL)
const dozens = items.map((_, n) => Array.from({ length: 12 }, (_, i) => items[(n + i * 5) % items.length]))
const triple = (n) => n * 3

// A shape lasts only while an object has it.
globalThis.keptAlive = updated

const readAll = (list) => {
  let total = 0
  for (let i = 0; i < list.length; i++) total += list[i].wisdom
  return total
}

const wholeJob = () => {
  let total = 0
  for (let n = 0; n < CHARACTERS; n++) total += equip(items[n], dozens[n], 100, 140).wisdom
  return total
}

const works = {
  'dot access': [POOL, () => readAll(pool)],
  get: [POOL * 16, (i) => get(pool[i % POOL], keys[i % keys.length])],
  set: [POOL, (i) => set(pool[i], keys[i % keys.length], kind === 'fractions' ? 50.5 : 50)],
  map: [POOL, (i) => map(pool[i], triple)],
  concat: [POOL, (i) => concat(pool[i], items[i + 1])],
  fromRecord: [POOL, (i) => fromRecord(records[i])],
  'addAll of 12': [16, (i) => addAll(items[i], dozens[i])],
  'concatAll of 12': [16, (i) => fold(dozens[i])],
  'concatAll of 1,000': [1, () => fold(items)],
  'equip 1,000 characters': [1, wholeJob],
}

serve(works, (result) => (typeof result === 'number' ? result : keys.map((key) => toRecord(result)[key])))
