// A row for every function of `enumap` and `enumap/Decoder`. A row's name starts with the export that it times.
// Each row is [the kind of peer, our call, the peer's call]. The peer's result is frozen where ours is.
import * as E from 'fp-ts/lib/Either.js'
import * as Eq from 'fp-ts/lib/Eq.js'
import * as Monoid from 'fp-ts/lib/Monoid.js'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as RR from 'fp-ts/lib/ReadonlyRecord.js'
import * as Semigroup from 'fp-ts/lib/Semigroup.js'
import * as Show from 'fp-ts/lib/Show.js'
import * as t from 'io-ts'
import { decoder, EM, revive } from './build.mjs'
import { literal, recordsFor } from './data.mjs'

export const CALLS = 64

const [FP_TS, LOOP, IO_TS] = ['fp-ts', 'a loop', 'io-ts']
const { freeze } = Object

/** `e` has enumaps, and `r` has the same values as records. A numeric enum's record is keyed by its numbers. */
const dataFor = (S, isOurs) => {
  const keys = [...S.keys]
  const records = recordsFor(keys, 'integers', CALLS + 1)
  const both = (list) => (isOurs ? list.map(EM.fromRecord(S)) : list.map(freeze))
  const changed = (f) => both(records.map((record, i) => literal(keys, (slot) => f(record[keys[slot]], i))))
  const all = changed((n) => n)
  const keyAt = (i) => keys[i % keys.length]
  return {
    ...{ S, keys, keyAt, records, e: all, r: all },
    twins: changed((n) => n),
    options: changed(O.some),
    steps: changed(() => Math.sqrt),
    tuples: records.map((record) => keys.map((key) => record[key])),
    pairs: records.map((record) => keys.map((key) => [key, record[key]])),
    parts: records.map((_, i) => literal([keyAt(i), keyAt(i + 3)], () => 30)),
    draws: records.map((_, i) => Array.from({ length: 12 }, (_, n) => keyAt(i + n * n))),
    dozens: records.map((_, i) => Array.from({ length: 12 }, (_, n) => all[(i + n * 5) % CALLS])),
    saves: JSON.parse(JSON.stringify(isOurs ? all : records)),
    each: (value) => literal(keys, () => value),
  }
}

const triple = (n) => n * 3
const plus = (a, b) => a + b
const isLarge = (n) => n > 10
const isPositive = (n) => n > 0
const isHuge = (n) => n > 99
const ifLarge = O.fromPredicate(isLarge)
const keyed = (key, n) => (key === undefined ? 0 : n * 3)
const keyedSum = (key, a, b) => (key === undefined ? 0 : a + b)
const keyedSome = (key, n) => O.some(keyed(key, n))
const Sums = { ...N.MonoidSum, inverse: (n) => -n }

// With this `Ord`, fp-ts keeps the keys in their order, as enumap does.
const inOrder = Ord.trivial

/** Builds a frozen record in a loop. */
const recordOf = (keys, valueAt) => {
  const result = {}
  for (let slot = 0; slot < keys.length; slot++) result[keys[slot]] = valueAt(keys[slot], slot)
  return freeze(result)
}

