// Times one contender at one size, in a process of its own, and prints { work: { time, answer } }.
import * as N from 'fp-ts/lib/number.js'
import { keysFor, recordsFor } from './data.mjs'
import { digest, timeOf } from './timing.mjs'

const [name, size, kind, only] = process.argv.slice(2)
const { setUp, toRecord } = await import(`./contenders/${name}.mjs`)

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
const keys = keysFor('stat', Number(size))
const [{ fromRecord, get, set, map, concat, fold, addAll, equip }, records, items] = prepare(
  keys,
  N.MonoidSum,
  kind,
  1000,
)
const pool = items.slice(0, POOL)
const dozens = items.map((_, n) => Array.from({ length: 12 }, (_, i) => items[(n + i * 5) % items.length]))
const triple = (n) => n * 3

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

// Each work is [calls in a sample, operations in a call, the call].
const works = {
  'dot access': [POOL, POOL, () => readAll(pool)],
  get: [POOL * 16, 1, (i) => get(pool[i % POOL], keys[i % keys.length])],
  set: [POOL, 1, (i) => set(pool[i], keys[i % keys.length], kind === 'fractions' ? 50.5 : 50)],
  map: [POOL, 1, (i) => map(pool[i], triple)],
  concat: [POOL, 1, (i) => concat(pool[i], items[i + 1])],
  fromRecord: [POOL, 1, (i) => fromRecord(records[i])],
  'addAll of 12': [16, 1, (i) => addAll(items[i], dozens[i])],
  'concatAll of 12': [16, 1, (i) => fold(dozens[i])],
  'concatAll of 1,000': [1, 1, () => fold(items)],
  'whole job': [1, 1, wholeJob],
}

const report = {}
for (const [work, [calls, operations, call]] of Object.entries(works)) {
  if (only && !new RegExp(only).test(work)) continue
  const results = new Array(calls).fill(null)
  const time = await timeOf(() => {
    for (let i = 0; i < calls; i++) results[i] = call(i)
  })
  const plain = results.map((result) => (typeof result === 'number' ? result : toRecord(result)))
  report[work] = {
    time: time / calls / operations,
    answer: digest(plain, keys),
  }
}
console.log(JSON.stringify(report))
