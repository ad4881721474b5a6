// Builds a copy of the package in which one trick is replaced by plain code.
import assert from 'node:assert/strict'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import ts from 'typescript'

const root = join(import.meta.dirname, '../..')

/** The text of each file that the edits change. It throws if the source no longer has the trick. */
const editedSources = ({ name, edits }) => {
  const sources = new Map()
  for (const [file, trick, plain] of edits) {
    const source = sources.get(file) ?? readFileSync(join(root, 'src', file), 'utf8')
    assert.ok(source.includes(trick), `the trick "${name}" is not in src/${file}; update tests/bench/tricks.mjs`)
    sources.set(file, source.replaceAll(trick, plain))
  }
  return sources
}

export const withoutTrick = (trick) => {
  const folder = mkdtempSync(join(tmpdir(), 'enumap-trick-'))
  cpSync(join(root, 'dist/esm'), folder, { recursive: true })
  for (const [file, source] of editedSources(trick)) {
    writeFileSync(join(folder, file.replace(/ts$/, 'js')), ts.transpile(source, { target: 'es2022', module: 'esnext' }))
  }
  return { folder, remove: () => rmSync(folder, { recursive: true }) }
}
