// Installs the package outside the checkout, as a user would, and tries each way of using it.
import { buildSync } from 'esbuild'
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { examples } from '../docs/examples.cjs'
import { combinators } from '../instances/combinators.cjs'
import { checkCombinations } from './check-combinations.mjs'
import { programs } from './combinations.mjs'

const root = join(import.meta.dirname, '../..')
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const scratch = mkdtempSync(join(tmpdir(), 'enumap-package-'))
const TYPESCRIPTS = ['5.4', '6', '7']

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim()
const node = (cwd, ...args) => run(cwd, process.execPath, ...args)

const step = (name, action) => {
  const result = action()
  console.log(`ok  ${name}`)
  return result
}

const installInto = (name, ...packages) => {
  const project = join(scratch, name)
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{}')
  run(project, 'npm', 'install', '--prefer-offline', ...packages)
  return project
}

/** A repository of the working tree, so that uncommitted changes are checked too. */
const snapshotRepository = () => {
  const repository = join(scratch, 'repository')
  for (const file of run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').split('\n')) {
    if (existsSync(join(root, file))) cpSync(join(root, file), join(repository, file))
  }
  run(repository, 'git', 'init')
  run(repository, 'git', 'add', '.')
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Snapshot',
  )
  return `git+${pathToFileURL(repository)}`
}

const entries = { EM: 'enumap', D: 'enumap/Decoder', Mod: 'enumap/Modifier', Jit: 'enumap/Jit' }
const imports = Object.entries(entries)
  .map(([name, path]) => `import * as ${name} from '${path}'\n`)
  .join('')
const requires = Object.entries(entries)
  .map(([name, path]) => `const ${name} = require('${path}')\n`)
  .join('')
const program = `
  const Pool = Jit.jit(EM.schema(['health', 'mana']))
  const pool = Mod.apply(EM.make(Pool, Mod.times(2)))(EM.set('mana', 2)(EM.make(Pool, 5)))
  console.log(JSON.stringify(D.decoder(Pool, Number.isFinite).decode(structuredClone(pool)).right))`
const expected = '{"health":10,"mana":4}'

const bundle = (project, contents) =>
  buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  }).outputFiles[0].text

const checkRuns = (project) => {
  for (const flags of [['--input-type'], ['--disallow-code-generation-from-strings', '--input-type']]) {
    assert.equal(node(project, ...flags, 'commonjs', '-e', requires + program), expected)
    assert.equal(node(project, ...flags, 'module', '-e', imports + program), expected)
    assert.equal(node(scratch, ...flags, 'module', '-e', bundle(project, imports + program)), expected)
  }
}

const checkFormatsMix = (project) => {
  const script = `
    const assert = require('node:assert')
    const globals = Reflect.ownKeys(globalThis)
    ${requires}
    import('enumap').then((Other) => {
      assert.deepStrictEqual(Reflect.ownKeys(globalThis), globals)
      assert.notStrictEqual(Other.make, EM.make)
      const [mine, theirs] = [EM, Other].map(({ make, schema }) => make(schema(['a']), 1))
      assert.deepStrictEqual(mine, theirs)
      const [packed, wide] = [EM, Other].map(({ compact, make, schema }) => make(compact(schema(['a'])), 1))
      assert.deepStrictEqual(packed, wide)
      for (const { values, add, set } of [EM, Other]) {
        assert.strictEqual(values(mine), values(mine))
        assert.deepStrictEqual({ ...set('a', 3)(add(packed)(theirs)) }, { a: 3 })
      }
      console.log(EM.add(theirs)(mine).a)
    })`
  assert.equal(node(project, '-p', `${script}; ''`), '2')
}

// Without "sideEffects": false, the bundler keeps whatever it cannot prove to be pure.
const checkImportIsPure = (project) => {
  const dist = join(project, 'node_modules/enumap/dist/esm')
  cpSync(dist, join(project, 'unmarked'), { recursive: true, filter: (path) => !path.endsWith('.json') })
  const files = Object.values(entries).map((path) => path.split('/')[1] ?? 'index')
  assert.equal(bundle(project, files.map((file) => `import './unmarked/${file}.js'\n`).join('')), '')
}

