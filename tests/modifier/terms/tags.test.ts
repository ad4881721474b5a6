import { configureStore, createSlice } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import stored from '../../fixtures/v3-item.json'
import withComparisons from '../../fixtures/v4-item.json'
import { expectError } from '../../helpers/modifiers'
import { Attribute, stats } from '../../helpers/schemas'
import { everyTag } from '../../types/tags'

const { flat, percent, times } = Mod
const item = EM.fromPartial(Attribute, Mod.empty)
const facts = { bloodied: true, sword: true, stunned: false, rage: 2 }

test.each([
  ['flat', (modifier) => modifier],
  ['tag', () => Mod.tag(everyTag)(flat(1))],
  ['fromTerms', (modifier) => Mod.fromTerms(Mod.terms(modifier))],
  ['JSON and the decoder', (modifier) => Mod.decoder().decode(JSON.parse(JSON.stringify(modifier))).right],
  [
    'text',
    (modifier) =>
      Mod.tag({ source: everyTag.source })(Mod.decoder({ types: [everyTag.type] }).decode(Mod.show(modifier)).right),
  ],
])('every tag survives %s', (_, roundTrip) => {
  expect(Mod.terms(roundTrip(flat(1, everyTag)))).toStrictEqual([{ kind: 'flat', amount: 1, ...everyTag }])
})

test('the tags are stored as the fixture holds them', () => {
  const written = item({
    strength: Mod.concatAll([
      flat(2, { until: 11, source: 'Tome' }),
      percent(20, { unless: 'stunned', when: ['bloodied', 'sword'], stage: 1, type: 'status' }),
    ]),
    wisdom: flat(1, { per: 'strength', every: 2, limit: 5 }),
    charisma: times(1.1, { per: 'rage', when: 'sword' }),
  })
  const loaded = decoder(Attribute, Mod.isModifier).decode(stored).right
  expect(JSON.stringify(written)).toBe(JSON.stringify(stored))
  expect(Mod.applyAll([loaded], { facts })(stats([10, 4, 7]))).toEqual(stats([13.2, 9, 8.47]))
})

test('the comparisons that release 0.4.0 stored give the same totals', () => {
  const loaded = decoder(Attribute, Mod.decoder()).decode(withComparisons).right
  expect(JSON.stringify(loaded)).toBe(JSON.stringify(withComparisons))
  expect(Mod.applyAll([loaded], { facts })(stats([10, 3, 7]))).toEqual(stats([12, 4.5, 7]))
})

test('a list of names is copied and frozen, one name is stored bare, and none is not stored', () => {
  const when = ['a', 'b']
  const [term] = flat(1, { when, unless: ['c'] }).terms
  when.pop()
  expect([term.when, Object.isFrozen(term.when), term.unless]).toEqual([['a', 'b'], true, 'c'])
  expect(flat(1, { when: '' }).terms[0].when).toBe('')
  expect(flat(1, { when: [], unless: [] })).toStrictEqual(flat(1))
  expect(flat(-0, { per: '', limit: -0, until: -0 }).terms).toEqual([
    { kind: 'flat', amount: 0, per: '', limit: 0, until: 0 },
  ])
})

test('they sit in Redux state without a warning, and a draft of them still works', () => {
  const error = jest.spyOn(console, 'error').mockImplementation(() => undefined)
  const { reducer, actions } = createSlice({
    name: 'gear',
    initialState: { curse: flat(-1, { when: ['bloodied', 'sword'], per: 'rage' }) },
    reducers: { add: (state, { payload }) => void (state.curse = Mod.concatAll([state.curse, payload])) },
  })
  const store = configureStore({ reducer })
  store.dispatch(actions.add(times(2, { unless: ['stunned'] })))
  expect([Mod.applyOne(store.getState().curse, { facts })(10), error.mock.calls]).toEqual([16, []])
  error.mockRestore()
})

test.each([
  [{ when: true }, TypeError, 'expected a name in when, got true'],
  [{ when: new Set(['a']) }, TypeError, 'expected a name in when, got a Set'],
  [{ when: [1, 'a'] }, TypeError, 'expected a name in when, got 1'],
  [{ unless: ['a', undefined] }, TypeError, 'expected a name in unless, got undefined'],
  [{ per: ['a'] }, TypeError, 'expected a name in per, got an array'],
  [{ per: 'a', every: '0' }, TypeError, 'expected a finite every, got "0"'],
  [{ per: 'a', every: 0 }, RangeError, 'every must be above 0, got 0'],
  [{ per: 'a', limit: Infinity }, RangeError, 'expected a finite limit, got Infinity'],
  [{ until: null }, TypeError, 'expected a finite until, got null'],
  [{ every: 2 }, TypeError, 'every goes only with per'],
  [{ limit: 2 }, TypeError, 'limit goes only with per'],
  [{ until: 2 }, TypeError, 'until goes only on a flat'],
  [{ wen: 'a' }, TypeError, 'unknown field "wen"; did you mean "when"?'],
])('%p is refused', (tags, Kind, message) => {
  const term = { kind: 'times', amount: 2, ...tags }
  expect(Mod.isModifier({ terms: [term] })).toBe(false)
  expectError(() => times(2, tags), new Kind(`enumap.Modifier.times: ${message}`))
  expectError(() => Mod.fromTerms([flat(1).terms[0], term]), new Kind(`enumap.Modifier.fromTerms: term 1: ${message}`))
  expectError(
    () => Mod.applyAll([item({ wisdom: { terms: [term] } })])(stats([1, 2, 3])),
    new Kind(`enumap.Modifier.applyAll: at "wisdom": ${message}`),
  )
})
