// A table of schemas, wrappers, steps and places, and the programs that it makes: one case on each line.

/** `key` is a key as code spells it, and `name` and `other` are names. */
const schemaOf = (declared, key, name = 'ruby', other = 'onyx') => ({ declared, key, name, other })

const STRINGS = "enum Gem { Ruby = 'ruby', Onyx = 'onyx', Opal = 'opal' }"
const NUMBERS = 'enum Gem { ruby, onyx, opal }'
const FROM_ENUM = 'const Gems = EM.schemaFromEnum(Gem)'

const SCHEMAS = {
  list: schemaOf("const Gems = EM.schema(['ruby', 'onyx'])", "'ruby'"),
  numeric: schemaOf(`${NUMBERS}; ${FROM_ENUM}`, 'Gem.ruby'),
  string: schemaOf(`${STRINGS}; ${FROM_ENUM}`, 'Gem.Ruby'),
  mixed: schemaOf(`enum Gem { Ruby = 'ruby', onyx = 4 }; ${FROM_ENUM}`, 'Gem.onyx'),
  'as-const': schemaOf(`const Gem = { Ruby: 'ruby', onyx: 4 } as const; ${FROM_ENUM}`, 'Gem.onyx'),
  'from-keys': schemaOf('const Gems = EM.schemaFromKeys({ ruby: 0, onyx: 0 })', "'ruby'"),
  'picked-list': schemaOf("const Gems = EM.pickKeys(EM.schema(['ruby', 'onyx', 'opal']), ['ruby', 'onyx'])", "'ruby'"),
  'picked-numeric': schemaOf(`${NUMBERS}; const Gems = EM.omitKeys(EM.schemaFromEnum(Gem), [Gem.opal])`, 'Gem.ruby'),
  'picked-string': schemaOf(
    `${STRINGS}; const Gems = EM.pickKeys(EM.schemaFromEnum(Gem), [Gem.Ruby, Gem.Onyx])`,
    'Gem.Ruby',
  ),
  compact: schemaOf(`${STRINGS}; const Gems = EM.compact(EM.schemaFromEnum(Gem))`, 'Gem.Ruby'),
}

/** `of` gives the type that holds an enumap. Where the schema is a type parameter, no key can be spelt out. */
const WRAPPERS = {
  plain: { of: (type) => type },
  readonly: { of: (type) => `Readonly<${type}>` },
  draft: { of: (type) => `Draft<${type}>` },
  vue: { of: (type) => `DeepReadonly<UnwrapRef<${type}>>` },
  valtio: { of: (type) => `Snapshot<${type}>` },
  subtype: { of: (type) => type, parameters: '<Held extends EM.Enumap<S, number>>', stock: 'Held' },
  generic: { of: (type) => type, parameters: '<S extends EM.Schema>', isGeneric: true },
}

// In what follows, NAME is a name that is spelt out, KEY is a key that is, and `key` and `name` are variables.
// Whatever has NAME must also fail with a misspelling in its place.

/** Each way to write a partial record of `value`. `held` names the variables of that type. */
const partials = (value, held) => [
  `{ NAME: ${value} }`,
  `{ OTHER: ${value}, NAME: ${value} }`,
  `{ [KEY]: ${value} }`,
  `{ [key]: ${value} }`,
  `{ [name]: ${value} }`,
  '{}',
  `${held}.partial`,
  `${held}.byName`,
  `${held}.byKey`,
  `${held}.NAME`,
]
const operands = (value, held) => [...partials(value, held), `${held}.whole`, `${held}.plain`]
const lists = (value, held) => [
  // Beside an enumap in a wrapper, types see no stray field in a variable, and leave it to the check at run time.
  ...operands(value, held).flatMap((operand) => [
    `[${operand}]`,
    `[${held}.${operand.endsWith('.NAME') ? 'plain' : 'whole'}, ${operand}]`,
  ]),
  `[${held}.partial, { NAME: ${value} }]`,
  `[{ OTHER: ${value} }, { NAME: ${value} }]`,
  `new Set([${held}.whole])`,
]
const AMOUNTS = ['1', 'amounts']
const MODIFIERS = ['Mod.empty', 'modifiers']
const KEYS = ["'NAME'", 'KEY', 'key', 'name']

