// Hermes refuses a BigInt of more than 65,536 bits. Here every operation in big.ts reports what it makes.
import * as Mod from 'enumap/Modifier'
import { readFileSync } from 'node:fs'
import ts from 'typescript'

let widest = 0

const watching = (path) => {
  const { factory } = ts
  const wrap = (context) => {
    const visit = (node) => {
      const inner = ts.visitEachChild(node, visit, context)
      return ts.isBinaryExpression(node)
        ? factory.createCallExpression(factory.createIdentifier('watch'), [], [inner])
        : inner
    }
    return visit
  }
  const watch = (u) => {
    if (typeof u === 'bigint' && BigInt.asIntN(widest, u) !== u) widest = u.toString(2).length + 1
    return u
  }
  const options = { compilerOptions: { module: 'commonjs', target: 'es2022' }, transformers: { before: [wrap] } }
  const exports = {}
  new Function('exports', 'watch', ts.transpileModule(readFileSync(path, 'utf8'), options).outputText)(exports, watch)
  return exports
}

test('the widest BigInt fits Hermes', () => {
  const path = '../../../src/modifier/numbers/big'
  const watched = watching(require.resolve(path))
  const real = jest.requireActual(path)
  for (const name of Object.keys(watched)) jest.spyOn(real, name).mockImplementation(watched[name])

  // Each count has a denominator of its own, so that a sum outgrows anything that amounts alone can make.
  const many = (length, termAt) => Array.from({ length }, (_, i) => termAt(i))
  const sum = (kind, stage) => many(1500, (i) => ({ kind, amount: 1 / (9999 - i), per: `n${i}`, stage }))
  const facts = Object.fromEntries(many(1500, (i) => [`n${i}`, 1 / (9999 - i)]))
  const far = (amount, length, stage) => many(length, () => ({ kind: 'times', amount, stage }))
  for (const [amount, length] of [
    [1e300, 12],
    [1e-300, 12],
    [1e-300, 70],
    [1e300, 70],
  ]) {
    const limit = { kind: 'atLeast', amount: -1, stage: 1 }
    const total = Mod.applyOne(
      { terms: [...far(amount, length, 0), ...sum('flat', 1), ...sum('percent', 1), limit] },
      { facts },
    )(1)
    expect(total).toBeGreaterThan(0)
  }

  // The worst case: two numbers as wide as a sum may be, as far apart as still counts.
  const wide = (offset, exponent) => watched.big(2n ** 24_575n - offset, 2n ** 24_575n - offset - 2n, exponent)
  for (const gap of [0, 12_288, 12_300, 40_000, 65_000]) {
    for (const operation of ['plus', 'times', 'compare']) watched[operation](wide(1n, gap), wide(7n, 0))
  }
  expect(widest).toBeGreaterThan(60_000)
  expect(widest).toBeLessThan(65_536)
})
