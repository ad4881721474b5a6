// The libraries in docs/boundaries.md that need a plain record: what goes wrong, and what to do.
import * as EM from 'enumap'
import { merge } from 'lodash'
import { runNode } from '../helpers/process'

const PRELUDE = `
  const EM = require('enumap')
  const stats = EM.make(EM.schema(['a']), 1)
  const report = (call) => {
    try {
      console.log(JSON.stringify(call()))
    } catch (error) {
      console.log(error.name)
    }
  }`
const run = (script) => runNode('-e', PRELUDE + script)

test('superjson loses a Set inside an enumap, and keeps it in a clone', () => {
  const script = `
    import('superjson').then(({ parse, stringify }) => {
      const state = { bags: EM.map((n) => new Set([n]))(stats) }
      for (const sent of [state, structuredClone(state)]) report(() => parse(stringify(sent)).bags.a instanceof Set)
    })`
  expect(run(script).stdout).toBe('false\ntrue\n')
})

test.each([EM.schema(['a']), EM.compact(EM.schema(['a']))])(
  'an enumap is not iterable, as a record is not',
  async (schema) => {
    const pending = EM.make(schema, Promise.resolve(1))
    await expect(Promise.all(pending)).rejects.toThrow('not iterable')
    expect(['entries' in pending, pending.toString()]).toEqual([false, '[object Object]'])
  },
)

test("lodash's merge loses a change to a nested enumap, and Array.from finds nothing", () => {
  const stats = EM.make(EM.schema(['a']), 1)
  expect([merge({ stats }, { stats: { a: 2 } }).stats.a, Array.from(stats)]).toEqual([1, []])
})

test('NaN passes through clamp', () => {
  expect(EM.clamp(0, 9)(EM.make(EM.schema(['a']), NaN)).a).toBeNaN()
})

test("Pinia's $patch replaces an enumap that it is given a part of, and its function form does not", () => {
  const script = `
    const { decoder } = require('enumap/Decoder')
    Promise.all([import('pinia')]).then(([{ createPinia, defineStore }]) => {
      const Stat = EM.schema(['might', 'wits'])
      const open = () => defineStore('hero', { state: () => ({ stats: EM.make(Stat, 1) }) })(createPinia())
      const after = (patch) => {
        const store = open()
        store.$patch(patch)
        report(() => [EM.isEnumap(store.stats), store.stats])
      }
      after({ stats: { wits: 5 } })
      after((state) => (state.stats = EM.setMany({ wits: 5 })(state.stats)))
      after({ stats: decoder(Stat, Number.isFinite, { defaults: open().stats }).decode({ wits: 5 }).right })
    })`
  expect(run(script).stdout).toBe('[false,{"wits":5}]\n' + '[true,{"might":1,"wits":5}]\n'.repeat(2))
})

test('toRecord is shallow, and a clone is not', () => {
  const nested = EM.make(EM.schema(['a']), EM.make(EM.schema(['b']), 1))
  expect([EM.toRecord(nested).a, structuredClone(nested).a].map(EM.isEnumap)).toEqual([true, false])
})

test("Effect's Result.match takes a Left for a success, until it is converted", () => {
  const script = `
    const { Result } = require('effect')
    const { decode } = require('enumap/Decoder').decoder(EM.schemaOf(stats), Number.isFinite)
    const convert = require('fp-ts/Either').matchW(Result.fail, Result.succeed)
    for (const result of [decode({}), convert(decode({})), convert(decode(stats))]) {
      report(() => Result.match(result, { onFailure: () => 'failure', onSuccess: (value) => ({ value }) }))
    }`
  expect(run(script).stdout).toBe('{}\n"failure"\n{"value":{"a":1}}\n')
})
