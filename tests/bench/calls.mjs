// The calls that the docs teach, for a race between two builds of enumap.
import { decoder, EM, Mod } from './build.mjs'
import { keysFor, recordsFor } from './data.mjs'
import { CONDITIONAL, DECIMALS, IRRATIONAL, picker, termsFor, WHOLE } from './items.mjs'
import { serve, setup } from './serve.mjs'

const CALLS = 64

const worksFor = (keys) => {
  const schema = EM.schema(keys)
  const [first, second, third] = keys
  const records = recordsFor(keys, setup.values, CALLS)
  const bases = records.map(EM.fromRecord(schema))
  const item = EM.fromPartial(schema, Mod.empty)
  const built = (terms) =>
    EM.fromEntries(schema, Mod.Monoid)(terms.map(({ key, kind, amount, ...tags }) => [key, Mod[kind](amount, tags)]))
  const Item = decoder(schema, Mod.decoder())
  const loaded = (terms) => Item.decode(JSON.parse(JSON.stringify(built(terms)))).right

  const applying = (effects, make, rulesFor, termsPerItem) => {
    const pick = picker()
    const items = termsFor(keys, effects, pick, termsPerItem).map(make)
    const dozens = bases.map(() => Array.from({ length: 12 }, () => pick(items)))
    return (i) => Mod.applyAll(dozens[i], rulesFor())(bases[i])
  }
  const rounding = { round: Math.floor }
  const withFacts = { facts: { wet: true, prone: false } }
  // Spreading a model costs what a literal does, where computed keys would cost more than the call.
  const [pair, single, effect, formula] = [
    { [first]: 3, [third]: 5 },
    { [third]: 5 },
    { [third]: Mod.empty },
    { [first]: Number },
  ]
  const withField = (model, key, value) => {
    const record = { ...model }
    record[key] = value
    return record
  }
  const hit = [Mod.flat(5), Mod.times(0.7), Mod.percent(12.5)].reduce(Mod.Monoid.concat)
  const stats = EM.fromRecord(schema)
  const explained = (effects) => {
    const items = termsFor(keys, effects, picker()).slice(0, 12).map(built)
    return (i) => Mod.breakdownAll(items, rounding)(bases[i]).wisdom.rows
  }

  const text = Mod.decoder({ names: [...keys, 'bloodied'], types: ['status'] })
  const cells = [
    '+5',
    'x1.15, +20% when Bloodied',
    `+1 per 2 ${second} limit 5 stage 1`,
    '+2 type status, at most 14',
    '',
  ]

  return {
    'subtract, 2 keys': (i) => EM.subtract({ ...pair })(bases[i]),
    'setMany, 2 keys': (i) => EM.setMany({ ...pair })(bases[i]),
    'covers, 1 key': (i) => EM.covers({ ...single })(bases[i]),
    'add, every key': (i) => EM.add(records[i])(bases[i]),
    'add, an enumap': (i) => EM.add(bases[0])(bases[i]),
    sum: (i) => EM.sum(bases[i]),
    negate: (i) => EM.negate(bases[i]),
    scale: (i) => EM.scale(3)(bases[i]),
    'applyAll, whole': applying(WHOLE, built, () => undefined),
    'applyAll, decimals': applying(DECIMALS, built, () => rounding),
    'applyAll, formula': applying(DECIMALS, built, () => ({
      round: Math.floor,
      formulas: withField(formula, first, (totals) => 10 + 2 * totals[second]),
    })),
    'applyAll, loaded': applying(DECIMALS, loaded, () => rounding),
    'applyAll, irrational': applying(IRRATIONAL, built, () => rounding),
    'applyAll, types and conditions': applying(CONDITIONAL, built, () => withFacts, 6),
    'build an item': (i) => item(withField(effect, third, Mod.flat(i, { source: 'Ring', type: 'item' }))),
    'list the terms': () => Mod.terms(hit),
    breakdownAll: explained(DECIMALS),
    'read text': (i) => text.decode(cells[i % cells.length]).right,
    applyOne: (i) => Mod.applyOne(hit, rounding)(i),
    "set on another library's copy": (
      (copy) => (i) =>
        EM.set(first, i + 100)(copy)
    )(Object.assign(Object.create(Object.getPrototypeOf(bases[0])), stats(bases[0]))),
  }
}

// A game has several schemas, so no call site inside the library sees only the measured one.
const isWarmed = ([work]) => !work.includes('copy')
const others = [3, 4, 5, 8, 12].flatMap((length, n) =>
  Object.entries(worksFor(keysFor('abcde'[n], length))).filter(isWarmed),
)
for (let round = 0; round < 600; round++) for (const [, call] of others) call(round % CALLS)

const works = Object.entries(worksFor(keysFor('stat', setup.size)))
serve(Object.fromEntries(works.map(([work, call]) => [work, [CALLS, call]])))
