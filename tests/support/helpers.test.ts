import { isLiteral, listFrom } from '../../src/support/arguments'
import { append } from '../../src/support/lists'

test('only an object literal is one', () => {
  expect([{}, [], null, undefined, 'text', new Date(), Object.create({})].filter(isLiteral)).toEqual([{}])
  expect(isLiteral({})).toBe(true)
})

test('append makes a list, or adds to the one given', () => {
  const list = append(undefined, 1)
  expect(append(list, 2)).toBe(list)
  expect(list).toEqual([1, 2])
})

test('listFrom copies any iterable', () => {
  expect(listFrom('', new Set([1]))).toEqual([1])
})
