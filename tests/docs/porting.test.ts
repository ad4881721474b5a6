import { counterparts, results } from '../types/porting'

test('the table "Coming from a Record" gives the values that it promises', () => {
  expect(results).toEqual({
    modified: { ruby: 6, onyx: 0 },
    summed: { ruby: -3, onyx: 0 },
    counted: { ruby: 0, onyx: 2 },
    total: 3,
    wide: { ruby: 2, onyx: 0, gold: 0 },
    narrow: { ruby: 2, onyx: 0 },
  })
})

test.each(Object.entries(counterparts))("ReadonlyRecord's %s gives what its counterpart gives", (_, [theirs, ours]) => {
  expect(ours).toEqual(theirs)
})
