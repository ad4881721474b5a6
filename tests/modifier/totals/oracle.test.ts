import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { deepStrictEqual as same } from 'node:assert'
import { anyAmount, anyCondition, anySingle } from '../../helpers/modifiers'
import { meant, nearest, oracleTotal } from '../../helpers/oracle'

// Declared against the order in which they read each other: a reads b and c, and b reads c.
const Stat = EM.schema(['a', 'b', 'c'])
const FACTS = ['on', 'off', 'stacks']
const item = EM.fromPartial(Stat, Mod.empty)
const viaJson = (u) => JSON.parse(JSON.stringify(u))

const termsAt = (key, names, maxLength) => {
  const name = fc.constantFrom(...names, ...FACTS)
  return fc.array(
    anySingle({ name, condition: anyCondition(name) }).map((modifier) => [key, modifier]),
    { maxLength, size: 'max' },
  )
}

const anyRound = fc.constantFrom(
  undefined,
  Math.floor,
  (value) => Math.round(value * 10) * 0.1,
  (value, stage) => (stage > 0 ? Math.ceil(value) : value),
)

const loadouts = (most) =>
  fc
    .tuple(termsAt('a', ['b', 'c', 'high'], most), termsAt('b', ['c', 'high'], 5), termsAt('c', [], most))
    .map((lists) => lists.flat())
    .chain((worn) =>
      fc.record({
        worn: fc.constant(worn),
        shuffled: fc.shuffledSubarray(worn, { minLength: worn.length }),
        base: fc.record({ a: anyAmount, b: anyAmount, c: anyAmount }),
        stacks: anyAmount,
        round: anyRound,
        formulas: fc.constantFrom(undefined, { b: (totals, base) => base + totals.c * 1.15 }),
      }),
    )

const expectedTotals = ({ worn, base, round, formulas }, facts) => {
  const totals = {}
  const numberOf = (name) => totals[name] ?? Number(name === 'high' ? facts.high(totals) : facts[name])
  for (const key of ['c', 'b', 'a']) {
    const terms = worn.flatMap(([at, modifier]) => (at === key ? modifier.terms : []))
    const formula = formulas?.[key]
    const start = formula ? formula(totals, base[key]) : base[key]
    totals[key] = oracleTotal(start, terms, { numberOf, round, isDerived: Boolean(formula) })
  }
  return totals
}

const check = (loadout) => {
  const { worn, shuffled, stacks, round, formulas } = loadout
  const facts = { on: true, off: false, stacks, high: (totals) => totals.c > 5 }
  let expected
  try {
    expected = expectedTotals(loadout, facts)
  } catch (error) {
    fc.pre(error.message !== 'out of reach')
    throw error
  }
  const base = EM.fromRecord(Stat)(loadout.base)
  const rules = { round, formulas, facts }
  const itemsOf = (list) => list.map(([key, modifier]) => item({ [key]: modifier }))
  const folded = EM.concatAll(Stat, Mod.Monoid)(itemsOf(shuffled))
  const totalsIn = EM.map(({ total }) => total)
  const results = [
    Mod.applyAll(itemsOf(worn), rules)(base),
    Mod.applyAll(itemsOf(shuffled), rules)(base),
    Mod.applyAll(viaJson(itemsOf(shuffled)).map(item), rules)(base),
    Mod.applyAll([folded], rules)(base),
    totalsIn(Mod.explainAll(itemsOf(shuffled), rules)(base)),
  ]
  for (const result of results) same({ ...result }, expected)

  const forOne = { round, facts: { ...facts, high: expected.c > 5, b: expected.b, c: expected.c } }
  same(
    [Mod.applyOne(folded.a, forOne)(base.a), Mod.explainOne(viaJson(folded.a), forOne)(base.a).total],
    [expected.a, expected.a],
  )

  // These two take no rules, so they get the terms that name no fact.
  const namesNoFact = ({ when, unless, per }) =>
    [when, unless, per].flat().every((name) => !(name?.split(/[ <>=]/)[0] in facts))
  const plain = EM.map(Mod.filter(namesNoFact))(folded)
  const kept = worn.filter(([, { terms }]) => namesNoFact(terms[0]))
  if (kept.some(([, { terms }]) => terms[0].kind === 'times' && terms[0].per)) return
  const bare = expectedTotals({ worn: kept, base }, facts)
  for (const result of [Mod.apply(plain)(base), totalsIn(Mod.explain(plain)(base))]) same({ ...result }, bare)
}

test.each([
  [6, 1200],
  [40, 100],
])(
  'with up to %i terms on a key, a total is the nearest double in any order and by every function',
  (most, numRuns) => {
    fc.assert(fc.property(loadouts(most), check), { numRuns })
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
