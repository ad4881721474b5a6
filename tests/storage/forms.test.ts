import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import cloneDeep from 'lodash/cloneDeep'
import { findLayout } from '../../src/storage/layout'
import { privateTupleOf } from '../../src/storage/named'
import { layoutOfSchema, fillValues, opened } from '../../src/storage/tuple'
import { Attribute, Skill, Skills, stats } from '../helpers/schemas'

const Packed = EM.compact(Attribute)

test('compact gives one schema for equal ones, with the same keys', () => {
  expect(EM.compact(Packed)).toBe(Packed)
  expect(Object.getPrototypeOf(EM.make(Packed, 1))).toBe(Object.getPrototypeOf(EM.make(EM.compact(Attribute), 1)))
  expect(Packed).toEqual(Attribute)
  expect(Packed).not.toBe(Attribute)
})

test('a compact enumap has two fields, and shows its keys to dot access and JSON', () => {
  const e = EM.fromTuple(EM.compact(Skills))([1, 2, 3])
  expect({ ...e }).toEqual({ __names: Skills.names, __values: [1, 2, 3] })
  expect(e.perception).toBe(2)
  expect(e[Skill.perception]).toBe(2)
  expect(EM.entries(e)[1]).toEqual([Skill.perception, 2])
  expect(JSON.stringify(e)).toBe('{"stealth":1,"perception":2,"diplomacy":3}')
  expect(`${e}`).toBe('Enumap { stealth: 1, perception: 2, diplomacy: 3 }')
  expect(EM.values(e)).toBe(e.__values)
})

describe.each([
  ['default', Attribute, Packed],
  ['compact', Packed, Attribute],
])('a result has the %s form', (_, mine, theirs) => {
  const [self, that] = [EM.make(mine, 2), EM.make(theirs, 3)]

  test('of the enumap being updated', () => {
    const results = [
      EM.add(that)(self),
      EM.zipWith(that, Math.max)(self),
      EM.clamp(that, 9)(self),
      EM.traverse(O.Applicative)(O.some)(self).value,
    ]
    for (const result of results) expect(EM.schemaOf(result)).toBe(mine)
  })

  test("of a monoid's or a constructor's schema, even if no value changes", () => {
    const Group = EM.getGroup(mine, { ...N.MonoidSum, inverse: (n) => 0 - n })
    const results = [
      Group.concat(that, that),
      EM.getSemigroup(mine, N.SemigroupSum).concat(that, self),
      Group.concat(that, Group.empty),
      Group.inverse(EM.make(theirs, 0)),
      EM.getMonoidByKey(EM.make(mine, N.MonoidSum)).concat(that, Group.empty),
      EM.concatAll(mine, N.MonoidSum)([that]),
      EM.fromRecord(mine)(that),
      decoder(mine, N.isNumber).decode(that).right,
    ]
    for (const result of results) expect(EM.schemaOf(result)).toBe(mine)
    expect(Group.inverse(Group.empty)).toBe(Group.empty)
  })
})

test("values gives a frozen tuple of another library's copy, even if that is frozen only on top", () => {
  const copy = Object.freeze(cloneDeep(EM.make(Packed, 1)))
  const before = EM.values(copy)
  copy.__values[0] = 5
  expect([before, Object.isFrozen(before), EM.values(copy)]).toEqual([[1, 1, 1], true, [5, 1, 1]])
})

test('the private tuple reaches no callback', () => {
  const e = stats([1, 2, 3])
  const spoil = (...args) => void args.forEach((u) => Array.isArray(u) && u.fill(0))
  for (const call of [EM.map(spoil), EM.some(spoil), EM.every(spoil), EM.reduce(0, spoil), EM.reduceRight(0, spoil)])
    call(e)
  expect(EM.sum(e)).toBe(6)
})

test('operations read the private tuple of an enumap, and never its fields', () => {
  const e = stats([1, 2, 3])
  expect(opened('', e).values).toBe(opened('', e).values)
  expect(opened('', e).values).not.toBe(EM.values(e))
})

test.each([1024, 1025])('a compact enumap of %i keys is read from its tuple, not through its getters', (length) => {
  const packed = EM.makeBy(EM.compact(EM.schema(Array.from({ length }, (_, i) => `k${i}`))), (key) => key)
  const read = []
  const watched = new Proxy(packed, { get: (target, name) => read.push(name) && target[name] })
  expect(EM.entries(watched)).toEqual(EM.entries(packed))
  expect(read).not.toContain('k0')
})

test('a proxy that only answers reads is a working enumap', () => {
  const e = stats([1, 2, 3])
  expect(EM.sum(new Proxy({}, { get: (_, name) => e[name] }))).toBe(6)
})

test('the widest compact enumap can be read with little stack left', () => {
  const widest = EM.make(EM.compact(EM.schema(Array.from({ length: 65_536 }, (_, i) => `k${i}`))), 1)
  // Node's stack has room for one such list of arguments, and not for two.
  expect((() => EM.sum(widest))(...Array(70_000))).toBe(65_536)
})

test('a compact enumap combines with the default form and with no other schema', () => {
  const packed = EM.fromTuple(Packed)([1, 2, 3])
  expect(EM.values(EM.add(stats([10, 20, 30]))(packed))).toEqual([11, 22, 33])
  expect(() => EM.add(EM.make(EM.compact(Skills), 1))(packed)).toThrow('different schemas')
})

// The results are the same either way, so only these tests can tell that the quick ways are taken.
test('get reads a compact enumap from its tuple, and the default form from its field', () => {
  const fieldsRead = (schema) => {
    const read = []
    EM.get('wisdom')(new Proxy(EM.make(schema, 1), { get: (target, name) => read.push(name) && target[name] }))
    return read.filter((name) => typeof name === 'string')
  }
  expect([Packed, Attribute].map(fieldsRead)).toEqual([['__values'], ['wisdom']])
})

test('the private tuple ends with the layout, and is not copied on the way in', () => {
  const layout = layoutOfSchema('', EM.schema(['fresh', 'pair']))
  const values = fillValues(layout, (slot) => slot)
  expect(privateTupleOf(layout.wrap(values))).toBe(values)
  expect(values).toEqual([0, 1, layout])
})

test('the tuple is read with or without asking first', () => {
  const e = stats([1, 2, 3])
  expect(privateTupleOf({ ...e })).toBeUndefined()
  expect(new Set(Array.from({ length: 1500 }, () => privateTupleOf(e)))).toEqual(new Set([[1, 2, 3, findLayout(e)]]))
})