const RULES = [
  '{ round: Math.floor }',
  '{ round: (value, _, at) => value + stock[at] }',
  '{ roundTotal: (value, at) => value + stock[at] }',
  '{ formulas: { NAME: (totals, base) => totals.OTHER + base } }',
  '{ formulas: { OTHER: (totals) => totals.NAME } }',
  '{ formulas: { [KEY]: (totals) => totals[KEY] } }',
  '{ formulas: { [key]: () => 1 } }',
  '{ facts: { rich: (totals) => totals.NAME > 5, rage: 2 } }',
  '{ facts: declaredFacts }',
  '{ facts: new Hero() }',
  '{ facts: amounts.whole }',
  '{ ...rules, facts: declaredFacts }',
  'rules',
]

const calls = (name, list, gives) => list.map((text) => ({ call: `${name}(${text})`, gives }))
const STOCK = 'EM.Enumap<S, number>'

/** The type is taken first, so that the expected one cannot steer inference. */
const giving = (code, type) => `const result = typeOf(${code}); result satisfies Exactly<${type}> & NotAny`

/** `gives` is the type of the step's result. A step that needs its context works only in a pipe. */
const STEPS = [
  ...['add', 'subtract', 'multiply', 'divide'].flatMap((name) => calls(`EM.${name}`, operands(...AMOUNTS), STOCK)),
  ...calls('EM.covers', operands(...AMOUNTS), 'boolean'),
  // Like a parameter typed `Partial`, it takes a variable that has other fields too, and leaves them to the run time.
  ...calls(
    'EM.setMany',
    operands(...AMOUNTS).map((operand) => operand.replace('.NAME', '.ruby')),
    STOCK,
  ),
  ...calls('EM.addAll', lists(...AMOUNTS), STOCK),
  ...calls('EM.get', KEYS, 'number'),
  ...KEYS.flatMap((key) => [
    ...calls('EM.set', [`${key}, 1`], STOCK),
    ...calls('EM.modify', [`${key}, (n: number) => n + 1`], STOCK),
    ...calls('EM.swap', [`key, ${key}`], STOCK),
  ]),
  ...calls('EM.clamp', ['0, 9', '0, amounts.whole', 'amounts.plain, amounts.whole'], STOCK),
  ...calls('EM.zipWith', ['amounts.whole, Math.max'], STOCK),
  ...calls('EM.scale', ['2'], STOCK),
  ...calls('EM.map', ['String'], 'EM.Enumap<S, string>'),
  ...calls('EM.lookup', ['name'], 'O.Option<number>'),
  ...calls('EM.rank', ['N.Ord'], 'RNEA.ReadonlyNonEmptyArray<EM.Entry<S, number>>'),
  ...calls('EM.foldMap(N.MonoidSum)', ['Math.abs'], 'number'),
  ...calls('EM.traverse(O.Applicative)', ['(n: number) => O.some(n)'], `O.Option<${STOCK}>`),
  ...['every', 'some'].flatMap((name) => calls(`EM.${name}`, ['(n: number) => n > 0'], 'boolean')),
  ...['reduce', 'reduceRight'].flatMap((name) => calls(`EM.${name}`, ['0, (a: number, b: number) => a + b'], 'number')),
  ...calls('EM.findFirst', ['(n: number) => n > 0'], 'O.Option<EM.Entry<S, number>>'),
  { call: 'EM.schemaOf', gives: 'S' },
  { call: 'EM.size', gives: 'number' },
  { call: 'EM.keys', gives: "S['keys']" },
  { call: 'EM.entries', gives: 'ReadonlyArray<EM.Entry<S, number>>' },
  { call: 'EM.negate', gives: STOCK },
  { call: 'EM.sum', gives: 'number' },
  { call: 'EM.toRecord', gives: 'EM.RecordOf<S, number>' },
  { call: 'EM.values', gives: 'EM.TupleOf<S, number>' },
  ...calls(
    'Mod.apply',
    operands(...MODIFIERS).filter((operand) => !operand.endsWith('.NAME')),
    STOCK,
  ),
  ...calls(
    'Mod.apply',
    RULES.map((rules) => `modifiers.whole, ${rules}`),
    STOCK,
  ),
  ...[
    ['Mod.applyAll', STOCK],
    ['Mod.breakdownAll', 'EM.Enumap<S, Mod.Breakdown>'],
    ['Mod.check', 'ReadonlyArray<Mod.Fault>'],
  ].flatMap(([name, gives]) => [
    ...calls(name, lists(...MODIFIERS), gives),
    ...calls(
      name,
      RULES.map((rules) => `[modifiers.whole], ${rules}`),
      gives,
    ),
    ...calls(
      name,
      RULES.flatMap((rules) => [`[], ${rules}`, `[{ [key]: Mod.empty }], ${rules}`]),
      gives,
    ).map((step) => ({ ...step, needsContext: true })),
  ]),
  ...[
    ...calls('EM.addAll', ['[]'], STOCK),
    ...calls('EM.modify', ['key, (n) => n + 1'], STOCK),
    ...calls('EM.mapWithIndex', ['(at, n) => n + stock[at]'], STOCK),
    ...calls('EM.collect', ['(at, n) => n + stock[at]'], 'Array<number>'),
    ...calls('EM.keysWhere', ['(n, at) => n > stock[at]'], 'ReadonlyArray<EM.KeyOf<S>>'),
    ...calls('EM.filter', ['(n) => n > 0'], 'EM.Filtered<S, number>'),
    ...calls('EM.filterMap', ['(n) => O.some(n + 1)'], 'EM.Filtered<S, number>'),
    ...calls('EM.reduceWithIndex', ['0, (at, total, n) => total + n + stock[at]'], 'number'),
    ...calls('EM.reduceRightWithIndex', ['0, (at, n, total) => total + n + stock[at]'], 'number'),
    ...calls('EM.foldMapWithIndex(N.MonoidSum)', ['(at, n) => n + stock[at]'], 'number'),
    ...calls('EM.traverseWithIndex(O.Applicative)', ['(at, n) => O.some(n + stock[at])'], `O.Option<${STOCK}>`),
  ].map((step) => ({ ...step, needsContext: true })),
]

