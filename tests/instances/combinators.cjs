// Our instances inside fp-ts's own combinators, with no annotation. Each row is `code :: its exact type :: its value`.
// combinators.test.ts checks the values, and `npm run check:package` checks the types on each compiler.

/** Each word in capitals stands for an instance, which is written inline and also taken from a constant. */
const INSTANCES = {
  BEST: 'EM.getSemigroup(Pool, Semigroup.max(N.Ord))',
  SUM: 'EM.getMonoid(Pool, N.MonoidSum)',
  GROUP: 'EM.getGroup(Pool, { ...N.MonoidSum, inverse: (n) => -n })',
  BY_KEY: 'EM.getMonoidByKey(EM.make(Pool, N.MonoidSum))',
  EQ: 'EM.getEq(Pool, N.Eq)',
  ORD: 'EM.getOrd(Pool, N.Ord)',
  SHOW: 'EM.getShow(N.Show)',
  FUNCTOR: 'EM.Functor',
  APPLY: 'EM.Apply',
  APPLICATIVE: 'EM.getApplicative(Pool)',
  FOLDABLE: 'EM.Foldable',
  TRAVERSABLE: 'EM.Traversable',
}

// In the rows, `a` is (1, 5), `b` is (3, 2), `twin` equals `a`, and `rings` is [b, a, twin].
const SEMIGROUPS = `
pipe(rings, NEA.concatAll(BEST)) :: Stats :: of(3, 5)
RNEA.concatAll(BEST)(rings) :: Stats :: of(3, 5)
Semigroup.concatAll(BEST)(a)(rings) :: Stats :: of(3, 5)
Magma.concatAll(BEST)(a)(rings) :: Stats :: of(3, 5)
pipe(BEST, Magma.endo(EM.negate)).concat(a, b) :: Stats :: of(-1, -2)
Semigroup.reverse(BEST).concat(a, b) :: Stats :: of(3, 5)
pipe(BEST, Semigroup.intercalate(of(9, 0))).concat(a, b) :: Stats :: of(9, 5)
Semigroup.struct({ stats: BEST, gold: N.SemigroupSum }).concat(hero, { stats: b, gold: 1 }).stats :: Stats :: of(3, 5)
Semigroup.tuple(BEST, N.SemigroupSum).concat([a, 1], [b, 2]) :: readonly [Stats, number] :: [of(3, 5), 3]
F.getSemigroup(BEST)<number>().concat(() => a, () => b)(0) :: Stats :: of(3, 5)
O.getMonoid(BEST).concat(O.some(a), O.some(b)) :: O.Option<Stats> :: O.some(of(3, 5))
E.getSemigroup(BEST).concat(E.right(a), E.right(b)) :: E.Either<unknown, Stats> :: E.right(of(3, 5))
These.getSemigroup(Str.Semigroup, BEST).concat(These.right(a), These.right(b)) :: These.These<string, Stats> :: E.right(of(3, 5))
Apply.getApplySemigroup(O.Apply)(BEST).concat(O.some(a), O.some(b)) :: O.Option<Stats> :: O.some(of(3, 5))
Apply.sequenceT(E.getApplicativeValidation(BEST))(E.left(a), E.left(b)) :: E.Either<Stats, [never, never]> :: E.left(of(3, 5))
E.getAltValidation(BEST).alt(E.left(a), () => E.left(b)) :: E.Either<Stats, never> :: E.left(of(3, 5))
Tuple.getChain(BEST).chain([1, a], (n) => [n + 1, b]) :: [number, Stats] :: [2, of(3, 5)]
pipe(rings, NEA.foldMap(BEST)((ring) => ring)) :: Stats :: of(3, 5)
pipe(rings, RNEA.foldMapWithIndex(BEST)((i, ring) => EM.scale(i)(ring))) :: Stats :: of(2, 10)
pipe(rings, NEA.intercalate(BEST)(of(9, 0))) :: Stats :: of(9, 5)
R.getMonoid(BEST).concat({ x: a }, { x: b }).x :: Stats :: of(3, 5)
RR.getIntersectionSemigroup(BEST).concat({ x: a }, { x: b }).x :: Stats :: of(3, 5)
pipe({ x: a }, R.union(BEST)({ x: b })).x :: Stats :: of(3, 5)
R.fromFoldableMap(BEST, A.Foldable)(rings, (ring) => ['x', ring]).x :: Stats :: of(3, 5)
M.getUnionMonoid(Str.Eq, BEST).concat(new Map([['x', a]]), new Map([['x', b]])) :: Map<string, Stats> :: new Map([['x', of(3, 5)]])
EM.getSemigroup(Pool, BEST).concat(of(a, a), of(b, a)).hp :: Stats :: of(3, 5)`

