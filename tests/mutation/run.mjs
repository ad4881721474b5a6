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
const UNFIT = ['/tests/(types|docs)/', 'processes', 'boundaries', 'pokemon', 'scale', 'suites']

// A surviving mutant runs every test file, so each part gets only those that are about it.
const TESTS = {
  'modifier/items': '(modifier/(items/|text/defaults)|stored/)',
  'modifier/numbers': 'modifier/(numbers/|totals/(exact|per))',
  'modifier/terms': '(modifier/(terms/|text/grammar|totals/(rules|rivals|stages))|stored/)',
  'modifier/text': '(modifier/text/|stored/)',
  'modifier/totals': 'modifier/(totals|terms)/',
  decoder: '(decoder|stored)/',
  jit: 'jit/jit',
}
const elsewhere = (part) => {
  const own = Object.entries(TESTS).find(([folder]) => part.startsWith(folder))
  return own ? `/tests/(?!${own[1]})` : '/tests/modifier/'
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
