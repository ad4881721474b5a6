// Jest only transpiles this file, so these calls arrive as they would from JavaScript.
import * as EM from 'enumap'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import unset from 'lodash/fp/unset'
import { Attribute, Skills, stats } from '../helpers/schemas'

const e = stats([1, 2, 3])
const Sum = EM.getMonoid(Attribute, N.MonoidSum)
const Group = EM.getGroup(Attribute, { ...N.MonoidSum, inverse: (n) => -n })
const id = (value) => value

const expectMistake = (call, message, Kind = TypeError) => {
  expect(call).toThrow(Kind)
  expect(call).toThrow(new Kind(`enumap.${message}`))
}

test.each(
  Object.entries({
    get: (key) => EM.get(key)(e),
    set: (key) => EM.set(key, 1)(e),
    modify: (key) => EM.modify(key, id)(e),
    swap: (key) => EM.swap('strength', key)(e),
    setMany: (key) => EM.setMany({ [key]: undefined })(e),
    fromPartial: (key) => EM.fromPartial(Attribute, 0)({ [key]: 1 }),
    tally: (key) => EM.tally(Attribute)([key]),
    fromKeys: (key) => EM.fromKeys(Attribute)([key]),
    groupBy: (key) => EM.groupBy(Attribute, id)([key]),
    fromEntries: (key) => EM.fromEntries(Attribute, N.MonoidSum)([[key, 1]]),
  }),
)('%s names an unknown key and the nearest valid one', (name, call) => {
  expectMistake(() => call('wisom'), `${name}: unknown key "wisom"; did you mean "wisdom"?`)
  expectMistake(() => call('CHARISMA'), `${name}: unknown key "CHARISMA"; did you mean "charisma"?`)
  for (const key of ['__proto__', 'toString', '__values', 0, undefined]) expect(() => call(key)).toThrow('unknown key')
  expect(() => call('x'.repeat(1e6))).toThrow(/^.{0,150}$/)
})

const binary = {
  add: (that) => EM.add(that)(e),
  subtract: (that) => EM.subtract(that)(e),
  multiply: (that) => EM.multiply(that)(e),
  divide: (that) => EM.divide(that)(e),
  clamp: (that) => EM.clamp(0, that)(e),
  covers: (that) => EM.covers(that)(e),
  addAll: (that) => EM.addAll([e, that])(e),
  zipWith: (that) => EM.zipWith(that, id)(e),
  concatAll: (that) => EM.concatAll(Attribute, N.MonoidSum)([e, that]),
  inverse: (that) => Group.inverse(that),
  equals: (that) => EM.getEq(Attribute, N.Eq).equals(e, that),
  compare: (that) => EM.getOrd(Attribute, N.Ord).compare(e, that),
  ap: (that) => EM.Apply.ap(EM.make(Attribute, id), that),
}
const concats = [
  (that) => Sum.concat(e, that),
  (that) => Sum.concat(that, e),
  (that) => Sum.concat(that, that),
  (that) => EM.getMonoidByKey(EM.make(Attribute, N.MonoidSum)).concat(e, that),
  (that) => EM.getMonoidByKey(EM.make(Attribute, N.MonoidSum)).concat(that, e),
]
const forOneSchema = [
  ['concat', EM.getSemigroup(Attribute, N.SemigroupSum).concat],
  ['equals', EM.getEq(Attribute, N.Eq).equals],
  ['equals', EM.getOrd(Attribute, N.Ord).equals],
  ['compare', EM.getOrd(Attribute, N.Ord).compare],
].flatMap(([name, method]) => [
  [name, (that) => method(e, that)],
  [name, (that) => method(that, e)],
  [name, (that) => method(that, that)],
])
const combiners = [...Object.entries(binary), ...concats.map((call) => ['concat', call]), ...forOneSchema]

test.each(combiners)('%s refuses another schema', (name, call) => {
  for (const [schema, difference] of [
    [EM.schema(['strength', 'charisma', 'wisdom']), '"wisdom" at position 1, got "charisma"'],
    [EM.schema([...Attribute.keys, 'luck']), 'no key at position 3, got "luck"'],
    [EM.schemaFromEnum({ strength: 0, wisdom: 1, charisma: 2 }), '"strength" at position 0, got "strength" = 0'],
  ]) {
    expectMistake(() => call(EM.make(schema, 1)), `${name}: different schemas: expected ${difference}`)
  }
})

