// Text is a stored format, and a name ends at a keyword. So a new keyword would change text that users have stored:
// with `over` as one, "+1 when game over" would stop loading. docs/contributing.md says how a new tag gets its text.
import * as Mod from 'enumap/Modifier'
import { CLAUSES, isKeyword } from '../../../src/modifier/text/words'

test('the keywords are frozen, because a new one would end a name in stored text', () => {
  expect(CLAUSES).toEqual(['per', 'limit', 'until', 'when', 'unless', 'type', 'stage'])
  expect(['and', 'or', 'not', 'every', 'source', 'over', 'if'].filter(isKeyword)).toEqual(['and'])
})

test('any other word is part of a name', () => {
  expect(Mod.decoder().decode('+1 when game over').right).toEqual(Mod.flat(1, { when: 'game over' }))
})

test('straight after the amount no name can stand, so a word there is free for a new tag', () => {
  expect(Mod.decoder().decode('+1 over 3 when wet')._tag).toBe('Left')
})