const MONOIDS = `
Monoid.concatAll(SUM)(rings) :: Stats :: of(5, 12)
pipe(rings, NEA.concatAll(SUM)) :: Stats :: of(5, 12)
Monoid.reverse(SUM).concat(a, b) :: Stats :: of(4, 7)
Monoid.struct({ stats: SUM, gold: N.MonoidSum }).concat(hero, hero).stats :: Stats :: of(2, 10)
Monoid.tuple(SUM, N.MonoidSum).empty :: readonly [Stats, number] :: [of(0, 0), 0]
F.getMonoid(SUM)<number>().empty(1) :: Stats :: of(0, 0)
pipe([hero, hero], A.foldMap(SUM)(({ stats }) => stats)) :: Stats :: of(2, 10)
pipe(rings, RA.foldMapWithIndex(SUM)((i, ring) => EM.scale(i)(ring))) :: Stats :: of(3, 15)
pipe([{ hp: 1 }, { mp: 2 }], A.foldMap(SUM)(EM.fromPartial(Pool, 0))) :: Stats :: of(1, 2)
pipe(rings, RA.intercalate(SUM)(a)) :: Stats :: of(7, 22)
pipe(O.some(hero), O.foldMap(SUM)(({ stats }) => stats)) :: Stats :: a
pipe(E.left(1), E.foldMap(SUM)(() => a)) :: Stats :: of(0, 0)
pipe({ x: a, y: b }, R.foldMap(Str.Ord)(SUM)((ring) => ring)) :: Stats :: of(4, 7)
pipe(Tree.make(a, [Tree.of(b)]), Tree.foldMap(SUM)((ring) => ring)) :: Stats :: of(4, 7)
pipe(new Set([a, b]), RS.foldMap(ORD, SUM)((ring) => ring)) :: Stats :: of(4, 7)
Applicative.getApplicativeMonoid(O.Applicative)(SUM).empty :: O.Option<Stats> :: O.some(of(0, 0))
Writer.execute(Writer.getMonad(SUM).chain(Writer.tell(a), () => Writer.tell(b))) :: Stats :: of(4, 7)
A.traverse(Const.getApplicative(SUM))((ring: Stats) => Const.make(ring))(rings).hp :: number :: 5
E.getFilterable(SUM).filter(E.right(1), () => false) :: E.Either<Stats, number> :: E.left(of(0, 0))
pipe(of(a, b), EM.foldMap(SUM)((ring) => ring)) :: Stats :: of(4, 7)`

const EQUALITY = `
pipe(rings, RA.uniq(EQ)) :: ReadonlyArray<Stats> :: [b, a]
NEA.uniq(EQ)(rings) :: NEA.NonEmptyArray<Stats> :: [b, a]
pipe(rings, NEA.group(EQ)) :: Array<NEA.NonEmptyArray<Stats>> :: [[b], [a, a]]
pipe([a], A.elem(EQ)(twin)) :: boolean :: true
pipe([a], A.union(EQ)([twin, b])) :: Array<Stats> :: [a, b]
pipe(rings, RA.intersection(EQ)([b])) :: ReadonlyArray<Stats> :: [b]
pipe(rings, RA.difference(EQ)([a])) :: ReadonlyArray<Stats> :: [b]
RA.getUnionMonoid(EQ).concat([a], [twin]) :: ReadonlyArray<Stats> :: [a]
pipe(O.some(a), O.elem(EQ)(twin)) :: boolean :: true
pipe({ x: a }, R.isSubrecord(EQ)({ x: twin, y: b })) :: boolean :: true
pipe(rings, RS.fromReadonlyArray(EQ)) :: ReadonlySet<Stats> :: new Set([b, a])
pipe(new Set([a]), S.insert(EQ)(twin)) :: Set<Stats> :: new Set([a])
pipe(new Set([1, 2]), S.map(EQ)(() => of(1, 5))) :: Set<Stats> :: new Set([a])
pipe(new Map([[a, 1]]), M.lookup(EQ)(twin)) :: O.Option<number> :: O.some(1)
pipe(new Map([[a, 1]]), RM.upsertAt(EQ)(twin, 2)) :: ReadonlyMap<Stats, number> :: new Map([[a, 2]])
pipe([hero, { stats: twin, gold: 0 }], A.uniq(Eq.struct({ stats: EQ, gold: N.Eq })))[0].stats :: Stats :: a
pipe([hero, hero], A.uniq(pipe(EQ, Eq.contramap((h: Hero) => h.stats)))) :: Array<Hero> :: [hero]
Eq.getMonoid<Stats>().concat(EQ, EQ).equals(a, twin) :: boolean :: true
EM.getEq(Pool, EQ).equals(of(a, b), of(twin, b)) :: boolean :: true`

