// The API reference shows simplified signatures. Each must be a type that the real value has.
import { join } from 'node:path'
import { errorsIn, languageService } from '../helpers/compiler'
import { root } from '../helpers/process'
import { signaturesOn } from '../helpers/signatures'

const FP_TS = {
  Applicative: 'Applicative1, Applicative2C',
  Apply: 'Apply2',
  Foldable: 'Foldable2',
  FoldableWithIndex: 'FoldableWithIndex2',
  Functor: 'Functor2',
  FunctorWithIndex: 'FunctorWithIndex2',
  Traversable: 'Traversable2',
  TraversableWithIndex: 'TraversableWithIndex2',
}
const PRELUDE = `
import * as index from 'enumap'
import type { Enumap, Schema, TupleOf, URI } from 'enumap'
import * as Decoder_ from 'enumap/Decoder'
import type { Codec, Decoder, Options, Validator } from 'enumap/Decoder'
import * as Jit from 'enumap/Jit'
import * as Modifier_ from 'enumap/Modifier'
import type { Breakdown, DecoderOptions, Fault, FormatItemOptions, FormatOptions, ItemDecoderOptions, Line, Modifier, Parts, Rules, RulesForOne, Tags, Term } from 'enumap/Modifier'
${[
  'Either',
  'Eq',
  'Group',
  'Monoid',
  'Option',
  'Ord',
  'ReadonlyNonEmptyArray',
  'Semigroup',
  'Show',
  ...Object.keys(FP_TS),
]
  .map((name) => `import type { ${FP_TS[name] ?? name} } from 'fp-ts/${name}'`)
  .join('\n')}
const modules = { enumap: index, Decoder: Decoder_, Jit, Modifier: Modifier_ }
type S = index.ListSchema<readonly ['a', 'b']>
type Key = 'a' | 'b'
type Fact = 'wet'
type V = Date
type B = string
type C = boolean
type F<A> = Option<A>
type Applicative = Applicative1<'Option'>
`

/** Calls a curried function with arguments of the stated types, and checks the type of what it ends in. */
const CHECK = `
type Arguments<T> = T extends (...args: infer P) => unknown ? P : never
type Result<T> = T extends (...args: never) => infer R ? R : never
declare const some: <T>() => T
`

const callOf = (value, signature) => {
  const depth = signature.replace(/\((?:[^()]|\([^()]*\))*\)/g, '').split('=>').length - 1
  let [call, type] = [value, signature]
  for (let level = 0; level < depth; level++)
    [call, type] = [`${call}(...some<Arguments<${type}>>())`, `Result<${type}>`]
  return `void (${call} satisfies ${type})`
}

test('every signature in the API reference fits its value', () => {
  const calls = ['enumap', 'Decoder', 'Jit', 'Modifier'].flatMap((page) =>
    signaturesOn(page).map(([name, signature]) => callOf(`modules.${page}.${name}`, signature)),
  )
  expect(calls.length).toBeGreaterThan(100)
  const path = join(root, 'docs/signatures.ts').replaceAll('\\', '/')
  const wrong = callOf('index.sum', '(self: Enumap<S, number>) => string')
  const service = languageService([], { [path]: PRELUDE + CHECK + [...calls, wrong].join('\n') })
  expect(errorsIn(service, path).map(({ line }) => line)).toEqual([wrong])
})
