// Fails if a bundle of the built package, or an enumap on the heap, is over its budget.
import { buildSync } from 'esbuild'
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    // The repository's tsconfig.json would map `enumap` to the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })

for (const [name, contents, budget] of [
  [
    'eight common functions',
    "export { schema, make, get, set, map, zipWith, fromRecord, getMonoid } from 'enumap'",
    4096,
  ],
  ['the whole core', "export * from 'enumap'", 8704],
]) {
  const { outputFiles, metafile } = bundle(contents)
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length
  console.log(`${name}: ${bytes} bytes minified and gzipped, of ${budget} allowed`)
  if (bytes > budget) process.exitCode = 1
  const files = Object.keys(metafile.inputs).filter((file) => file !== '<stdin>')
  assert.deepEqual(
    files.filter((file) => !/dist\/esm\/(?!decoder|modifier|jit)/i.test(file)),
    [],
    'the core must import nothing else',
  )
}

const readsText = (call) =>
  bundle(`import * as Mod from 'enumap/Modifier'; ${call}`).outputFiles[0].text.includes('thousands')
assert.ok(readsText('Mod.decoder()'))
assert.ok(
  !readsText('Mod.applyAll([Mod.show(Mod.flat(1))])'),
  'the parser must stay out of programs that do not use it',
)

for (const [name, needed, unwanted] of [
  ['applyAll', 'totals/stages.js', /modifier\/(items\/|text\/|terms\/(edit|tag)|totals\/(breakdown|lines|check))/],
  ['decoder', 'text/parse.js', /modifier\/(items|totals)\//],
  ['itemDecoder', 'items/effect.js', /modifier\/(items\/format|terms\/(simplify|parts)|totals\/)/],
]) {
  const { outputFiles, metafile } = bundle(`export { ${name} } from 'enumap/Modifier'`)
  console.log(`Mod.${name} alone: ${gzipSync(outputFiles[0].contents, { level: 9 }).length} bytes minified and gzipped`)
  const { inputs } = Object.values(metafile.outputs)[0]
  const included = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0)
  assert.ok(included.some((file) => file.endsWith(needed)))
  assert.deepEqual(
    included.filter((file) => unwanted.test(file)),
    [],
    `a program that imports only ${name} must not carry other jobs`,
  )
}

const generatesCode = (...entries) =>
  /\bFunction\(|\beval\b/.test(
    bundle(entries.map((entry, n) => `export * as all${n} from '${entry}'`).join(';')).outputFiles[0].text,
  )
assert.ok(generatesCode('enumap/Jit'))
assert.ok(!generatesCode('enumap', 'enumap/Decoder', 'enumap/Modifier'), 'only enumap/Jit may generate code')

const HEAP_BUDGET = 192
const retained = execFileSync(process.execPath, ['--expose-gc', join(import.meta.dirname, 'memory.mjs')])
const most = Math.max(...Object.values(JSON.parse(retained)))
console.log(`a six-key integer enumap: ${most} bytes retained, of ${HEAP_BUDGET} allowed`)
if (most > HEAP_BUDGET) process.exitCode = 1
