import * as EM from 'enumap'
import fc from 'fast-check'
import { sequenceS, sequenceT } from 'fp-ts/Apply'
import * as A from 'fp-ts/Array'
import * as E from 'fp-ts/Either'
import { flow, identity, pipe } from 'fp-ts/function'
import * as Identity from 'fp-ts/Identity'
import * as Monoid from 'fp-ts/Monoid'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as Str from 'fp-ts/string'
import { deepStrictEqual as same } from 'node:assert'
import { anyValue, Attribute, forAllEnumaps, stats } from '../helpers/schemas'

const word = fc.string({ maxLength: 3 })
const bit = fc.integer({ min: 0, max: 1 })
const f = (value) => [value]
const g = (value) => ({ value })
const Backwards = Monoid.reverse(Str.Monoid)

test.each([
  ['getMonoid of sums', fc.integer(), (schema) => EM.getMonoid(schema, N.MonoidSum)],
  ['getMonoid of strings', word, (schema) => EM.getMonoid(schema, Str.Monoid)],
  ['getSemigroup', word, (schema) => ({ ...EM.getSemigroup(schema, Str.Semigroup), empty: EM.make(schema, '') })],
  [
    'getMonoidByKey',
    word,
    (schema) => EM.getMonoidByKey(EM.makeBy(schema, (key) => (key === schema.keys[0] ? Backwards : Str.Monoid))),
  ],
])('%s is associative and has an identity', (_, value, monoidFor) => {
  forAllEnumaps(value, (schema, a, b, c) => {
    const { concat, empty } = monoidFor(schema)
    same(concat(concat(a, b), c), concat(a, concat(b, c)))
    same([concat(a, empty), concat(empty, a)], [a, a])
  })
})

test('concat and concatAll keep their operands in order', () => {
  forAllEnumaps(word, (schema, a, b, c) => {
    const expected = EM.makeBy(schema, (key) => a[key] + b[key] + c[key])
    const { concat } = EM.getSemigroup(schema, Str.Semigroup)
    same(concat(concat(a, b), c), expected)
    same(Monoid.concatAll(EM.getMonoid(schema, Str.Monoid))([a, b, c]), expected)
    same(EM.concatAll(schema, Str.Monoid)([a, b, c]), expected)
    same(EM.concatAll(schema, Str.Monoid)([a, b, c].values()), expected)
    same(EM.concatAll(schema, Str.Monoid)([]), EM.make(schema, ''))
  })
})

test('getGroup inverts on both sides', () => {
  forAllEnumaps(fc.integer(), (schema, a) => {
    const { concat, empty, inverse } = EM.getGroup(schema, { ...N.MonoidSum, inverse: (n) => -n })
    same([concat(a, inverse(a)), concat(inverse(a), a)], [empty, empty])
  })
})

test('getEq and getOrd agree with those of the tuples, and getOrd is a total order', () => {
  forAllEnumaps(bit, (schema, a, b, c) => {
    const { compare, equals } = EM.getOrd(schema, N.Ord)
    same(compare(a, b), RA.getOrd(N.Ord).compare(EM.values(a), EM.values(b)))
    same(EM.getEq(schema, N.Eq).equals(a, b), RA.getEq(N.Eq).equals(EM.values(a), EM.values(b)))
    same([compare(a, a), compare(a, b) + compare(b, a), equals(a, b)], [0, 0, compare(a, b) === 0])
    if (compare(a, b) <= 0 && compare(b, c) <= 0) expect(compare(a, c)).toBeLessThanOrEqual(0)
  })
})

test('the indexed instances agree with the functions, and get keys, not names', () => {
  forAllEnumaps(word, (schema, a) => {
    const label = (key, value) => `${key}${value}`
    for (const instance of [EM.FoldableWithIndex, EM.TraversableWithIndex]) {
      same(
        instance.reduceWithIndex(a, [], (key, list, value) => [...list, [key, value]]),
        EM.entries(a),
      )
      same(
        instance.reduceRightWithIndex(a, [], (key, value, list) => [[key, value], ...list]),
        EM.entries(a),
      )
      same(instance.foldMapWithIndex(Str.Monoid)(a, label), EM.collect(label)(a).join(''))
      same(instance.foldMap(Str.Monoid)(a, identity), EM.values(a).join(''))
    }
    const { traverseWithIndex, mapWithIndex } = EM.TraversableWithIndex
    same(traverseWithIndex(Identity.Applicative)(a, label), mapWithIndex(a, label))
    same(traverseWithIndex(E.Applicative)(a, E.left), E.left(schema.keys[0]))
  })
})

test('getSemigroup keeps an enumap that it does not change, and NaN equals itself', () => {
  const odd = stats([NaN, -2, 0])
  expect(EM.getSemigroup(Attribute, N.SemigroupSum).concat(odd, stats([1, 0, 0]))).toBe(odd)
  expect([EM.getEq(Attribute, N.Eq).equals(odd, odd), EM.getOrd(Attribute, N.Ord).compare(odd, odd)]).toEqual([true, 0])
})

test('Functor and FunctorWithIndex keep identity and composition', () => {
  const { map } = EM.Functor
  const { mapWithIndex } = EM.FunctorWithIndex
  const tag = (key, value) => [key, value]
  forAllEnumaps(anyValue, (_, a) => {
    same(map(a, identity), a)
    same(map(a, flow(f, g)), map(map(a, f), g))
    same(
      mapWithIndex(a, (_, value) => value),
      a,
    )
    same(
      mapWithIndex(mapWithIndex(a, tag), tag),
      mapWithIndex(a, (key, value) => tag(key, tag(key, value))),
    )
  })
})

