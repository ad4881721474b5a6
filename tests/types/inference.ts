import * as EM from 'enumap'
import * as E from 'fp-ts/Either'
import type { Endomorphism } from 'fp-ts/Endomorphism'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RTE from 'fp-ts/ReaderTaskEither'
import * as Str from 'fp-ts/string'
import { Attribute, Element, Elements, resist, Skill, Skills, skills, stats, typeOf } from './support.js'
import type { Name, Of, Stats } from './support.js'

// Keys and names
typeOf(Attribute.keys).is<readonly ['strength', 'wisdom', 'charisma']>()
typeOf(Skills.keys[0]).is<Skill>()
typeOf(Skills.names[0]).is<'stealth' | 'perception' | 'diplomacy'>()
typeOf(Elements.keys[0]).is<Element>()
typeOf(Elements.names[0]).is<'fire' | 'water'>()
typeOf(EM.schemaFromEnum({ low: 1, High: 'high' } as const).names[0]).is<'low' | 'high'>()
typeOf(['wisdom' as unknown].filter(EM.isKey(Attribute))).is<Array<Name>>()

// Construction
typeOf(stats).is<Stats>()
typeOf(EM.makeBy(Attribute, (key) => key)).is<Of<Name>>()
typeOf(EM.fromTuple(Attribute)([1, 2, 3])).is<Stats>()
typeOf(EM.fromTuple(Skills)([1, 2, 3])).is<typeof skills>()
typeOf(EM.fromRecord(Attribute)({ strength: 1, wisdom: 2, charisma: 3, name: 'Imp' })).is<Stats>()
typeOf(pipe({ strength: 1, wisdom: 2, charisma: 3, name: 'Imp' }, EM.fromRecord(Attribute))).is<Stats>()
typeOf(EM.fromRecord(Elements)({ [Element.Fire]: 1, water: 2 })).is<typeof resist>()
typeOf(EM.fromRecord(Attribute)(stats)).is<Stats>()
typeOf(EM.fromPartial(Attribute, 0)({ wisdom: 1, charisma: undefined })).is<Stats>()
typeOf(
  EM.fromEntries(
    Skills,
    N.MonoidSum,
  )([
    [Skill.stealth, 1],
    ['diplomacy', 2],
  ]),
).is<typeof skills>()
typeOf(EM.fromIterable(Attribute)(new Set([1]))).is<E.Either<RangeError, Stats>>()

// Reading
typeOf([stats.wisdom, skills.stealth, skills[Skill.stealth], resist.fire, resist[Element.Fire]]).is<Array<number>>()
typeOf(pipe(stats, EM.get('wisdom'))).is<number>()
typeOf(EM.get('wisdom')(stats)).is<number>()
typeOf([pipe(skills, EM.get(Skill.stealth)), EM.get('stealth')(skills), EM.get('fire')(resist)]).is<Array<number>>()
typeOf([stats].map(EM.get('wisdom'))).is<Array<number>>()
typeOf(EM.lookup(null)(stats)).is<O.Option<number>>()
typeOf(EM.values(stats)).is<readonly [number, number, number]>()
typeOf(EM.values(skills)).is<ReadonlyArray<number>>()
typeOf(EM.entries(stats)).is<ReadonlyArray<readonly [Name, number]>>()
typeOf([...EM.entries(stats)]).is<Array<readonly [Name, number]>>()
typeOf(EM.toRecord(skills).stealth).is<number>()
typeOf(EM.schemaOf(stats)).is<typeof Attribute>()
declare const bound: Stats | number
if (EM.isEnumap(bound)) typeOf(bound).is<Stats>()
else typeOf(bound).is<number>()
declare const untrusted: unknown
if (EM.isEnumap(untrusted)) typeOf(EM.values(untrusted)[0]).is<unknown>()