const TAKES_PARTIAL = ['add', 'subtract', 'multiply', 'divide', 'covers', 'addAll']

test.each(combiners.filter(([name]) => !TAKES_PARTIAL.includes(name)))('%s refuses fewer keys', (name, call) => {
  const fewer = EM.make(EM.schema(['strength', 'wisdom']), 1)
  expectMistake(() => call(fewer), `${name}: different schemas: expected "charisma" at position 2, got no key`)
})

const unary = {
  schemaOf: EM.schemaOf,
  size: EM.size,
  keys: EM.keys,
  values: EM.values,
  entries: EM.entries,
  toRecord: EM.toRecord,
  negate: EM.negate,
  sum: EM.sum,
  getMonoidByKey: EM.getMonoidByKey,
  get: EM.get('wisdom'),
  lookup: EM.lookup('wisdom'),
  set: EM.set('wisdom', 1),
  modify: EM.modify('wisdom', id),
  setMany: EM.setMany({}),
  swap: EM.swap('wisdom', 'wisdom'),
  map: EM.map(id),
  mapWithIndex: EM.mapWithIndex(id),
  zipWith: EM.zipWith(e, id),
  add: EM.add(e),
  subtract: EM.subtract({}),
  multiply: EM.multiply({}),
  divide: EM.divide({}),
  covers: EM.covers({ wisdom: 1 }),
  addAll: EM.addAll([]),
  collect: EM.collect(id),
  filter: EM.filter(id),
  filterMap: EM.filterMap(O.some),
  keysWhere: EM.keysWhere(id),
  rank: EM.rank(N.Ord),
  scale: EM.scale(1),
  clamp: EM.clamp(0, 1),
  reduce: EM.reduce(0, id),
  reduceWithIndex: EM.reduceWithIndex(0, id),
  reduceRight: EM.reduceRight(0, id),
  reduceRightWithIndex: EM.reduceRightWithIndex(0, id),
  foldMap: EM.foldMap(N.MonoidSum)(id),
  foldMapWithIndex: EM.foldMapWithIndex(N.MonoidSum)(id),
  every: EM.every(id),
  some: EM.some(id),
  findFirst: EM.findFirst(id),
  traverse: EM.traverse(O.Applicative)(O.some),
  traverseWithIndex: EM.traverseWithIndex(O.Applicative)(O.some),
  sequence: EM.sequence(O.Applicative),
  show: EM.getShow(N.Show).show,
}

const aRecordWith = (fields) =>
  `an object with the fields ${fields}; use fromRecord, revive for a copy, or decoder for a save whose keys have changed`

const PARTIAL = ['add', 'subtract', 'multiply', 'divide', 'covers', 'addAll']

test.each(PARTIAL)('%s refuses an operand that is no enumap and no record of numbers', (name) => {
  const clone = structuredClone(EM.make(EM.compact(Attribute), 1))
  for (const [operand, message] of [
    [undefined, 'expected a record, got undefined'],
    [5, 'expected a record, got 5'],
    [[1, 2, 3], 'expected a record, got an array'],
    [new Date(), 'expected a record, got a Date'],
    [clone, 'unknown key "__names"'],
    [{ wisom: 1 }, 'unknown key "wisom"; did you mean "wisdom"?'],
    [{ strength: 9, wisdom: '1' }, 'at "wisdom": expected a number, got "1"'],
    [{ wisdom: null }, 'at "wisdom": expected a number, got null'],
    [stats([1, undefined, 3]), 'at "wisdom": expected a number, got undefined'],
  ]) {
    expectMistake(() => binary[name](operand), `${name}: ${message}`)
  }
  expectMistake(
    () => EM[name](name === 'addAll' ? [{ wisdom: 1 }] : { wisdom: 1 })(stats([1, '2', 3])),
    `${name}: at "wisdom": expected a number, got "2"`,
  )
})

