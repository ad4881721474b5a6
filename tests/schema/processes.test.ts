// Runtimes and compilers, each in a process of its own.
import * as EM from 'enumap'
import { runNode } from '../helpers/process'

const USE = `
  const EM = require('enumap')
  const Mod = require('enumap/Modifier')
  const { decoder } = require('enumap/Decoder')
  for (const form of [(schema) => schema, EM.compact]) {
    const fresh = () => harden(form(EM.schemaFromEnum({ toString: 3, valueOf: 7, name: 9 })))
    const e = harden(EM.set(3, 2)(EM.make(fresh(), 1)))
    const doubled = Mod.apply(harden(EM.make(fresh(), Mod.times(2))))(EM.add(e)(e))
    const loaded = decoder(fresh(), Number.isFinite).decode(structuredClone(doubled)).right
    console.log(fresh() === fresh(), EM.values(loaded).join(), loaded[3], String(e))
  }`
const EXPECTED = 'true 8,4,4 8 Enumap { toString: 2, valueOf: 1, name: 1 }\n'.repeat(2)

test.each([
  ['without WeakRef', 'delete globalThis.WeakRef; const harden = (u) => u'],
  ['without FinalizationRegistry', 'delete globalThis.FinalizationRegistry; const harden = (u) => u'],
  ['with a frozen global object', "require('enumap'); Object.preventExtensions(globalThis); const harden = (u) => u"],
  ["under ses's lockdown", "require('enumap/Modifier'); require('enumap/Decoder'); require('ses'); lockdown()"],
])('everything works %s', (_, setUp) => {
  expect(runNode('-e', `${setUp}\n${USE}`)).toMatchObject({ stdout: EXPECTED, status: 0 })
})

const SOURCE = `
  const RO = 'read_only'
  const DASHED = 'read-write'
  const SAME = 'same'
  enum Access { ReadOnly = RO, Write = 'write', READ_WRITE = DASHED, same = SAME }
  enum Tier { UNKNOWN, BRONZE, GOLD, UNRECOGNIZED = -1 }
  enum Mixed { word = 'w', five = 5, half = 0.5, alias = 5 }
  const { UNKNOWN, UNRECOGNIZED, ...real } = Tier
  globalThis.emitted = { Access, Tier, Mixed, real }`

// Outside Jest's sandbox, which the native compilers do not all run in.
const { stdout, stderr } = runNode(
  '-e',
  `const source = ${JSON.stringify(SOURCE)}
  const compiled = {
    tsc: require('typescript').transpile(source, { target: 'es2022' }),
    esbuild: require('esbuild').transformSync(source, { loader: 'ts' }).code,
    SWC: require('@swc/core').transformSync(source, { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }).code,
    Babel: require('@babel/core').transformSync(source, { plugins: ['@babel/plugin-transform-typescript'] }).code,
  }
  console.log(JSON.stringify(compiled))`,
)

test.each(['tsc', 'esbuild', 'SWC', 'Babel'])(
  'enums as %s emits them have their members and nothing else',
  (compiler) => {
    expect(stderr).toBe('')
    const scope = {}
    new Function('globalThis', JSON.parse(stdout)[compiler])(scope)
    expect(Object.values(scope.emitted).map((emitted) => EM.schemaFromEnum(emitted).names)).toEqual([
      ['read_only', 'write', 'read-write', 'same'],
      ['UNKNOWN', 'BRONZE', 'GOLD', 'UNRECOGNIZED'],
      ['w', 'five', 'half'],
      ['BRONZE', 'GOLD'],
    ])
  },
)

test('schemas are collected once unused, but not while an enumap lives', () => {
  const script = `
      const EM = require('enumap')
      const kept = EM.make(EM.schema(['kept']), 1)
      const dropped = new WeakRef(EM.schemaOf(EM.make(EM.schema(['dropped']), 1)))
      setTimeout(() => {
        gc()
        console.log(dropped.deref() === undefined, EM.schema(['kept']) === EM.schemaOf(kept))
      })`
  expect(runNode('--expose-gc', '-e', script)).toMatchObject({ stdout: 'true true\n', stderr: '' })
})