const ORDER = `
pipe(rings, A.sort(ORD)) :: Array<Stats> :: [a, a, b]
pipe(rings, RNEA.sortBy([ORD])) :: RNEA.ReadonlyNonEmptyArray<Stats> :: [a, a, b]
pipe([a, b], A.sort(Ord.reverse(ORD))) :: Array<Stats> :: [b, a]
pipe(rings, NEA.max(ORD)) :: Stats :: b
RNEA.min(ORD)(rings) :: Stats :: a
Ord.max(ORD)(a, b) :: Stats :: b
Ord.clamp(ORD)(a, b)(of(9, 9)) :: Stats :: b
Ord.between(ORD)(a, b)(of(2, 0)) :: boolean :: true
Ord.lt(ORD)(a, b) :: boolean :: true
Ord.equals(ORD)(a)(twin) :: boolean :: true
Semigroup.min(ORD).concat(a, b) :: Stats :: a
Monoid.max({ ...ORD, top: b, bottom: a }).empty :: Stats :: a
Bounded.clamp({ ...ORD, top: b, bottom: a })(of(0, 0)) :: Stats :: a
Ord.getMonoid<Stats>().concat(ORD, ORD).compare(a, b) :: Ordering :: -1
pipe(ORD, Ord.contramap((h: Hero) => h.stats)).compare(hero, hero) :: Ordering :: 0
pipe(rings, A.sort(pipe(N.Ord, Ord.contramap((stats: Stats) => EM.sum(stats))))) :: Array<Stats> :: [b, a, a]
pipe(new Set([b, a]), S.toArray(ORD)) :: Array<Stats> :: [a, b]
pipe(new Map([[b, 1], [a, 2]]), M.keys(ORD)) :: Array<Stats> :: [a, b]
pipe(new Map([[1, b], [2, a]]), RM.values(ORD)) :: ReadonlyArray<Stats> :: [a, b]
pipe(of(a, b), EM.rank(ORD))[0][1] :: Stats :: b`

/** Containers whose instance is built from the instance for what they hold: [the instance, its type, a value]. */
const holdersWith = (get, ours, theirs) => [
  [`O.${get}(${ours})`, 'O.Option<Stats>', 'O.some(X)'],
  [`A.${get}(${ours})`, 'Array<Stats>', '[X]'],
  [`RA.${get}(${ours})`, 'ReadonlyArray<Stats>', '[X]'],
  [`${get.slice('get'.length)}.tuple(${ours}, ${theirs})`, 'readonly [Stats, number]', '[X, 1]'],
  ...(get === 'getOrd'
    ? []
    : [
        [`E.${get}(${theirs}, ${ours})`, 'E.Either<number, Stats>', 'E.right(X)'],
        [`These.${get}(${theirs}, ${ours})`, 'These.These<number, Stats>', 'These.right(X)'],
        [`NEA.${get}(${ours})`, 'NEA.NonEmptyArray<Stats>', '[X]'],
        [`Tree.${get}(${ours})`, 'Tree.Tree<Stats>', 'Tree.of(X)'],
        [`S.${get}(${ours})`, 'Set<Stats>', 'new Set([X])'],
        [`M.${get}(${theirs}, ${ours})`, 'Map<number, Stats>', 'new Map([[1, X]])'],
        [`${get.slice('get'.length)}.struct({ stats: ${ours} })`, '{ readonly stats: Stats }', '{ stats: X }'],
      ]),
]

