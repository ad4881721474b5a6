// A file of its own, because the first schema decides where the registry lives.
import * as EM from 'enumap'

test('equal schemas are one object where the global object takes no registry', () => {
  jest.spyOn(Reflect, 'defineProperty').mockReturnValue(false)
  expect(EM.schema(['a'])).toBe(EM.schema(['a']))
  expect(Symbol.for('enumap.v3.registry') in globalThis).toBe(false)
})
