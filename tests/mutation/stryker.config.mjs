// `npm run mutate -- --mutate 'src/modifier/*.ts'` runs one folder. A run reuses the results that still hold.
export default {
  testRunner: 'jest',
  // The files of types hold no code.
  mutate: ['src/*/*.ts', '!src/*/*types.ts'],
  jest: {
    configFile: 'jest.config.mjs',
    enableFindRelatedTests: false,
    config: {
      runner: '<rootDir>/tests/mutation/runner.cjs',
      // These compile the source or run it in another process, where no mutant is active, or only take long.
      testPathIgnorePatterns: ['/tests/(types|docs)/', 'processes', 'pokemon', 'scale'],
    },
  },
  timeoutMS: 15_000,
  incremental: true,
  incrementalFile: 'coverage/mutants.json',
  tempDirName: 'coverage/stryker',
  reporters: ['clear-text', 'progress-append-only', 'json'],
  jsonReporter: { fileName: 'coverage/report.json' },
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 95 },
}
