// How each export of `enumap/Modifier` is used.
import fc from 'fast-check'
import assert from 'node:assert/strict'
import {
  decoded,
  digestOf,
  enumap,
  fieldsOf,
  finite,
  listOf,
  mostly,
  name,
  number,
  oneOf,
  operand,
  recordOf,
  shaped,
  smallSchema,
  someOf,
  use,
  value,
  whole,
} from '../inputs.mjs'
import { gameNames, itemInput, itemOptions, longItemText } from './items.mjs'
import { longText, options, text } from './text.mjs'

const MAKERS = ['flat', 'percent', 'times', 'atLeast', 'atMost', 'setTo']

const fact = oneOf('rage', 'wet')
const comparison = fc
  .tuple(mostly(3, fact, name), oneOf('<', ' <= ', ' > ', '>=', ' = '), oneOf(0, 1))
  .map((parts) => parts.join(''))
const condition = fc.oneof(mostly(3, fact, name), comparison)
const conditions = mostly(2, condition, listOf(condition))

// The oldest releases refuse the later tags, so many terms must have none of those.
const firstTags = { source: oneOf('Axe', ''), type: oneOf('item', 'item', 'status', '', ' ') }
const laterTags = { stage: oneOf(-1, 0, 1, 0.5), when: conditions, unless: conditions }
const count = fc.record(
  { per: mostly(4, fact, name), every: oneOf(2, 0.5, 0.1), limit: finite },
  { requiredKeys: ['per'], noNullPrototype: true },
)
const tags = fc.oneof(
  someOf(firstTags, 2),
  someOf({ ...firstTags, ...laterTags }),
  fc.tuple(someOf({ ...firstTags, ...laterTags }, 4), count).map(([some, counted]) => ({ ...some, ...counted })),
)

const termWith = (anyTags) => fc.tuple(oneOf('flat', 'flat', 'percent', 'times', ...MAKERS), finite, anyTags)
const withUntil = fc.tuple(
  oneOf('flat'),
  finite,
  fc.tuple(tags, finite).map(([some, until]) => ({ ...some, until })),
)

const modifierOf = (term) => recordOf({ $modifier: listOf(term, 4) })
const oldModifier = modifierOf(termWith(someOf(firstTags, 2)))
const stagedModifier = modifierOf(termWith(someOf({ ...firstTags, stage: laterTags.stage }, 2)))
const newModifier = modifierOf(mostly(5, termWith(tags), withUntil))
export const modifier = fc.oneof(oldModifier, stagedModifier, newModifier)

const SIZES = [12, 13, 64, 65, 128, 129, 700]

/** Repeats a few terms, with other amounts, past each size at which the source changes its method. */
const lengthened = ([{ $modifier: terms }, length]) => ({
  $modifier: Array.from({ length: terms.length && length }, (_, i) => {
    const [maker, amount, tags] = terms[i % terms.length]
    return [maker, maker === 'times' ? (96 + (i % 9)) / 100 : amount + (i % 5), tags]
  }),
})
const longModifier = fc.tuple(modifier, oneOf(...SIZES)).map(lengthened)

const listed = (length, termAt) => ({ $modifier: Array.from({ length }, (_, i) => termAt(i)) })

/** Exact arithmetic cuts a long product or sum short, and skips a part that is far smaller than the rest. */
const hugeNumbers = oneOf(
  listed(1000, (i) => ['times', (9990 + (i % 21)) / 10_000, {}]),
  listed(5000, (i) => ['flat', 1 / (5000 + i), {}]),
  listed(41, (i) =>
    i === 20 ? ['flat', 1, { stage: 1 }] : ['times', i < 20 ? 1e300 : 1e-300, { stage: i < 20 ? 0 : 2 }],
  ),
)

const ROUNDS = {
  floor: Math.floor,
  ceil: Math.ceil,
  unchanged: (n) => n,
  'by stage': (n, stage) => (stage > 0 ? Math.round(n) : n),
  'floor, plus the other arguments': (n, ...rest) => Math.floor(n) + digestOf(...rest),
}

/** Depends on all that a function of the totals can see, except the other totals. */
const digestOfCall = (totals, ...rest) => digestOf(Object.keys(totals).length, Object.isFrozen(totals), ...rest)

const FORMULAS = {
  linear: (totals) => 10 + 2 * totals.str,
  third: (totals, base) => base + totals.mp / 3,
  'every argument': (totals, ...rest) => (totals.might ?? totals[2] ?? totals.str) + digestOfCall(totals, ...rest),
  broken: () => NaN,
  wordy: () => 'ten',
}
const FACTS = {
  strong: (totals) => totals.str > 3,
  half: (totals) => totals.str / 2,
  'every argument': (...args) => digestOfCall(...args) / 10,
}

