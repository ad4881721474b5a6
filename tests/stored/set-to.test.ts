// A `setTo` was stored as an exact `atMost`. A reloaded store hands that to any function, with no decoder.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'

const One = EM.schema(['stat'])
const old = Object.freeze({ kind: 'atMost', amount: 21, source: 'Belt', exact: true })
const now = { kind: 'setTo', amount: 21, source: 'Belt' }
const base = EM.make(One, 8)
const formatItem = (stat) => Mod.formatItem(One, { percentages: [] })({ stat })

const givenToCallback = (modifier) => {
  const test = jest.fn(() => true)
  Mod.filter(test)(modifier)
  return test.mock.calls
}

test.each(
  Object.entries({
    terms: Mod.terms,
    isModifier: Mod.isModifier,
    concat: (modifier) => [Mod.Monoid.concat(modifier, Mod.empty), Mod.Monoid.concat(Mod.flat(1), modifier)],
    concatAll: (modifier) => Mod.concatAll([modifier]),
    filter: Mod.filter((term) => term.kind !== 'atMost'),
    "filter's callback": givenToCallback,
    scale: Mod.scale(2),
    simplify: Mod.simplify,
    tag: Mod.tag({}),
    when: Mod.when('wet'),
    unless: Mod.unless([]),
    show: Mod.show,
    format: Mod.format(),
    formatItem,
    decoder: Mod.decoder().decode,
    itemDecoder: (stat) => Mod.itemDecoder(One, { percentages: [] }).decode({ stat }),
    apply: (stat) => Mod.apply({ stat })(base),
    applyOne: (modifier) => Mod.applyOne(modifier)(8),
    breakdownAll: (stat) => Mod.breakdownAll([{ stat }])(base),
    check: (stat) => Mod.check([{ stat }])(base),
  }),
)('%s takes it in a modifier, short or long, as it takes a setTo', (_, use) => {
  for (const holding of [(term) => [term], (term) => [[term], [term]]]) {
    expect(use({ terms: holding(old) })).toStrictEqual(use({ terms: holding(now) }))
  }
})

test.each([
  ['show', Mod.show, 'set to 21'],
  ['format', Mod.format(), 'set to 21'],
  ['formatItem', formatItem, ['stat set to 21']],
  ['partsOf', Mod.partsOf, { ...now, when: [], unless: [] }],
  ['fromTerms', (term) => Mod.fromTerms([term]), { terms: [now] }],
])('%s takes it as a lone term', (_, use, expected) => expect(use(old)).toStrictEqual(expected))

test('a stored line keeps what became of it', () => {
  const line = { ...old, per: 'n', counted: true, applied: 42 }
  expect(Mod.partsOf(line)).toStrictEqual({ ...now, per: 'n', counted: true, applied: 42, when: [], unless: [] })
  expect(formatItem(line)).toEqual(['stat set to 42 (set to 21 per n)'])
})
