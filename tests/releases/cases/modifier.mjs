// How each export of `enumap/Modifier` is used.
import fc from 'fast-check'
import assert from 'node:assert/strict'
import {
  decoded,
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
  someOf,
  use,
  value,
  whole,
} from '../inputs.mjs'
import { options, text } from './text.mjs'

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
  { per: mostly(4, fact, name), every: oneOf(2, 0.5), limit: finite },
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

const ROUNDS = {
  floor: Math.floor,
  ceil: Math.ceil,
  unchanged: (n) => n,
  'by stage': (n, stage) => (stage > 0 ? Math.round(n) : n),
}
const FORMULAS = {
  linear: (totals) => 10 + 2 * totals.str,
  third: (totals, base) => base + totals.mp / 3,
  broken: () => NaN,
  wordy: () => 'ten',
}

const facts = shaped(recordOf({ rage: fc.oneof(oneOf(0, 1, 2), finite), wet: fc.boolean() }))
const round = oneOf(...Object.keys(ROUNDS))
const rulesWith = (more) =>
  fc.oneof(
    oneOf(undefined),
    someOf({ round, ...more }, 2),
    someOf({ round, roundTotal: round, ...more }, 2),
    fc.tuple(facts, someOf({ round, ...more }, 2)).map(([given, some]) => ({ ...some, facts: given })),
  )
const rulesForOne = rulesWith({})
const formula = oneOf(...Object.keys(FORMULAS))
const formulasOf = (anyFormula) => fieldsOf(anyFormula, oneOf('hp', 'hp', 'mp'))
const rules = rulesWith({ formulas: formulasOf(mostly(3, oneOf('linear', 'third'), formula)) })

/** An input names its functions, so that it can be printed. */
const withFunctions = (given) => {
  for (const rule of ['round', 'roundTotal']) if (given?.[rule]) given[rule] = ROUNDS[given[rule]]
  for (const [at, formula] of Object.entries(given?.formulas ?? {})) given.formulas[at] = FORMULAS[formula]
  return given
}

const itemsOf = (anyModifier) =>
  listOf(mostly(2, shaped(fieldsOf(anyModifier, name)), enumap(anyModifier), operand(anyModifier)))
const items = fc.oneof(listOf(enumap(stagedModifier)), itemsOf(modifier))

const forOne = (f, fields = { base: number, modifier, rules: rulesForOne }) =>
  use(fields, ({ Modifier }, { base, modifier, rules }) => Modifier[f](modifier, withFunctions(rules))(base), 10)

const forAll = (f, finish = (result) => result) => {
  const run = ({ Modifier }, { base, items, rules }) => finish(Modifier[f](items, withFunctions(rules))(base))
  // A formula may give NaN only if it read one, so both must be common.
  const withNaN = { base: enumap(oneOf(1, NaN)), items: oneOf([]), rules: recordOf({ formulas: formulasOf(formula) }) }
  return [use({ base: enumap(number), items, rules }, run, 4), use(withNaN, run)]
}

const forItem = (f) =>
  use(
    { base: enumap(number), item: mostly(3, enumap(fc.oneof(oldModifier, modifier)), operand(modifier)) },
    ({ Modifier }, { base, item }) => Modifier[f](item)(base),
    3,
  )

const edit = (fields, run, weight) =>
  use({ modifier, ...fields }, ({ Modifier }, given) => run(Modifier, given)(given.modifier), weight)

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
  concatAll: use({ list: listOf(mostly(4, modifier, stored)) }, ({ Modifier }, { list }) => Modifier.concatAll(list)),
  fromTerms: use({ list: listOf(shaped(storedTerm), 2) }, ({ Modifier }, { list }) => Modifier.fromTerms(list)),
  // A later release accepts more tags, so only a yes must stay.
  isModifier: use({ stored }, ({ Modifier }, { stored }) => assert.ok(Modifier.isModifier(stored)), 3),

  terms: edit({}, (Mod) => Mod.terms),
  filter: edit({}, (Mod) => Mod.filter((term) => term.amount > 1)),
  scale: edit({ factor: number }, (Mod, { factor }) => Mod.scale(factor), 3),
  tag: edit(
    { tags: mostly(3, tags, someOf({ every: oneOf(3), limit: finite, until: finite }, 2)) },
    (Mod, { tags }) => Mod.tag(tags),
    10,
  ),
  when: edit({ conditions }, (Mod, { conditions }) => Mod.when(conditions)),
  unless: edit({ conditions }, (Mod, { conditions }) => Mod.unless(conditions)),
  roundTo: use(
    { unit: finite, number, round: oneOf('floor', 'ceil', undefined) },
    ({ Modifier }, { unit, number, round }) => Modifier.roundTo(unit, ROUNDS[round])(number),
    3,
  ),

  format: edit({}, (Mod) => Mod.format(), 3),
  show: [
    edit({}, (Mod) => Mod.show, 3),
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
      { modifier, options, form: oneOf('text', 'json', 'clone') },
      ({ Modifier }, { options, form }, written) => {
        const saved = written(({ Modifier: { show } }, { modifier }) =>
          ({ text: show, json: (u) => JSON.parse(JSON.stringify(u)), clone: structuredClone })[form](modifier),
        )
        return decoded(Modifier.decoder(options).decode(saved))
      },
      10,
    ),
  ],

  apply: forItem('apply'),
  explain: forItem('explain'),
  applyOne: [
    forOne('applyOne'),
    // In floating point, some of these products are just below a whole number.
    forOne('applyOne', {
      base: oneOf(100, 19, 100 * 1.15),
      modifier: modifierOf(fc.tuple(oneOf('times'), oneOf(1, 1.15, 12 / 19), oneOf({}))),
      rules: oneOf({ round: 'floor' }),
    }),
  ],
  explainOne: forOne('explainOne'),
  applyAll: forAll('applyAll'),
  explainAll: forAll('explainAll'),
  breakdownOne: forOne('breakdownOne'),
  breakdownAll: forAll('breakdownAll'),
  check: forAll('check', (faults) => ({
    ofRules: faults.filter(({ path }) => path.length === 0).length,
    ofItems: faults.flatMap(({ path }) => path.join('.') || []).sort(),
  })),
}
