// The longest text must not overflow a stack or a pattern. `npm run bench -- --parts text` checks that its time is linear.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { decode } from '../helpers/items'
import { longTexts } from '../helpers/long-texts.cjs'

test.each(longTexts(EM, Mod, 1e6))('a million characters for the reader of one $name', ({ read, terms }) => {
  const modifier = read()
  expect(modifier && Mod.terms(modifier).length).toBe(terms)
})

test('a longer item is a fault, in a cell too', () => {
  const message = 'expected at most 1000000 characters, got 1000001'
  expect(decode(' '.repeat(1_000_001)).left).toEqual([{ path: [], message }])
  expect(decode({ damage: ' '.repeat(1_000_001) }).left).toEqual([{ path: ['damage'], message }])
})
