// Run by processes.test.ts, in the real Vitest.
import * as EM from 'enumap'
import { describe, expect, test, vi } from 'vitest'

const Pool = EM.schema(['health', 'mana'])

describe.each([
  ['default', Pool],
  ['compact', EM.compact(Pool)],
])('the %s form', (_, schema) => {
  const pool = EM.fromTuple(schema)
  const [a, b] = [pool([1, 2]), pool([1, 3])]

  test('toEqual tells enumaps apart, and shows both', () => {
    expect(a).toEqual(pool([1, 2]))
    expect(a).toStrictEqual(pool([1, 2]))
    expect(() => expect(a).toEqual(b)).toThrow(/^expected Enumap ?{ health: 1, mana: 2 } to .* mana: 3 }$/)
  })

  test('toHaveBeenCalledWith takes one', () => {
    const spy = vi.fn()
    spy(a)
    expect(spy).toHaveBeenCalledWith(pool([1, 2]))
    expect(() => expect(spy).toHaveBeenCalledWith(b)).toThrow('to be called with')
  })
})
