import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/Either'

const { flat, percent, times, atLeast, atMost, setTo, concatAll, empty } = Mod
const types = ['status', 'sword +1', 'a', 'Low Health']
const { decode } = Mod.decoder({ types })
const named = Mod.decoder({ names: ['strength', 'lowHealth', 'hp', 'HP', 'strength'], types }).decode

// The first text is what `show` gives, and the rest are what people type.
const TEXTS = [
  [flat(5), '+5', '5', ' + 5 ', '\u00a0+\u202f5\t', '5.', '+5,', '\n;+5;\r\n', '05'],
  [flat(-2), '-2', '−2', '–2', '- 2'],
  [flat(0), '+0', '-0', '0.00', '0e5', '0/1'],
  [flat(0.5), '+0.5', '.5', '1/2', '5e-1', '0.500', '.50'],
  [flat(1000), '+1000', '1e3', '1E+3'],
  [flat(1.25), '+1.25', '1.2500', '5/4'],
  [flat(1234.567), '+1234.567', '1234.5670'],
  [flat(1e21), '+1e21'],
  [flat(0.1 + 0.2), '+0.30000000000000004'],
  [flat(123456789.125), '+123456789.125'],
  [flat(Math.PI), '+3.141592653589793'],
  [flat(1 / 1024), '+0.0009765625'],
  [percent(20), '20% increased', '+20%', '20%', '20 %', '+20 % Increased'],
  [percent(-100 / 3), '100/3% reduced', '-100/3%'],
  [times(1.5), 'x1.5', '×1.5', '*1.5', '1.5x', 'X 1.5', 'x6144/4096', 'x3 / 2', '1.5 ×'],
  [times(2 / 3), 'x2/3'],
  [times(-1), 'x-1'],
  [atLeast(19), 'at least 19', 'At  Least19', 'atLeast 19'],
  [atMost(-14), 'at most -14', 'AT  MOST −14', 'atmost -14'],
  [setTo(15, { stage: -1 }), 'set to 15 stage -1', 'Set  to +15 STAGE-1', 'setto 15 stage −1'],
  [flat(1, { per: 'strength' }), '+1 per strength', '1per strength stage 0'],
  [flat(1, { per: 'strength', every: 2, limit: 5 }), '+1 per 2 strength limit 5', '+1 limit 5 per2"strength"'],
  [flat(1, { per: 'a', every: 12.5 }), '+1 per 12.5 a', '+1 per 25/2 a', '+1 per +1.25E+1 a'],
  [flat(1, { per: '2nd wind' }), '+1 per "2nd wind"', '+1 per 2nd wind'],
  [flat(1, { per: '/2', every: 1 }), '+1 per 1 "/2"'],
  [flat(2, { until: 20 }), '+2 until 20'],
  [
    percent(20, { when: ['bloodied', 'sword'], unless: 'stunned' }),
    '20% increased when bloodied and sword unless stunned',
    '+20% UNLESS stunned When bloodied AND"sword"',
  ],
  [flat(2, { type: 'status' }), '+2 type status'],
  [flat(2, { type: '' }), '+2 type ""'],
  [flat(1, { when: 'Low Health' }), '+1 when Low Health'],
  [flat(1, { when: ['android', 'sand', 'x2 tier 2', 'épée'] }), '+1 when android and sand and x2 tier 2 and épée'],
  [
    flat(1, { when: ['a,b', 'rock and roll', 'Stage', ' a'] }),
    '+1 when "a,b" and "rock and roll" and "Stage" and " a"',
  ],
  [flat(1, { type: 'sword +1', when: 'say "hi"\\' }), '+1 when "say \\"hi\\"\\\\" type "sword +1"'],
  [flat(1, { when: 'boss at least one' }), '+1 when boss at least one'],
  [flat(1, { when: '\u0001' }), '+1 when "\\u0001"'],
  [
    concatAll([flat(5), percent(20)]),
    '+5, 20% increased',
    '+5,+20%',
    '5, +20%',
    '+5; +20%',
    '+5\n+20%',
    '+5,\r\n\n+20%',
    '5\r+20%',
  ],
  [concatAll([flat(5, { when: 'a' }), flat(2)]), '+5 when a, +2', '+5 when a\n+2', '+5 when a;+2'],
  [empty, '', ' \n ', '-', ' – ', '—', '−'],
]

test.each(TEXTS.map(([modifier, ...texts]) => [texts[0], modifier, texts]))('%j', (shown, modifier, texts) => {
  expect(Mod.show(modifier)).toBe(shown)
  for (const text of texts) expect([text, decode(text)]).toStrictEqual([text, E.right(modifier)])
})

