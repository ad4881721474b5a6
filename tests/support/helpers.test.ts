import { isLiteral, listFrom } from '../../src/support/arguments'
import { describe as account } from '../../src/support/errors'
import { append } from '../../src/support/lists'

test('only an object literal is one', () => {
  expect([{}, [], null, undefined, 'text', new Date(), Object.create({})].filter(isLiteral)).toEqual([{}])
  expect(isLiteral({})).toBe(true)
})

test('append makes a list, and from then on adds to it', () => {
  const long = [1, 2, 3].reduce(append, undefined)
  expect(append(long, 4)).toBe(long)
  expect(long).toEqual([1, 2, 3, 4])
})

test('listFrom copies any iterable', () => {
  expect(listFrom('', new Set([1]))).toEqual([1])
})

test('a description names the class, and runs none of its code', () => {
  class Inventory {
    get [Symbol.toStringTag]() {
      throw new Error('ran')
    }
  }
  const Shy = Object.defineProperty(function () {}, 'name', { get: () => 'ran' })
  const nameless = new (Object.defineProperty(function () {}, 'name', { value: '' }))()
  expect(account(new Set())).toBe('a Set')
  expect(account(new Inventory())).toBe('an Inventory')
  expect(account(new Uint8Array())).toBe('a Uint8Array')
  for (const unnamed of [new Shy(), nameless, Object.create(null), {}]) expect(account(unnamed)).toBe('an object')
})
