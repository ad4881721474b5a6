import * as EM from 'enumap'
import { sequenceS } from 'fp-ts/Apply'
import * as A from 'fp-ts/Array'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { Attribute, Skill, skills, stats, typeOf, type Name, type Stats } from './support.js'

const train = <S extends EM.Schema>(self: EM.Enumap<S, number>, key: EM.KeyOf<S>) =>
  pipe(
    self,
    EM.modify(key, (n) => n + 1),
    EM.set(key, 2),
    EM.swap(key, key),
    EM.add(self),
    EM.clamp(0, self),
  )
typeOf(train(stats, 'wisdom')).is<Stats>()
typeOf(train(skills, Skill.stealth)).is<typeof skills>()
// @ts-expect-error a helper's keys are checked too
train(stats, 'wisom')

const read = <S extends EM.Schema, V>(self: EM.Enumap<S, V>, key: EM.KeyOf<S>, name: EM.NameOf<S>): Array<V> => [
  pipe(self, EM.get(key)),
  EM.get(name)(self),
  self[key],
  self[name],
  ...EM.values(self),
]
typeOf(read(stats, 'wisdom', 'strength')).is<Array<number>>()

const write = <S extends EM.Schema, V>(self: EM.Enumap<S, V>, key: EM.KeyOf<S>, value: V) =>
  pipe(
    EM.set(key, value)(self),
    EM.set(key, value),
    EM.modify(key, (old) => old),
  )
typeOf(write(stats, 'wisdom', 1)).is<Stats>()

const rebuild = <S extends EM.Schema, V>(
  self: EM.Enumap<S, V>,
  record: Record<EM.NameOf<S>, V>,
): Array<EM.Enumap<S, V>> => [
  EM.fromRecord(EM.schemaOf(self))(EM.toRecord(self)),
  EM.fromRecord(EM.schemaOf(self))(record),
  EM.fromTuple(EM.schemaOf(self))(EM.values(self)),
  EM.makeBy(EM.schemaOf(self), (key) => self[key]),
]
typeOf(rebuild(stats, stats)).is<Array<Stats>>()

const total = <S extends EM.Schema>(schema: S, items: Array<EM.Enumap<S, number>>) =>
  EM.getMonoid(schema, N.MonoidSum).concat(EM.make(schema, 1), EM.concatAll(schema, N.MonoidSum)(items))
typeOf(total(Attribute, [stats])).is<Stats>()

const firstEmpty = <S extends EM.Schema>(self: EM.Enumap<S, number>) =>
  pipe(
    self,
    EM.mapWithIndex((key, n) => n - self[key]),
    EM.traverse(O.Applicative)(O.some),
    O.flatMap(EM.findFirst((n) => n === 0)),
    O.map(([key]) => key),
  )
typeOf(firstEmpty(stats)).is<O.Option<Name>>()

export const columns = <S extends EM.Schema, V>(schema: S, rows: Array<EM.Enumap<S, V>>): EM.Enumap<S, Array<V>> =>
  A.sequence(EM.getApplicative(schema))(rows)

const bars = <S extends EM.Schema>(now: EM.Enumap<S, number>, most: EM.Enumap<S, number>) =>
  sequenceS(EM.Apply)({ now, most })
typeOf(bars(stats, stats).wisdom.most).is<number>()
