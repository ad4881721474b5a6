// How each export of `enumap` and `enumap/Jit` is used.
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Str from 'fp-ts/lib/string.js'
import { isDeepStrictEqual } from 'node:util'
import {
  digestOf,
  enumap,
  key,
  listOf,
  mostly,
  name,
  NAMES,
  number,
  oneOf,
  operand,
  partial,
  shaped,
  use,
  value,
  whole,
} from '../inputs.mjs'

const numbers = enumap(number)
const keys = listOf(key, 4)
const all = (...args) => args
const isPositive = (n) => n > 0
const positive = O.fromPredicate(isPositive)
const Sum = { ...N.MonoidSum, inverse: (n) => -n }

/** Its methods use `this`, as those of a class do. */
const sumFor = (watched) => ({
  empty: 0,
  add: watched(Sum.concat),
  negate: watched(Sum.inverse),
  concat(...args) {
    return this.add(...args)
  },
  inverse(...args) {
    return this.negate(...args)
  },
})

/** A step of a pipe. If it changes no value, it must give back the same enumap. */
const step = (fields, stepFor, self = enumap(value)) =>
  use({ self, ...fields }, ({ EM }, given) => {
    const result = stepFor(EM, given)(given.self)
    return { result, isNeedlessCopy: result !== given.self && isDeepStrictEqual(result, given.self) }
  })

/** A large enumap is traversed in batches. Only one whose values are all positive gets to the end. */
const traversal = (stepFor) => [
  step({}, stepFor),
  { ...step({ schema: oneOf(['300 keys', 'default']) }, stepFor, enumap(whole(1, 9))), weight: 0.03 },
]

const each = (names, caseFor) => Object.fromEntries(names.map((name) => [name, caseFor(name)]))

const pair = (run) => use({ a: numbers, b: numbers }, ({ EM }, given) => run(EM, given))

const member = oneOf('A', 'B', 'b', 'length', '1', '')
const members = fc.dictionary(member, fc.oneof(member, oneOf(0, 1, 2, -1, 0.5)), { maxKeys: 4, noNullPrototype: true })
const anyEnum = mostly(20, members, oneOf({ b: 'B', B: 'b' }))
const withReverse = (members) => ({
  ...members,
  ...Object.fromEntries(Object.entries(members).flatMap(([at, u]) => (typeof u === 'number' ? [[u, at]] : []))),
})

