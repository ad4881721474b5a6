// Totals are the same either way, so only these tests can tell that what cannot change is read once.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { instructionsOf } from '../../../src/modifier/totals/gather'
import * as partial from '../../../src/operations/partial'
import { Attribute, stats } from '../../helpers/schemas'

test('a modifier that the library froze is turned into instructions once', () => {
  const modifier = Mod.flat(1)
  expect(instructionsOf('', undefined, modifier)).toBe(instructionsOf('', undefined, modifier))
})

test('an item that cannot change is read once', () => {
  const read = jest.spyOn(partial, 'readOperand')
  const step = Mod.applyAll([EM.make(Attribute, Mod.flat(1))])
  expect([step(stats([1, 2, 3])), step(stats([0, 0, 0]))]).toEqual([stats([2, 3, 4]), stats([1, 1, 1])])
  expect(read).toHaveBeenCalledTimes(1)
})