const functionOf = (table, names = Object.keys(table)) => oneOf(...names.map((name) => table[name]))

const withFunction = (other) => fc.oneof(other, functionOf(FACTS))
const factsWith = (choice) =>
  shaped(recordOf({ rage: choice(fc.oneof(oneOf(0, 1, 2), finite)), wet: choice(fc.boolean()) }))
const round = mostly(3, functionOf(ROUNDS), functionOf(ROUNDS, ['floor, plus the other arguments']))
const rulesWith = (facts, more) =>
  fc.oneof(
    oneOf(undefined),
    someOf({ round, ...more }, 2),
    someOf({ round, roundTotal: round, ...more }, 2),
    fc.tuple(facts, someOf({ round, ...more }, 2)).map(([given, some]) => ({ ...some, facts: given })),
  )
const rulesForOne = rulesWith(
  factsWith((plain) => plain),
  {},
)
const formula = functionOf(FORMULAS)
const formulasOf = (anyFormula) => fieldsOf(anyFormula, oneOf('hp', 'hp', 'mp'))
const rules = rulesWith(factsWith(withFunction), {
  formulas: formulasOf(mostly(3, functionOf(FORMULAS, ['linear', 'third', 'every argument']), formula)),
})

const itemsOf = (anyModifier) =>
  listOf(mostly(2, shaped(fieldsOf(anyModifier, name)), enumap(anyModifier), operand(anyModifier)))
const items = fc.oneof(listOf(enumap(stagedModifier)), itemsOf(modifier))

/** `fields` for the common case, and then with a long modifier in place of `modifier`. */
const alsoLong = (fields, run, weight) => [
  use({ modifier, ...fields }, run, weight),
  use({ ...fields, schema: smallSchema, modifier: longModifier }, run, 0.15),
]

const totalOfOne =
  (f) =>
  ({ Modifier }, { base, modifier, rules }) =>
    Modifier[f](modifier, rules)(base)

const allFacts = recordOf({ facts: recordOf({ rage: finite, wet: fc.boolean(), hp: finite, mp: finite, str: finite }) })

/** Bonuses that stop at the same number, of which the order decides what each `applied` is. */
const withTies = fc
  .tuple(fc.array(oneOf('a', 'b', ''), { minLength: 2, maxLength: 4 }), oneOf(...SIZES))
  .map(([types, length]) =>
    listed(length, (i) => (i < types.length ? ['flat', 2, { until: 3, type: types[i] }] : ['flat', 0, {}])),
  )

const forOne = (f) => [
  ...alsoLong({ base: number, rules: rulesForOne }, totalOfOne(f), 10),
  use({ schema: smallSchema, base: finite, modifier: longModifier, rules: allFacts }, totalOfOne(f), 0.3),
  use({ schema: smallSchema, base: oneOf(0), modifier: withTies }, totalOfOne(f), 0.1),
]

const forAll = (f, finish = (result) => result) => {
  const run = ({ Modifier }, { base, items, rules }) => finish(Modifier[f](items, rules)(base))
  const base = enumap(number)
  // A formula may give NaN only if it read one, so both must be common.
  const withNaN = { base: enumap(oneOf(1, NaN)), items: oneOf([]), rules: recordOf({ formulas: formulasOf(formula) }) }
  const readsFacts = listOf(recordOf({ hp: modifierOf(termWith(someOf({ when: fact, unless: fact, per: fact }, 2))) }))
  return [
    use({ base, items, rules }, run, 4),
    use(withNaN, run),
    use({ base, items: readsFacts, rules: recordOf({ facts: factsWith(withFunction) }) }, run),
    use({ schema: smallSchema, base, items: listOf(recordOf({ hp: longModifier }), 2), rules }, run, 0.15),
  ]
}

const forItem = (f) => {
  const run = ({ Modifier }, { base, item }) => Modifier[f](item)(base)
  const base = enumap(number)
  return [
    use({ base, item: mostly(3, enumap(fc.oneof(oldModifier, modifier)), operand(modifier)) }, run, 3),
    use({ schema: smallSchema, base, item: recordOf({ $enumap: fc.tuple(longModifier) }) }, run, 0.1),
  ]
}

const edit = (fields, run, weight) =>
  alsoLong(fields, ({ Modifier }, given) => run(Modifier, given)(given.modifier), weight)