export const EM = {
  schema: use({ list: listOf(fc.oneof(member, key)) }, ({ EM }, { list }) => EM.schema(list)),
  schemaFromEnum: [
    use({ members: anyEnum }, ({ EM }, { members }) => EM.schemaFromEnum(members), 3),
    use({ members: anyEnum }, ({ EM }, { members }) => EM.schemaFromEnum(withReverse(members)), 3),
  ],
  schemaFromKeys: use({ record: partial(value) }, ({ EM }, { record }) => EM.schemaFromKeys(record)),
  ...each(['pickKeys', 'omitKeys'], (f) => use({ keys }, ({ EM }, { S, keys }) => EM.make(EM[f](S, keys), 1))),
  compact: use({ value }, ({ EM }, { S, value }) => structuredClone(EM.make(EM.compact(S), value))),
  isKey: use({ key }, ({ EM }, { S, key }) => EM.isKey(S)(key)),
  isEnumap: use({ u: operand(value) }, ({ EM }, { u }) => EM.isEnumap(u)),

  make: [
    use({ value }, ({ EM }, { S, value }) => EM.make(S, value)),
    use({ self: enumap(value) }, (_, { self }) => [self.hp, self[1], self.might, [...self], Object.isFrozen(self)]),
    use({ self: numbers }, (_, { self }) => ({ json: JSON.stringify(self), fields: Object.keys(self) })),
    use({ self: enumap(fc.oneof(value, oneOf(new Set([1])))) }, (_, { self }) => ({ text: `${self}` })),
  ],
  makeBy: use({}, ({ EM }, { S }) => EM.makeBy(S, all)),
  ...each(['fromTuple', 'fromIterable'], (f) =>
    use({ list: fc.array(value, { minLength: 2, maxLength: 4 }) }, ({ EM }, { S, list }) => EM[f](S)(list)),
  ),
  fromRecord: use(
    {
      record: fc.oneof(
        enumap(value),
        shaped(
          fc.record(
            each([...NAMES, 'might'], () => value),
            { requiredKeys: NAMES },
          ),
        ),
      ),
    },
    ({ EM }, { S, record }) => EM.fromRecord(S)(record),
    3,
  ),
  fromPartial: [operand(value), shaped(oneOf({ 1: 5 }, { 0.5: 5 }))].map((record) =>
    use({ record }, ({ EM }, { S, record }) => EM.fromPartial(S, 7)(record), 3),
  ),
  fromEntries: use({ pairs: listOf(fc.tuple(key, number)) }, ({ EM }, { S, pairs, watched }) =>
    EM.fromEntries(S, sumFor(watched))(pairs),
  ),
  ...each(['fromKeys', 'tally'], (f) => use({ keys }, ({ EM }, { S, keys }) => EM[f](S)(keys))),
  groupBy: use({ keys }, ({ EM }, { S, keys, watched }) =>
    EM.groupBy(
      S,
      watched((item) => item),
    )(keys),
  ),

  ...each(['schemaOf', 'size', 'keys', 'values', 'entries', 'toRecord', 'negate', 'sum'], (f) =>
    step({}, (EM) => EM[f]),
  ),
  ...each(['get', 'lookup'], (f) => step({ key }, (EM, { key }) => EM[f](key))),
  ...each(['collect', 'map', 'mapWithIndex'], (f) => step({}, (EM) => EM[f](all))),
  ...each(['keysWhere', 'every', 'some', 'findFirst'], (f) =>
    step({}, (EM, { watched }) => EM[f](watched(isPositive))),
  ),
  ...each(['reduce', 'reduceWithIndex', 'reduceRight', 'reduceRightWithIndex'], (f) =>
    step({}, (EM, { watched }) => EM[f](0, watched(digestOf)), numbers),
  ),
  ...each(['foldMap', 'foldMapWithIndex'], (f) =>
    step({}, (EM, { watched }) => EM[f](Str.Monoid)(watched((...args) => `${args};`))),
  ),
  rank: step(
    {},
    (EM) => EM.rank({ ...N.Ord, compare: (a, b, ...rest) => N.Ord.compare(a, b) * (rest.length ? -1 : 1) }),
    numbers,
  ),
  set: step({ key, value }, (EM, { key, value }) => EM.set(key, value)),
  modify: step({ key }, (EM, { key, watched }) => EM.modify(key, watched(Math.abs))),
  swap: step({ key, name }, (EM, { key, name }) => EM.swap(key, name)),
  zipWith: step({ that: operand(value) }, (EM, { that }) => EM.zipWith(that, all)),
  traverse: traversal((EM, { watched }) => EM.traverse(E.Applicative)(watched(E.fromPredicate(isPositive, String)))),
  traverseWithIndex: traversal((EM, { watched }) =>
    EM.traverseWithIndex(E.Applicative)(watched((at, n) => (n > 0 ? E.right(n) : E.left(at)))),
  ),
  sequence: traversal((EM) => (self) => EM.sequence(O.Applicative)(EM.map(positive)(self))),

  ...each(['setMany', 'add', 'subtract', 'multiply', 'divide', 'covers'], (f) => ({
    ...step({ that: operand(value) }, (EM, { that }) => EM[f](that)),
    weight: 3,
  })),
  addAll: step({ items: listOf(operand(value)) }, (EM, { items }) => EM.addAll(items)),
  scale: step({ value }, (EM, { value }) => EM.scale(value)),
  clamp: step({ low: fc.oneof(number, numbers), high: fc.oneof(number, numbers) }, (EM, { low, high }) =>
    EM.clamp(low, high),
  ),

  getSemigroup: pair((EM, { a, b, watched }) =>
    [{ concat: all }, sumFor(watched)].map((semigroup) => EM.getSemigroup(semigroup).concat(a, b)),
  ),
  getSemigroupFor: pair((EM, { S, a, b, watched }) => EM.getSemigroupFor(S, sumFor(watched)).concat(a, b)),
  getMonoid: pair((EM, { S, a, b, watched }) => [
    EM.getMonoid(S, sumFor(watched)).concat(a, b),
    EM.getMonoid(S, Sum).empty,
  ]),
  getGroup: pair((EM, { S, a, b, watched }) =>
    EM.getGroup(S, sumFor(watched)).concat(a, EM.getGroup(S, sumFor(watched)).inverse(b)),
  ),
  getMonoidByKey: pair((EM, { S, a, b, watched }) =>
    EM.getMonoidByKey(EM.set('mp', N.MonoidProduct)(EM.make(S, sumFor(watched)))).concat(a, b),
  ),
  concatAll: pair((EM, { S, a, b, watched }) =>
    [{ empty: 0, concat: all }, sumFor(watched)].map((monoid) => EM.concatAll(S, monoid)(new Set([a, b]))),
  ),
  getEq: pair((EM, { a, b, watched }) => [
    EM.getEq({ equals: watched(N.Eq.equals) }).equals(a, b),
    EM.getEq(N.Eq).equals(a, a),
  ]),
  getOrd: pair((EM, { a, b, watched }) => EM.getOrd({ ...N.Ord, compare: watched(N.Ord.compare) }).compare(a, b)),
  getEqFor: pair((EM, { S, a, b, watched }) =>
    [a, b].map((other) => EM.getEqFor(S, { equals: watched(N.Eq.equals) }).equals(a, other)),
  ),
  getOrdFor: pair((EM, { S, a, b, watched }) => {
    const { compare, equals } = EM.getOrdFor(S, { equals: watched(N.Ord.equals), compare: watched(N.Ord.compare) })
    return [compare(a, b), equals(a, b)]
  }),
  getShow: pair((EM, { a, watched }) => EM.getShow({ show: watched(N.Show.show) }).show(a)),
  getApplicative: pair((EM, { S, a }) => EM.getApplicative(S).ap(EM.getApplicative(S).of(all), a)),
  URI: pair((EM) => EM.URI),
  Functor: pair((EM, { a }) => EM.Functor.map(a, all)),
  FunctorWithIndex: pair((EM, { a }) => EM.FunctorWithIndex.mapWithIndex(a, all)),
  Apply: pair((EM, { a, b }) =>
    EM.Apply.ap(
      EM.Apply.map(a, (n) => (...args) => [n, args]),
      b,
    ),
  ),
  Foldable: pair(({ Foldable: F }, { a, watched }) => [
    F.reduce(a, 0, watched(digestOf)),
    F.reduceRight(a, 0, watched(digestOf)),
    F.foldMap(sumFor(watched))(a, watched(Math.abs)),
  ]),
  Traversable: pair((EM, { a, watched }) => EM.Traversable.traverse(O.Applicative)(a, watched(positive))),
}

export const Jit = {
  jit: use({ value }, ({ EM, Jit }, { S, value }) => EM.make(Jit.jit(EM.omitKeys(S, ['hp'])), value)),
}