const constructors = ({ S, keys, records, tuples, pairs, parts, draws, each }) => {
  const [fromTuple, fromRecord, fromIterable] = [EM.fromTuple(S), EM.fromRecord(S), EM.fromIterable(S)]
  const [fromPartial, fromEntries] = [EM.fromPartial(S, 0), EM.fromEntries(S, N.MonoidSum)]
  const [fromKeys, tally, groupBy] = [EM.fromKeys(S), EM.tally(S), EM.groupBy(S, (key) => key)]
  const [zeros, falses] = [each(0), each(false)]
  const fromFoldable = RR.fromFoldable(N.MonoidSum, RA.Foldable)
  return {
    make: [LOOP, (i) => EM.make(S, i), (i) => recordOf(keys, () => i)],
    makeBy: [LOOP, (i) => EM.makeBy(S, (key) => keyed(key, i)), (i) => recordOf(keys, (key) => keyed(key, i))],
    fromTuple: [LOOP, (i) => fromTuple(tuples[i]), (i) => recordOf(keys, (_, slot) => tuples[i][slot])],
    fromIterable: [
      LOOP,
      (i) => fromIterable(tuples[i]),
      (i) => {
        const list = Array.from(tuples[i])
        return list.length === keys.length ? E.right(recordOf(keys, (_, slot) => list[slot])) : E.left(list.length)
      },
    ],
    fromRecord: [LOOP, (i) => fromRecord(records[i]), (i) => recordOf(keys, (key) => records[i][key])],
    fromPartial: [LOOP, (i) => fromPartial(parts[i]), (i) => freeze({ ...zeros, ...parts[i] })],
    fromEntries: [FP_TS, (i) => fromEntries(pairs[i]), (i) => freeze(fromFoldable(pairs[i]))],
    fromKeys: [
      LOOP,
      (i) => fromKeys(draws[i]),
      (i) => {
        const flags = { ...falses }
        for (const key of draws[i]) flags[key] = true
        return freeze(flags)
      },
    ],
    tally: [
      LOOP,
      (i) => tally(draws[i]),
      (i) => {
        const counts = { ...zeros }
        for (const key of draws[i]) counts[key]++
        return freeze(counts)
      },
    ],
    groupBy: [
      LOOP,
      (i) => groupBy(draws[i]),
      (i) => {
        const groups = {}
        for (const key of keys) groups[key] = []
        for (const key of draws[i]) groups[key].push(key)
        for (const key of keys) freeze(groups[key])
        return freeze(groups)
      },
    ],
  }
}

const readers = ({ S, keys, keyAt, e, r }) => {
  const key = keys[1]
  // One read is too quick to time alone. `wisdom` is the name of that key.
  const totalByName = (list) => list.reduce((total, stats) => total + stats.wisdom, 0)
  const totalByKey = (list) => list.reduce((total, stats) => total + stats[key], 0)
  return {
    'Enumap, read by name': [LOOP, () => totalByName(e), key === 'wisdom' ? () => totalByName(r) : () => totalByKey(r)],
    'Enumap, read by key': [LOOP, () => totalByKey(e), () => totalByKey(r)],
    get: [LOOP, (i) => EM.get(keyAt(i))(e[i]), (i) => r[i][keyAt(i)]],
    lookup: [FP_TS, (i) => EM.lookup(keyAt(i))(e[i]), (i) => RR.lookup(keyAt(i), r[i])],
    isKey: [LOOP, (i) => EM.isKey(S)(keyAt(i)), (i) => keys.includes(keyAt(i))],
    isEnumap: [LOOP, (i) => EM.isEnumap(e[i]), (i) => keys.every((key) => key in r[i])],
    schemaOf: [LOOP, (i) => EM.schemaOf(e[i]).keys.length, (i) => Object.keys(r[i]).length],
    size: [FP_TS, (i) => EM.size(e[i]), (i) => RR.size(r[i])],
    keys: [FP_TS, (i) => EM.keys(e[i]).length, (i) => RR.keys(r[i]).length],
    values: [LOOP, (i) => EM.values(e[i]), (i) => freeze(Object.values(r[i]))],
    'values, of a new enumap': [
      LOOP,
      (i) => EM.values(EM.set(key, 50)(e[i])),
      (i) => freeze(Object.values(freeze({ ...r[i], [key]: 50 }))),
    ],
    entries: [FP_TS, (i) => EM.entries(e[i]).length, (i) => RR.toEntries(r[i]).length],
    toRecord: [LOOP, (i) => EM.toRecord(e[i]), (i) => ({ ...r[i] })],
  }
}

