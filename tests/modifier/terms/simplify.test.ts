import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import { factsFor, loadouts, Stat as Three } from '../../helpers/loadouts'
import { anyAmount, anySingle } from '../../helpers/modifiers'
import { anyForms, enumapOf } from '../../helpers/schemas'

const read = (text) => Mod.decoder({ types: ['status'] }).decode(text).right

test.each([
  ['+12, +4.5', '+16.5'],
  ['+0.1, +0.2', '+0.3'],
  ['+1/3, +1/6', '+0.5'],
  ['+5, x2, +10%, -5, +15%', '+0, x2, 25% increased'],
  ['+1 per 2 level limit 3, +1, +2 per 2 level limit 3', '+3 per 2 level limit 3, +1'],
  ['+1 when wet stage 1, +1 when wet, +1 when wet stage 1', '+2 when wet stage 1, +1 when wet'],
  ['+1e30, +1, +2', '+1e30, +3'],
])('%j becomes %j', (before, after) => {
  expect(Mod.show(Mod.simplify(read(before)))).toBe(after)
})

test.each([
  '',
  'x2, x3',
  'at least 1, at least 1, at most 2, at most 2, set to 3, set to 3',
  '+1, +1%',
  '+1 type status, +1 type status',
  '+1 until 5, +1 until 5',
  '+1 per level, +1 per 2 level, +1 per level limit 2',
  '+1 when wet, +1 unless wet',
  '+1e308, +1e308',
  '+1, +1e-30',
])('%j stays the same modifier', (text) => {
  const modifier = read(text)
  expect(Mod.simplify(modifier)).toBe(modifier)
})

test('terms of two sources stay apart', () => {
  const from = (source, amount) => Mod.flat(amount, { source })
  const joined = Mod.simplify(Mod.concatAll([from('Axe', 1), from('Ring', 2), from('Axe', 4)]))
  expect(joined).toStrictEqual(Mod.concatAll([from('Axe', 5), from('Ring', 2)]))
})

test('it takes a saved modifier and a long one, and refuses anything else', () => {
  const saved = {
    terms: [
      { amount: 1, kind: 'flat' },
      { kind: 'flat', amount: 2, when: [] },
    ],
  }
  expect(Mod.simplify(saved)).toStrictEqual(Mod.flat(3))
  expect(Object.isFrozen(saved.terms[0])).toBe(false)
  expect(Mod.simplify(Mod.concatAll(new Array(20_000).fill(Mod.flat(0.1))))).toStrictEqual(Mod.flat(2000))
  expect(() => Mod.simplify('+1')).toThrow('Modifier.simplify')
})

test('no total changes, with conditions, counts, stages, formulas and rounding', () => {
  let joins = 0
  fc.assert(
    fc.property(loadouts(6), anyAmount, (loadout, amount) => {
      const { worn, base, round, roundTotal, formulas } = loadout
      // Each term gets a twin, so that most of them have one to join.
      const twins = worn.map(([key, { terms }]) => [key, Mod.fromTerms([{ ...terms[0], amount }])])
      const gear = EM.fromEntries(Three, Mod.Monoid)([...worn, ...twins])
      const simpler = pipe(gear, EM.map(Mod.simplify))
      if (simpler.a !== gear.a) joins++
      const rules = { round, roundTotal, formulas, facts: factsFor(loadout) }
      const totals = (item) => {
        try {
          return EM.values(Mod.applyAll([item], rules)(EM.fromRecord(Three)(base)))
        } catch (error) {
          return error.name
        }
      }
      expect(totals(simpler)).toEqual(totals(gear))
    }),
    { numRuns: 300 },
  )
  expect(joins).toBeGreaterThan(50)
})

test('no total changes on any kind of schema', () => {
  const single = anySingle({ name: fc.constant('stacks'), type: fc.constant('') })
  const modifier = fc.array(single, { maxLength: 5 }).map(Mod.concatAll)
  fc.assert(
    fc.property(
      anyForms.chain((forms) => fc.tuple(enumapOf(forms, modifier), enumapOf(forms, anyAmount))),
      ([item, base]) => {
        const totals = (worn) => EM.values(Mod.applyAll([worn], { facts: { stacks: 2 }, round: Math.floor })(base))
        fc.pre(
          EM.values(item)
            .flatMap(Mod.terms)
            .every(({ kind, per }) => kind !== 'times' || per === undefined),
        )
        expect(totals(pipe(item, EM.map(Mod.simplify)))).toEqual(totals(item))
      },
    ),
    { numRuns: 60 },
  )
})
