// Runs the benchmark on the engine that runs this file, and prints Markdown. docs/performance.md gives the method.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { duration, fastest, ratio, spread, table } from './report.mjs'

const FORMS = ['enumap', 'jit', 'compact']
const PEERS = ['fp-ts', 'fp-ts-frozen', 'immer', 'mutative', 'immutable', 'by-hand']

/** The works that cost at least what floor.mjs measures. */
const BUILDS_ONE = /^(set|map|concat|fromRecord|\w+ of 12)$/

// [form, keys, peer, how many times as fast each work should be]
const TARGETS = [
  ['enumap', 6, 'fp-ts', { 'dot access': 0.8, concat: 1.2, 'concatAll of 12': 4, 'addAll of 12': 6 }],
  ['enumap', 6, 'by-hand', { set: 1 }],
  ['enumap', 6, 'immer', { set: 6, concat: 10 }],
  ['enumap', 64, 'fp-ts', { concat: 2.5, 'concatAll of 12': 10, 'addAll of 12': 20 }],
  ['enumap', 64, 'by-hand', { set: 0.9 }],
  ['jit', 6, 'by-hand', { set: 1.15 }],
  ['jit', 24, 'by-hand', { set: 2.3 }],
  ['jit', 64, 'by-hand', { set: 4 }],
  ['jit', 6, 'fp-ts', { concat: 1.25 }],
  ['jit', 24, 'fp-ts', { concat: 2.8, 'concatAll of 12': 4.5, 'addAll of 12': 11 }],
  ['jit', 64, 'fp-ts', { concat: 6 }],
  ['compact', 64, 'fp-ts', { concat: 6, 'concatAll of 12': 12 }],
  ['compact', 64, 'by-hand', { set: 6 }],
  ['compact', 640, 'fp-ts', { concat: 20 }],
  ['compact', 640, 'by-hand', { set: 50 }],
]
const APPLY_ALL_TARGET = 0.7

// [file, the other contenders]. The baseline takes part only if ENUMAP_BASELINE is set.
const GAMES = [
  ['calls.mjs', ['baseline']],
  ['job.mjs', ['tight loop', 'one-game loop', 'baseline']],
  ['literal.mjs', ['jit', 'literal', 'frozen literal']],
  ['saves.mjs', ['zod', 'baseline']],
]
const FIXED_SIZE = ['job.mjs', 'literal.mjs']

const GROWTH = [
  ['concatAll', [1e3, 1e4, 1e5, 1e6]],
  ['traverse with Option', [655, 6554, 65_536]],
  ['traverse with IO', [655, 6554, 65_536]],
  ['map', [655, 6554, 65_536]],
  ['a plain array copied', [655, 6554, 65_536]],
  ['Option alone', [655, 6554, 65_536]],
  ['IO alone', [655, 6554, 65_536]],
  ['modifiers, left fold and apply', [100, 1e3, 1e4, 1e5]],
  ['modifiers, right fold and apply', [100, 1e3, 1e4, 1e5]],
  ['modifiers, a stage for each 100 terms', [1e3, 1e4, 1e5]],
  ['check of items', [1e3, 1e4]],
]

const text = (fallback) => ({ type: 'string', default: fallback })
const { values: options } = parseArgs({
  options: {
    rounds: text('5'),
    keys: text('6,24,64,640'),
    values: text('integers'),
    forms: text(FORMS.join()),
    parts: text('records,modifiers,games,growth,memory'),
    peers: text(PEERS.join()),
    only: text(''),
  },
})
const list = (option) => options[option].split(',').filter(Boolean)
const [forms, peers, parts] = ['forms', 'peers', 'parts'].map(list)

const child = (file, args, flags = []) =>
  JSON.parse(
    execFileSync(process.execPath, [...flags, join(import.meta.dirname, file), ...args.map(String)], {
      env: { ...process.env, NODE_ENV: 'production' },
    }),
  )

// Contenders take turns, so that a slow spell of the machine falls on both sides of a ratio.
const inRounds = (measure) => Array.from({ length: Number(options.rounds) }, measure)

/** Runs contenders in turns, checks that they agree, and gives each one's times for a work. */
const race = (names, measure) => {
  const rounds = inRounds(() => Object.fromEntries(names.map((name) => [name, measure(name)])))
  const works = Object.keys(rounds[0][names[0]])
  for (const round of rounds) {
    for (const name of names) {
      for (const work of works)
        assert.equal(round[name][work].answer, round[names[0]][work].answer, `${name} disagrees on ${work}`)
    }
  }
  return { works, times: (name, work) => rounds.map((round) => round[name][work].time) }
}

