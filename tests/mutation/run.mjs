// Mutates each folder of src in turn, or only the folders and files named: `npm run mutate -- decoder schema/table.ts`.
// Not incremental, because Stryker would keep an old verdict on code that runs at import, whatever tests were added.
import { Stryker } from '@stryker-mutator/core'
import { readdirSync } from 'node:fs'

const everyFolder = readdirSync('src').filter((name) => !name.includes('.'))
const named = process.argv.slice(2)

// These compile the source or run it in another process, where no mutant is active, or only take long.
const UNFIT = ['/tests/(types|docs)/', 'processes', 'pokemon', 'scale']

for (const part of named.length > 0 ? named : everyFolder) {
  // The modifiers' property tests are slow when instrumented, and the rest of src has tests of its own.
  const elsewhere = part.startsWith('modifier') ? '/tests/(?!modifier/)' : '/tests/modifier/'
  await new Stryker({
    testRunner: 'jest',
    // The files of types hold no code.
    mutate: [part.includes('/') ? `src/${part}` : `src/${part}/*.ts`, '!src/*/*types.ts'],
    jest: {
      configFile: 'jest.config.mjs',
      enableFindRelatedTests: false,
      config: { runner: '<rootDir>/tests/mutation/runner.cjs', testPathIgnorePatterns: [...UNFIT, elsewhere] },
    },
    jsonReporter: { fileName: `coverage/mutants/${part}.json` },
    tempDirName: 'coverage/stryker',
    reporters: ['clear-text', 'json', 'progress-append-only'],
    clearTextReporter: { reportTests: false, logTests: false },
    thresholds: { break: 95 },
  }).runMutationTest()
}
