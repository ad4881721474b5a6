// FUZZ_RUNS and FUZZ_SEED turn these into a long fuzzing run.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { deepStrictEqual as same, match, ok } from 'node:assert'
import { decode, names, options, Stat } from '../../helpers/items'
import { anyForms } from '../../helpers/schemas'

const runs = { numRuns: Number(process.env.FUZZ_RUNS ?? 300), seed: Number(process.env.FUZZ_SEED ?? 1729) }

const amount = fc.oneof(
  fc.integer({ min: -3, max: 6 }),
  fc.integer({ min: -999_999, max: 999_999 }).chain((n) => fc.constantFrom(n / 1000, n / 1e7)),
)
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })

/** One term that reads only `readable`, with every tag that `formatItem` writes. */
const termReading = (readable) => {
  const name = fc.constantFrom(...readable)
  const comparison = fc.tuple(name, fc.constantFrom('<', '<=', '>', '>=', '='), amount).map((parts) => parts.join(' '))
  const conditions = sometimes(fc.array(fc.oneof(name, comparison), { maxLength: 2 }))
  const count = fc.record({
    per: name,
    every: sometimes(amount.map(Math.abs).filter(Boolean)),
    limit: sometimes(amount),
  })
  const kind = fc.constantFrom('flat', 'flat', 'percent', 'times', 'atLeast', 'atMost', 'setTo')
  return fc
    .tuple(kind, amount, fc.record({ when: conditions, unless: conditions }), sometimes(count), sometimes(amount))
    .map(([kind, n, tags, count, until]) =>
      Mod[kind](n, { ...tags, ...count, until: kind === 'flat' ? until : undefined }),
    )
}

const facts = { wet: true, stack: 3, healthLeft: 40 }

/** A key reads the facts and the keys before it, so there is no cycle. */
const itemOf = (schema) =>
  fc
    .array(
      fc
        .nat(schema.names.length - 1)
        .chain((slot) =>
          fc.tuple(
            fc.constant(schema.keys[slot]),
            termReading([...Object.keys(facts), ...schema.names.slice(0, slot)]),
          ),
        ),
      { maxLength: 5 },
    )
    .map(EM.fromEntries(schema, Mod.Monoid))

const games = fc.oneof(anyForms, fc.constant([Stat])).chain((forms) =>
  fc.record({
    schema: fc.constant(forms[0]),
    item: itemOf(forms.at(-1)),
    percentages: fc.subarray([...forms[0].keys, 'healthLeft']),
    base: amount,
    round: fc.constantFrom(undefined, Math.floor),
  }),
)

test('what a player reads is what the item does, on any kind of schema', () => {
  fc.assert(
    fc.property(games, ({ schema, item, percentages, base, round }) => {
      // Some names of these schemas are blank, digits or keywords, so those get a label, as they would in a game.
      const name = (key) =>
        /^[a-z]+\d*$/i.test(key) || key in facts ? key : `Stat ${'abcdefg'[schema.names.indexOf(key)]}`
      const aliases = Object.fromEntries(schema.names.map((key) => [name(key), key]))
      const game = { percentages, facts: Object.keys(facts) }
      const text = Mod.formatItem(schema, { ...game, name })(item).join('; ')
      const { left, right } = Mod.itemDecoder(schema, { ...game, aliases }).decode(text)
      same(left, undefined)
      const totals = (worn) => {
        try {
          return EM.values(Mod.applyAll([worn], { facts, round })(EM.make(schema, base)))
        } catch (error) {
          return error.message
        }
      }
      same(totals(right), totals(item))
      same(EM.values(right).map(Mod.show), EM.values(item).map(Mod.show))
    }),
    runs,
  )
})

const PIECES = [
  ...'+ - − x × * % / . , ; : = < ≥ e 0 1 5 250 1e400 " \\ ( é _ to of more less increased reduced at least most set'.split(
    ' ',
  ),
  ...'damage level fire resist gold seconds 10 wet health left per limit until when unless and or type status stage up'.split(
    ' ',
  ),
  ...[' ', ' ', ' ', '\n', '\u00a0', '\u200e', '\t', '\ud800', '+5 Damage', 'Fire Resist', ' per Level'],
]
const piece = fc.constantFrom(...PIECES)
const soup = fc
  .tuple(fc.array(piece, { maxLength: 12 }), fc.constantFrom('', ' '))
  .map(([pieces, gap]) => pieces.join(gap))

const withComma = Mod.itemDecoder(Stat, { ...options, decimal: ',' }).decode

/** `decode` would also turn an error of ours into a fault, so each message must be one that gives a place. */
const isReadOrRefused = (text) => {
  for (const { left, right } of [decode(text), withComma(text), decode({ damage: text, fireResist: text })]) {
    if (right) ok(EM.values(right).every(Mod.isModifier))
    for (const { message } of left ?? []) {
      match(message, /^at character [1-9]\d*, in "/)
      ok(!/undefined|NaN/.test(message), message)
    }
  }
}

test('any text is read or refused', () => {
  fc.assert(fc.property(fc.oneof(soup, fc.string({ unit: 'binary' })), isReadOrRefused), runs)
})

test('valid text with a piece added, dropped or changed is read or refused', () => {
  const valid = itemOf(Stat).map(Mod.formatItem(Stat, names))
  fc.assert(
    fc.property(valid, fc.nat(), fc.nat(2), fc.oneof(piece, fc.constant('')), (lines, at, cut, put) => {
      const text = lines.join('; ')
      const index = at % (text.length + 1)
      isReadOrRefused(text.slice(0, index) + put + text.slice(index + cut))
    }),
    runs,
  )
})

test('decode never throws, whatever it is given', () => {
  const anything = fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true, withBoxedValues: true })
  fc.assert(
    fc.property(anything, (u) => {
      for (const input of [u, { damage: u }, { fireResist: { terms: [u] } }])
        match(decode(input)._tag, /^(Left|Right)$/)
    }),
    runs,
  )
})
