import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { explained } from '../../helpers/modifiers'

const { atLeast, flat, percent, times } = Mod

test.each([
  ['two of -60%', 100, [percent(-60), percent(-60)], 0, [undefined, -40]],
  ['a negative sum, with a floor', 4, [flat(-10), percent(-150), atLeast(0)], 0, [undefined, -100, undefined]],
  ['exactly -100%', 100, [percent(-60), percent(-40)], 0, [undefined, undefined]],
  ['a penalty with no room left', 100, [percent(-100), percent(-5)], 0, [undefined, 0]],
  ['a later bonus', 100, [percent(-60), percent(-120), percent(50)], 0, [undefined, -90, undefined]],
  ['a bonus that makes room', 100, [percent(-150), percent(75)], 25, [undefined, undefined]],
  ['a count', 100, [percent(-30, { per: 'stack' }), percent(-0.1)], 0, [-100, 0]],
  ['a beaten penalty', 100, [percent(-70, { type: 'a' }), percent(-60, { type: 'a' })], 30, [undefined, undefined]],
  ['a stage each', 100, [percent(-60), percent(-60, { stage: 1 })], 16, [undefined, undefined]],
  ['a negative multiplier', 100, [times(-1)], -100, [undefined]],
  ['many penalties', 7, [...Array(14).fill(percent(-7)), percent(-9)], 0, [...Array(14), -2]],
])('a stage takes away at most 100%: %s', (_, base, modifiers, total, applied) => {
  const breakdown = explained(base, modifiers, { facts: { stack: 4 } })
  expect([breakdown.total, breakdown.lines.map((line) => line.applied)]).toEqual([total, applied])
})

test('a tooltip shows a cut penalty with its term', () => {
  const { lines } = explained(100, [percent(-60), percent(-60)])
  expect(Mod.formatItem(EM.schema(['speed']), { percentages: [] })({ speed: lines[1] })).toEqual(['-40% speed (-60%)'])
})
