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

const CASES = { EM, Decoder, Modifier, Jit }

const text = (fallback) => ({ type: 'string', default: fallback })
const { values: options } = parseArgs({ options: { seed: text('1729'), runs: text('300'), only: text('') } })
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
const show = (u) => inspect(u, { depth: null, breakLength: Infinity, compact: true })

const placeOf = (version) => RELEASES.findIndex((release) => release.version === version)

const isCorrected = (version, name, input, difference) => {
  const correction = CORRECTIONS.find(
    ({ upTo, exports, matches }) =>
      placeOf(version) <= placeOf(upTo) && exports.test(name) && matches(difference, input),
  )
  matched.add(correction)
  return correction !== undefined
}

/** Tries one case on one release, and gives the number of inputs that worked there. */
const compare = (version, release, name, use) => {
  let worked = 0
  const outcomes = (input) => [release, main].map((library) => outcomeOf(use, input, library, release))
  const holds = (input) => {
    const [before, after] = outcomes(input)
    if ('threw' in before) return true
    worked++
    return differences(before, after).every((difference) => isCorrected(version, name, input, difference))
  }
  const { failed, counterexample } = fc.check(fc.property(use.input, holds), { seed, numRuns: runs * use.weight })
  if (failed) {
    const [input] = counterexample
    const [before, after] = outcomes(input)
    failures.push(`${name} differs from ${version}, with seed ${seed}
  input: ${show(input)}
  ${version}: ${show(before)}
  now: ${show(after)}
  first difference: ${show(differences(before, after).find((found) => !isCorrected(version, name, input, found)))}`)
  }
  return worked
}

const exportsOf = (library) =>
  Object.entries(library)
    .flatMap(([entry, values]) => Object.keys(values).map((name) => [`${entry}.${name}`, CASES[entry]?.[name] ?? []]))
    .filter(([name]) => only.test(name))
    .map(([name, uses]) => [name, [uses].flat()])

// A new export has no release to be compared with yet, but its cases must be ready.
for (const [name, uses] of exportsOf(main)) {
  const works = (use) =>
    fc.sample(use.input, { seed, numRuns: runs }).some((input) => 'value' in outcomeOf(use, input, main, main))
  if (uses.length === 0 || !uses.every(works)) failures.push(`${name} needs inputs that work, in tests/releases/cases`)
}

for (const { version, commit } of RELEASES) {
  const release = loadRelease({ commit })
  const counts = exportsOf(release).map(([name, uses]) => {
    const worked = uses.reduce((sum, use) => sum + compare(version, release, name, use), 0)
    if (worked === 0) failures.push(`${name} has no input that works on ${version}, in tests/releases/cases`)
    return worked
  })
  console.log(`${version}: compared ${counts.reduce((a, b) => a + b, 0)} results of ${counts.length} exports`)
}

const upgrading = readFileSync(join(root, 'docs/upgrading.md'), 'utf8')
for (const correction of CORRECTIONS) {
  if (!upgrading.includes(correction.line)) failures.push(`docs/upgrading.md lacks the line: ${correction.line}`)
  if (!matched.has(correction) && options.only === '')
    failures.push(`This correction matches nothing: ${correction.line}`)
}

for (const failure of failures) console.error(`\n${failure}`)
process.exitCode = failures.length > 0 ? 1 : 0