const PLACES = {
  first: (call) => `pipe(stock, ${call})`,
  later: (call) => `pipe(stock, EM.scale(2), ${call})`,
  last: (call) => `pipe(stock, (same) => same, EM.add({}), EM.negate, ${call})`,
  outside: (call) => `${call}(stock)`,
}

/** Uses of an enumap that are no step. */
const OTHERS = [
  ...['stock.NAME', 'stock[KEY]', 'stock[key]', 'stock[name]'].map((read) => `${read} satisfies number`),
  `stock satisfies ${STOCK}`,
  'state.stock = pipe(state.stock, EM.add({ NAME: 1 }))',
  'state.stock = pipe(state.stock, EM.scale(2), EM.subtract({ [key]: state.stock[key] }))',
  ...operands(...AMOUNTS)
    .filter((operand) => !operand.endsWith('.NAME'))
    .flatMap((operand) => [
      giving(`EM.fromPartial(schema, 0)(${operand})`, STOCK),
      `decoder(schema, N.isNumber, { defaults: ${operand} })`,
      giving(`pipe(stock, EM.add(${operand}), EM.scale(2), EM.get(key))`, 'number'),
      `pipe(stock, EM.add(${operand}))[key] satisfies number`,
      `EM.add(${operand}) satisfies Endomorphism<${STOCK}>`,
    ]),
  ...['add', 'setMany'].map((name) =>
    giving(`pipe(stock, EM.${name}(pipe(amounts.whole, EM.filter((n) => n > 0))))`, STOCK),
  ),
  giving(`EM.getMonoid(schema, N.MonoidSum).concat(stock, amounts.whole)`, STOCK),
  giving(`EM.concatAll(schema, N.MonoidSum)([stock, amounts.whole])`, STOCK),
  giving(`EM.fromRecord(schema)(EM.toRecord(stock))`, STOCK),
  ...[
    'EM.make(schema, 1)',
    'EM.make(jit(EM.compact(schema)), 1)',
    'EM.makeBy(schema, (at) => 1 + stock[at])',
    'EM.fromTuple(schema)<number>(EM.values(stock))',
    'EM.fromEntries(schema, N.MonoidSum)([[key, 1], [name, 1]])',
    'EM.tally(schema)([key, name])',
    'EM.getSemigroup(schema, N.SemigroupSum).concat(stock, amounts.whole)',
    'EM.getGroup(schema, { ...N.MonoidSum, inverse: (n) => -n }).inverse(stock)',
    'EM.getMonoidByKey(EM.make(schema, N.MonoidSum)).concat(stock, amounts.whole)',
    'EM.getApplicative(schema).of(1)',
  ].map((code) => giving(code, STOCK)),
  giving('EM.fromIterable(schema)([1, 2])', `Either<RangeError, ${STOCK}>`),
  giving('EM.fromKeys(schema)([key, name])', 'EM.Enumap<S, boolean>'),
  giving('EM.groupBy(schema, (_: Date) => key)([])', 'EM.Enumap<S, ReadonlyArray<Date>>'),
  giving('pipe(stock, EM.map(O.some), EM.sequence(O.Applicative))', `O.Option<${STOCK}>`),
  ...['pickKeys', 'omitKeys'].map((narrow) => `EM.${narrow}(schema, ['NAME'])`),
  'const u: unknown = key; if (EM.isKey(schema)(u)) stock[u] satisfies number',
  'EM.getEq(schema, N.Eq).equals(stock, amounts.whole)',
  'EM.getOrd(schema, N.Ord).compare(stock, amounts.whole)',
  'EM.getShow(N.Show).show(stock)',
  ...KEYS.flatMap((key) => [
    `Mod.itemDecoder(schema, { percentages: [${key}] }) satisfies Decoder<EM.Enumap<S, Mod.Modifier>>`,
    `Mod.itemDecoder(schema, { percentages: ['wet'], facts: ['wet'], aliases: { old: ${key}, soaked: 'wet' } })`,
    `Mod.formatItem(schema, { percentages: [${key}, 'wet'], facts: ['wet'] })`,
  ]),
  ...operands(...MODIFIERS)
    .filter((operand) => !operand.endsWith('.NAME'))
    .map((operand) => giving(`Mod.formatItem(schema, { percentages: [] })(${operand})`, 'Array<string>')),
]

