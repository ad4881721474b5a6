// Runs the benchmark on the engine that runs this file, and prints Markdown. docs/performance.md gives the method.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { duration, median, ratios, spread, table } from './report.mjs'

const PEERS = ['fp-ts', 'fp-ts-frozen', 'immer', 'immutable', 'by-hand']

// Which of floor.mjs's times bounds each work.
const FLOORS = {
  'dot access': 'read',
  set: 'buildAny',
  map: 'buildAny',
  concat: 'build',
  fromRecord: 'build',
  'fold of 12': 'build',
}

// [work, peer, how many times as fast enumap should be, by number of keys]
const TARGETS = [
  ['concat', 'fp-ts', { 6: 2, 64: 5 }],
  ['fold of 12', 'fp-ts', { 6: 8, 64: 15 }],
  ['map', 'fp-ts', { 6: 1.5, 64: 3 }],
  ['set', 'by-hand', { 6: 1.5, 64: 4 }],
  ...['set', 'map', 'concat'].map((work) => [work, 'immer', { 6: 8, 64: 10 }]),
  ['dot access', 'by-hand', { 6: 0.25, 64: 0.25 }],
]

const GROWTH = [
  ['concatAll', [1e3, 1e4, 1e5, 1e6]],
  ['traverse with Option', [655, 6554, 65_536]],
  ['traverse with IO', [655, 6554, 65_536]],
  ['modifiers, left fold and apply', [100, 1e3, 1e4, 1e5]],
  ['modifiers, right fold and apply', [100, 1e3, 1e4, 1e5]],
]

const text = (fallback) => ({ type: 'string', default: fallback })
const { values: options } = parseArgs({
  options: {
    rounds: text('3'),
    keys: text('6,64,640'),
    values: text('integers,fractions'),
    peers: text(PEERS.join()),
    only: text(''),
  },
})
const list = (option) => options[option].split(',').filter(Boolean)
const peers = list('peers')

const child = (file, args, flags = []) =>
  JSON.parse(
    execFileSync(process.execPath, [...flags, join(import.meta.dirname, file), ...args.map(String)], {
      env: { ...process.env, NODE_ENV: 'production' },
    }),
  )

// Contenders take turns, so that a slow spell of the machine falls on both sides of a ratio.
const inRounds = (measure) => Array.from({ length: Number(options.rounds) }, measure)

const compare = (size, kind) => {
  const rounds = inRounds(() => ({
    floor: child('floor.mjs', [size, kind]),
    ...Object.fromEntries(
      ['enumap', ...peers].map((name) => [name, child('contender.mjs', [name, size, kind, options.only])]),
    ),
  }))
  const works = Object.keys(rounds[0].enumap)
  for (const round of rounds) {
    for (const peer of peers) {
      for (const work of works)
        assert.equal(round[peer][work].answer, round.enumap[work].answer, `${peer} disagrees on ${work}`)
    }
  }
  const times = (name, work) =>
    rounds.map((round) => (name === 'floor' ? round.floor[FLOORS[work]] : round[name][work].time))
  table(
    `${size} keys, ${kind}`,
    ['Work', 'enumap', ...peers, 'floor'],
    works.map((work) => [
      work,
      duration(median(times('enumap', work))),
      ...[...peers, 'floor'].map((name) =>
        name !== 'floor' || work in FLOORS ? spread(ratios(times(name, work), times('enumap', work))) : '',
      ),
    ]),
  )
  return { size, kind, works, times }
}

const printTargets = (results) => {
  const rows = results.flatMap(({ size, works, times }) =>
    TARGETS.filter(([work, peer, goals]) => goals[size] && works.includes(work) && peers.includes(peer)).map(
      ([work, peer, goals]) => {
        const measured = ratios(times(peer, work), times('enumap', work))
        const atFloor = work in FLOORS ? spread(ratios(times(peer, work), times('floor', work))) : ''
        return [
          work,
          peer,
          size,
          goals[size],
          spread(measured),
          median(measured) >= goals[size] ? 'met' : 'missed',
          atFloor,
        ]
      },
    ),
  )
  table('Targets, with integers', ['Work', 'Beside', 'Keys', 'Target', 'Measured', 'Result', 'At the floor'], rows)
}

const printGrowth = (results) => {
  const [narrow, wide] = ['64', '640'].map((keys) => results.find(({ size }) => size === keys))
  const byKeys =
    narrow && wide
      ? narrow.works.map((work) => [
          work,
          '64 to 640 keys',
          spread(ratios(wide.times('enumap', work), narrow.times('enumap', work))),
        ])
      : []
  const byCount = GROWTH.filter(([work]) => new RegExp(options.only).test(work)).flatMap(([work, sizes]) => {
    const rounds = inRounds(() => sizes.map((size) => child('growth.mjs', [work, size])))
    return sizes
      .slice(1)
      .map((size, i) => [
        work,
        `${sizes[i].toLocaleString('en')} to ${size.toLocaleString('en')}`,
        spread(rounds.map((times) => times[i + 1] / times[i])),
      ])
  })
  table('Growth', ['Work', 'Size', 'Times as long'], [...byKeys, ...byCount])
}

const engine = process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`
console.log(`${engine}, ${cpus().length} cores of ${cpus()[0].model}, ${options.rounds} rounds.`)
console.log("A ratio is the other's time over enumap's, so above 1 enumap is faster: median (lowest–highest).")

const results = list('values').flatMap((kind) => list('keys').map((size) => compare(size, kind)))
const integers = results.filter(({ kind }) => kind === 'integers')
printTargets(integers)
printGrowth(integers)
if (!process.versions.bun && !options.only) {
  table(
    'Memory, six integer keys',
    ['Made by', 'Bytes retained'],
    Object.entries(child('memory.mjs', [], ['--expose-gc'])),
  )
}