const storedTerm = fc
  .tuple(
    oneOf(...MAKERS),
    value,
    tags,
    someOf({ exact: oneOf(true, false, undefined), wen: oneOf('wet'), until: finite }, 8),
  )
  .map(([kind, amount, some, others]) => ({ kind, amount, ...some, ...others }))
const stored = fc.oneof(
  recordOf({ terms: listOf(storedTerm, 2) }),
  recordOf({ terms: listOf(listOf(shaped(storedTerm), 2), 2) }),
  value,
)

const COPIES = { json: (u) => JSON.parse(JSON.stringify(u)), clone: structuredClone }

const nearlyWhole = oneOf(1_310_900 * 1.15, 1.000004, -99.99999, 1_234_567.8, 0.9999994, 123_456.4, 99_999.5)

const faultPaths = (faults) => ({
  ofRules: faults.filter(({ path }) => path.length === 0).length,
  ofItems: faults.flatMap(({ path }) => path.join('.') || []).sort(),
  areFrozen: [faults, ...faults, ...faults.map(({ path }) => path)].every(Object.isFrozen),
})

export const Modifier = {
  ...Object.fromEntries(
    MAKERS.map((f) => [
      f,
      use({ value, tags: mostly(3, tags, shaped(tags), oneOf(undefined, null)) }, ({ Modifier }, { value, tags }) =>
        Modifier[f](value, tags),
      ),
    ]),
  ),
  empty: use({}, ({ Modifier }) => Modifier.empty),
  Monoid: use({ modifier, times: oneOf(1, 2, 200) }, ({ Modifier: { Monoid } }, { modifier, times }) =>
    JSON.stringify(new Array(times).fill(modifier).reduce(Monoid.concat, Monoid.empty)),
  ),
  concatAll: [
    use({ list: listOf(mostly(4, modifier, stored)) }, ({ Modifier }, { list }) => Modifier.concatAll(list)),
    use({ list: listOf(longModifier) }, ({ Modifier }, { list }) => Modifier.concatAll(list), 0.1),
  ],
  fromTerms: [
    use({ list: listOf(shaped(storedTerm), 2) }, ({ Modifier }, { list }) => Modifier.fromTerms(list)),
    ...edit({}, (Mod) => (modifier) => Mod.fromTerms(Mod.terms(modifier))),
  ],
  // A later release accepts more tags, so only a yes must stay.
  isModifier: [
    use({ stored }, ({ Modifier }, { stored }) => assert.ok(Modifier.isModifier(stored)), 3),
    ...edit({}, (Mod) => (modifier) => Mod.isModifier(structuredClone(modifier))),
  ],

  terms: edit({}, (Mod) => Mod.terms),
  filter: edit({}, (Mod, { watched }) => Mod.filter(watched((term) => term.amount > 1))),
  scale: edit({ factor: number }, (Mod, { factor }) => Mod.scale(factor), 3),
  tag: edit(
    { tags: mostly(3, tags, someOf({ every: oneOf(3), limit: finite, until: finite }, 2)) },
    (Mod, { tags }) => Mod.tag(tags),
    10,
  ),
  simplify: [
    ...edit({}, (Mod) => Mod.simplify),
    ...edit({}, (Mod) => (modifier) => Mod.simplify(Mod.concatAll([modifier, Mod.scale(3)(modifier), modifier])), 3),
  ],
  when: edit({ conditions }, (Mod, { conditions }) => Mod.when(conditions)),
  unless: edit({ conditions }, (Mod, { conditions }) => Mod.unless(conditions)),
  roundTo: use(
    { unit: finite, number, round: oneOf('floor', 'ceil', undefined) },
    ({ Modifier }, { unit, number, round, watched }) => Modifier.roundTo(unit, round && watched(ROUNDS[round]))(number),
    3,
  ),

  format: [
    ...edit({}, (Mod) => Mod.format(), 3),
    ...edit({}, (Mod, { watched }) => Mod.format({ name: watched(String), number: watched(String) })),
    use(
      { modifier: modifierOf(fc.tuple(oneOf(...MAKERS), nearlyWhole, someOf({ when: oneOf('hp < 99.99999') }))) },
      ({ Modifier }, { modifier }) => Modifier.terms(modifier).map(Modifier.format()),
    ),
  ],
  show: [
    ...edit({}, (Mod) => Mod.show, 3),
    // The length of a fraction, with its sign, decides whether it is written as one.
    use({ maker: oneOf(...MAKERS), over: whole(-20_000, 20_000), under: whole(2, 99) }, ({ Modifier }, given) =>
      Modifier.show(Modifier[given.maker](given.over / given.under)),
    ),
    use(
      { text, options },
      ({ Modifier: Mod }, { options }, written) =>
        Mod.show(written(({ Modifier }, { text }) => structuredClone(decoded(Modifier.decoder(options).decode(text))))),
      5,
    ),
  ],
  decoder: [
    use({ text, options }, ({ Modifier }, { text, options }) => decoded(Modifier.decoder(options).decode(text)), 40),
    use(
      { stored, options },
      ({ Modifier }, { stored, options }) => decoded(Modifier.decoder(options).decode(stored)),
      3,
    ),
    use(
      { text: longText, options },
      ({ Modifier }, { text, options }) =>
        decoded(Modifier.decoder(options).decode(text.end.padStart(text.length, text.unit))),
      0.05,
    ),
    ...alsoLong(
      { options, form: oneOf('text', 'json', 'clone') },
      ({ Modifier }, { options, form }, written) => {
        const saved = written(({ Modifier: { show } }, { modifier }) => ({ ...COPIES, text: show })[form](modifier))
        return decoded(Modifier.decoder(options).decode(saved))
      },
      10,
    ),
  ],

  itemDecoder: [
    use(
      { input: itemInput, options: itemOptions },
      ({ Modifier }, { S, input, options }) => decoded(Modifier.itemDecoder(S, options).decode(input)),
      20,
    ),
    use(
      { text: longItemText, options: itemOptions },
      ({ Modifier }, { S, text, options }) =>
        decoded(Modifier.itemDecoder(S, options).decode(text.end.padStart(text.length, text.unit))),
      0.05,
    ),
    use(
      { item: enumap(modifier), options: itemOptions, form: oneOf('lines', 'json', 'clone') },
      ({ Modifier }, { S, options, form }, written) => {
        const saved = written(({ Modifier: { formatItem } }, { S, item }) => {
          const { percentages, facts } = options
          return { ...COPIES, lines: (u) => formatItem(S, { percentages, facts })(u).join('; ') }[form](item)
        })
        return decoded(Modifier.itemDecoder(S, options).decode(saved))
      },
      3,
    ),
  ],
  formatItem: [
    use(
      { item: operand(modifier), names: gameNames },
      ({ Modifier }, { S, item, names }) => Modifier.formatItem(S, names)(item),
      3,
    ),
    ...alsoLong({ names: gameNames, rules: allFacts }, ({ Modifier }, { S, modifier, names, rules, watched }) => {
      const write = Modifier.formatItem(S, { ...names, name: watched(String), number: watched(String) })
      return Modifier.explainOne(modifier, rules)(10).lines.map((line) => write({ mp: line }))
    }),
  ],
  partsOf: [
    ...edit({}, (Mod) => (modifier) => Mod.terms(modifier).map(Mod.partsOf)),
    ...edit(
      { rules: allFacts },
      (Mod, { rules }) =>
        (modifier) =>
          Mod.explainOne(modifier, rules)(10).lines.map(Mod.partsOf),
    ),
  ],

  apply: forItem('apply'),
  explain: forItem('explain'),
  applyOne: [
    ...forOne('applyOne'),
    use({ schema: smallSchema, base: oneOf(1), modifier: hugeNumbers }, totalOfOne('applyOne'), 0.03),
    // In floating point, 0.3 holds 0.1 only twice.
    use(
      {
        base: oneOf(0),
        modifier: modifierOf(fc.tuple(oneOf('flat'), oneOf(1), oneOf({ per: 'rage', every: 0.1 }))),
        rules: recordOf({ facts: recordOf({ rage: whole(-30, 30).map((n) => n / 10) }) }),
      },
      totalOfOne('applyOne'),
    ),
    // In floating point, some of these products are just below a whole number.
    use(
      {
        base: oneOf(100, 19, 100 * 1.15),
        modifier: modifierOf(fc.tuple(oneOf('times'), oneOf(1, 1.15, 12 / 19), oneOf({}))),
        rules: oneOf({ round: Math.floor }),
      },
      totalOfOne('applyOne'),
      10,
    ),
  ],
  explainOne: forOne('explainOne'),
  applyAll: forAll('applyAll'),
  explainAll: forAll('explainAll'),
  breakdownOne: forOne('breakdownOne'),
  breakdownAll: forAll('breakdownAll'),
  check: [
    ...forAll('check', faultPaths),
    // It stops at 100 faults.
    use(
      { base: enumap(finite), count: oneOf(99, 100, 101) },
      ({ Modifier }, { base, count }) =>
        faultPaths(Modifier.check(new Array(count).fill({ hp: Modifier.flat(1, { per: 'luck' }) }))(base)),
      0.03,
    ),
  ],
}