/** Links in the docs, and the sources that the maps name, must be there once the package is installed. */
const checkLinks = (project) => {
  const installed = join(project, 'node_modules/enumap')
  const targetsIn = (file, text) =>
    file.endsWith('.map')
      ? JSON.parse(text).sources
      : [...text.matchAll(/\]\((?!\w+:)([\w./][^)#]*)/g)].map(([, path]) => path)
  const files = readdirSync(installed, { recursive: true }).filter((file) => /\.(md|map)$/.test(file))
  for (const expected of ['docs/guide.md', 'dist/cjs/index.d.ts.map', 'dist/esm/index.js.map']) {
    assert.ok(files.includes(join(expected)), `${expected} is not shipped`)
  }
  assert.deepEqual(
    readdirSync(join(installed, 'docs/api')).filter((file) => !file.endsWith('.md')),
    [],
  )
  for (const file of files) {
    const prose = readFileSync(join(installed, file), 'utf8').replace(/^```[^]*?^```/gm, '')
    for (const target of targetsIn(file, prose)) {
      assert.ok(existsSync(join(installed, dirname(file), target)), `${file} points to ${target}, which is not shipped`)
    }
  }
}

// The whole table takes the older compilers ten minutes each.
const checkTable = (project, compilers, version) => {
  const isSample = version !== '7' && !process.argv.includes('--all')
  const tsc = join(compilers, `node_modules/typescript-${version}/bin/tsc`)
  const table = { ...programs(isSample), ...combinators }
  const { count, problems } = checkCombinations(join(project, `table-${version}`), tsc, table)
  assert.equal(problems.length, 0, problems.slice(0, 20).join('\n'))
  console.log(`ok  TypeScript ${version}: ${count} cases about types`)
}

const checkTypes = (project, compilers, version, resolution) => {
  const folder = join(project, `typescript-${version}-${resolution}`)
  // The validator libraries set their own oldest TypeScript.
  cpSync(join(root, 'tests/types'), folder, { recursive: true, filter: (path) => !/(validators|test)\.ts$/.test(path) })
  // Native ESM cannot resolve fp-ts's short paths, whatever it does with enumap.
  const consumer = readFileSync(join(import.meta.dirname, 'consumer.ts'), 'utf8')
  writeFileSync(join(folder, 'consumer.ts'), consumer)
  writeFileSync(join(folder, 'native.mts'), consumer.replace(/'fp-ts\/(\w+)'/g, "'fp-ts/lib/$1.js'"))
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    types: [],
    module: resolution === 'bundler' ? 'esnext' : resolution,
    moduleResolution: resolution,
    declaration: true,
    outDir: 'out',
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  node(folder, join(compilers, `node_modules/typescript-${version}/bin/tsc`))
}

/** Each example, as pasted and with its results checked, as native ESM and as CommonJS. */
const checkExamples = (project) => {
  const files = examples.flatMap(({ pasted, checked }, index) =>
    ['mts', 'cts'].flatMap((ending) => [
      [`pasted-${index}.${ending}`, pasted],
      [`checked-${index}.${ending}`, checked],
    ]),
  )
  // As the manual says, this folder is copied from the package.
  cpSync(join(project, 'node_modules/enumap/docs/examples/files'), join(project, 'examples/files'), { recursive: true })
  for (const [file, code] of files) writeFileSync(join(project, file), code)
  const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: ['node'], skipLibCheck: true }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  node(project, join(root, 'node_modules/typescript/bin/tsc'))
  writeFileSync(join(project, 'all.mjs'), files.map(([file]) => `import './${file.replace(/ts$/, 'js')}'\n`).join(''))
  node(project, 'all.mjs')
}

const versionsOf = (...names) => names.map((name) => `${name}@${manifest.devDependencies[name]}`)

try {
  const tarball = join(scratch, run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch))
  step('publint', () => run(root, 'npx', 'publint', '--strict', tarball))
  step('are the types wrong', () => run(root, 'npx', 'attw', tarball))
  const compilers = installInto('compilers', ...TYPESCRIPTS.map((v) => `typescript-${v}@npm:typescript@${v}`))
  const peers = versionsOf('fp-ts', '@reduxjs/toolkit')
  const others = versionsOf(
    '@types/node',
    'immer',
    'io-ts',
    'papaparse',
    '@types/papaparse',
    'zod',
    'zustand',
    'monocle-ts',
    'fast-check',
  )
  step(`${examples.length} examples`, () => checkExamples(installInto('examples', tarball, ...peers, ...others)))
  const withWrappers = installInto('wrappers', tarball, ...peers, ...versionsOf('vue', 'valtio'))
  for (const version of TYPESCRIPTS) checkTable(withWrappers, compilers, version)

  for (const [source, spec] of [
    ['tarball', tarball],
    ['git', snapshotRepository()],
  ]) {
    const project = step(`${source}: install`, () => installInto(source, spec, ...peers))
    step(`${source}: require, import and bundle`, () => checkRuns(project))
    step(`${source}: both formats in one program`, () => checkFormatsMix(project))
    step(`${source}: links and maps`, () => checkLinks(project))
    step(`${source}: no side effects on import`, () => checkImportIsPure(project))
    for (const version of TYPESCRIPTS) {
      for (const resolution of ['nodenext', 'bundler']) {
        step(`${source}: TypeScript ${version}, ${resolution}`, () =>
          checkTypes(project, compilers, version, resolution),
        )
      }
    }
  }
} catch (error) {
  console.error(error.stdout ?? '', error.message)
  process.exitCode = 1
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
