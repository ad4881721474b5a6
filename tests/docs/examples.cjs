// Finds every example in the README, the docs and the doc comments. Each is a whole program, in which
// `expression // => value` is an assertion.
/* eslint-disable @typescript-eslint/no-require-imports -- both Jest and native ESM load this file */
const { readdirSync, readFileSync } = require('node:fs')
const { join } = require('node:path')

const root = join(__dirname, '../..')
const read = (file) => readFileSync(join(root, file), 'utf8')
const filesIn = (folder, ending, recursive) =>
  readdirSync(join(root, folder), { recursive })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`)

// docs/api repeats the doc comments.
const pages = ['README.md', ...filesIn('docs', '.md', false)].flatMap((file) =>
  [...read(file).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], index) => [`${file}, block ${index + 1}`, code]),
)

const sources = filesIn('src', '.ts', true).map(read).join('')
const comments = [...sources.matchAll(/^ \* @example\n([^]*?)^ \*\/\nexport \w+ (\w+)/gm)].map(([, code, name]) => [
  name,
  code.replace(/^ \* ?/gm, ''),
])

// An enumap in an assertion may be written as the record that it reads as.
const ASSERT_RESULT = `
import { deepStrictEqual } from 'node:assert'
function plain(u: unknown): unknown {
  if (Array.isArray(u)) return u.map(plain)
  if (Object.prototype.toString.call(u) !== '[object Object]') return u
  const fields = (u as { toJSON?: () => object }).toJSON?.() ?? (u as object)
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, plain(value)]))
}
function assertResult(actual: unknown, expected: unknown): void {
  deepStrictEqual(plain(actual), plain(expected))
}
`

exports.exampleTags = sources.match(/@example/g).length
exports.documented = comments.map(([name]) => name)
exports.examples = [...pages, ...comments].map(([name, code]) => ({
  name,
  pasted: code,
  assertions: code.match(/ \/\/ => /g)?.length ?? 0,
  checked: ASSERT_RESULT + code.replace(/^(.+?) +\/\/ => (.+)$/gm, 'assertResult($1, $2)'),
}))
