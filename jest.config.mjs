export default {
  roots: ['<rootDir>/tests', '<rootDir>/src'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'tests/tsconfig.json' }] },
  moduleNameMapper: {
    '^enumap$': '<rootDir>/src/index.ts',
    '^enumap/(.*)$': '<rootDir>/src/$1.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  setupFiles: ['<rootDir>/tests/helpers/seed.ts'],
  // Jest would leave a core idle, which on two cores is half of them.
  maxWorkers: '100%',
  // Some tests start the compiler or a child process.
  testTimeout: 60_000,
}
