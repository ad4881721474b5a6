// Random gear and rules for three stats, and the totals that the oracle gives them.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { anyAmount, anyCondition, anySingle } from './modifiers'
import { oracleTotal } from './oracle'

// Declared against the order in which they read each other: a reads b and c, and b reads c.
export const Stat = EM.schema(['a', 'b', 'c'])
const FACTS = ['on', 'off', 'stacks']
export const item = EM.fromPartial(Stat, Mod.empty)

const source = fc.constantFrom(undefined, 'Axe', 'Ring')

const termsAt = (key, names, maxLength, minLength = 0) => {
  const name = fc.constantFrom(...names, ...FACTS)
  return fc.array(
    anySingle({ name, condition: anyCondition(name), source }).map((modifier) => [key, modifier]),
    { minLength, maxLength, size: 'max' },
  )
}

const anyRound = fc.constantFrom(
  undefined,
  Math.floor,
  (value) => Math.round(value * 10) * 0.1,
  (value, stage) => (stage > 0 ? Math.ceil(value) : value),
)

export const loadouts = (most, least = 0) =>
  fc
    .tuple(termsAt('a', ['b', 'c', 'high'], most, least), termsAt('b', ['c', 'high'], 5), termsAt('c', [], most))
    .map((lists) => lists.flat())
    .chain((worn) =>
      fc.record({
        worn: fc.constant(worn),
        shuffled: fc.shuffledSubarray(worn, { minLength: worn.length }),
        base: fc.record({ a: anyAmount, b: anyAmount, c: anyAmount }),
        stacks: anyAmount,
        round: anyRound,
        roundTotal: fc.constantFrom(undefined, undefined, Math.ceil, (value) => Math.floor(value / 5) * 5),
        formulas: fc.constantFrom(undefined, { b: (totals, base) => base + totals.c * 1.15 }),
      }),
    )

export const expectedTotals = ({ worn, base, round, roundTotal, formulas }, facts) => {
  const totals = {}
  const numberOf = (name) => totals[name] ?? Number(name === 'high' ? facts.high(totals) : facts[name])
  for (const key of ['c', 'b', 'a']) {
    const terms = worn.flatMap(([at, modifier]) => (at === key ? modifier.terms : []))
    const formula = formulas?.[key]
    const start = formula ? formula(totals, base[key]) : base[key]
    totals[key] = oracleTotal(start, terms, { numberOf, round, roundTotal, isDerived: Boolean(formula) })
  }
  return totals
}

export const factsFor = ({ stacks }) => ({ on: true, off: false, stacks, high: (totals) => totals.c > 5 })

/** As `expectedTotals`. A loadout with a power that is too large for the oracle is skipped. */
export const totalsInReach = (loadout) => {
  try {
    return expectedTotals(loadout, factsFor(loadout))
  } catch (error) {
    fc.pre(error.message !== 'out of reach')
    throw error
  }
}

export const itemsOf = (worn) => worn.map(([key, modifier]) => item({ [key]: modifier }))