/** Each of these is wrong as it stands. */
const MISTAKES = [
  ...['add', 'covers', 'setMany'].flatMap((name) =>
    ["{ OTHER: '1' }", 'modifiers.partial'].map((operand) => `EM.${name}(${operand})`),
  ),
  ...['add', 'covers'].flatMap((name) =>
    ["{ [key]: '1' }", 'foreign', 'foreignPart'].map((operand) => `EM.${name}(${operand})`),
  ),
  'EM.addAll([foreignPart])',
  'Mod.applyAll([{ [key]: 1 }])',
  'Mod.applyAll([amounts.partial])',
  'Mod.applyAll([modifiers.whole], { facts: wordyFacts })',
]

const MISSPELT = 'rubby'

const casesFor = ({ key, name, other }, { isGeneric }) => {
  const isSpelt = (code) => /NAME|KEY|OTHER|foreign/.test(code)
  const spell = (code, spelling = name) =>
    code.replaceAll('NAME', spelling).replaceAll('OTHER', other).replaceAll('KEY', key)
  const inPlaces = ({ call, gives, needsContext }) =>
    Object.entries(PLACES)
      .filter(([place]) => place !== 'outside' || !needsContext)
      .map(([place, put]) => ({ code: put(call), gives, isInPipe: place !== 'outside' }))
  const uses = [...STEPS.flatMap(inPlaces), ...OTHERS.map((code) => ({ code }))]
  const usable = ({ code }) => !(isGeneric && isSpelt(code))
  return [
    ...uses
      .filter(usable)
      .flatMap(({ code, gives, isInPipe }) => [
        { code: spell(gives ? giving(code, gives) : code), isRight: true },
        ...(code.includes('NAME') ? [{ code: spell(code, MISSPELT), culprit: isInPipe ? MISSPELT : undefined }] : []),
      ]),
    ...MISTAKES.flatMap((call) => inPlaces({ call }))
      .filter(usable)
      .map(({ code }) => ({ code: spell(code) })),
  ]
}

