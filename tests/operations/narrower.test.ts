// An enumap of fewer keys stands wherever a partial record may.
import { createSlice } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import { jit } from 'enumap/Jit'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/function'
import { expectError } from '../helpers/modifiers'

const List = EM.schema(['ruby', 'gold', 'onyx'])
const Numeric = EM.schemaFromEnum({ ruby: 1, gold: 2, coin: 2, onyx: 4 })
const withoutGold = (schema) => EM.omitKeys(schema, ['gold'])
const itemOf = EM.map(Mod.flat)

describe.each([
  ['a list', List, withoutGold(List)],
  ['a list in another order', List, EM.schema(['onyx', 'ruby'])],
  ['a numeric enum', Numeric, withoutGold(Numeric)],
  ['a string enum', EM.schemaFromEnum({ R: 'ruby', G: 'gold', O: 'onyx' }), withoutGold(List)],
  ['a compact operand', List, EM.compact(withoutGold(List))],
  ['a compact base', EM.compact(List), jit(withoutGold(List))],
])('with %s', (_, Tokens, Gems) => {
  const purse = EM.fromTuple(Tokens)([6, 5, 0])
  const cost = EM.fromRecord(Gems)({ ruby: 2, onyx: -1 })

  test.each([
    ['add', EM.add(cost), [8, 5, -1]],
    ['subtract', EM.subtract(cost), [4, 5, 1]],
    ['multiply', EM.multiply(cost), [12, 5, 0]],
    ['divide', EM.divide(cost), [3, 5, 0]],
    ['setMany', EM.setMany(cost), [2, 5, -1]],
    ['addAll', EM.addAll([cost, purse, { gold: 1 }]), [14, 11, -1]],
    ['fromPartial', () => EM.fromPartial(Tokens, 9)(cost), [2, 9, -1]],
    ['defaults', () => decoder(Tokens, Number.isFinite, { defaults: cost }).decode({ gold: 7 }).right, [2, 7, -1]],
    ['applyAll', Mod.applyAll([itemOf(cost), itemOf(cost)]), [10, 5, -2]],
    [
      'breakdownAll',
      (base) =>
        pipe(
          base,
          Mod.breakdownAll([itemOf(cost)]),
          EM.map(({ total }) => total),
        ),
      [8, 5, -1],
    ],
    ['formulas', Mod.applyAll([], { formulas: EM.make(Gems, (totals) => totals.gold) }), [5, 5, 5]],
  ])('%s leaves the other keys alone', (_, step, values) => {
    expect(step(purse)).toStrictEqual(EM.fromTuple(Tokens)(values))
  })

  test('covers and check read only its keys', () => {
    expect([EM.covers(cost)(purse), EM.covers(EM.negate(cost))(purse)]).toEqual([true, false])
    const faults = Mod.check([EM.make(Gems, Mod.flat(1, { per: 'ruby' }))])(purse)
    expect(faults.map(({ path }) => path)).toEqual([[0, 'ruby']])
  })

  test('one item serves its own schema and the wider one in turn', () => {
    const step = Mod.applyAll([itemOf(cost)])
    expect([step(cost).onyx, step(purse).onyx, step(cost).onyx]).toEqual([-2, -1, -2])
  })

  test('it works late in a pipe in a reducer, and a cost of 0 keeps the state', () => {
    const paid = (state, { payload }) => void (state.purse = pipe(state.purse, EM.scale(1), EM.subtract(payload)))
    const { reducer, actions } = createSlice({ name: 'bank', initialState: { purse }, reducers: { paid } })
    expect(reducer(undefined, actions.paid(cost)).purse.ruby).toBe(4)
    expect(reducer(undefined, actions.paid(EM.make(Gems, 0))).purse).toBe(purse)
  })

  test('its values are checked, and undefined counts as absent', () => {
    expect(() => EM.add(EM.make(Gems, '1'))(purse)).toThrow('enumap.add: at "ruby": expected a number, got "1"')
    expect(EM.add(EM.make(Gems, undefined))(purse)).toBe(purse)
  })

  test.each([
    ['zipWith', () => EM.zipWith(cost, Math.max)(purse)],
    ['clamp', () => EM.clamp(cost, 9)(purse)],
    ['a wider operand', () => EM.add(purse)(cost)],
  ])('%s is still refused', (_, call) => expect(call).toThrow('different schemas'))
})

test.each([
  ['another name', { ruby: 1, jade: 4 }, '"jade" = 4'],
  ['another number', { ruby: 1, onyx: 3 }, '"onyx" = 3'],
  ['an alias as its name', { coin: 2 }, '"coin" = 2'],
  ['a string for a number', { Ruby: 'ruby' }, '"ruby"'],
])('a key with %s throws, and is named', (_, members, label) => {
  const call = () => EM.subtract(EM.make(EM.schemaFromEnum(members), 1))(EM.make(Numeric, 1))
  expectError(call, new TypeError(`enumap.subtract: different schemas: ${label} is not in the wider one`))
})
