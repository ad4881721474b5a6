import * as EM from 'enumap'
import * as N from 'fp-ts/number'
import { cloneDeep } from 'lodash'
import assert from 'node:assert'
import { inspect } from 'node:util'
import { anyValue, Attribute, forAllEnumaps, Skills, stats } from '../helpers/schemas'

const e = stats([1, 2, 3])

describe('equality', () => {
  test('equal enumaps are equal, however they were built', () => {
    forAllEnumaps(anyValue, (schema, a) => {
      const copy = EM.fromRecord(schema)(EM.toRecord(a))
      expect(copy).toEqual(a)
      expect(copy).toStrictEqual(a)
      assert.deepStrictEqual(copy, a)
    })
  })

  test.each([
    ['another value', e, stats([1, 2, 4])],
    ['another nested value', EM.make(Skills, e), EM.make(Skills, stats([1, 2, 4]))],
    ['other keys', e, EM.fromTuple(EM.schema(['a', 'b', 'c']))([1, 2, 3])],
    ['another order', EM.make(Attribute, 1), EM.make(EM.schema([...Attribute.keys].reverse()), 1)],
    ['other keys under the same names', EM.make(Skills, 1), EM.make(EM.schema(Skills.names), 1)],
    ['other names for the same keys', EM.make(Skills, 1), EM.make(EM.schemaFromEnum({ a: 0, b: 1, c: 2 }), 1)],
    ['a further undefined', EM.make(EM.schema(['a']), undefined), EM.make(EM.schema(['a', 'b']), undefined)],
  ])('%s makes a difference to a strict comparison', (_, a, b) => {
    expect(a).not.toStrictEqual(b)
    assert.notDeepStrictEqual(a, b)
  })

  test('getEq and getOrd find an enumap equal to itself, as for any fp-ts container', () => {
    const odd = stats([1, NaN, 3])
    const Never = { equals: () => false, compare: () => 1 }
    expect([EM.getEq(Attribute, N.Eq).equals(odd, odd), EM.getOrd(Attribute, N.Ord).equals(odd, odd)]).toEqual([
      true,
      true,
    ])
    expect(EM.getOrd(Attribute, Never).compare(odd, odd)).toBe(0)
  })
})

describe('printing', () => {
  test('console.log lays an enumap out as it does a record, after the word Enumap', () => {
    const wide = EM.make(EM.schema(Array.from({ length: 200 }, (_, i) => `k${i}`)), 1)
    const odd = EM.fromTuple(EM.schema(['2', '1', 'a b', 'toString']))([-0, 'x', 1n, { deep: [{ wide: { ...wide } }] }])
    for (const shown of [e, wide, odd, EM.make(EM.compact(Skills), 1)]) {
      for (const options of [{ breakLength: 120 }, { depth: null, colors: true }, { compact: false, sorted: true }]) {
        expect(inspect(shown, options)).toBe(`Enumap ${inspect(EM.toRecord(shown), options)}`)
      }
    }
    expect(inspect([wide], { compact: false })).toBe(
      inspect([{ ...wide }], { compact: false }).replace('{', 'Enumap {'),
    )
  })

  test("console.log shows another library's copy as it now is", () => {
    const copy = cloneDeep(e)
    inspect(copy)
    delete copy.wisdom
    expect(inspect(Object.assign(copy, { strength: 5 }))).toBe('Enumap { strength: 5, charisma: 3 }')
  })

  test('console.log shows nested enumaps and respects its depth', () => {
    const nested = EM.make(EM.schema(['base', 'total']), e)
    expect(inspect(nested, { breakLength: Infinity })).toBe(`Enumap { base: ${e}, total: ${e} }`)
    expect(inspect(nested, { depth: 0 })).toBe('Enumap { base: [Enumap], total: [Enumap] }')
    expect(inspect(nested, { depth: null })).toBe(inspect(nested))
  })

  test('template strings and getShow agree', () => {
    expect([`${e}`, String(e), '' + e, EM.getShow(N.Show).show(e)]).toEqual(Array(4).fill(inspect(e)))
  })

  test('template strings show any value', () => {
    const cycle = {}
    cycle.self = cycle
    const values = [
      '1',
      1n,
      undefined,
      null,
      Symbol('s'),
      [1],
      { __proto__: null, x: 1 },
      cycle,
      EM.make(EM.schema(['k']), NaN),
    ]
    expect(`${EM.fromTuple(EM.schema([...'abcdefghi']))(values)}`).toBe(
      'Enumap { a: "1", b: 1, c: undefined, d: null, e: Symbol(s), f: [1], g: {"x":1}, h: [object], i: Enumap { k: NaN } }',
    )
  })

  test('template strings show what a Map or a Set holds', () => {
    expect(`${EM.fromTuple(EM.schema(['a', 'b']))([new Map([['k', 1]]), [new Set([2])]])}`).toBe(
      'Enumap { a: {"Map":[["k",1]]}, b: [{"Set":[2]}] }',
    )
  })

  test('template strings show a function or a date in its own words', () => {
    for (const value of [Math.abs, new Date(0)])
      expect(`${EM.make(EM.schema(['k']), value)}`).toBe(`Enumap { k: ${value} }`)
  })

  test.each([EM.schema(['bag']), EM.compact(EM.schema(['bag']))])(
    'an enumap that contains itself is circular',
    (Bag) => {
      const cyclic = EM.make(Bag, [])
      cyclic.bag.push(cyclic)
      expect(inspect(cyclic, { depth: null })).toBe('<ref *1> Enumap { bag: [ [Circular *1] ] }')
      expect(`${cyclic}`).toBe('Enumap { bag: ["[Circular]"] }')
    },
  )

  test('so is a copy that holds itself directly', () => {
    const copy = cloneDeep(EM.make(EM.schema(['self']), 0))
    copy.self = copy
    expect(`${copy}`).toBe('Enumap { self: [Circular] }')
  })

  test('a value that fails to print leaves later printing as it was', () => {
    const show = jest.fn(() => 'fine').mockImplementationOnce(() => assert.fail('unprintable'))
    const moody = EM.make(EM.schema(['k']), 1)
    expect(() => EM.getShow({ show }).show(moody)).toThrow('unprintable')
    expect(EM.getShow({ show }).show(moody)).toBe('Enumap { k: fine }')
  })

  test('snapshots show names with values', () => {
    expect(EM.make(EM.schema(['base']), e)).toMatchInlineSnapshot(`
      {
        "base": {
          "charisma": 3,
          "strength": 1,
          "wisdom": 2,
        },
      }
    `)
  })
})
