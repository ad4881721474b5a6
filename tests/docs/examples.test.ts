// Compiles and runs every example on the source. `npm run check:package` does so on the packed package.
import * as EM from 'enumap'
import * as Decoder from 'enumap/Decoder'
import * as Jit from 'enumap/Jit'
import * as Mod from 'enumap/Modifier'
import { join } from 'node:path'
import { errorsIn, languageService } from '../helpers/compiler'
import { root, runNode } from '../helpers/process'
import { documented, examples, exampleTags } from './examples.cjs'

const pathOf = (index) => join(root, `docs/example-${index}.ts`).replaceAll('\\', '/')
const service = languageService([], Object.fromEntries(examples.map(({ pasted }, index) => [pathOf(index), pasted])))

test.each(examples.map(({ name, assertions }, index) => [name, assertions, index]))(
  'the example of %s compiles as it stands, and asserts something',
  (_, assertions, index) => {
    expect(errorsIn(service, pathOf(index))).toEqual([])
    expect(assertions).toBeGreaterThan(0)
  },
)

test('every example gives the results that it shows', () => {
  const script = `
    const { transpile } = require('typescript')
    const inDocs = require('node:module').createRequire(require('node:path').resolve('docs/page.ts'))
    for (const { name, checked } of require('./tests/docs/examples.cjs').examples) {
      try {
        new Function('require', 'exports', transpile(checked, { module: 'commonjs', target: 'es2022', esModuleInterop: true }))(inDocs, {})
      } catch (error) {
        console.log(name, error.message)
      }
    }`
  expect(runNode('-e', script)).toMatchObject({ stdout: '', status: 0 })
})

test('every exported value has an example, and none is skipped', () => {
  expect(documented).toEqual(expect.arrayContaining([EM, Decoder, Jit, Mod].flatMap(Object.keys)))
  expect(documented).toHaveLength(exampleTags)
})
