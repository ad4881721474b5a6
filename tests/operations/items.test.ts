import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as N from 'fp-ts/number'
import { Attribute, Skill, Skills, stats } from '../helpers/schemas'

const e = stats([1, 2, 3])

test('addAll takes partial records beside enumaps, and reads them afresh each time', () => {
  const potion = { wisdom: 10, charisma: undefined }
  const step = EM.addAll([potion, e, {}, { strength: 0.5 }])
  expect(step(e)).toStrictEqual(stats([2.5, 14, 6]))
  potion.wisdom = 20
  expect(step(e).wisdom).toBe(24)
  expect(EM.addAll([{ [Skill.diplomacy]: 1 }])(EM.make(Skills, 1)).diplomacy).toBe(2)
})

test.each([
  ['addAll', EM.addAll],
  ['concatAll', EM.concatAll(Attribute, N.MonoidSum)],
  ['Modifier.applyAll', Mod.applyAll],
  ['Modifier.breakdownAll', Mod.breakdownAll],
])('%s says when the brackets were forgotten', (name, call) => {
  expect(() => call(e)).toThrow(
    new TypeError(`enumap.${name}: expected a list of items, got one enumap; put it in brackets`),
  )
})

test.each([
  [-3, 0, true],
  [-3, -1, true],
  [-3, 1, false],
  [1, 1, true],
  [NaN, 0, true],
  [null, 0, true],
  [NaN, 1, false],
  [5, NaN, false],
  [-Infinity, -0, true],
])('a stock of %p and a cost of %p: covers gives %p, for a partial record and for an enumap', (stock, cost, answer) => {
  for (const schema of [Skills, EM.compact(Skills)]) {
    const purse = EM.fromTuple(schema)([-3, stock, 1])
    const partial = { perception: cost, [Skill.diplomacy]: 1 }
    const costs = [partial, EM.fromPartial(schema, 0)(partial)]
    expect(costs.map((each) => EM.covers(each)(purse))).toEqual([answer, answer])
  }
})
