// The least that the representation can cost, with no checks and no arithmetic. Prints { work: time }.
import { keysFor, recordsFor } from './data.mjs'
import { timeOf } from './timing.mjs'

const [size, kind] = process.argv.slice(2)
const names = keysFor('stat', Number(size))
const [record] = recordsFor(names, kind, 1)
// Filled over strings, so that V8 need not convert it before freezing.
const template = [...names]
names.forEach((name, slot) => (template[slot] = record[name]))

const wrapperClass = () =>
  function (values) {
    this.names = names
    this.values = values
  }

const results = new Array(64).fill(null)

// Several passes to a sample, so that reading the clock is a small part of it.
const PASSES = 16
const perResult = async (pass) => {
  const time = await timeOf(() => {
    for (let n = 0; n < PASSES; n++) pass()
  })
  return time / PASSES / results.length
}

// The best case: the engine sees one wrapper class.
const Only = wrapperClass()
const build = await perResult(() => {
  for (let i = 0; i < results.length; i++) results[i] = Object.freeze(new Only(Object.freeze(template.slice())))
})

const totals = [0]
const read = await perResult(() => {
  let total = 0
  for (let i = 0; i < results.length; i++) total += results[i].values[1]
  totals[0] = total
})

// What `set` and `map` face: each schema has its own prototype, and they learn which only when called.
const classes = Array.from({ length: 8 }, wrapperClass)
const buildAny = await perResult(() => {
  for (let i = 0; i < results.length; i++)
    results[i] = Object.freeze(new classes[i & 7](Object.freeze(template.slice())))
})

console.log(JSON.stringify({ build, buildAny, read }))