test.each([...Object.entries(unary), ...combiners.filter(([name]) => !PARTIAL.includes(name))])(
  '%s refuses what is no enumap',
  (name, call) => {
    for (const [impostor, described] of [
      [undefined, 'undefined'],
      [null, 'null'],
      ['e', '"e"'],
      [[1, 2, 3], 'an array'],
      [{ ...e }, aRecordWith('"strength", "wisdom", "charisma"')],
      [structuredClone(EM.make(EM.compact(Attribute), 1)), aRecordWith('"__names", "__values"')],
      [Attribute, aRecordWith('"keys", "names"')],
    ]) {
      const expected = call === binary.clamp && Object(impostor) !== impostor ? 'a number or an enumap' : 'an enumap'
      expectMistake(() => call(impostor), `${name}: expected ${expected}, got ${described}`)
    }
  },
)

describe.each([Skills, EM.compact(Skills)])('an infinite stock that JSON turned into null', (schema) => {
  const good = EM.make(schema, 1)
  const bad = EM.fromRecord(schema)(JSON.parse(JSON.stringify(EM.set('perception', Infinity)(good))))
  test.each([
    ...['add', 'subtract', 'multiply', 'divide', 'covers'].map((name) => [name, EM[name]]),
    ['addAll', (that) => EM.addAll([that])],
    ['clamp', (that) => EM.clamp(0, EM.fromPartial(schema, 1)(that))],
  ])('is named by %s, on either side', (name, stepFor) => {
    for (const [that, self] of [
      [good, bad],
      [bad, good],
      [{ 1: 1 }, bad],
      [{ 1: null }, good],
    ]) {
      expectMistake(() => stepFor(that)(self), `${name}: at "perception": expected a number, got null`)
    }
  })

  test.each(Object.entries({ sum: EM.sum, negate: EM.negate, scale: EM.scale(2) }))('is named by %s', (name, step) => {
    expectMistake(() => step(bad), `${name}: at "perception": expected a number, got null`)
  })
})

const READS_NO_VALUE = ['schemaOf', 'size', 'keys', 'toRecord', 'show']
const asFirst = [
  ['equals', (self) => EM.getEq(Attribute, N.Eq).equals(self, e)],
  ['compare', (self) => EM.getOrd(Attribute, N.Ord).compare(self, e)],
]

test.each([
  [{}, 'an object'],
  [{ strength: 1, luck: 2 }, 'an object with the fields "strength", "luck"'],
  [{ ...Array.from('abcdefgh') }, 'an object with the fields "0", "1", "2", "3", "4", "5", "6", "7"'],
  [{ ...Array.from('abcdefghij') }, 'an object with the fields "0", "1", "2", "3", "4", "5", "6", "7" and 2 more'],
])('the record %j is shown by its first fields', (record, shown) => {
  expect(() => EM.sum(record)).toThrow(`enumap.sum: expected an enumap, got ${shown}; use fromRecord`)
})

test.each(asFirst)('%s refuses a first operand that is no enumap', (name, call) => {
  expectMistake(() => call(5), `${name}: expected an enumap, got 5`)
})

test.each([...Object.entries(unary), ...combiners, ...asFirst].filter(([name]) => !READS_NO_VALUE.includes(name)))(
  "%s refuses another library's copy that has lost a field",
  (name, call) => expectMistake(() => call(unset('wisdom', e)), `${name}: missing key "wisdom"`),
)

test.each([
  'make',
  'makeBy',
  'fromTuple',
  'fromRecord',
  'fromPartial',
  'fromEntries',
  'fromIterable',
  'isKey',
  'getSemigroup',
  'getEq',
  'getOrd',
  'getMonoid',
  'getGroup',
  'concatAll',
  'getApplicative',
  'compact',
  'tally',
  'fromKeys',
  'groupBy',
  'pickKeys',
  'omitKeys',
])('%s refuses what is no schema', (name) => {
  expectMistake(() => EM[name](undefined, N.MonoidSum), `${name}: expected a schema, got undefined`)
  expectMistake(() => EM[name](['a'], N.MonoidSum), `${name}: expected a schema, got an array`)
  expectMistake(() => EM[name](e, N.MonoidSum), `${name}: expected a schema, got an enumap`)
})

test.each(['getMonoid', 'getGroup', 'concatAll', 'fromEntries'])('%s refuses a semigroup', (name) => {
  expectMistake(() => EM[name](Attribute, N.SemigroupSum), `${name}: expected a monoid, got an object`)
})

test.each(['__proto__', 'constructor', 'toJSON', '__names', '__values', '~types'])('the name %s is refused', (name) => {
  expectMistake(() => EM.schema(['a', name]), `schema: reserved name "${name}"`)
  expectMistake(() => EM.schemaFromEnum({ [name]: 1 }), `schemaFromEnum: reserved name "${name}"`)
})