test('Applicative keeps identity, homomorphism, interchange and composition', () => {
  forAllEnumaps(anyValue, (schema, a, b, c) => {
    const { ap, map, of } = EM.getApplicative(schema)
    const [fs, gs] = [EM.fromRecord(schema)(b), c].map(EM.map((first) => (second) => [first, second]))
    same(ap(of(identity), a), a)
    same(ap(of(f), of(1)), of(f(1)))
    same(
      ap(fs, of(1)),
      ap(
        of((h) => h(1)),
        fs,
      ),
    )
    same(
      EM.Apply.ap(
        ap(
          map(fs, (h) => (k) => flow(k, h)),
          gs,
        ),
        a,
      ),
      ap(fs, ap(gs, a)),
    )
  })
})

test('folds agree with those of ReadonlyArray', () => {
  forAllEnumaps(word, ({ keys }, a) => {
    const tuple = EM.values(a)
    const join = (...parts) => `(${parts.join()})`
    const joinAt = (slot, ...parts) => join(keys[slot], ...parts)
    for (const fold of ['reduce', 'reduceRight']) {
      same(EM[fold]('', join)(a), RA[fold]('', join)(tuple))
      same(EM.Foldable[fold](a, '', join), RA[fold]('', join)(tuple))
      same(EM[`${fold}WithIndex`]('', join)(a), RA[`${fold}WithIndex`]('', joinAt)(tuple))
    }
    same(EM.Foldable.foldMap(Str.Monoid)(a, join), RA.foldMap(Str.Monoid)(join)(tuple))
    same(EM.foldMapWithIndex(Str.Monoid)(join)(a), RA.foldMapWithIndex(Str.Monoid)(joinAt)(tuple))
    for (const search of ['every', 'some']) same(EM[search](Str.isEmpty)(a), RA[search](Str.isEmpty)(tuple))
    same(EM.findFirst(Str.isEmpty)(a), RA.findFirst(([, value]) => value === '')(EM.entries(a)))
  })
})

test('Traversable keeps identity, naturality and composition', () => {
  const { traverse, sequence } = EM.Traversable
  const check = (n) => (n > 0 ? E.right(n) : E.left(n))
  const halve = (n) => (n > 1 ? O.some(n / 2) : O.none)
  const Composed = {
    map: (fa, h) => E.map(O.map(h))(fa),
    ap: (fab, fa) =>
      pipe(
        fab,
        E.map((h) => (x) => O.ap(x)(h)),
        E.ap(fa),
      ),
  }
  forAllEnumaps(fc.nat(20), (_, a) => {
    same(traverse(Identity.Applicative)(a, f), EM.map(f)(a))
    same(O.fromEither(traverse(E.Applicative)(a, check)), sequence(O.Applicative)(EM.map(flow(check, O.fromEither))(a)))
    same(
      traverse(Composed)(a, flow(check, E.map(halve))),
      E.map(EM.traverse(O.Applicative)(halve))(traverse(E.Applicative)(a, check)),
    )
  })
})

test('traversals run effects in declaration order', () => {
  const Collect = E.getApplicativeValidation(Str.Semigroup)
  forAllEnumaps(word, ({ keys }, a) => {
    same(
      EM.traverseWithIndex(Collect)((key, value) => E.left(key + value))(a),
      E.left(keys.map((key) => key + a[key]).join('')),
    )
  })
  const choices = stats([[1, 2], [3], [4, 5]])
  same(EM.sequence(A.Applicative)(choices).map(EM.values), A.sequence(A.Applicative)([...EM.values(choices)]))
})

test("the instances work with fp-ts's own combinators", () => {
  const [a, b] = [stats([1, 2, 3]), stats([4, 5, 6])]
  same(sequenceS(EM.Apply)({ a, b }).wisdom, { a: 2, b: 5 })
  same(sequenceT(EM.Apply)(a, b).wisdom, [2, 5])
  same(A.traverse(EM.getApplicative(Attribute))((n) => EM.scale(n)(a))([1, 10]).wisdom, [2, 20])
  const Loot = Monoid.struct({ stats: EM.getMonoid(Attribute, N.MonoidSum), gold: N.MonoidSum })
  same(
    Monoid.concatAll(Loot)([
      { stats: a, gold: 1 },
      { stats: b, gold: 2 },
    ]),
    { stats: stats([5, 7, 9]), gold: 3 },
  )
})

test('get and set obey the lens laws', () => {
  forAllEnumaps(anyValue, ({ keys }, a, b, c) => {
    for (const key of keys.slice(0, 4)) {
      const changed = EM.set(key, b[key])(a)
      expect(EM.get(key)(changed)).toBe(b[key])
      expect(EM.set(key, EM.get(key)(a))(a)).toBe(a)
      same(EM.set(key, c[key])(changed), EM.set(key, c[key])(a))
    }
  })
})

test('every way out has a way back in', () => {
  const Last = { empty: 'none', concat: (_, last) => last }
  forAllEnumaps(anyValue, (schema, a) => {
    same(EM.fromTuple(schema)(EM.values(a)), a)
    same(EM.fromRecord(schema)(EM.toRecord(a)), a)
    same(EM.fromPartial(schema, undefined)(EM.toRecord(a)), a)
    same(EM.fromEntries(schema, Last)(EM.entries(a)), a)
    same(EM.fromIterable(schema)(EM.values(a)), E.right(a))
    same(
      EM.makeBy(EM.schemaOf(a), (key) => a[key]),
      a,
    )
  })
})

test('every instance has the URI under which fp-ts knows the type', () => {
  const instances = [
    EM.Functor,
    EM.FunctorWithIndex,
    EM.Apply,
    EM.Foldable,
    EM.Traversable,
    EM.getApplicative(Attribute),
  ]
  expect(instances.map(({ URI }) => URI)).toEqual(Array(6).fill('Enumap'))
})
