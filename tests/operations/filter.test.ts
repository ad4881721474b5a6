import * as EM from 'enumap'
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { anyValue, forAllEnumaps } from '../helpers/schemas'

const small = fc.integer({ min: -2, max: 2 })
const isGain = (n) => n > 0

test('filter and filterMap give a frozen record by name, as a filter of the record does', () => {
  forAllEnumaps(small, (_, a) => {
    const kept = Object.entries(EM.toRecord(a)).filter(([, n]) => isGain(n))
    const results = [EM.filter(isGain)(a), EM.filterMap((n) => (isGain(n) ? O.some(-n) : O.none))(a)]
    expect(results.map(Object.entries)).toEqual([kept, kept.map(([name, n]) => [name, -n])])
    expect(results.map((result) => Object.isFrozen(result) && !EM.isEnumap(result))).toEqual([true, true])
  })
})

test('they keep any value, and give a callback nothing but the value', () => {
  forAllEnumaps(anyValue, (_, a) => {
    expect(Object.entries(EM.filter((...args) => args.length === 1)(a))).toEqual(Object.entries(EM.toRecord(a)))
    expect(Object.entries(EM.filterMap(O.some)(a))).toEqual(Object.entries(EM.toRecord(a)))
  })
})

test('a filtered record is an operand, even an empty one', () => {
  forAllEnumaps(small, (schema, a, b) => {
    const [gains, whole] = [EM.filter(isGain)(b), EM.clamp(0, Infinity)(b)]
    expect(EM.values(EM.add(gains)(a))).toEqual(EM.values(EM.add(whole)(a)))
    expect(EM.values(EM.fromPartial(schema, 0)(gains))).toEqual(EM.values(whole))
    expect(EM.add(EM.filter(() => false)(b))(a)).toBe(a)
  })
})
