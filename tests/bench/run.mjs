// Runs the benchmark on the engine that runs this file, and prints Markdown. docs/performance.md gives the method.
import { cpus } from 'node:os'
import { dirname } from 'node:path'
import { parseArgs } from 'node:util'
import { median, race, timesAsFast } from './race.mjs'
import { printTables } from './report.mjs'

const text = (fallback) => ({ type: 'string', default: fallback })
const { values: options } = parseArgs({
  options: {
    parts: text('functions,records,games,growth,text'),
    only: text(''),
    keys: text('6,24,64'),
    schemas: text('strings,numbers'),
    values: text('integers'),
    forms: text('enumap,jit,compact'),
    peers: text('fp-ts,fp-ts-frozen,immer,mutative,immutable,by-hand'),
    rounds: text('3'),
    runs: text('2'),
  },
})
const list = (option) => options[option].split(',')
const settings = { only: new RegExp(options.only), rounds: Number(options.rounds) }

/** Races each of `mine` against each of `others`. An other may have several setups, of which the fastest counts. */
const compare = async (file, shared, mine, others, given = settings) => {
  const setups = [...mine, ...others].map((own) => ({ ...shared, ...own }))
  const results = []
  for (const [work, times] of await race(file, setups, given)) {
    for (const [i, { name: form }] of mine.entries()) {
      for (const peer of new Set(others.map(({ name }) => name))) {
        const ratios = others.flatMap(({ name }, j) =>
          name === peer ? timesAsFast(times[i], times[mine.length + j]) : [],
        )
        results.push({ work, form, peer, value: Math.min(...ratios) })
      }
    }
  }
  return results
}

const named = (...names) => names.map((name) => ({ name }))

// There are many rows, so each gets shorter turns.
const BRIEF = { sliceMs: 2, warmUpTurns: 6, turns: 7 }

async function* functions() {
  const peers = [{ name: 'peer' }, { name: 'peer', afterSpread: true }]
  for (const schema of list('schemas')) {
    for (const size of list('keys').map(Number)) {
      const shared = { size, isNumeric: schema === 'numbers' }
      const results = await compare('functions.mjs', shared, named('enumap'), peers, { ...settings, ...BRIEF })
      const cell = { table: `Times as fast as the peer, with ${schema} as keys`, column: `${size} keys` }
      for (const { work, value } of results) yield { ...cell, row: work, value }
      for (const peer of ['fp-ts', 'a loop']) {
        const values = results.filter(({ work }) => work.endsWith(`(${peer})`)).map(({ value }) => value)
        if (values.length > 0)
          yield { ...cell, row: `The median of ${values.length} rows (${peer})`, value: median(values) }
      }
    }
  }
}

async function* records() {
  const peers = list('peers').flatMap((name) => [{ name }, { name, afterSpread: true }])
  for (const values of list('values')) {
    for (const size of list('keys').map(Number)) {
      for (const { work, form, peer, value } of await compare(
        'records.mjs',
        { size, values },
        named(...list('forms')),
        peers,
      )) {
        yield {
          table: `Times as fast: ${form}, ${values}`,
          row: `${work}, beside ${peer}`,
          column: `${size} keys`,
          value,
        }
      }
    }
  }
}

const GAMES = [
  ['literal.mjs', named('enumap', 'jit'), named('literal', 'frozen literal')],
  ['saves.mjs', named('enumap'), named('zod')],
  ['modifiers.mjs', named('enumap'), named('by-hand', 'fold and apply')],
  ['item-text.mjs', named('enumap'), named('Mod.decoder')],
  ['job.mjs', named('enumap'), named('tight loop', 'one-game loop')],
]

async function* games() {
  for (const [file, mine, others] of GAMES) {
    for (const { work, form, peer, value } of await compare(file, { size: 6, values: 'integers' }, mine, others)) {
      yield {
        table: 'Times as fast as other code for the same job',
        row: `${work}, beside ${peer}`,
        column: form,
        value,
      }
    }
  }
}

