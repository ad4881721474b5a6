import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { deepStrictEqual as same } from 'node:assert'
import { expectedTotals, factsFor, item, itemsOf, loadouts, Stat, totalsInReach } from '../../helpers/loadouts'
import { anyAmount } from '../../helpers/modifiers'
import { meant, nearest } from '../../helpers/oracle'

const viaJson = (u) => JSON.parse(JSON.stringify(u))

const check = (loadout) => {
  const { worn, shuffled, round, roundTotal, formulas } = loadout
  const facts = factsFor(loadout)
  const expected = totalsInReach(loadout)
  const base = EM.fromRecord(Stat)(loadout.base)
  const rules = { round, roundTotal, formulas, facts }
  const folded = EM.concatAll(Stat, Mod.Monoid)(itemsOf(shuffled))
  const totalsIn = EM.map(({ total }) => total)
  const results = [
    Mod.applyAll(itemsOf(worn), rules)(base),
    Mod.applyAll(itemsOf(shuffled), rules)(base),
    Mod.applyAll(viaJson(itemsOf(shuffled)).map(item), rules)(base),
    Mod.applyAll([folded], rules)(base),
    totalsIn(Mod.breakdownAll(itemsOf(shuffled), rules)(base)),
  ]
  for (const result of results) same({ ...result }, expected)

  const forOne = { round, roundTotal, facts: { ...facts, high: expected.c > 5, b: expected.b, c: expected.c } }
  same(
    [Mod.applyOne(folded.a, forOne)(base.a), Mod.breakdownOne(viaJson(folded.a), forOne)(base.a).total],
    [expected.a, expected.a],
  )

  // These two take no rules, so they get the terms that name no fact.
  const namesNoFact = ({ when, unless, per }) =>
    [when, unless, per].flat().every((name) => !(name?.split(/[ <>=]/)[0] in facts))
  const plain = EM.map(Mod.filter(namesNoFact))(folded)
  const kept = worn.filter(([, { terms }]) => namesNoFact(terms[0]))
  if (kept.some(([, { terms }]) => terms[0].kind === 'times' && terms[0].per)) return
  const bare = expectedTotals({ worn: kept, base }, facts)
  for (const result of [Mod.apply(plain)(base), totalsIn(Mod.breakdownAll([plain])(base))]) same({ ...result }, bare)
}

test.each([
  [0, 6, 1000],
  [0, 40, 80],
  [90, 200, 20],
])(
  'with %i to %i terms on a key, a total is the nearest double in any order and by every function',
  (least, most, numRuns) => {
    fc.assert(fc.property(loadouts(most, least), check), { numRuns })
  },
)

test('scale agrees with exact fractions', () => {
  fc.assert(
    fc.property(anyAmount, anyAmount, (amount, factor) => {
      fc.pre(factor !== 1)
      const scaled = (make) => Mod.scale(factor)(make(amount)).terms[0].amount
      const product = nearest(meant(amount).mul(meant(factor)))
      const further = nearest(meant(amount).sub(1).mul(meant(factor)).add(1))
      same([Mod.flat, Mod.percent, Mod.times].map(scaled), [
        product,
        product,
        amount < 0 ? further : Math.max(further, 0),
      ])
    }),
    { numRuns: 300 },
  )
})