test.each([
  ['schema: duplicate name "a"', () => EM.schema(['a', 'b', 'a'])],
  ['schemaFromEnum: duplicate name "b"', () => EM.schemaFromEnum({ a: 'b', b: 1 })],
  ['schemaFromEnum: duplicate name "1"', () => EM.schemaFromEnum({ a: 1, b: '1' })],
  ['schema: expected an array, got "ab"', () => EM.schema('ab')],
  ['schema: expected an array, got an object; for an enum, use schemaFromEnum', () => EM.schema({ Fire: 'fire' })],
  ['schemaFromEnum: expected an enum, got an enumap', () => EM.schemaFromEnum(e)],
  ['fromEntries: expected an iterable, got an enumap', () => EM.fromEntries(Attribute, N.MonoidSum)(e)],
  ['fromIterable: expected an iterable, got an enumap', () => EM.fromIterable(Attribute)(e)],
  ['fromKeys: expected an iterable, got an enumap', () => EM.fromKeys(Attribute)(e)],
  ['getEq: expected a schema, got an object', () => EM.getEq(N.Eq)],
  ['filterMap: at "strength": expected an Option, got 1', () => EM.filterMap(id)(e)],
  ['schema: expected a string key, got 1', () => EM.schema([1])],
  ['schemaFromEnum: expected an enum, got an array', () => EM.schemaFromEnum(['a'])],
  ['schemaFromEnum: expected an enum, got undefined', () => EM.schemaFromEnum(undefined)],
  ['schemaFromEnum: expected a string or a number for "a", got true', () => EM.schemaFromEnum({ a: true })],
  ['fromRecord: missing key "wisdom"', () => EM.fromRecord(Attribute)({ strength: 1, charisma: 1 })],
  [
    'fromRecord: missing key "wisdom"; the nearest field is "wisom"',
    () => EM.fromRecord(Attribute)({ strength: 1, name: 'Imp', wisom: 1 }),
  ],
  ['fromRecord: expected a record, got null', () => EM.fromRecord(Attribute)(null)],
  ['fromPartial: expected a record, got a Map', () => EM.fromPartial(Attribute, 0)(new Map([['wisdom', 1]]))],
  ['fromPartial: expected a record, got a Promise', () => EM.fromPartial(Attribute, 0)(Promise.resolve({ wisdom: 1 }))],
  ['setMany: expected a record, got an array', () => EM.setMany([])(e)],
  ['fromPartial: unknown key "9"', () => EM.fromPartial(Skills, 0)({ 9: 5 })],
  ['fromPartial: unknown key "1.00"', () => EM.fromPartial(Skills, 0)({ '1.00': 5 })],
  ['fromPartial: unknown key ""', () => EM.fromPartial(Skills, 0)({ '': 5 })],
  [`get: unknown key "${'x'.repeat(60)}"`, () => EM.get('x'.repeat(60))(e)],
  [`get: unknown key "${'x'.repeat(60)}…"`, () => EM.get('x'.repeat(61))(e)],
  ['get: unknown key an object', () => EM.get({ __proto__: null })(e)],
  [
    'add: different schemas: expected "stealth" = 0 at position 0, got "a" = 0',
    () => EM.add(EM.make(EM.schemaFromEnum({ a: 0, b: 1, c: 2 }), 1))(EM.make(Skills, 1)),
  ],
  ['sum: at "strength": expected a number, got 1n', () => EM.sum(EM.make(Attribute, 1n))],
  ['swap: unknown key "luck"', () => EM.swap('luck', 'wisdom')(e)],
  ['get: unknown key a function', () => EM.get(id)(e)],
  ['clamp: expected a number or an enumap, got "0"', () => EM.clamp('0', 5)(e)],
  ['clamp: at "strength": expected a number, got "0"', () => EM.clamp(EM.make(Attribute, '0'), 5)(e)],
  ['clamp: at "strength": expected a number, got "0"', () => EM.clamp(0, 5)(EM.make(Attribute, '0'))],
  ['negate: at "strength": expected a number, got "0"', () => EM.negate(EM.make(Attribute, '0'))],
  ['scale: at "strength": expected a number, got "0"', () => EM.scale(1)(EM.make(Attribute, '0'))],
  ['getMonoidByKey: at "strength": expected a monoid, got 1', () => EM.getMonoidByKey(e)],
  ['pickKeys: unknown key "wisom"; did you mean "wisdom"?', () => EM.pickKeys(Attribute, ['wisom'])],
  ['omitKeys: expected an array, got "wisdom"', () => EM.omitKeys(Attribute, 'wisdom')],
  ['fromTuple: expected an array, got "abc"', () => stats('abc')],
  [
    'fromEntries: expected a [key, value] pair, got an array',
    () => EM.fromEntries(Attribute, N.MonoidSum)([['wisdom']]),
  ],
  ['fromEntries: expected an iterable, got an object', () => EM.fromEntries(Attribute, N.MonoidSum)({ wisdom: 1 })],
  ['fromIterable: expected an iterable, got 3', () => EM.fromIterable(Attribute)(3)],
  ['concatAll: expected an iterable, got undefined', () => EM.concatAll(Attribute, N.MonoidSum)()],
  ['addAll: expected an iterable, got 3', () => EM.addAll(3)],
  ['addAll: at "wisdom": expected a number, got "2"', () => EM.addAll([stats([1, '2', 3])])(e)],
  ['addAll: at "wisdom": expected a number, got "2"', () => EM.addAll([e])(stats([1, '2', 3]))],
  ['tally: expected an iterable, got undefined', () => EM.tally(Attribute)()],
  ['rank: expected an Ord, got a function', () => EM.rank((a, b) => a - b)(e)],
  ['add: at "wisdom": expected a number, got "2"', () => EM.add(stats([1, '2', 3]))(e)],
  ['sum: at "wisdom": expected a number, got null', () => EM.sum(stats([1, null, 3]))],
  ['scale: expected a number, got an enumap', () => EM.scale(e)(e)],
])('TypeError: %s', (message, call) => expectMistake(call, message))

