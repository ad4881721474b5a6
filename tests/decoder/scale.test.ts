import { decoder } from 'enumap/Decoder'
import * as N from 'fp-ts/number'
import { Attribute } from '../helpers/schemas'

test('a million unknown fields give 100 short faults', () => {
  const input = Object.fromEntries(Array.from({ length: 1e6 }, (_, i) => [i, i]))
  const { left } = decoder(Attribute, N.isNumber).decode(input)
  expect(left).toHaveLength(100)
  expect(JSON.stringify(left).length).toBeLessThan(10_000)
})
