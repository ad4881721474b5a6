// Runs one program on the built package through each compiler, and on QuickJS. All must print what it prints as it stands.
import babel from '@babel/core'
import swc from '@swc/core'
import { buildSync, transformSync } from 'esbuild'
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { test } from 'node:test'
import { getQuickJS } from 'quickjs-emscripten'
import { minify_sync as terser } from 'terser'

const source = buildSync({
  entryPoints: [join(import.meta.dirname, 'program.mjs')],
  // The repository's tsconfig.json would map `enumap` to the source.
  tsconfigRaw: {},
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles[0].text

const run = (code) =>
  execFileSync(process.execPath, ['--input-type=commonjs'], { input: `'use strict';\n${code}`, encoding: 'utf8' })

const withBabel = (preset, options) => () =>
  babel.transformSync(source, { filename: 'program.js', configFile: false, presets: [[preset, options]] }).code

const withSwc = (jsc) => () => swc.transformSync(source, { jsc }).code

const UNSAFE = { ecma: 2020, unsafe: true, unsafe_arrows: true, unsafe_methods: true, passes: 2 }

const COMPILERS = {
  'Babel with no targets': withBabel('@babel/preset-env', {}),
  'Babel in loose mode': withBabel('@babel/preset-env', { loose: true }),
  "React Native's preset": withBabel('module:@react-native/babel-preset', { enableBabelRuntime: false }),
  'esbuild at ES2015': () => transformSync(source, { target: 'es2015', minify: true }).code,
  'SWC at ES5': withSwc({ target: 'es5' }),
  'SWC in loose mode': withSwc({ target: 'es2015', loose: true }),
  'Terser with its unsafe options': () => terser(source, { module: true, compress: UNSAFE }).code,
}

const expected = run(source)

test('the program gives exact totals as it stands', () => {
  assert.equal(JSON.parse(expected)[0][8].speed, 125.35)
})

for (const [name, compile] of Object.entries(COMPILERS)) test(name, () => assert.equal(run(compile()), expected))

test('QuickJS, which games embed', async () => {
  // A console and structuredClone belong to the host, and not to the language.
  const host = `let printed = ''
    const console = { log: (text) => (printed += text + '\\n') }
    const structuredClone = (u) => JSON.parse(JSON.stringify({ ...u }))`
  assert.equal((await getQuickJS()).evalCode(`'use strict'; ${host};\n${source};\nprinted`), expected)
})
