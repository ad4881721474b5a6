import * as EM from 'enumap'
import fc from 'fast-check'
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

test('any sequence of operations matches a Map, changes no input and gives frozen results', () => {
  const runs = anyForms.chain((forms) => fc.tuple(enumapOf(forms, anyValue), fc.array(steps(forms), { maxLength: 20 })))
  fc.assert(
    fc.property(runs, ([start, sequence]) => {
      const history = [[start, new Map(start)]]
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