const HOLDERS = [
  ...holdersWith('getEq', 'EQ', 'N.Eq').flatMap(([eq, type, held]) => [
    `${eq} :: Eq.Eq<${type}>`,
    `${eq}.equals(${held.replace('X', 'a')}, ${held.replace('X', 'twin')}) :: boolean :: true`,
  ]),
  ...holdersWith('getOrd', 'ORD', 'N.Ord').flatMap(([ord, type, held]) => [
    `${ord} :: Ord.Ord<${type}>`,
    `${ord}.compare(${held.replace('X', 'a')}, ${held.replace('X', 'b')}) :: Ordering :: -1`,
  ]),
  ...holdersWith('getShow', 'SHOW', 'N.Show').flatMap(([show, type, held]) => [
    // Nothing comes out of a Show, so it may take an enumap of any schema.
    `${show} :: Show.Show<${type.replace('Stats', 'EM.EnumapBase<EM.Schema, number>')}>`,
    `${show}.show(${held.replace('X', 'a')}).includes('Enumap { hp: 1, mp: 5 }') :: boolean :: true`,
  ]),
].join('\n')

const FUNCTORS = `
pipe(a, P.map(FUNCTOR)(String)) :: Of<string> :: of('1', '5')
pipe(a, P.mapWithIndex(EM.FunctorWithIndex)((_, n) => n + 1)) :: Stats :: of(2, 6)
pipe(a, P.pipeable(APPLY).map((n) => n + 1)) :: Stats :: of(2, 6)
pipe(of(O.some(1), O.none), Functor.map(FUNCTOR, O.Functor)((n) => n + 1)) :: Of<O.Option<number>> :: of(O.some(2), O.none)
pipe(O.some(a), Functor.map(O.Functor, FUNCTOR)((n) => n + 1)) :: O.Option<Stats> :: O.some(of(2, 6))
pipe(of(Math.abs, Math.sign), Functor.flap(FUNCTOR)(-3)) :: Stats :: of(3, -1)
pipe(a, Functor.bindTo(FUNCTOR)('n')).hp.n :: number :: 1
pipe(a, Functor.bindTo(FUNCTOR)('n'), Functor.let(FUNCTOR)('twice', ({ n }) => 2 * n)).mp.twice :: number :: 10
pipe(of(O.some(1), O.none), OT.map(FUNCTOR)((n) => n + 1)) :: Of<O.Option<number>> :: of(O.some(2), O.none)
pipe(of(O.some(1), O.none), OT.match(FUNCTOR)(() => 0, (n) => n)) :: Stats :: of(1, 0)
pipe(a, ET.rightF(FUNCTOR)) :: Of<E.Either<never, number>> :: of(E.right(1), E.right(5))
Apply.sequenceS(APPLY)({ a, b }) :: Of<{ a: number; b: number }> :: of({ a: 1, b: 3 }, { a: 5, b: 2 })
Apply.sequenceT(APPLY)(a, of('x', 'y')) :: Of<[number, string]> :: of([1, 'x'], [5, 'y'])
pipe(of(Math.abs, Math.sign), P.ap(APPLY)(b)) :: Stats :: of(3, 1)
pipe(of(O.some(Math.abs), O.none), Apply.ap(APPLY, O.Apply)(of(O.some(-1), O.some(2)))) :: Of<O.Option<number>> :: of(O.some(1), O.none)
pipe(a, Apply.apFirst(APPLY)(b)) :: Stats :: a
pipe(a, Apply.apSecond(APPLY)(b)) :: Stats :: b
pipe(a, Functor.bindTo(FUNCTOR)('now'), Apply.apS(APPLY)('most', b)).hp.most :: number :: 3
Apply.sequenceS(APPLICATIVE)({ a, b }) :: Of<{ a: number; b: number }> :: of({ a: 1, b: 3 }, { a: 5, b: 2 })
Apply.sequenceT(APPLICATIVE)(a, b) :: Of<[number, number]> :: of([1, 3], [5, 2])
pipe(a, Apply.apSecond(APPLICATIVE)(b)) :: Stats :: b
Apply.getApplySemigroup(APPLICATIVE)(N.SemigroupSum) :: Semigroup.Semigroup<Stats>
Monoid.concatAll(Applicative.getApplicativeMonoid(APPLICATIVE)(N.MonoidSum))(rings) :: Stats :: of(5, 12)
pipe(rings, A.sequence(APPLICATIVE)) :: Of<Array<number>> :: of([3, 1, 1], [2, 5, 5])
pipe([1, 2], RA.traverse(APPLICATIVE)((n) => of(n, -n))) :: Of<ReadonlyArray<number>> :: of([1, 2], [-1, -2])
pipe(O.some(a), O.sequence(APPLICATIVE)) :: Of<O.Option<number>> :: of(O.some(1), O.some(5))
pipe({ x: a, y: b }, R.sequence(APPLICATIVE)) :: Of<Record<'x' | 'y', number>> :: of({ x: 1, y: 3 }, { x: 5, y: 2 })
pipe(Tree.of(a), Tree.sequence(APPLICATIVE)) :: Of<Tree.Tree<number>> :: of(Tree.of(1), Tree.of(5))
pipe([1, 2], A.wither(APPLICATIVE)((n) => of(O.some(n), O.none))) :: Of<Array<number>> :: of([1, 2], [])
pipe(of(a, b), EM.sequence(APPLICATIVE)) :: Of<Stats> :: of(of(1, 3), of(5, 2))
Foldable.toReadonlyArray(FOLDABLE)(a) :: ReadonlyArray<number> :: [1, 5]
Foldable.intercalate(Str.Monoid, FOLDABLE)('/', of('x', 'y')) :: string :: 'x/y'
pipe(a, P.reduce(FOLDABLE)('', (text, n) => text + n)) :: string :: '15'
pipe(a, P.reduceRight(FOLDABLE)('', (n, text) => text + n)) :: string :: '51'
pipe(a, P.foldMap(FOLDABLE)(N.MonoidSum)((n) => n)) :: number :: 6
R.fromFoldableMap(N.SemigroupSum, FOLDABLE)(a, (n) => ['x', n]).x :: number :: 6
M.fromFoldable(Str.Eq, N.SemigroupSum, FOLDABLE)(of<[string, number]>(['x', 1], ['x', 2])) :: Map<string, number> :: new Map([['x', 3]])
pipe(EM.values(a), Foldable.reduceM(O.Monad, RA.Foldable)(0, (total, n) => O.some(total + n))) :: O.Option<number> :: O.some(6)
TRAVERSABLE.traverse(O.Applicative)(a, O.some) :: O.Option<Stats> :: O.some(a)
TRAVERSABLE.sequence(E.Applicative)(of(E.right<string, number>(1), E.left('no'))) :: E.Either<string, Stats> :: E.left('no')
pipe(of([1], [2]), EM.traverse(O.Applicative)(A.traverse(O.Applicative)(O.some))) :: O.Option<Of<Array<number>>> :: O.some(of([1], [2]))
pipe(of([1], [2]), EM.map(A.filter((n) => n > 1))) :: Of<Array<number>> :: of([], [2])
pipe(a, P.reduceWithIndex(EM.FoldableWithIndex)(0, (_, total, n) => total + n)) :: number :: 6
pipe(a, P.reduceRightWithIndex(EM.FoldableWithIndex)('', (_, n, text) => text + n)) :: string :: '51'
pipe(a, P.foldMapWithIndex(EM.TraversableWithIndex)(N.MonoidSum)((key, n) => (key === Pool.keys[1] ? n : 0))) :: number :: 5
EM.TraversableWithIndex.traverseWithIndex(O.Applicative)(a, (_, n) => O.some(n)) :: O.Option<Stats> :: O.some(a)
pipe(rings, Traversable.traverse(A.Traversable, TRAVERSABLE)(O.Applicative)(O.some)) :: O.Option<Array<Stats>> :: O.some(rings)`