const PRELUDE = `import type { Draft } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import { decoder, type Decoder } from 'enumap/Decoder'
import { jit } from 'enumap/Jit'
import * as Mod from 'enumap/Modifier'
import type { Either } from 'fp-ts/Either'
import type { Endomorphism } from 'fp-ts/Endomorphism'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import type * as RNEA from 'fp-ts/ReadonlyNonEmptyArray'
import type { Snapshot } from 'valtio/vanilla'
import type { DeepReadonly, UnwrapRef } from 'vue'
declare const typeOf: <A>(actual: A) => Exactly<A> & { isAny: 0 extends 1 & A ? true : false }
type Exactly<A> = { exact: (value: A) => A }
interface Facts { bloodied: boolean; rage?: number }
declare const declaredFacts: Facts
interface WordyFacts { rage: string }
declare const wordyFacts: WordyFacts
declare class Hero { private wounds: string; get bloodied(): boolean }
declare const foreign: EM.Enumap<EM.ListSchema<readonly ['ruby', 'gold']>, number>
declare const foreignPart: Partial<typeof foreign>`

const variables = (wrapper, { other }, value) => `{
  whole: ${wrapper.of(`EM.Enumap<S, ${value}>`)}
  plain: EM.Enumap<S, ${value}>
  partial: Partial<EM.Enumap<S, ${value}>>
  byName: Partial<Record<EM.NameOf<S>, ${value}>>
  byKey: Partial<Record<EM.KeyOf<S>, ${value}>>
  ruby: { ruby: ${value}; ${other}: ${value} }
  ${MISSPELT}: { ${MISSPELT}: ${value}; ${other}: ${value} }
}`

const programFor = (schema, wrapper, isKept) => {
  const head = `${PRELUDE}
type NotAny = { isAny: ${wrapper.parameters ? 'boolean' : 'false'} }
${schema.declared}
type S = typeof Gems
export const cases = ${wrapper.parameters ?? ''}(
  schema: S,
  stock: ${wrapper.stock ?? wrapper.of(STOCK)},
  state: { stock: ${wrapper.of(STOCK)} },
  key: EM.KeyOf<S>,
  name: EM.NameOf<S>,
  rules: Mod.Rules<S>,
  amounts: ${variables(wrapper, schema, 'number')},
  modifiers: ${variables(wrapper, schema, 'Mod.Modifier')},
) => {`
  const cases = casesFor(schema, wrapper).filter((_, index) => isKept(index))
  const firstLine = head.split('\n').length + 1
  return { text: [head, ...cases.map(({ code }) => `() => { ${code} };`), '}\n'].join('\n'), firstLine, cases }
}

/**
 * By file name. A generic wrapper is the same for every schema, so it has one program. In a sample each schema takes
 * its turn, so that every case is still checked with every wrapper.
 */
export const programs = (isSample) =>
  Object.fromEntries(
    Object.entries(WRAPPERS).flatMap(([wrapping, wrapper], row) =>
      Object.entries(SCHEMAS)
        .slice(0, wrapper.isGeneric ? 1 : undefined)
        .map(([kind, schema], column, { length }) => [
          `${kind}-${wrapping}.ts`,
          programFor(schema, wrapper, (index) => !isSample || (index + row) % length === column),
        ]),
    ),
  )