const queries = ({ keys, e, r }) => ({
  collect: [FP_TS, (i) => EM.collect(keyed)(e[i]), (i) => RR.collect(inOrder)(keyed)(r[i])],
  keysWhere: [LOOP, (i) => EM.keysWhere(isLarge)(e[i]), (i) => keys.filter((key) => isLarge(r[i][key]))],
  rank: [
    LOOP,
    (i) => EM.rank(N.Ord)(e[i]),
    (i) => keys.map((key) => [key, r[i][key]]).sort((a, b) => N.Ord.compare(b[1], a[1])),
  ],
  filter: [FP_TS, (i) => EM.filter(isLarge)(e[i]), (i) => freeze(RR.filter(isLarge)(r[i]))],
  filterMap: [FP_TS, (i) => EM.filterMap(ifLarge)(e[i]), (i) => freeze(RR.filterMap(ifLarge)(r[i]))],
  every: [FP_TS, (i) => EM.every(isPositive)(e[i]), (i) => RR.every(isPositive)(r[i])],
  some: [FP_TS, (i) => EM.some(isHuge)(e[i]), (i) => RR.some(isHuge)(r[i])],
  findFirst: [
    LOOP,
    (i) => EM.findFirst(isLarge)(e[i]),
    (i) => {
      for (const key of keys) if (isLarge(r[i][key])) return O.some([key, r[i][key]])
      return O.none
    },
  ],
})

const updates = ({ keys, keyAt, e, r, parts }) => ({
  set: [FP_TS, (i) => EM.set(keyAt(i), 50)(e[i]), (i) => freeze(RR.upsertAt(keyAt(i), 50)(r[i]))],
  modify: [FP_TS, (i) => EM.modify(keyAt(i), triple)(e[i]), (i) => freeze(RR.modifyAt(keyAt(i), triple)(r[i]).value)],
  setMany: [LOOP, (i) => EM.setMany(parts[i])(e[i]), (i) => freeze({ ...r[i], ...parts[i] })],
  swap: [
    LOOP,
    (i) => EM.swap(keyAt(i), keyAt(i + 1))(e[i]),
    (i) => {
      const [copy, first, second] = [{ ...r[i] }, keyAt(i), keyAt(i + 1)]
      copy[first] = r[i][second]
      copy[second] = r[i][first]
      return freeze(copy)
    },
  ],
  map: [FP_TS, (i) => EM.map(triple)(e[i]), (i) => freeze(RR.map(triple)(r[i]))],
  mapWithIndex: [FP_TS, (i) => EM.mapWithIndex(keyed)(e[i]), (i) => freeze(RR.mapWithIndex(keyed)(r[i]))],
  zipWith: [
    LOOP,
    (i) => EM.zipWith(e[i + 1], plus)(e[i]),
    (i) => recordOf(keys, (key) => plus(r[i][key], r[i + 1][key])),
  ],
})

const frozenSome = O.map(freeze)

const folds = ({ e, r, options }) => {
  const fold = (name, ...args) => [FP_TS, (i) => EM[name](...args)(e[i]), (i) => RR[name](inOrder)(...args)(r[i])]
  const foldMap = (name, f) => [
    FP_TS,
    (i) => EM[name](N.MonoidSum)(f)(e[i]),
    (i) => RR[name](inOrder)(N.MonoidSum)(f)(r[i]),
  ]
  const Records = RR.getTraversableWithIndex(inOrder)
  const traverse = (i) => frozenSome(Records.traverse(O.Applicative)(r[i], O.some))
  const traverseWithIndex = (i) => frozenSome(Records.traverseWithIndex(O.Applicative)(r[i], keyedSome))
  return {
    reduce: fold('reduce', 0, plus),
    reduceRight: fold('reduceRight', 0, plus),
    reduceWithIndex: fold('reduceWithIndex', 0, keyedSum),
    reduceRightWithIndex: fold('reduceRightWithIndex', 0, keyedSum),
    foldMap: foldMap('foldMap', triple),
    foldMapWithIndex: foldMap('foldMapWithIndex', keyed),
    traverse: [FP_TS, (i) => EM.traverse(O.Applicative)(O.some)(e[i]), traverse],
    traverseWithIndex: [FP_TS, (i) => EM.traverseWithIndex(O.Applicative)(keyedSome)(e[i]), traverseWithIndex],
    sequence: [
      FP_TS,
      (i) => EM.sequence(O.Applicative)(options[i]),
      (i) => frozenSome(Records.sequence(O.Applicative)(options[i])),
    ],
    Foldable: [FP_TS, (i) => EM.Foldable.reduce(e[i], 0, plus), (i) => Records.reduce(r[i], 0, plus)],
    FoldableWithIndex: [
      FP_TS,
      (i) => EM.FoldableWithIndex.reduceWithIndex(e[i], 0, keyedSum),
      (i) => Records.reduceWithIndex(r[i], 0, keyedSum),
    ],
    Traversable: [FP_TS, (i) => EM.Traversable.traverse(O.Applicative)(e[i], O.some), traverse],
    TraversableWithIndex: [
      FP_TS,
      (i) => EM.TraversableWithIndex.traverseWithIndex(O.Applicative)(e[i], keyedSome),
      traverseWithIndex,
    ],
  }
}

