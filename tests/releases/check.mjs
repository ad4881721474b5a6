// Gives each release and the working tree the same inputs. What worked on a release must give the same value now.
// `--seed` and `--runs` try other inputs and more of them, and `--only` picks exports by a pattern.
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect, parseArgs } from 'node:util'
import { isInHistory, loadRelease, loadWorkingTree, root } from './build.mjs'
import { EM, Jit } from './cases/core.mjs'
import { Decoder } from './cases/decoder.mjs'
import { Modifier } from './cases/modifier.mjs'
import { differences, outcomeOf } from './compare.mjs'
import { CORRECTIONS } from './corrections.mjs'
import { RELEASES } from './list.mjs'

// Old releases refuse most inputs, and their errors' stacks would take much of the time.
Error.stackTraceLimit = 0

const CASES = { EM, Decoder, Modifier, Jit }

const text = (fallback) => ({ type: 'string', default: fallback })
const { values: options } = parseArgs({ options: { seed: text('1729'), runs: text('200'), only: text('') } })
const [seed, runs, only] = [Number(options.seed), Number(options.runs), new RegExp(options.only)]

const absent = RELEASES.find((release) => !isInHistory(release))
if (absent) {
  console.error(
    `Git has no commit ${absent.commit} (${absent.version}). In a shallow clone, run: git fetch --unshallow`,
  )
  process.exit(1)
}

const main = loadWorkingTree()
const failures = []
const matched = new Set()
const show = (u) => inspect(u, { depth: null, breakLength: Infinity, compact: true }).slice(0, 2000)

const placeOf = (version) => RELEASES.findIndex((release) => release.version === version)

const releases = RELEASES.map((release) => ({ ...release, library: loadRelease(release), results: new Map() }))

const isCorrected = (version, name, input, difference, outcomes) => {
  const correction = CORRECTIONS.find(
    ({ upTo, exports, matches }) =>
      placeOf(version) <= placeOf(upTo) && exports.test(name) && matches(difference, input, outcomes),
  )
  matched.add(correction)
  return correction !== undefined
}

/** The first release whose result for this input has changed, and how. */
const breakIn = (name, use, input) => {
  const readsStoredData = use.run.length > 2
  let after
  for (const { version, library, results } of releases.filter(({ results }) => results.has(name))) {
    const before = outcomeOf(use, input, library, library)
    if ('threw' in before) continue
    results.set(name, results.get(name) + 1)
    if (!after || readsStoredData) after = outcomeOf(use, input, main, library)
    const first = differences(before, after).find((found) => !isCorrected(version, name, input, found, [before, after]))
    if (first) return { version, before, after, first }
  }
  return undefined
}

const compare = (name, use) => {
  const holds = (input) => breakIn(name, use, input) === undefined
  const numRuns = Math.ceil(runs * use.weight)
  const { failed, counterexample, errorInstance } = fc.check(fc.property(use.input, holds), { seed, numRuns })
  if (!failed) return
  if (!counterexample) throw errorInstance
  const [input] = counterexample
  const { version, before, after, first } = breakIn(name, use, input)
  failures.push(`${name} differs from ${version}, with seed ${seed}
  input: ${show(input)}
  ${version}: ${show(before)}
  now: ${show(after)}
  first difference: ${show(first)}`)
}

const exportsOf = (library) =>
  Object.entries(library)
    .flatMap(([entry, values]) => Object.keys(values).map((name) => [`${entry}.${name}`, CASES[entry]?.[name] ?? []]))
    .filter(([name]) => only.test(name))
    .map(([name, uses]) => [name, [uses].flat()])

// A new export has no release to be compared with yet, but its cases must be ready.
for (const [name, uses] of exportsOf(main)) {
  const throws = (use) => (input) => 'threw' in outcomeOf(use, input, main, main)
  const works = (use) =>
    fc.check(fc.property(use.input, throws(use)), { seed, numRuns: runs, endOnFailure: true }).failed
  if (uses.length === 0 || !uses.every(works)) failures.push(`${name} needs inputs that work, in tests/releases/cases`)
}

for (const { library, results } of releases) for (const [name] of exportsOf(library)) results.set(name, 0)
for (const [name, uses] of new Map(releases.flatMap(({ library }) => exportsOf(library)))) {
  for (const use of uses) compare(name, use)
}

for (const { version, results } of releases) {
  for (const [name, count] of results) {
    if (count === 0) failures.push(`${name} has no input that works on ${version}, in tests/releases/cases`)
  }
  console.log(
    `${version}: compared ${[...results.values()].reduce((a, b) => a + b, 0)} results of ${results.size} exports`,
  )
}

const upgrading = readFileSync(join(root, 'docs/upgrading.md'), 'utf8')
for (const correction of CORRECTIONS) {
  if (!upgrading.includes(correction.line)) failures.push(`docs/upgrading.md lacks the line: ${correction.line}`)
  if (!matched.has(correction) && options.only === '')
    failures.push(`This correction matches nothing: ${correction.line}`)
}

for (const failure of failures) console.error(`\n${failure}`)
process.exitCode = failures.length > 0 ? 1 : 0
