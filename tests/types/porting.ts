// The two tables for ports in docs/guide.md. tests/docs/porting.test.ts checks the values.
import * as EM from 'enumap'
import { identity, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RR from 'fp-ts/ReadonlyRecord'
import * as Str from 'fp-ts/string'

enum Gem {
  Ruby = 'ruby',
  Onyx = 'onyx',
}
const Gems = EM.schemaFromEnum(Gem)
const Tokens = EM.schema(['ruby', 'onyx', 'gold'])
type Stock = EM.Enumap<typeof Gems, number>

const stock: Stock = EM.fromRecord(Gems)({ ruby: 2, onyx: 0 })

const cost: Partial<Record<Gem, number>> = {}
cost[Gem.Onyx] = 3

const pairs: Array<[Gem, number]> = [
  [Gem.Ruby, 2],
  [Gem.Ruby, -5],
]
const wide = EM.fromRecord(Tokens)({ ...stock, gold: 0 })

export const results = {
  modified: pipe(
    stock,
    EM.modify(Gem.Ruby, (had) => had + 4),
  ) satisfies Stock,
  summed: EM.fromEntries(Gems, N.MonoidSum)(pairs) satisfies Stock,
  counted: EM.tally(Gems)([Gem.Onyx, Gem.Onyx]) satisfies Stock,
  total: EM.sum(EM.fromPartial(Gems, 0)(cost)),
  wide,
  narrow: EM.fromRecord(Gems)(wide) satisfies Stock,
}

const record: RR.ReadonlyRecord<string, number> = EM.toRecord(stock)
const positive = O.fromPredicate((n: number) => n > 0)

/** Each of `ReadonlyRecord`'s functions, beside ours. */
export const counterparts = {
  modifyAt: [RR.modifyAt(Gem.Ruby, Math.sign)(record), O.some(pipe(stock, EM.modify(Gem.Ruby, Math.sign)))],
  updateAt: [RR.updateAt(Gem.Ruby, -1)(record), O.some(pipe(stock, EM.set(Gem.Ruby, -1)))],
  toEntries: [new Map(RR.toEntries(record)), new Map(EM.entries(stock))],
  has: [RR.has('ruby', record), EM.isKey(Gems)('ruby')],
  elem: [
    RR.elem(N.Eq)(2)(record),
    pipe(
      stock,
      EM.some((value) => N.Eq.equals(value, 2)),
    ),
  ],
  fromFoldable: [
    RR.fromFoldable(N.MonoidSum, RA.Foldable)(EM.entries(stock)),
    EM.fromEntries(Gems, N.MonoidSum)(EM.entries(stock)),
  ],
  getUnionSemigroup: [
    RR.getUnionSemigroup(N.SemigroupSum).concat(record, record),
    EM.getSemigroup(Gems, N.SemigroupSum).concat(stock, stock),
  ],
  getTraversable: [
    RR.getTraversable(Str.Ord).traverse(O.Applicative)(record, O.some),
    EM.Traversable.traverse(O.Applicative)(stock, O.some),
  ],
  foldMap: [RR.foldMap(Str.Ord)(N.MonoidSum)(Math.abs)(record), EM.foldMap(N.MonoidSum)(Math.abs)(stock)],
  compact: [pipe(record, RR.map(positive), RR.compact), pipe(stock, EM.map(positive), EM.filterMap(identity))],
}

export const mistakes = (
  token: Gem | 'gold',
  fixed: Partial<Stock>,
  typed: EM.PartialOf<typeof Gems, number>,
): void => {
  // @ts-expect-error It is read-only.
  fixed.ruby = 1
  // @ts-expect-error It is read-only.
  typed.ruby = 1
  // @ts-expect-error The key may be gold.
  pipe(stock, EM.modify(token, Math.abs))
  // Types cannot see this one.
  pipe(stock, EM.add({ [token]: 1 }))
}
