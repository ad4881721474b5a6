// Times the totals of 1,000 characters of 24 stats. Each wears 12 items that were loaded from text, with decimals,
// two stages, rounding, two formulas, a `per` and a `when`.
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import { keysFor, recordsFor } from './data.mjs'
import { DECIMALS, picker, termsFor } from './items.mjs'
import { printTimes } from './timing.mjs'

const [name, , only] = process.argv.slice(2)

const EFFECTS = [
  ...DECIMALS,
  ['times', 1.1, undefined, { stage: 1 }],
  ['flat', 1, undefined, { stage: 1 }],
  ['flat', 0.5, undefined, { per: 'rage' }],
  ['percent', 20, undefined, { when: 'bloodied' }],
]

const withEnumap = (keys) => {
  const schema = EM.schema(keys)
  const Item = decoder(schema, Mod.decoder([...keys, 'rage', 'bloodied']), { fallback: Mod.empty })
  const [first, second] = keys
  const formulas = {
    [keys.at(-2)]: (totals) => 10 + 2 * totals[first],
    [keys.at(-1)]: (totals, base) => base + totals[second] * 1.5,
  }
  return {
    base: EM.fromRecord(schema),
    item: (terms) => {
      const row = {}
      for (const { key, ...term } of terms) row[key] = `${row[key] ?? ''}${Mod.show(term)};`
      return Item.decode(row).right
    },
    apply: (base, items, facts) => Mod.applyAll(items, { round: Math.floor, formulas, facts })(base),
  }
}

/** The same rules in floats, with no checks and no freezing. It knows that the two formulas come last. */
const byHand = (keys) => {
  const isPenalty = ({ kind, amount }) => amount < (kind === 'times' ? 1 : 0)
  const isOutranked = (term, index, terms) =>
    terms.some(
      (other, at) =>
        other.type === term.type &&
        other.kind === term.kind &&
        other.stage === term.stage &&
        isPenalty(other) === isPenalty(term) &&
        (other.amount === term.amount ? at < index : other.amount < term.amount === isPenalty(term)),
    )
  const runStage = (start, terms, stage, facts) => {
    let [flat, percent, times, floor, cap] = [0, 0, 1, -Infinity, Infinity]
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i]
      if (term.stage !== stage || (term.when && !facts[term.when])) continue
      if (term.type && isOutranked(term, i, terms)) continue
      const amount = term.per ? term.amount * facts[term.per] : term.amount
      if (term.kind === 'flat') flat += amount
      else if (term.kind === 'percent') percent += amount
      else if (term.kind === 'times') times *= amount
      else if (term.kind === 'atLeast') floor = Math.max(floor, amount)
      else cap = Math.min(cap, amount)
    }
    // Without the nudge, floats would round some whole totals down, and the two ways would disagree.
    return Math.floor(Math.min(Math.max((((start + flat) * (100 + percent)) / 100) * times, floor), cap) + 1e-9)
  }
  return {
    base: (record) => record,
    item: (terms) =>
      terms.map(({ key, kind, amount, type, stage = 0, per, when }) => ({
        slot: keys.indexOf(key),
        kind,
        amount,
        type,
        stage,
        per,
        when,
      })),
    apply: (base, items, facts) => {
      const piles = keys.map(() => [])
      for (const item of items) for (const term of item) piles[term.slot].push(term)
      const totals = { ...base }
      for (let slot = 0; slot < keys.length; slot++) {
        let start = base[keys[slot]]
        if (slot === keys.length - 2) start = 10 + 2 * totals[keys[0]]
        else if (slot === keys.length - 1) start += totals[keys[1]] * 1.5
        totals[keys[slot]] = runStage(runStage(start, piles[slot], 0, facts), piles[slot], 1, facts)
      }
      return totals
    },
  }
}

const prepare = (keys, count) => {
  const { base, item, apply } = (name === 'enumap' ? withEnumap : byHand)(keys)
  const pick = picker()
  const items = termsFor(keys, EFFECTS, pick, 3).map(item)
  const characters = recordsFor(keys, 'integers', count).map((record, n) => ({
    base: base(record),
    worn: Array.from({ length: 12 }, () => pick(items)),
    facts: { rage: n % 6, bloodied: n % 3 === 0 },
  }))
  return () => characters.map(({ base, worn, facts }) => apply(base, worn, facts))
}

const others = [4, 5, 6, 8, 12].map((length, n) => prepare(keysFor('abcde'[n], length), 20))
for (let round = 0; round < 100; round++) for (const job of others) job()

await printTimes({ 'whole job, 24 stats': [1, prepare(keysFor('stat', 24), 1000)] }, only)