const arithmetic = ({ keys, e, r, parts, dozens, each }) => {
  const struct = (name, semigroup) => {
    const { concat } = Semigroup.struct(each(semigroup))
    return [FP_TS, (i) => EM[name](e[i + 1])(e[i]), (i) => freeze(concat(r[i], r[i + 1]))]
  }
  const addParts = (record, list) => {
    const totals = { ...record }
    for (const part of list) for (const key in part) totals[key] += part[key]
    return freeze(totals)
  }
  const covers = (stock, cost) => {
    for (const key in cost) if (cost[key] > 0 && !(stock[key] >= cost[key])) return false
    return true
  }
  const addAll = Semigroup.concatAll(Semigroup.struct(each(N.SemigroupSum)))
  const partLists = parts.map((_, i) => Array.from({ length: 12 }, (_, n) => parts[(i + n * 5) % CALLS]))
  const cheap = parts.map((part) => literal(Object.keys(part), () => 1))
  const clamp = Ord.clamp(N.Ord)(5, 15)
  return {
    add: struct('add', N.SemigroupSum),
    subtract: struct('subtract', N.MagmaSub),
    multiply: struct('multiply', N.SemigroupProduct),
    divide: struct('divide', { concat: N.Field.div }),
    'add, a partial record': [LOOP, (i) => EM.add(parts[i])(e[i]), (i) => addParts(r[i], [parts[i]])],
    addAll: [FP_TS, (i) => EM.addAll(dozens[i])(e[i]), (i) => freeze(addAll(r[i])(dozens[i]))],
    'addAll, partial records': [LOOP, (i) => EM.addAll(partLists[i])(e[i]), (i) => addParts(r[i], partLists[i])],
    covers: [LOOP, (i) => EM.covers(e[i])(e[i]), (i) => covers(r[i], r[i])],
    'covers, a partial record': [LOOP, (i) => EM.covers(cheap[i])(e[i]), (i) => covers(r[i], cheap[i])],
    negate: [FP_TS, (i) => EM.negate(e[i]), (i) => freeze(RR.map(Sums.inverse)(r[i]))],
    scale: [FP_TS, (i) => EM.scale(3)(e[i]), (i) => freeze(RR.map(triple)(r[i]))],
    clamp: [FP_TS, (i) => EM.clamp(5, 15)(e[i]), (i) => freeze(RR.map(clamp)(r[i]))],
    sum: [
      LOOP,
      (i) => EM.sum(e[i]),
      (i) => {
        let total = 0
        for (const key of keys) total += r[i][key]
        return total
      },
    ],
  }
}

