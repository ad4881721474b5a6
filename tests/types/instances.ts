import * as EM from 'enumap'
import { sequenceS, sequenceT } from 'fp-ts/Apply'
import * as A from 'fp-ts/Array'
import type { Eq } from 'fp-ts/Eq'
import { flow, pipe } from 'fp-ts/function'
import * as Monoid from 'fp-ts/Monoid'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { contramap, type Ord } from 'fp-ts/Ord'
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
typeOf(EM.getSemigroup(Attribute, N.SemigroupSum).concat(stats, stats)).is<Stats>()
typeOf(Semigroup.concatAll<Stats>(EM.getSemigroup(Attribute, N.SemigroupSum))(stats)([stats])).is<Stats>()
typeOf(pipe([stats], A.sort(EM.getOrd(Attribute, N.Ord)))).is<Array<Stats>>()
typeOf(pipe([stats], A.uniq(EM.getEq(Attribute, N.Eq)))).is<Array<Stats>>()

export const eq: Eq<Stats> = EM.getEq(Attribute, N.Eq)
export const ord: Ord<Stats> = EM.getOrd(Attribute, N.Ord)
export const show: Show<Stats> = EM.getShow(N.Show)
export const semigroup: Semigroup.Semigroup<Stats> = EM.getSemigroup(Attribute, N.SemigroupSum)
export const nestedEq: Eq<Of<typeof skills>> = EM.getEq(Attribute, EM.getEq(Skills, N.Eq))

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

const byValues = EM.getOrd(Attribute, N.Ord)
typeOf(pipe([stats], A.sort(byValues))).is<Array<Stats>>()
export const eqFor = <S extends EM.Schema>(schema: S): Eq<EM.Enumap<S, number>> => EM.getEq(schema, N.Eq)

// TypeScript infers nothing from a generic function that is passed as a value, so a step made from an enumap is plain.
typeOf(pipe(N.Ord, contramap(flow(EM.add(stats), EM.sum)))).is<Ord<Stats>>()

const mixed = EM.make<typeof Attribute, number | string>(Attribute, 1)
typeOf(pipe(mixed, EM.filter(N.isNumber)).wisdom).is<number | undefined>()
typeOf(
  pipe(
    skills,
    EM.scale(2),
    EM.filter((n) => n > 0),
  ),
).is<EM.Filtered<typeof Skills, number>>()
typeOf(
  pipe(
    stats,
    EM.filterMap((n) => O.some(`${n}`)),
  ).wisdom,
).is<string | undefined>()
typeOf(
  pipe(
    stats,
    EM.scale(2),
    EM.add(
      pipe(
        stats,
        EM.filter((n) => n > 0),
      ),
    ),
  ),
).is<Stats>()
typeOf(
  pipe(
    stats,
    EM.filter((n) => n > 0),
    EM.fromPartial(Attribute, 0),
  ),
).is<Stats>()
