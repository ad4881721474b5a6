import * as EM from 'enumap'
import { jit } from 'enumap/Jit'
import fc from 'fast-check'

const namesOf = (length) => Array.from({ length }, (_, i) => `k${i}`)

afterEach(() => jest.restoreAllMocks())

/** Counts the enumaps that generated code builds. */
const watchBuilds = () => {
  const Real = Function
  const built = jest.fn((fill, ...args) => fill(...args))
  jest.spyOn(globalThis, 'Function').mockImplementation(function (...source) {
    const fill = new Real(...source)
    return (...args) => built(fill, ...args)
  })
  return built
}

test('it gives back the schema, whose enumaps are from then on built by generated code, and equal the earlier ones', () => {
  const Pool = EM.schemaFromEnum({ health: 1, mana: 2, life: 1 })
  const before = EM.fromTuple(Pool)([3, 4])
  const Sum = EM.getMonoid(Pool, { empty: 0, concat: (a, b) => a + b })
  const built = watchBuilds()
  expect(jit(Pool)).toBe(Pool)
  const after = Sum.concat(Sum.empty, before)
  expect(built).toHaveBeenCalledTimes(1)
  expect(after).toStrictEqual(before)
  expect(Object.getOwnPropertyDescriptors(after)).toEqual(Object.getOwnPropertyDescriptors(before))
  expect([Object.isFrozen(after), after.life, after[2]]).toEqual([true, 3, 4])
})

test.each([
  ['256 keys', EM.schema(namesOf(256)), 1],
  ['257 keys', EM.schema(namesOf(257)), 0],
  ['a compact schema', EM.compact(EM.schema(['packed'])), 0],
])('for %s it generates code only if that pays', (_, schema, builds) => {
  const built = watchBuilds()
  expect(EM.sum(EM.make(jit(schema), 1))).toBe(schema.keys.length)
  expect(built).toHaveBeenCalledTimes(builds)
})

test('where generated code is refused it does nothing', () => {
  jest.spyOn(globalThis, 'Function').mockImplementation(() => {
    throw new EvalError('refused')
  })
  expect({ ...EM.make(jit(EM.schema(['refused'])), 1) }).toEqual({ refused: 1 })
})

const expectText = (names) => {
  const built = watchBuilds()
  const numbered = EM.fromTuple(jit(EM.schema(names)))(names.map((_, i) => i))
  expect(built).toHaveBeenCalledTimes(1)
  jest.restoreAllMocks()
  expect({ ...numbered }).toEqual(Object.fromEntries(names.map((name, i) => [name, i])))
}

const AWKWARD = [
  '"',
  "'",
  '`${1}`',
  '\\',
  '\\"',
  '\n',
  '\r',
  '\u2028',
  '\u2029',
  '//',
  '/*',
  '*/',
  '<!--',
  '-->',
  '\0',
  '\ud800',
  '"] = 7; self["x',
  '})(',
  '',
  '0',
  'self',
  'values',
]

test('a name stays text, whatever it holds', () => {
  expectText(AWKWARD)
  const name = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 4 }).map((pieces) => pieces.join(''))
  fc.assert(fc.property(fc.uniqueArray(name, { minLength: 1 }), expectText))
})

test('what is no schema is refused', () => {
  expect(() => jit(['health'])).toThrow(new TypeError('enumap.jit: expected a schema, got an array'))
})