const verdict = (goal, theirs, mine) => [goal, spread(theirs, mine), ratio(theirs, mine) >= goal ? 'met' : 'missed']

const compare = (size, kind) => {
  const { works, times } = race([...forms, ...peers], (name) =>
    child('contender.mjs', [name, size, kind, options.only]),
  )
  const floors = inRounds(() => child('floor.mjs', [size]))
  for (const form of forms) {
    const floorTimes = floors.map((round) => round[form === 'jit' ? 'enumap' : form])
    const row = (work) => {
      const mine = times(form, work)
      const floor = BUILDS_ONE.test(work) ? spread(floorTimes, mine) : ''
      return [work, duration(fastest(mine)), ...peers.map((peer) => spread(times(peer, work), mine)), floor]
    }
    table(`${form}, ${size} keys, ${kind}`, ['Work', form, ...peers, 'floor'], works.map(row))
  }
  return TARGETS.filter(
    ([form, keys, peer]) =>
      kind === 'integers' && keys === Number(size) && forms.includes(form) && peers.includes(peer),
  ).flatMap(([form, keys, peer, goals]) =>
    works
      .filter((work) => work in goals)
      .map((work) => [form, keys, work, peer, ...verdict(goals[work], times(peer, work), times(form, work))]),
  )
}

const compareModifiers = () => {
  const ways = ['applyAll', 'fold and apply', 'by-hand']
  const { works, times } = race(ways, (way) => child('modifiers.mjs', [way]))
  const beside = (way, work) => [times(way, work), times('applyAll', work)]
  table(
    'Modifiers, 6 keys',
    ['Work', ...ways],
    works.map((work) => [
      work,
      duration(fastest(times('applyAll', work))),
      ...ways.slice(1).map((way) => spread(...beside(way, work))),
    ]),
  )
  return [['enumap', 6, 'applyAll', 'by-hand', ...verdict(APPLY_ALL_TARGET, ...beside('by-hand', works[0]))]]
}

const printGames = (size) => {
  for (const [file, all] of GAMES) {
    const others = all.filter((name) => name !== 'baseline' || process.env.ENUMAP_BASELINE)
    if (others.length === 0 || (FIXED_SIZE.includes(file) && size !== '6')) continue
    const { works, times } = race(['enumap', ...others], (name) => child(file, [name, size, options.only]))
    const row = (work) => {
      const mine = times('enumap', work)
      return [work, duration(fastest(mine)), ...others.map((name) => spread(times(name, work), mine))]
    }
    table(`${file}, ${size} keys`, ['Work', 'enumap', ...others], works.map(row))
  }
}

const printGrowth = () => {
  const rows = GROWTH.filter(([work]) => new RegExp(options.only).test(work)).flatMap(([work, sizes]) => {
    const rounds = inRounds(() => sizes.map((size) => child('growth.mjs', [work, size])))
    const timesAt = (i) => rounds.map((times) => times[i])
    return sizes
      .slice(1)
      .map((size, i) => [
        work,
        `${sizes[i].toLocaleString('en')} to ${size.toLocaleString('en')}`,
        spread(timesAt(i + 1), timesAt(i)),
        duration(fastest(timesAt(i + 1))),
      ])
  })
  table('Growth', ['Work', 'Size', 'Times as long', 'Time'], rows)
}

const engine = process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`
console.log(`${engine}, ${cpus().length} cores of ${cpus()[0].model}, ${options.rounds} rounds.`)
console.log("A ratio is the other's time over enumap's, so above 1 enumap is faster: best rounds (range by round).")

const targets = [
  ...(parts.includes('records')
    ? list('values').flatMap((kind) => list('keys').flatMap((size) => compare(size, kind)))
    : []),
  ...(parts.includes('modifiers') ? compareModifiers() : []),
]
table('Targets, which are set for Node 20', ['Form', 'Keys', 'Work', 'Beside', 'Target', 'Measured', 'Result'], targets)
if (parts.includes('games')) list('keys').forEach(printGames)
if (parts.includes('growth')) printGrowth()
if (parts.includes('memory') && !process.versions.bun) {
  table(
    'Memory, six integer keys',
    ['Made by', 'Bytes retained'],
    Object.entries(child('memory.mjs', [], ['--expose-gc'])),
  )
}