const instances = ({ S, keys, e, r, twins, steps, dozens, each }) => {
  const Struct = Monoid.struct(each(N.MonoidSum))
  const concat = (instance) => [
    FP_TS,
    (i) => instance.concat(e[i], e[i + 1]),
    (i) => freeze(Struct.concat(r[i], r[i + 1])),
  ]
  const [concatAll, concatAllRecords] = [EM.concatAll(S, N.MonoidSum), Monoid.concatAll(Struct)]
  const [group, applicative] = [EM.getGroup(S, Sums), EM.getApplicative(S)]
  const [eq, eqRecords] = [EM.getEq(S, N.Eq), Eq.struct(each(N.Eq))]
  const [show, showRecords] = [EM.getShow(N.Show), Show.struct(each(N.Show))]
  const ord = EM.getOrd(S, N.Ord)
  const compare = (first, second) => {
    for (const key of keys) {
      const ordering = N.Ord.compare(first[key], second[key])
      if (ordering !== 0) return ordering
    }
    return 0
  }
  return {
    getSemigroup: concat(EM.getSemigroup(S, N.SemigroupSum)),
    getMonoid: concat(EM.getMonoid(S, N.MonoidSum)),
    getMonoidByKey: concat(EM.getMonoidByKey(EM.make(S, N.MonoidSum))),
    getGroup: [FP_TS, (i) => group.inverse(e[i]), (i) => freeze(RR.map(Sums.inverse)(r[i]))],
    concatAll: [FP_TS, (i) => concatAll(dozens[i]), (i) => freeze(concatAllRecords(dozens[i]))],
    'getEq, equal values': [FP_TS, (i) => eq.equals(e[i], twins[i]), (i) => eqRecords.equals(r[i], twins[i])],
    'getEq, the first key differs': [FP_TS, (i) => eq.equals(e[i], e[i + 1]), (i) => eqRecords.equals(r[i], r[i + 1])],
    'getOrd, equal values': [LOOP, (i) => ord.compare(e[i], twins[i]), (i) => compare(r[i], twins[i])],
    'getOrd, the first key differs': [LOOP, (i) => ord.compare(e[i], e[i + 1]), (i) => compare(r[i], r[i + 1])],
    getShow: [FP_TS, (i) => show.show(e[i]).endsWith('}'), (i) => showRecords.show(r[i]).endsWith('}')],
    Functor: [FP_TS, (i) => EM.Functor.map(e[i], triple), (i) => freeze(RR.Functor.map(r[i], triple))],
    FunctorWithIndex: [
      FP_TS,
      (i) => EM.FunctorWithIndex.mapWithIndex(e[i], keyed),
      (i) => freeze(RR.FunctorWithIndex.mapWithIndex(r[i], keyed)),
    ],
    Apply: [LOOP, (i) => EM.Apply.ap(steps[i], e[i]), (i) => recordOf(keys, (key) => steps[i][key](r[i][key]))],
    getApplicative: [LOOP, (i) => applicative.of(i), (i) => recordOf(keys, () => i)],
  }
}

const loaders = ({ S, keys, saves, each }) => {
  const [byGuard, byCodec] = [decoder(S, N.isNumber), decoder(S, t.number)]
  // io-ts returns its input, and allows other fields. Our decoder builds a new value, and refuses them.
  const Save = t.type(each(t.number))
  const decode = (i) => E.map(freeze)(Save.decode(saves[i]))
  const restore = revive([S])
  const states = saves.map((stats) => ({ gold: 1, stats }))
  const isStats = (u) => Object.keys(u).length === keys.length && keys.every((key) => key in u)
  const restoreByHand = (u) => {
    if (typeof u !== 'object' || u === null) return u
    if (isStats(u)) return recordOf(keys, (key) => restoreByHand(u[key]))
    const copy = {}
    for (const field in u) copy[field] = restoreByHand(u[field])
    return copy
  }
  return {
    'decoder, with a guard': [IO_TS, (i) => byGuard.decode(saves[i]), decode],
    'decoder, with a codec': [IO_TS, (i) => byCodec.decode(saves[i]), decode],
    revive: [LOOP, (i) => restore(states[i]).stats, (i) => restoreByHand(states[i]).stats],
  }
}

export const rowsFor = (schema, isOurs) => {
  const data = dataFor(schema, isOurs)
  const groups = [constructors, readers, queries, updates, folds, arithmetic, instances, loaders]
  return Object.assign({}, ...groups.map((group) => group(data)))
}
