// Linear work is shown by counting steps here, and by the clock in the benchmark.
import * as EM from 'enumap'
import * as IO from 'fp-ts/IO'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as State from 'fp-ts/State'
import * as Task from 'fp-ts/Task'
import { Attribute, stats } from '../helpers/schemas'

const LIMIT = 65_536
const Wide = EM.schema(Array.from({ length: LIMIT }, (_, i) => `k${i}`))
const wide = EM.makeBy(Wide, (key) => Number(key.slice(1)))
const total = (LIMIT * (LIMIT - 1)) / 2

test('concatAll folds a million items with one concat for each value', () => {
  const item = stats([1, 2, 3])
  function* items() {
    for (let i = 0; i < 1e6; i++) yield item
  }
  let steps = 0
  const concat = (a, b) => {
    steps++
    return a + b
  }
  expect(EM.concatAll(Attribute, { empty: 0, concat })(items())).toEqual(stats([1e6, 2e6, 3e6]))
  expect(steps).toBe(3e6)
})

test('traverse at the key limit joins once for each key, and copies no growing list', () => {
  let joins = 0
  let longest = 0
  const ap = (f, value) => {
    const joined = O.ap(value)(f)
    joins++
    longest = Math.max(longest, joined.value.length)
    return joined
  }
  expect(EM.sum(EM.traverse({ ...O.Applicative, ap })(O.some)(wide).value)).toBe(total)
  expect([joins, longest]).toEqual([LIMIT - 1, 2])
})

test('traverse at the key limit needs no deep stack for lazy effects', async () => {
  expect(EM.sum(EM.traverse(IO.Applicative)(IO.of)(wide)())).toBe(total)
  expect(EM.sum(await EM.traverse(Task.ApplicativeSeq)(Task.of)(wide)())).toBe(total)
  const [offsets, count] = EM.traverse(State.Applicative)((n) => (next) => [Math.abs(n - next), next + 1])(wide)(0)
  expect([EM.sum(offsets), count]).toEqual([0, LIMIT])
})

test('a mistake at the key limit still gets its suggestion', () => {
  expect(() => EM.get('k65535x')(wide)).toThrow('did you mean "k65535"?')
})

test('enumaps at the key limit combine without passing their values on the stack', () => {
  const packed = EM.fromRecord(EM.compact(Wide))(wide)
  expect(EM.sum(EM.add(packed)(packed))).toBe(2 * total)
  expect(EM.sum(EM.concatAll(Wide, N.MonoidSum)([wide, wide, wide]))).toBe(3 * total)
})

describe('in a schema of 6,400 keys', () => {
  const names = Array.from({ length: 6400 }, (_, i) => `k${i}`)
  /** The fields that `add` reads from a record, or tests for. */
  const fieldsAsked = (schema, record) => {
    const asked = []
    const watched = new Proxy(record, {
      get: (target, field) => (asked.push(field), target[field]),
      has: (target, field) => (asked.push(field), field in target),
    })
    EM.add(watched)(EM.make(schema, 0))
    return asked.filter((field) => typeof field === 'string')
  }

  test('an object literal is asked only for its own fields, however they are spelt', () => {
    const Numbered = EM.schemaFromEnum(Object.fromEntries(names.map((name, i) => [name, i])))
    expect(new Set(fieldsAsked(Numbered, { 6399: 1, k7: 2 }))).toEqual(new Set(['k7', '6399']))
    expect(fieldsAsked(Numbered, { 6399: 1, 7: 2 })).toEqual(['7', '6399'])
  })

  test('{} costs one read for each key', () => expect(fieldsAsked(EM.schema(names), {})).toEqual(names))

  test('a class and a record with no prototype give their values', () => {
    class Bonus {
      get k7() {
        return 4
      }
    }
    const items = [{}, { k6399: 1 }, { __proto__: null, k7: 2 }, new Bonus()]
    expect(EM.addAll(items)(EM.make(EM.schema(names), 0))).toMatchObject({ k0: 0, k7: 6, k6399: 1 })
  })
})
