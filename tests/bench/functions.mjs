// Every function of the core, by enumap or by its peer. function-rows.mjs has the calls.
import * as Decoder from 'enumap/Decoder'
import assert from 'node:assert/strict'
import { EM } from './build.mjs'
import { keysFor, recordsFor } from './data.mjs'
import { CALLS, rowsFor } from './function-rows.mjs'
import { serve, setup } from './serve.mjs'

const isOurs = setup.name === 'enumap'
const callsOf = (rows) =>
  Object.entries(rows).map(([name, [peer, ours, theirs]]) => [`${name} (${peer})`, isOurs ? ours : theirs])

const schemaOf = (prefix, size, isNumeric) => {
  const names = keysFor(prefix, size)
  return isNumeric ? EM.schemaFromEnum(Object.fromEntries(names.map((name, slot) => [name, slot]))) : EM.schema(names)
}

// A game has several schemas, so no call site inside a library sees only the measured one. The rows' own code stays
// fresh, as code that is written for one schema would be. So the warm-up uses a second copy of that module.
const warmUp = await import('./function-rows.mjs?warm-up')
const others = [4, 5, 7, 8, 12].flatMap((size, n) =>
  callsOf(warmUp.rowsFor(schemaOf('abcde'[n], size, setup.isNumeric && n % 2), isOurs)),
)
for (let round = 0; round < 300; round++) for (const [, call] of others) call(round % CALLS)

const schema = schemaOf('stat', setup.size, setup.isNumeric)
// records.mjs says why a peer runs both with this and without.
globalThis.keptAlive = setup.afterSpread && recordsFor(schema.keys, 'integers', 100).map((record) => ({ ...record }))
const rows = rowsFor(schema, isOurs)

const UNTIMED = ['schema', 'schemaFromEnum', 'schemaFromKeys', 'pickKeys', 'omitKeys', 'compact', 'URI']
const covered = [...UNTIMED, ...Object.keys(rows).map((name) => name.split(',')[0])]
const untimed = Object.keys({ ...EM, ...Decoder }).filter((name) => !covered.includes(name))
assert.deepEqual(untimed, [], 'each export needs a row in tests/bench/function-rows.mjs')

/** An enumap's fields are names, and a record's are keys. */
const comparable = (u) => {
  if (typeof u !== 'object' || u === null) return u
  if (Array.isArray(u)) return u.map(comparable)
  const fields = Object.entries(u).map(([field, value]) => [schema.names[field] ?? field, comparable(value)])
  return Object.fromEntries(fields.sort(([a], [b]) => a.localeCompare(b)))
}

serve(Object.fromEntries(callsOf(rows).map(([name, call]) => [name, [CALLS, call]])), comparable)
