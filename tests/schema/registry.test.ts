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
    const { tables } = globalThis[Symbol.for('enumap.v4.registry')]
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
