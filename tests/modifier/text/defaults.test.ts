// With no option, text that could mean two things is a fault in both readers.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'

const { concatAll, flat, percent, times } = Mod
const Stat = EM.schema(['damage', 'hp'])
const asCell = (options) => (damage) => {
  const { left, right } = Mod.itemDecoder(Stat, { percentages: [], facts: ['a', 'b'], ...options }).decode({ damage })
  return { left, right: right?.damage }
}

describe.each([
  ['Mod.decoder', (options) => Mod.decoder(options).decode],
  ['Mod.decoder with names', (options) => Mod.decoder({ names: ['hp', 'a', 'b'], ...options }).decode],
  ['itemDecoder', asCell],
])('%s', (_, readerWith) => {
  const read = readerWith({})

  test.each([
    ['+5,20%', 'the decimal mark is "."'],
    ['+1 when hp < 1,000', 'write 1000'],
    ...['+1.000', '1.500', '-999.990%', 'x1.250', '+1 when hp >= 1.500', '+1 per 1.000 hp'].map((text) => [
      text,
      'could mark thousands or decimals',
    ]),
    ['+1 unless a and b', 'repeat "unless"'],
    ['+1 type status', 'unknown type "status"'],
    ['+1 type status if a', 'unknown type "status if a"'],
    ...['75 / 100', '75/100', '10/20%', '+2 /3', '0/3', '10/20% increased'].map((text) => [
      text,
      'a value for each level',
    ]),
    ...['5, 10, 15', '+5; 10%', 'x2\n0'].map((text) => [text, 'if it is one more effect, give it a sign']),
    ['-20% reduced', 'this sign could reverse'],
    ['20 increased', 'needs a %'],
  ])('%j is a fault', (text, problem) => expect(read(text).left[0].message).toContain(problem))

  test.each([
    ['0.500', flat(0.5)],
    ['1.125', flat(1.125)],
    ['1000.500', flat(1000.5)],
    ['+2/3', flat(2 / 3)],
    ['x6144/4096', times(1.5)],
    ['1/3% reduced', percent(-1 / 3)],
    ['5, 10% increased, 2x, -1', concatAll([flat(5), percent(10), times(2), flat(-1)])],
    ['+1 unless a unless b', flat(1, { unless: ['a', 'b'] })],
  ])('%j is read', (text, modifier) => expect(read(text).right).toEqual(modifier))

  test('a decimal mark that is given settles 1.500', () => {
    expect([readerWith({ decimal: '.' })('1.500').right, readerWith({ decimal: ',' })('1,500').right]).toEqual([
      flat(1.5),
      flat(1.5),
    ])
  })

  test('the stored form is checked only against a list of types that is given', () => {
    const stored = { terms: [{ kind: 'flat', amount: 1, type: 'Luck' }] }
    expect([read(stored).right, readerWith({ types: [] })(stored).right]).toEqual([stored, undefined])
  })
})

test('in an item, a comparison takes no fraction', () => {
  expect(asCell({})('+1 when hp < 1/2').left[0].message).toContain('make that share a fact')
})

test('what show writes for a percent is no number of points on a percentage', () => {
  expect(asCell({ percentages: ['damage'] })(Mod.show(percent(20))).right).toEqual(percent(20))
})

test.each([
  [['Damage', '% Damage'], '+5 % Damage', undefined],
  [['Damage', '% Damage'], '+5% Damage', { Damage: percent(5) }],
  [['Damage', '% Damage'], '+5 % "Damage"', { Damage: percent(5) }],
  [['Damage', '% Damage'], '+5 "% Damage"', { '% Damage': flat(5) }],
  [['Damage', '% Damage'], '+5% % Damage', { '% Damage': percent(5) }],
  [['Damage'], '+5 % Damage', { Damage: percent(5) }],
  [['% Damage'], '+5 % Damage', { '% Damage': flat(5) }],
  [['% Damage'], 'x2 % Damage', { '% Damage': times(2) }],
])('with the stats %j, %j is %j', (stats, text, item) => {
  const schema = EM.schema(stats)
  const { right } = Mod.itemDecoder(schema, { percentages: [] }).decode(text)
  expect(right).toEqual(item && EM.fromPartial(schema, Mod.empty)(item))
})
