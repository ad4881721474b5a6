// Takes code from the manual, so that a test runs what users copy.
import ts from 'typescript'
import { examples } from '../docs/examples.cjs'

/** The recipe that defines `name`. */
export const codeOf = (name) =>
  examples.find(
    (example) =>
      /(games|recipes|state|upgrading)\.md/.test(example.name) &&
      new RegExp(`(const|enum) ${name} [={]`).test(example.pasted),
  ).pasted

const requireInDocs = (path) => jest.requireActual(path.replace(/^\.\//, '../../docs/'))

/** Runs the recipe that defines `name`, and gives one of its values. */
export const valueBeside = (name, value) => {
  const code = ts.transpile(codeOf(name), { module: 'commonjs', target: 'es2022', esModuleInterop: true })
  return new Function('require', 'exports', `${code}; return ${value}`)(requireInDocs, {})
}

export const recipe = (name) => valueBeside(name, name)
