// The least that any operation which builds an enumap can cost: one tuple and its wrapper, allocated and frozen.
// It has the best case throughout: one wrapper class, and an array that V8 need not convert before freezing.
import { keysFor, recordsFor } from './data.mjs'
import { timeOf } from './timing.mjs'

const [size, kind] = process.argv.slice(2)
const names = keysFor('stat', Number(size))
const [record] = recordsFor(names, kind, 1)
const template = [...names]
names.forEach((name, slot) => (template[slot] = record[name]))

function Wrapper(values) {
  this.names = names
  this.values = values
}

const results = new Array(64).fill(null)
const time = await timeOf(() => {
  for (let i = 0; i < results.length; i++) results[i] = Object.freeze(new Wrapper(Object.freeze(template.slice())))
})
console.log(JSON.stringify(time / results.length))
