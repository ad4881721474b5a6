// Compiles and runs every example. A page's code blocks are one program, and `expression // => value` is a claim.
import * as EM from 'enumap'
import * as Decoder from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { errorsIn, languageService } from '../helpers/compiler'
import { root } from '../helpers/process'

const ASSERT = "import assert from 'node:assert/strict'\n"
const COMMENT_IMPORTS = `import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/function'
`

const read = (file) => readFileSync(join(root, file), 'utf8')
const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: folder === 'src' })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`)

const pages = ['README.md', ...filesIn('docs', '.md')].flatMap((file) => {
  const blocks = [...read(file).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code)
  return blocks.length > 0
    ? [[file, blocks.join('').replace(/^(.+?) +\/\/ => (.+)$/gm, 'assert.deepEqual($1, $2)')]]
    : []
})

const comments = filesIn('src', '.ts').flatMap((file) =>
  [...read(file).matchAll(/^ \* @example\n([^]*?)^ \*\/\nexport \w+ (\w+)/gm)].map(([, code, name]) => [
    name,
    COMMENT_IMPORTS + code.replace(/^ \* ?/gm, ''),
  ]),
)

const examples = [...pages, ...comments].map(([name, code], i) => [
  name,
  join(root, `docs/example-${i}.ts`).replaceAll('\\', '/'),
  ASSERT + code,
])
const service = languageService([], Object.fromEntries(examples.map(([, path, code]) => [path, code])))

test.each(examples)('the example of %s compiles and runs', (_, path, code) => {
  expect(errorsIn(service, path)).toEqual([])
  expect(code).toContain('assert.')
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }
  // Compiled in this realm, so that its objects have the same prototypes as the library's.
  new Function('require', 'exports', ts.transpileModule(code, { compilerOptions }).outputText)(require, {})
})

test('every exported value has an example, and none is skipped', () => {
  expect(comments.map(([name]) => name)).toEqual(expect.arrayContaining([EM, Decoder, Mod].flatMap(Object.keys)))
  expect(comments).toHaveLength(
    filesIn('src', '.ts')
      .map(read)
      .join('')
      .match(/@example/g).length,
  )
})