const AMOUNT = 'expected an amount such as +5, +20%, x2, at least 19 or set to 21'
const ONE_NUMBER = 'write one number with no marks for thousands, or put a semicolon between two terms'
const CLAUSE = 'expected a comma or one of per, limit, until, when, unless, type, stage'
test.each([
  ['+5 strenght', 4, `${CLAUSE}, got "strenght"`],
  ['+1 per 2 strenght', 10, 'unknown name "strenght"; did you mean "strength"?'],
  ['+1 when hp and Hp', 16, 'ambiguous name "Hp": it could be "hp" or "HP"'],
  ['15% faster', 5, `${CLAUSE}, got "faster"`],
  ['2d6', 2, `${CLAUSE}, got "d6"`],
  ['1,250', 1, '"1,250" has a ",", but the decimal mark is "."; write 1250 or 1.25'],
  ['+250,000,000', 2, '"250,000,000" has a ",", but the decimal mark is "."; write 250000000'],
  ['1.250,5', 1, `more digits follow "1.250"; ${ONE_NUMBER}`],
  ['1.2.3', 1, `more digits follow "1.2"; ${ONE_NUMBER}`],
  ['1 00', 3, `${CLAUSE}, got "00"`],
  ['x2 until 5', 4, 'until goes only on a flat'],
  ['+1, +2 limit 5 when hp', 8, 'limit goes only with per'],
  ['when hidden', 1, `${AMOUNT}, got "when"`],
  ['=5', 1, `${AMOUNT}, got "=5"`],
  [',5', 1, `${AMOUNT}, got ","`],
  ['+5,,5', 4, `${AMOUNT}, got ","`],
  ['--', 2, `${AMOUNT}, got "-"`],
  ['5, -', 5, `${AMOUNT}, got the end`],
  ['+\n5', 2, `${AMOUNT}, got "\\n"`],
  ['+2x', 3, `${CLAUSE}, got "x"`],
  ['x20%', 4, `${CLAUSE}, got "%"`],
  ['5-10', 2, `${CLAUSE}, got "-10"`],
  ['+5 +20%', 4, `${CLAUSE}, got "+20%"`],
  ['+2 untill 20', 4, `${CLAUSE}, got "untill"; did you mean "until"?`],
  ['+2 whenever', 4, `${CLAUSE}, got "whenever"`],
  ['+2 type a and b', 11, `${CLAUSE}, got "and"`],
  ['+2 when "hp" android', 14, `${CLAUSE}, got "android"`],
  ...['+3', '− 3', 'x.5', 'set  to .3'].map((next) => [
    `+2 type status ${next}`,
    16,
    `expected a comma before the next term, got "${next.split(' ')[0]}"`,
  ]),
  ['+1 type a type b', 11, 'type is given twice'],
  ...[
    ['at lest', 'at least'],
    ['At  Leastt', 'at least'],
    ['ta least', 'at least'],
    ['atlest', 'at least'],
    ['at mots', 'at most'],
    ['sett to', 'set to'],
    ['set too', 'set to'],
  ].map(([typed, meant]) => [`${typed} 19`, 1, `${AMOUNT}, got "${typed}"; did you mean "${meant}"?`]),
  ...['at', 'least', 'set', 'to'].map((word) => [`${word} 19`, 1, `${AMOUNT}, got "${word}"`]),
  ['+2 at mots 19', 4, `${CLAUSE}, got "at"`],
  ['+1 when', 8, 'expected a name, got the end'],
  ['+1 when hp and, +2', 15, 'expected a name, got ","'],
  ['+1 when “hp”', 9, 'expected a name, got "“"'],
  ['+1 per 2', 9, 'expected a name, got the end'],
  ['+1 type stage 1', 9, 'expected a type, got "stage"'],
  ['+1 per 0 hp', 8, 'expected a number above 0 after per, got "0"'],
  ['+1 per 1e hp', 8, 'expected a number above 0 after per, got "1e"'],
  ['+1 per -2 hp', 8, 'expected a number above 0 after per, got "-2"'],
  ['+1 per . hp', 8, 'expected a number, got "."'],
  ['+1 when "hp', 9, 'expected a name in quotes to be a whole JSON string'],
  ...['at least', 'at most', 'set to', 'x', '+1 until'].map((start) => [
    `${start} ?`,
    start.length + 2,
    'expected a number, got "?"',
  ]),
  ['1e999', 1, 'the number "1e999" is out of range'],
  ['1e-999', 1, 'the number "1e-999" is out of range'],
  ['x2/0', 2, 'the number "2/0" is out of range'],
])('%j is a fault at character %i', (text, place, problem) => {
  expect(named(text)).toEqual(E.left([{ path: [], message: `at character ${place}: ${problem}` }]))
})

test('names are matched loosely if they are given, and otherwise stay as typed', () => {
  const text = '+1 per STRENGTH when Low  Health unless "low_health" type Low Health'
  const tags = { per: 'strength', when: 'lowHealth', unless: 'lowHealth', type: 'Low Health' }
  expect(named(text).right).toEqual(flat(1, tags))
  expect(named(decode(text).right).right).toEqual(flat(1, tags))
  expect(decode(text).right.terms[0].when).toBe('Low  Health')
})

