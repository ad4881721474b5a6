// Builds a release from git history, or the working tree, and loads it as { EM, Decoder, Modifier, Jit }.
import { buildSync, version as esbuildVersion } from 'esbuild'
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'

export const root = join(import.meta.dirname, '../..')
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'enumap-releases')

const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8' })

/** One script with every entry point that the folder's package.json lists. */
const bundle = (folder) => {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const entries = Object.keys(exports).filter((path) => exports[path].import)
  const contents = entries
    .map((path) => path.slice('./'.length))
    .map((name) => `export * as ${name || 'EM'} from './src/${name || 'index'}.ts'`)
    .join('\n')
  return buildSync({
    stdin: { contents, resolveDir: folder },
    tsconfigRaw: { compilerOptions: { target: 'es2022' } },
    bundle: true,
    globalName: 'library',
    write: false,
  }).outputFiles[0].text
}

// Each build gets a global object of its own. With one, they would share their schemas, and so run each other's code.
const load = (script) =>
  new Function('globalThis', `'use strict'; ${script}; return library`)(Object.create(globalThis))

const buildInto = (file, commit) => {
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'source-'))
  for (const path of git('ls-tree', '-r', '--name-only', commit, 'src', 'package.json').trim().split('\n')) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), git('show', `${commit}:${path}`))
  }
  // A run that is stopped must not leave half a file in the cache.
  writeFileSync(join(folder, 'bundle.js'), bundle(folder))
  renameSync(join(folder, 'bundle.js'), file)
  rmSync(folder, { recursive: true })
}

export const isInHistory = ({ commit }) =>
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status === 0

export const loadRelease = ({ commit }) => {
  const file = join(cache, `${commit}-esbuild-${esbuildVersion}.js`)
  if (!existsSync(file)) buildInto(file, commit)
  return load(readFileSync(file, 'utf8'))
}

export const loadWorkingTree = () => load(bundle(root))