/** Races this build against the one whose dist/esm/index.js is ENUMAP_BASELINE. */
async function* baseline() {
  const build = dirname(process.env.ENUMAP_BASELINE)
  for (const values of list('values')) {
    for (const size of list('keys').map(Number)) {
      for (const name of list('forms')) {
        for (const file of name === 'enumap' ? ['records.mjs', 'calls.mjs', 'saves.mjs', 'job.mjs'] : ['records.mjs']) {
          for (const { work, value } of await compare(file, { size, values }, named(name), [{ name, build }])) {
            yield {
              table: `Times as fast as the baseline: ${name}, ${values}`,
              row: work,
              column: `${size} keys`,
              value,
            }
          }
        }
      }
    }
  }
}

/** As `baseline`, for `revive` on large states. */
async function* revival() {
  const build = dirname(process.env.ENUMAP_BASELINE)
  for (const [name, size] of [
    ['revive', 10_000],
    ['revive of numbers', 100_000],
  ]) {
    const setups = [
      { name, size },
      { name, size, build },
    ]
    const [mine, theirs] = (await race('growth.mjs', setups, settings)).get(name)
    const cell = { table: 'Revival', row: `${name}, ${size.toLocaleString('en')}` }
    yield { ...cell, column: 'Times as fast as the baseline', value: timesAsFast(mine, theirs) }
    yield { ...cell, column: 'Time, ms', value: median(mine) / 1e6, isCost: true }
  }
}

/**
 * Each work, with the smaller of two sizes. The other is ten times as large. Near 16,400 keys a tuple reaches 128 KB,
 * and V8 then allocates it in a slower way. So the widest enumap here has 16,000 keys.
 */
const GROWTH = {
  concatAll: 10_000,
  map: 1600,
  'traverse with Option': 1600,
  'traverse with IO': 1600,
  revive: 10_000,
  'modifiers, left fold and apply': 10_000,
  'modifiers, right fold and apply': 10_000,
  'modifiers, a stage for each 100 terms': 10_000,
  'check of items': 1000,
  'check of two rings of keys': 800,
  'io-ts faults in JSON text': 10_000,
  'simplify of terms': 10_000,
}

const growthCells = (name, size, [small, large], most = Infinity) => {
  const cell = { table: 'Growth', row: `${name}, ${size.toLocaleString('en')} and ten times that`, isCost: true }
  return [
    { ...cell, column: 'Times as long', value: timesAsFast(small, large), most },
    { ...cell, column: 'Small, ms', value: median(small) / 1e6 },
    { ...cell, column: 'Large, ms', value: median(large) / 1e6 },
  ]
}

const atTwoSizes = (file, name, size) =>
  race(
    file,
    [size, 10 * size].map((size) => ({ name, size })),
    settings,
  )

async function* growth() {
  for (const [name, size] of Object.entries(GROWTH).filter(([name]) => settings.only.test(name))) {
    yield* growthCells(name, size, (await atTwoSizes('growth.mjs', name, size)).get(name))
  }
}

const TEXT_LENGTH = 30_000

/** A linear reader takes about 10 times as long on ten times the text, and a quadratic one about 100 times. */
const MAX_GROWTH = 25

async function* textGrowth() {
  for (const [name, times] of await atTwoSizes('long-texts.mjs', 'enumap', TEXT_LENGTH)) {
    yield* growthCells(name, TEXT_LENGTH, times, MAX_GROWTH)
  }
}

const PARTS = { functions, records, games, growth, text: textGrowth, baseline, revival }

const engine = process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`
console.log(
  `${engine}, ${cpus().length} cores of ${cpus()[0].model}, ${options.runs} runs of ${options.rounds} rounds.`,
)

const cells = []
for (let run = 0; run < Number(options.runs); run++) {
  for (const part of list('parts')) for await (const cell of PARTS[part]()) cells.push(cell)
}
printTables(cells)

for (const { row, value, most } of cells.filter(({ value, most }) => value > most)) {
  console.error(`Not linear: ${row}, took ${value.toFixed()} times as long. At most ${most} is allowed.`)
  process.exitCode = 1
}
