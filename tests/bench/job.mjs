// The totals of 1,000 characters of 24 stats. Each wears 12 items that were loaded from text, with decimals,
// two stages, rounding, two formulas, a `per` and a `when`.
import { decoder, EM, Mod } from './build.mjs'
import { keysFor, recordsFor } from './data.mjs'
import { DECIMALS, picker, termsFor } from './items.mjs'
import { gameLoop, tightLoop } from './loops.mjs'
import { serve, setup } from './serve.mjs'

const EFFECTS = [
  ...DECIMALS,
  ['times', 1.1, undefined, { stage: 1 }],
  ['flat', 1, undefined, { stage: 1 }],
  ['flat', 0.5, undefined, { per: 'rage' }],
  ['percent', 20, undefined, { when: 'bloodied' }],
]

const withEnumap = (keys) => {
  const schema = EM.schema(keys)
  const types = DECIMALS.flatMap(([, , type]) => type ?? [])
  const Item = decoder(schema, Mod.decoder({ names: [...keys, 'rage', 'bloodied'], types }), { fallback: Mod.empty })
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

const WAYS = { enumap: withEnumap, 'tight loop': tightLoop, 'one-game loop': gameLoop }

const prepare = (keys, count) => {
  const { base, item, apply } = WAYS[setup.name](keys)
  const pick = picker()
  const items = termsFor(keys, EFFECTS, pick, 3).map(item)
  const characters = recordsFor(keys, setup.values, count).map((record, n) => ({
    base: base(record),
    worn: Array.from({ length: 12 }, () => pick(items)),
    facts: { rage: n % 6, bloodied: n % 3 === 0 },
  }))
  return () => characters.map(({ base, worn, facts }) => apply(base, worn, facts))
}

const others = [4, 5, 6, 8, 12].map((length, n) => prepare(keysFor('abcde'[n], length), 20))
for (let round = 0; round < 100; round++) for (const job of others) job()

serve({ 'whole job, 24 stats': [1, prepare(keysFor('stat', 24), 1000)] }, (characters) => characters.map(Object.values))