// Updates
typeOf(
  pipe(
    stats,
    EM.set('wisdom', 4),
    EM.modify('strength', (n) => n + 1),
    EM.swap('wisdom', 'charisma'),
  ),
).is<Stats>()
typeOf(pipe(stats, EM.setMany({ wisdom: 4, strength: 2, charisma: undefined }))).is<Stats>()
typeOf(EM.set('wisdom', 4)(stats)).is<Stats>()
typeOf(EM.setMany({ wisdom: 4, strength: 2 })(stats)).is<Stats>()
typeOf(EM.setMany({})(stats)).is<Stats>()
typeOf(EM.modify('wisdom', (n: number) => n + 1)(stats)).is<Stats>()
typeOf(EM.modify('wisdom', () => 1)(stats)).is<Stats>()
typeOf(EM.swap(Skill.stealth, 'diplomacy')(skills)).is<typeof skills>()
typeOf(flow(EM.add(stats), EM.set('wisdom', 4), EM.get('wisdom'))(stats)).is<number>()
export const reset: Endomorphism<Stats> = flow(EM.set('wisdom', 1), EM.set('strength', 1))

// Values with literal types, unions and arrays
type Rank = 'low' | 'high'
type Held = { kind: 'sword'; runes: Array<Rank> } | { kind: 'none' } | undefined
declare const ranks: Of<Rank>
declare const held: Of<Held>
declare const lists: Of<Array<number>>
typeOf(
  pipe(
    ranks,
    EM.set('wisdom', 'low'),
    EM.modify('wisdom', () => 'high'),
    EM.setMany({ wisdom: 'low' }),
  ),
).is<Of<Rank>>()
typeOf(EM.set('wisdom', 'low')(ranks)).is<Of<Rank>>()
typeOf(EM.setMany({ wisdom: 'low', strength: 'high' })(ranks)).is<Of<Rank>>()
typeOf(pipe(held, EM.set('wisdom', { kind: 'sword', runes: ['low'] }), EM.set('wisdom', undefined))).is<Of<Held>>()
typeOf(EM.set('wisdom', { kind: 'sword', runes: ['low'] })(held)).is<Of<Held>>()
typeOf(EM.set('wisdom', [1, 2])(lists)).is<Of<Array<number>>>()
typeOf(
  pipe(
    lists,
    EM.set('wisdom', []),
    EM.modify('wisdom', (list) => [...list, 1]),
  ),
).is<Of<Array<number>>>()
typeOf(pipe(EM.make(Attribute, false), EM.set('wisdom', true))).is<Of<boolean>>()
typeOf(pipe(EM.make(Attribute, O.some(1)), EM.set('wisdom', O.none))).is<Of<O.Option<number>>>()
export const annotated: Of<Rank> = EM.fromRecord(Attribute)({ strength: 'low', wisdom: 'high', charisma: 'low' })

