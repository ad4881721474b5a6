// The sum of two records of six stats, beside what people really write: a literal with the keys spelt out.
import * as EM from 'enumap'
import { jit } from 'enumap/Jit'
import * as N from 'fp-ts/lib/number.js'
import { keysFor, recordsFor } from './data.mjs'
import { serve, setup } from './serve.mjs'

const { name } = setup

const spelt = (a, b) => ({
  stat0: a.stat0 + b.stat0,
  wisdom: a.wisdom + b.wisdom,
  stat2: a.stat2 + b.stat2,
  stat3: a.stat3 + b.stat3,
  stat4: a.stat4 + b.stat4,
  stat5: a.stat5 + b.stat5,
})

const withEnumap = (form) => (keys) => {
  const schema = form(EM.schema(keys))
  return [EM.fromRecord(schema), EM.getMonoid(schema, N.MonoidSum).concat]
}

const WAYS = {
  enumap: withEnumap((schema) => schema),
  jit: withEnumap(jit),
  literal: () => [(record) => record, spelt],
  'frozen literal': () => [Object.freeze, (a, b) => Object.freeze(spelt(a, b))],
}

const adding = (keys) => {
  const [input, add] = WAYS[name](keys)
  const stats = recordsFor(keys, 'integers', 65).map(input)
  return (i) => add(stats[i], stats[i + 1])
}

// The library's code has seen other schemas. A literal's has not, since each shape has a function of its own.
const others = name.includes('literal') ? [] : [3, 4, 5, 8, 12].map((length, n) => adding(keysFor('abcde'[n], length)))
for (let round = 0; round < 2000; round++) for (const call of others) call(round % 64)

serve({ 'add two': [64, adding(keysFor('stat', 6))] })
