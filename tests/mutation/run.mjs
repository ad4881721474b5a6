// Mutates each folder of src in turn, or only the folders and files named: `npm run mutate -- decoder schema/table.ts`.
// Not incremental, because Stryker would keep an old verdict on code that runs at import, whatever tests were added.
import { Stryker } from '@stryker-mutator/core'
import { readdirSync } from 'node:fs'

const foldersIn = (path) => readdirSync(path).filter((name) => !name.includes('.'))
const everyFolder = foldersIn('src').flatMap((name) =>
  name === 'modifier' ? foldersIn('src/modifier').map((inner) => `modifier/${inner}`) : name,
)
const named = process.argv.slice(2)

// These compile the source or run it in another process, where no mutant is active, or only take long.
const UNFIT = ['/tests/(types|docs)/', 'processes', 'boundaries', 'pokemon', 'scale']

// A surviving mutant runs every test file, so each part leaves out those that are not about it.
const elsewhere = (part) => {
  if (part.startsWith('modifier/text')) return '/tests/(?!modifier/text/)'
  if (part.startsWith('modifier/totals')) return '/tests/(?!modifier/(totals|terms)/)'
  if (part.startsWith('modifier')) return '/tests/(?!modifier/)'
  return part.startsWith('decoder') ? '/tests/(?!decoder/)' : '/tests/modifier/'
}

for (const part of named.length > 0 ? named : everyFolder) {
  await new Stryker({
    testRunner: 'jest',
    // The files of types hold no code.
    mutate: [part.endsWith('.ts') ? `src/${part}` : `src/${part}/**/*.ts`, '!src/*/*types.ts'],
    jest: {
      configFile: 'jest.config.mjs',
      enableFindRelatedTests: false,
      config: { runner: '<rootDir>/tests/mutation/runner.cjs', testPathIgnorePatterns: [...UNFIT, elsewhere(part)] },
    },
    jsonReporter: { fileName: `coverage/mutants/${part}.json` },
    tempDirName: 'coverage/stryker',
    reporters: ['clear-text', 'json', 'progress-append-only'],
    clearTextReporter: { reportTests: false, logTests: false },
    thresholds: { break: 95 },
  }).runMutationTest()
}
