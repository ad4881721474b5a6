import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename } from 'node:path'

const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc')
const tsc = (...options) => execFileSync(process.execPath, [compiler, '-p', 'src', ...options], { stdio: 'inherit' })

rmSync('dist', { recursive: true, force: true })
tsc('--outDir', 'dist/cjs', '--module', 'commonjs', '--sourceMap', '--declaration', '--declarationMap')
tsc('--outDir', 'dist/esm', '--sourceMap', '--noCheck')
writeFileSync('dist/esm/package.json', JSON.stringify({ type: 'module', sideEffects: false }))

// Both formats share one set of declarations: two sets would each register 'Enumap' with fp-ts, and clash.
for (const entry of Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)) {
  if (entry.import) writeFileSync(entry.import.types, `export * from '../cjs/${basename(entry.require.default)}'\n`)
}