test.each([
  ['schema: expected 1 to 65536 keys, got 0', () => EM.schema([])],
  ['schemaFromEnum: expected 1 to 65536 keys, got 0', () => EM.schemaFromEnum({})],
  ['schema: expected 1 to 65536 keys, got 65537', () => EM.schema(Array.from({ length: 65_537 }, (_, i) => `k${i}`))],
  ['pickKeys: expected 1 to 65536 keys, got 0', () => EM.pickKeys(Attribute, [])],
  ['omitKeys: expected 1 to 65536 keys, got 0', () => EM.omitKeys(Attribute, Attribute.keys)],
  ['fromTuple: expected 3 values, got 2', () => stats([1, 2])],
  ['fromTuple: expected 3 values, got 4', () => stats([1, 2, 3, 4])],
  ['clamp: no value of "charisma" is from 3 to 2', () => EM.clamp(e, 2)(e)],
  ['clamp: no value of "strength" is from NaN to 2', () => EM.clamp(NaN, 2)(e)],
])('RangeError: %s', (message, call) => expectMistake(call, message, RangeError))

test('assignment throws, by name or by number', () => {
  for (const property of ['stealth', 0]) {
    const skills = EM.make(Skills, 1)
    expect(() => (skills[property] = 9)).toThrow(/read only property 'stealth'/)
    expect(skills.stealth).toBe(1)
    const packed = EM.make(EM.compact(Skills), 1)
    expectMistake(() => Reflect.set(packed, property, 9), 'set: cannot assign to "stealth"; use set("stealth", value)')
  }
})

test.each([
  ['taek', 'teak'],
  ['aok', 'oak'],
  ['oka', 'oak'],
  ['ELM', 'elm'],
  ['elms', 'elm'],
  ['tek', 'teak'],
  ['eak', 'oak'],
  ['amhognay', 'mahogany'],
  ['xxhogany', 'mahogany'],
  ['hogany', 'mahogany'],
  ['telepathy', undefined],
  ['ash', undefined],
  ['tree', undefined],
  ['etka', undefined],
  ['e', undefined],
  [7, undefined],
])('the suggestion for %s is %s', (typed, meant) => {
  const wood = EM.make(EM.schema(['oak', 'elm', 'teak', 'mahogany']), 0)
  const hint = meant ? `; did you mean "${meant}"?` : ''
  expectMistake(() => EM.get(typed)(wood), `get: unknown key ${JSON.stringify(typed)}${hint}`)
})
