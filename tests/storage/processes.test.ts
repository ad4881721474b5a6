// What cannot run inside Jest's sandbox.
import { runNode } from '../helpers/process'

test('V8 keeps enumaps of 200 keys out of dictionary mode', () => {
  const script = `
    const EM = require('enumap')
    const Wide = EM.schema(Array.from({ length: 200 }, (_, i) => 'k' + i))
    EM.make(Wide, 1)
    gc()
    console.log([1, 0.5, 'text'].map((value) => eval('%HasFastProperties(EM.make(Wide, value))')).join())`
  expect(runNode('--allow-natives-syntax', '--expose-gc', '-e', script)).toMatchObject({ stdout: 'true,true,true\n' })
})

test('Vitest compares and prints enumaps', () => {
  const { stdout, status } = runNode('node_modules/vitest/vitest.mjs', 'run', '-c', 'tests/storage/vitest.config.mjs')
  expect({ stdout, status }).toEqual({ stdout: expect.stringMatching(/Tests +4 passed/), status: 0 })
})

test('jit does nothing where Node refuses to generate code', () => {
  const script = `
    const EM = require('enumap')
    const Pool = require('enumap/Jit').jit(EM.schema(['health', 'mana']))
    require('node:assert').throws(() => new Function(''), EvalError)
    console.log(String(EM.set('mana', 2)(EM.make(Pool, 1))))`
  expect(runNode('--disallow-code-generation-from-strings', '-e', script)).toMatchObject({
    stdout: 'Enumap { health: 1, mana: 2 }\n',
    stderr: '',
  })
})
