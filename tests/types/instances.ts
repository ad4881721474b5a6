import * as EM from 'enumap'
import { sequenceS, sequenceT } from 'fp-ts/Apply'
import * as A from 'fp-ts/Array'
import type { Eq } from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import * as Monoid from 'fp-ts/Monoid'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import * as Semigroup from 'fp-ts/Semigroup'
import type { Show } from 'fp-ts/Show'
import { Attribute, Skills, skills, stats, typeOf, type Of, type Stats } from './support.js'

const Sum = EM.getMonoid(Attribute, N.MonoidSum)
const labels = EM.make(Attribute, '')

typeOf(Sum).is<Monoid.Monoid<Stats>>()
typeOf(EM.getMonoidByKey(EM.make(Attribute, N.MonoidSum))).is<Monoid.Monoid<Stats>>()
typeOf(Monoid.concatAll(Sum)([stats])).is<Stats>()
typeOf(Monoid.struct({ stats: Sum, gold: N.MonoidSum }).empty.stats).is<Stats>()
typeOf(EM.getMonoid(Skills, Sum).empty.stealth).is<Stats>()
typeOf(EM.getSemigroup(N.SemigroupSum).concat(stats, stats)).is<Stats>()
typeOf(Semigroup.concatAll<Stats>(EM.getSemigroup(N.SemigroupSum))(stats)([stats])).is<Stats>()
typeOf(pipe([stats], A.sort(EM.getOrd(N.Ord)))).is<Array<Stats>>()
typeOf(pipe([stats], A.uniq(EM.getEq(N.Eq)))).is<Array<Stats>>()

export const eq: Eq<Stats> = EM.getEq(N.Eq)
export const ord: Ord<Stats> = EM.getOrd(N.Ord)
export const show: Show<Stats> = EM.getShow(N.Show)
export const semigroup: Semigroup.Semigroup<Stats> = EM.getSemigroup(N.SemigroupSum)
export const nestedEq: Eq<Of<typeof skills>> = EM.getEq(EM.getEq(N.Eq))

typeOf(EM.Functor.map(stats, String)).is<Of<string>>()
typeOf(sequenceS(EM.Apply)({ stats, labels })).is<Of<{ stats: number; labels: string }>>()
typeOf(sequenceT(EM.Apply)(stats, labels)).is<Of<[number, string]>>()
typeOf(sequenceS(EM.getApplicative(Attribute))({ stats, labels })).is<Of<{ stats: number; labels: string }>>()
typeOf(
  pipe(
    [1, 2],
    A.traverse(EM.getApplicative(Attribute))((n) => EM.make(Attribute, n)),
  ),
).is<Of<Array<number>>>()
typeOf(EM.Traversable.traverse(O.Applicative)(stats, O.some)).is<O.Option<Stats>>()

const byValues = EM.getOrd(N.Ord)
typeOf(pipe([stats], A.sort(byValues))).is<Array<Stats>>()
typeOf(byValues.compare(skills, skills)).is<-1 | 0 | 1>()
export const eqFor = <S extends EM.Schema>(): Eq<EM.Enumap<S, number>> => EM.getEq(N.Eq)
