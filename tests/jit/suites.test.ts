// Runs the tests of the laws, of the record view and of other libraries again, with every schema passed through `jit`.
import * as EM from 'enumap'

jest.mock('enumap', () => {
  const actual = jest.requireActual('enumap')
  const { jit } = jest.requireActual('enumap/Jit')
  const makers = ['schema', 'schemaFromEnum', 'schemaFromKeys', 'pickKeys', 'omitKeys']
  return { ...actual, ...Object.fromEntries(makers.map((name) => [name, (...args) => jit(actual[name](...args))])) }
})

test('a schema that is made here has generated code', () => {
  const generate = jest.spyOn(globalThis, 'Function')
  EM.schema(['generated'])
  expect(generate).toHaveBeenCalledTimes(1)
  generate.mockRestore()
})

describe.each([
  'instances/laws',
  'storage/records',
  'storage/equality',
  'storage/stores',
  'storage/reducers',
  'storage/boundaries',
])('%s', (suite) => void jest.requireActual(`../${suite}.test`))
