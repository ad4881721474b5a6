import * as EM from 'enumap'

test('the registry forgets a collected schema, unless it has been made again', () => {
  const { WeakRef, FinalizationRegistry } = globalThis
  const refs = []
  const ids = []
  let finalize
  globalThis.WeakRef = function (target) {
    refs.push(Object.assign(this, { deref: () => target }))
  }
  globalThis.FinalizationRegistry = function (callback) {
    finalize = callback
    this.register = (_, id) => ids.push(id)
  }
  try {
    EM.schema(['a'])
    const { tables } = globalThis[Symbol.for('enumap.v3.registry')]
    refs[0].deref = () => undefined
    const again = EM.schema(['a'])
    finalize(ids[0])
    expect(EM.schema(['a'])).toBe(again)
    refs[1].deref = () => undefined
    finalize(ids[1])
    finalize(ids[1])
    expect(tables.size).toBe(0)
  } finally {
    Object.assign(globalThis, { WeakRef, FinalizationRegistry })
  }
})

test('a schema and an enumap as release 0.1.0 makes them are understood', () => {
  const schema = { keys: ['a'], names: ['a'] }
  const table = { schema, keys: ['a'], names: ['a'], slots: new Map([['a', 0]]), aliases: [], wrap: () => old }
  schema[Symbol.for('enumap.v1.schema')] = table
  const old = Object.freeze({
    __proto__: { [Symbol.for('enumap.v1.enumap')]: table, a: 2 },
    __values: Object.freeze([2]),
  })
  expect({ ...EM.add(old)(EM.make(schema, 1)) }).toEqual({ a: 3 })
  expect(EM.values(old)).toEqual([2])
})

test.each([
  ['default', EM.schema],
  ['compact', (keys) => EM.compact(EM.schema(keys))],
])('release 0.1.0 finds what it reads in the %s form', (_, schemaOf) => {
  const e = EM.fromTuple(schemaOf(['a', 'b']))([1, 2])
  expect(e[Symbol.for('enumap.v1.enumap')].names).toEqual(['a', 'b'])
  expect([e.__values, Object.isFrozen(e.__values)]).toEqual([[1, 2], true])
})
