// The table "Coming from a Record" in docs/guide.md. tests/docs/porting.test.ts checks the values.
import * as EM from 'enumap'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'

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