/** What docs/pitfalls.md says does not compile. */
const PITFALLS = `
const byTotal = pipe(N.Ord, Ord.contramap(EM.sum)); pipe(rings, A.sort(byTotal))
pipe(rings, A.sort(pipe(N.Ord, Ord.contramap(EM.get('hp')))))
Apply.getApplySemigroup(APPLY)(N.SemigroupSum).concat(a, b).hp
pipe(a, Foldable.reduceM(O.Monad, FOLDABLE)(0, (total, n) => O.some(total + n)))
Foldable.traverse_(O.Applicative, FOLDABLE)(a, O.some)
pipe(rings, Foldable.reduce(A.Foldable, FOLDABLE)(0, (total, n) => total + n))
pipe(of([1], [2]), Foldable.foldMap(FOLDABLE, A.Foldable)(N.MonoidSum)((n) => n))
pipe(of([1], [2]), Traversable.traverse(TRAVERSABLE, A.Traversable)(O.Applicative)(O.some))
pipe(of([1], [2]), FunctorWithIndex.mapWithIndex(EM.FunctorWithIndex, A.FunctorWithIndex)((_, n) => n))
pipe(of([1], [2]), Filterable.filter(FUNCTOR, A.Filterable)((n: number) => n > 1))
pipe(of([O.some(1)], []), Compactable.compact(FUNCTOR, A.Compactable))`

