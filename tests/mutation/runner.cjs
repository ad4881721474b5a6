// Jest loads every test file even after one has failed, which would make a mutation run take hours. This runner stops
// there, and starts with the files that failed last: neighbouring mutants tend to die by the same tests.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- Jest requires its runner
const { default: Runner } = require('jest-runner')

const failedAt = new Map()

module.exports = class extends Runner {
  async runTests(tests, watcher, options) {
    let hasFailed = false
    const fail = ({ path }) => {
      hasFailed = true
      failedAt.set(path, Date.now())
    }
    this.on('test-file-failure', ([test]) => fail(test))
    this.on('test-file-success', ([test, result]) => void (result.numFailingTests > 0 && fail(test)))
    for (const test of tests.toSorted((a, b) => (failedAt.get(b.path) ?? 0) - (failedAt.get(a.path) ?? 0))) {
      if (!hasFailed) await super.runTests([test], watcher, options)
    }
  }
}