// Transforms and folds
typeOf(
  pipe(
    stats,
    EM.map((n) => n.toFixed()),
  ),
).is<Of<string>>()
typeOf(EM.map(String)(stats)).is<Of<string>>()
typeOf(
  pipe(
    stats,
    EM.mapWithIndex((key) => key),
  ),
).is<Of<Name>>()
typeOf(
  pipe(
    skills,
    EM.mapWithIndex((key) => key satisfies Skill),
  ).stealth,
).is<EM.KeyOf<typeof Skills>>()
typeOf(EM.mapWithIndex((key, n: number) => `${key}${n}`)(stats)).is<Of<string>>()
typeOf(
  pipe(
    stats,
    EM.zipWith(ranks, (n, rank) => rank.repeat(n)),
  ),
).is<Of<string>>()
typeOf(EM.zipWith(stats, Math.max)(stats)).is<Stats>()
typeOf(
  pipe(
    stats,
    EM.reduce(0, (total, n) => total + n),
  ),
).is<number>()
typeOf(
  pipe(
    stats,
    EM.reduceRight('', (n, text) => text + n.toFixed()),
  ),
).is<string>()
typeOf(
  pipe(
    stats,
    EM.reduceWithIndex(0, (key, total, n) => total + n + stats[key]),
  ),
).is<number>()
typeOf(
  pipe(
    stats,
    EM.reduceRightWithIndex(0, (key, n, total) => total + n + stats[key]),
  ),
).is<number>()
typeOf(
  pipe(
    stats,
    EM.foldMap(Str.Monoid)((n) => n.toFixed()),
  ),
).is<string>()
typeOf(
  pipe(
    stats,
    EM.foldMapWithIndex(Str.Monoid)((key) => key),
  ),
).is<string>()
typeOf([
  pipe(
    stats,
    EM.every((n) => n > 0),
  ),
  pipe(
    stats,
    EM.some((n) => n > 0),
  ),
]).is<Array<boolean>>()
typeOf(
  pipe(
    stats,
    EM.findFirst((n) => n > 0),
  ),
).is<O.Option<readonly [Name, number]>>()
declare const mixed: Of<number | string>
typeOf(pipe(mixed, EM.findFirst(N.isNumber))).is<O.Option<readonly [Name, number]>>()
if (EM.every(N.isNumber)(mixed)) typeOf(mixed.wisdom).is<number>()
typeOf(
  pipe(
    stats,
    EM.traverse(O.Applicative)((n) => O.some(n.toFixed())),
  ),
).is<O.Option<Of<string>>>()
typeOf(
  pipe(
    stats,
    EM.traverseWithIndex(E.Applicative)((key, n) => (n ? E.right(n) : E.left(key))),
  ),
).is<E.Either<Name, Stats>>()
typeOf(
  pipe(
    stats,
    EM.traverse(E.getApplicativeValidation(Str.Semigroup))((n) => E.right(n)),
  ),
).is<E.Either<string, Stats>>()
declare const effects: Of<RTE.ReaderTaskEither<Date, Error, number>>
typeOf(EM.sequence(RTE.ApplicativeSeq)(effects)).is<RTE.ReaderTaskEither<Date, Error, Stats>>()

// Arithmetic
typeOf(pipe(stats, EM.add(stats), EM.scale(2), EM.negate, EM.clamp(0, 9), EM.clamp(0, stats))).is<Stats>()
typeOf([EM.scale(2)(stats), EM.clamp(0, 9)(stats), EM.clamp(stats, 9)(stats), EM.divide(stats)(stats)]).is<
  Array<Stats>
>()

// Nesting
const nested = EM.make(Skills, stats)
typeOf(nested.stealth.wisdom).is<number>()
typeOf(pipe(nested, EM.get('stealth'), EM.get('wisdom'))).is<number>()
typeOf(pipe(nested, EM.modify(Skill.stealth, EM.set('wisdom', 1)))).is<typeof nested>()
typeOf(
  pipe(
    nested,
    EM.modify(
      'stealth',
      EM.modify('wisdom', (n) => n + 1),
    ),
  ),
).is<typeof nested>()
typeOf(pipe(nested, EM.modify('stealth', EM.add(stats)), EM.set('diplomacy', stats))).is<typeof nested>()
typeOf(pipe(nested, EM.map(EM.map((n) => n.toFixed()))).stealth).is<Of<string>>()
typeOf(pipe(nested, EM.map(EM.get('wisdom')))).is<typeof skills>()
typeOf(pipe(nested, EM.map(EM.sum))).is<typeof skills>()

// Everyday words, aliases and keys known only at run time
const words = EM.make(EM.schema(['length', 'size', 'map', 'keys', 'name', 'toString', 'valueOf']), 0)
typeOf([words.length, words.toString, pipe(words, EM.set('toString', 1), EM.get('valueOf'))]).is<Array<number>>()
const Aliased = EM.schemaFromEnum({ walk: 0, run: 1, usual: 0 } as const)
typeOf(EM.fromRecord(Aliased)({ walk: 1, run: 2 }).usual).is<number>()
declare const loaded: Array<string>
typeOf(pipe(EM.make(EM.schema(loaded), 0), EM.set(loaded[0], 1), EM.get('anything'))).is<number>()
