import { deepStrictEqual } from 'node:assert'
import ts from 'typescript'
import { combinators } from './combinators.cjs'

test.each(Object.entries(combinators))('each row of %s gives its value', (_, { text, firstLine, cases }) => {
  const rows = cases.filter(({ hasValue }) => hasValue).map(({ code }) => code)
  const head = text.split('\n').slice(0, firstLine - 1)
  const program = [...head, ...rows.map((code) => `row(${JSON.stringify(code)}, () => ${code})`)].join('\n')
  const passed = []
  const row = (code, run) => {
    try {
      run()
      passed.push(code)
    } catch (error) {
      throw new Error(`${code}\n${error.message}`, { cause: error })
    }
  }
  const check = (actual) => ({ is: (expected) => deepStrictEqual(actual, expected) })
  const script = ts.transpile(program, { module: 'commonjs', target: 'es2022' })
  new Function('require', 'exports', 'row', 'check', script)(require, {}, row, check)
  expect(rows).not.toEqual([])
  expect(passed).toEqual(rows)
})
