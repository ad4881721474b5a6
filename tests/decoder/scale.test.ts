import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as N from 'fp-ts/number'
import { Attribute } from '../helpers/schemas'

test('a million unknown fields give 100 short faults', () => {
  const input = Object.fromEntries(Array.from({ length: 1e6 }, (_, i) => [i, i]))
  const { left } = decoder(Attribute, N.isNumber).decode(input)
  expect(left).toHaveLength(100)
  expect(JSON.stringify(left).length).toBeLessThan(10_000)
})

test.each([
  ['refuses', (result) => result],
  ['takes', () => ({ value: 0 })],
])('a recursive decoder that %s what is nested checks it at most twice, at any depth', (_, answer) => {
  const validate = jest.fn((u) => answer(Tree['~standard'].validate(u)))
  const Tree = decoder(EM.schema(['a']), { '~standard': { validate } }, { unknownKeys: 'ignore', fallback: 0 })
  const save = Array.from({ length: 16 }).reduce((a) => ({ old: { a } }), 1)
  expect(Tree.decode(save).left[0].message).toContain('the keys are one level down')
  expect(validate.mock.calls.length).toBeLessThanOrEqual(3)
})