const MODULES = {
  ...{ A: 'Array', E: 'Either', ET: 'EitherT', F: 'function', M: 'Map', N: 'number', NEA: 'NonEmptyArray' },
  ...{ O: 'Option', OT: 'OptionT', P: 'pipeable', R: 'Record', RA: 'ReadonlyArray', RM: 'ReadonlyMap' },
  ...{ RNEA: 'ReadonlyNonEmptyArray', RR: 'ReadonlyRecord', RS: 'ReadonlySet', S: 'Set', Str: 'string' },
}
const NAMED_MODULES = `Applicative Apply Bounded Compactable Const Eq Filterable Foldable Functor FunctorWithIndex Magma
Monoid Ord Semigroup Show These Traversable Tree Tuple Writer`.split(/\s/)

const SCHEMAS = {
  list: "const Pool = EM.schema(['hp', 'mp'])",
  numbers: 'enum Key { hp, mp }; const Pool = EM.schemaFromEnum(Key)',
  strings: "enum Key { Health = 'hp', Mana = 'mp' }; const Pool = EM.schemaFromEnum(Key)",
}

const headFor = (schema) => `import * as EM from 'enumap'
import { pipe } from 'fp-ts/function'
import type { Ordering } from 'fp-ts/Ordering'
${[...Object.entries(MODULES), ...NAMED_MODULES.map((name) => [name, name])].map(([name, path]) => `import * as ${name} from 'fp-ts/${path}'`).join('\n')}
type Same<X, Y> = (<T>(t: T) => T extends X ? 1 : 2) extends <T>(t: T) => T extends Y ? 1 : 2 ? true : false
declare const check: <X>(actual: X) => { is: <Y>(...expected: Same<X, Y> extends true ? [unknown?] : [never, never]) => void }
${schema}
type Of<V> = EM.Enumap<typeof Pool, V>
type Stats = Of<number>
type Hero = { stats: Stats; gold: number }
const of = <V>(hp: V, mp: V): Of<V> => EM.fromRecord(Pool)<V>({ hp, mp })
const [a, b, twin] = [of(1, 5), of(3, 2), of(1, 5)]
const rings: NEA.NonEmptyArray<Stats> = [b, a, twin]
const hero: Hero = { stats: a, gold: 0 }
${Object.entries(INSTANCES)
  .map(([name, code]) => `const ${name} = ${code}`)
  .join('\n')}`

const linesOf = (...tables) => tables.flatMap((table) => table.trim().split('\n'))

const asCase = (row) => {
  const [code, type, value = ''] = row.split(' :: ')
  return { code: type ? `check(${code}).is<${type}>(${value})` : code, isRight: true, hasValue: value !== '' }
}

const ROWS = linesOf(
  SEMIGROUPS,
  ...['SUM', 'GROUP', 'BY_KEY'].map((monoid) => MONOIDS.replaceAll('SUM', monoid)),
  ...[EQUALITY, ORDER, HOLDERS, FUNCTORS],
)
const CASES = [...ROWS.map(asCase), ...linesOf(PITFALLS).map((code) => ({ code, isRight: false }))]

const inline = (code) => code.replace(/\b[A-Z_]{2,}\b/g, (word) => INSTANCES[word] ?? word)

/** By file name, with one case on each line. */
exports.combinators = Object.fromEntries(
  Object.entries(SCHEMAS).map(([kind, schema]) => {
    const head = headFor(schema)
    const cases = CASES.flatMap((example) => [example, { ...example, code: inline(example.code) }])
    const text = [head, ...cases.map(({ code }) => `{ ${code} }`)].join('\n')
    return [`combinators-${kind}.ts`, { text, firstLine: head.split('\n').length + 1, cases }]
  }),
)
