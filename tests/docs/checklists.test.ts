// The tables that a new function must join. Each failure names the file to edit.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, runNode } from '../helpers/process'
import { signaturesOn } from '../helpers/signatures'

const evaluate = (file, expression) =>
  JSON.parse(runNode('-e', `import('./${file}').then((m) => console.log(JSON.stringify(${expression})))`).stdout)

/** The functions of an entry point whose signatures have a schema's type. */
const withSchema = (page) =>
  signaturesOn(page)
    .filter(([, signature]) => /^\(.*\bS\b/.test(signature))
    .map(([name]) => name)

test('tests/operations/mistakes.test.ts gives each function of the core a wrong schema or enumap', () => {
  const source = readFileSync(join(root, 'tests/operations/mistakes.test.ts'), 'utf8')
  expect(withSchema('enumap')).toContain('add')
  expect(withSchema('enumap').filter((name) => !new RegExp(`EM\\.${name}\\b|'${name}'`).test(source))).toEqual([])
})

test("tests/package/combinations.mjs compiles each function that has a schema's type", () => {
  const program = evaluate('tests/package/combinations.mjs', "m.programs(false)['list-plain.ts'].text")
  const prefixes = { enumap: 'EM.', Modifier: 'Mod.', Decoder: '', Jit: '' }
  const names = Object.entries(prefixes).flatMap(([page, prefix]) => withSchema(page).map((name) => prefix + name))
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(program))).toEqual([])
})
