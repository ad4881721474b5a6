import * as EM from 'enumap'
import fc from 'fast-check'
import * as N from 'fp-ts/number'
import { anyForms, anyValue, enumapOf } from '../helpers/schemas'

const rewrite = (model, f) => new Map([...model].map(([key, value]) => [key, f(key, value)]))

/** Each step is an operation on an enumap beside the same one on a `Map`. */
const steps = (forms) => {
  const [schema] = forms
  const key = fc.constantFrom(...schema.keys)
  const nameOf = (k) => schema.names[schema.keys.indexOf(k)]
  return fc.oneof(
    fc.tuple(key, anyValue).map(([k, v]) => [EM.set(k, v), (model) => new Map(model).set(k, v)]),
    key.map((k) => [EM.modify(nameOf(k), Array.of), (model) => new Map(model).set(k, [model.get(k)])]),
    fc
      .tuple(key, key)
      .map(([a, b]) => [EM.swap(a, b), (model) => new Map(model).set(a, model.get(b)).set(b, model.get(a))]),
    fc.array(fc.tuple(key, anyValue)).map((pairs) => {
      const changes = new Map(pairs)
      return [
        EM.setMany(Object.fromEntries(pairs.map(([k, v]) => [nameOf(k), v]))),
        (model) => rewrite(model, (k, v) => (changes.get(k) === undefined ? v : changes.get(k))),
      ]
    }),
    fc.constant([EM.map((v) => typeof v), (model) => rewrite(model, (_, v) => typeof v)]),
    fc.constant([EM.mapWithIndex((k, v) => v ?? k), (model) => rewrite(model, (k, v) => v ?? k)]),
    enumapOf(forms, anyValue).map((that) => [
      EM.zipWith(that, (mine, theirs) => theirs || mine),
      (model) => rewrite(model, (k, v) => that[k] || v),
    ]),
  )
}

const number = fc.integer({ min: -3, max: 3 })
const OPERATORS = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
}

/** An operand, whole or partial, beside the `Map` of what it gives. */
const operands = (forms) =>
  fc.oneof(
    enumapOf(forms, number).map((that) => [that, new Map(EM.entries(that))]),
    fc
      .array(fc.tuple(fc.constantFrom(...forms[0].keys), number))
      .map((pairs) => [Object.fromEntries(pairs), new Map(pairs)]),
  )

const sums = (forms) =>
  fc.oneof(
    fc
      .tuple(fc.constantFrom(...Object.keys(OPERATORS)), operands(forms))
      .map(([name, [that, given]]) => [
        EM[name](that),
        (model) => rewrite(model, (k, v) => (given.has(k) ? OPERATORS[name](v, given.get(k)) + 0 : v)),
      ]),
    fc
      .array(enumapOf(forms, number), { maxLength: 3 })
      .map((items) => [
        EM.addAll(items),
        (model) => rewrite(model, (k, v) => items.reduce((total, item) => total + item[k], v) + 0),
      ]),
  )

test.each([
  ['updates', anyValue, steps],
  ['arithmetic', number, sums],
])('any sequence of %s matches a Map, changes no input and gives frozen results', (_, value, steps) => {
  const runs = anyForms.chain((forms) => fc.tuple(enumapOf(forms, value), fc.array(steps(forms), { maxLength: 20 })))
  fc.assert(
    fc.property(runs, ([start, sequence]) => {
      const history = [[start, new Map(EM.entries(start))]]
      for (const [real, modelled] of sequence) history.push([real(history.at(-1)[0]), modelled(history.at(-1)[1])])
      for (const [e, model] of history) {
        expect(EM.entries(e)).toStrictEqual([...model])
        expect(EM.schemaOf(e)).toBe(EM.schemaOf(start))
        expect(EM.schemaOf(e).names.map((name) => e[name])).toStrictEqual([...model.values()])
        expect(Object.isFrozen(e) && Object.isFrozen(EM.values(e))).toBe(true)
      }
    }),
  )
})

test('queries match those of a Map', () => {
  fc.assert(
    fc.property(
      anyForms.chain((forms) => fc.tuple(enumapOf(forms, number), operands(forms))),
      ([e, [cost, costs]]) => {
        const model = new Map(EM.entries(e))
        expect(EM.covers(cost)(e)).toBe([...costs].every(([k, v]) => v <= 0 || model.get(k) >= v))
        expect(EM.collect((...args) => args)(e)).toEqual([...model])
        expect(EM.keysWhere((v, k) => v > 0 && model.get(k) === v)(e)).toEqual(
          [...model.keys()].filter((k) => model.get(k) > 0),
        )
        expect(EM.rank(N.Ord)(e)).toEqual(
          [3, 2, 1, 0, -1, -2, -3].flatMap((n) => [...model].filter(([, v]) => v === n)),
        )
      },
    ),
  )
})

test('counting and grouping match filters of the list', () => {
  const cases = anyForms.chain(([schema]) => fc.tuple(fc.constant(schema), fc.array(fc.nat(schema.keys.length - 1))))
  fc.assert(
    fc.property(cases, ([schema, slots]) => {
      const items = slots.map((slot, id) => ({ id, slot, key: (id % 2 ? schema.keys : schema.names)[slot] }))
      const groups = schema.keys.map((_, slot) => items.filter((item) => item.slot === slot))
      const keys = items.map(({ key }) => key)
      const grouped = EM.groupBy(schema, ({ key }) => key)(items.values())
      expect(grouped).toStrictEqual(EM.fromTuple(schema)(groups))
      expect(EM.values(grouped).every(Object.isFrozen)).toBe(true)
      expect(EM.values(EM.tally(schema)(keys))).toEqual(groups.map(({ length }) => length))
      expect(EM.values(EM.fromKeys(schema)(new Set(keys)))).toEqual(groups.map(({ length }) => length > 0))
    }),
  )
})