test('a number is a flat, null is empty, and the stored form is copied and frozen', () => {
  const stored = { terms: [[{ kind: 'times', amount: 2, source: 'Axe', when: ['a', 'b'] }], []] }
  const { right } = decode(stored)
  expect([decode(-2.5).right, decode(null).right, right]).toStrictEqual([
    flat(-2.5),
    empty,
    times(2, { source: 'Axe', when: ['a', 'b'] }),
  ])
  expect([right, right.terms, right.terms[0], stored].map(Object.isFrozen)).toEqual([true, true, true, false])
  for (const modifier of [right, decode('+1').right, decode(1).right]) expect(Mod.tag({})(modifier)).toBe(modifier)
})

const term = { kind: 'flat', amount: 1 }
test.each([
  [{ terms: [term, { ...term, kind: 'precent' }] }, ['terms', 1, 'kind'], 'did you mean "percent"?'],
  [{ terms: [[], [{ ...term, amount: '1' }]] }, ['terms', 1, 0, 'amount'], 'a finite number, got "1"'],
  [{ terms: [[], term] }, ['terms', 1], 'cannot be mixed'],
  [{ terms: [5] }, ['terms', 0], 'but the term is 5'],
  [{ terms: [], [`${'x'.repeat(99)}`]: 1 }, ['x'.repeat(99)], 'unknown field'],
  [{ terms: 5 }, [], 'expected a modifier'],
  ...Object.entries({ when: 'strenght', unless: ['hp', 'strenght'], per: 'strenght' }).map(([field, names]) => [
    { terms: [{ ...term, [field]: names }] },
    ['terms', 0, field],
    'unknown name "strenght"; did you mean "strength"?',
  ]),
  ...Object.entries({
    exact: 1,
    source: 1,
    type: 1,
    stage: '1',
    when: 1,
    unless: [1],
    per: 1,
    every: 0,
    limit: 1,
    until: '',
  }).map(([field, value]) => [{ terms: [{ ...term, [field]: value }] }, ['terms', 0, field], field]),
  [{ terms: [{ ...term, every: 1 }] }, ['terms', 0, 'every'], 'only with per'],
  ...[true, NaN, [], term].map((u) => [u, [], 'expected text such as "+20%", a finite number or { terms }, got']),
])('%j is a fault at %j', (u, path, message) => {
  expect(named(u).left).toEqual([{ path, message: expect.stringContaining(message) }])
})

test("a spreadsheet's row is an item in one call, and its faults name their columns", () => {
  const Stat = EM.schema(['attack', 'speed', 'armour'])
  const Item = decoder(Stat, Mod.decoder(Stat.names), { fallback: empty })
  expect(EM.values(Item.decode({ Attack: '+1 per Speed', speed: 2 }).right)).toEqual([
    flat(1, { per: 'speed' }),
    flat(2),
    empty,
  ])
  expect(Item.decode({ attack: '2d6', speed: 'fast' }).left.map(({ path }) => path)).toEqual([['attack'], ['speed']])
})

test.each([
  ['hp', 'expected a list of names, got "hp"'],
  [[1], 'expected a string as a name, got 1'],
  [EM.schema(['hp']), 'unknown option "keys"'],
  [null, 'expected a list of names, got null'],
  [new Date(0), 'expected a list of names, got a Date'],
  [{ name: [] }, 'unknown option "name"; did you mean "names"?'],
  [{ types: 'status' }, 'expected a list of types, got "status"'],
  [{ types: [1] }, 'expected a string as a type, got 1'],
  [{ names: {} }, 'expected a list of names, got an object'],
  [{ decimal: 'comma' }, 'expected "." or "," as decimal, got "comma"'],
])('%j is refused as the options', (names, message) => {
  expect(() => Mod.decoder(names)).toThrow(new TypeError(`enumap.Modifier.decoder: ${message}`))
})

test('show takes a term or a line, and refuses what is neither', () => {
  const modifier = concatAll([flat(1, { per: 'n', source: 'Ring' }), setTo(2, { unless: 'n' })])
  const { lines } = Mod.breakdownOne(modifier, { facts: { n: 3 } })(0)
  for (const list of [Mod.terms(modifier), lines]) expect(list.map(Mod.show)).toEqual(['+1 per n', 'set to 2 unless n'])
  expect(() => Mod.show(null)).toThrow('enumap.Modifier.show: expected a modifier such as flat(1), got null')
  expect(() => Mod.show({ ...term, wen: 'a' })).toThrow('enumap.Modifier.show: unknown field "wen"')
})

test('text past a million characters is refused', () => {
  expect(decode(' '.repeat(1e6)).right).toEqual(empty)
  expect(decode(' '.repeat(1e6 + 1)).left).toEqual([
    { path: [], message: 'expected at most 1000000 characters, got 1000001' },
  ])
})
