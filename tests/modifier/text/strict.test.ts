import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/Either'

const { flat, times, concatAll } = Mod
const names = ['strength', 'bloodied', 'rage', 'lowHealth', 'sword +1', 'nonStop', 'rage > 5', '-cursed']
const named = Mod.decoder(names).decode
const typed = Mod.decoder({ names: new Set(names), types: ['status', 'naturalArmour'] }).decode
const [point, comma] = ['.', ','].map((decimal) => Mod.decoder({ names: [...names, 'tier 1'], decimal }).decode)
const SOME_NAMES =
  '; expected one of "strength", "bloodied", "rage", "lowHealth", "sword +1", "nonStop", "rage > 5", "-cursed"'
const NO_NEGATION = '; a condition cannot be negated, so use "when" for what must hold and "unless" for what must not'
const CLAUSE = 'expected a comma or one of per, limit, until, when, unless, type, stage'
const SPACE = 'if the comma separates two terms, put a space after it'
const problemOf = ({ left }) => left?.[0].message

describe('a comparison', () => {
  test.each([
    ['strength >= 15', 'strength >= 15', 'Strength>=15', 'strength ≥ +15.0', '"strength>=1.5e1"', '"strength" >= 30/2'],
    ['lowHealth < -0.5', 'Low Health < −0.5', 'low_health<-.5', 'low health < - 1/2'],
    ['rage <= 0', 'rage ≤ -0'],
    ['rage = 0.3333333333333333', 'rage = 1/3'],
    ['rage > 5', 'RAGE>5'],
    ['rage > 5 = 0', 'rage > 5 = 0'],
    ['sword +1 > 2', '"Sword +1">2'],
  ])('is stored as %j, which show prints back', (when, ...texts) => {
    const modifier = flat(2, { when, unless: [when, 'rage'], stage: 1 })
    for (const text of texts)
      expect(named(`+2 when ${text} unless ${text} unless rage stage 1`)).toEqual(E.right(modifier))
    expect(named(Mod.show(modifier))).toEqual(E.right(modifier))
  })

  test('needs no quotes, and is respelt in the stored form too', () => {
    expect(Mod.show(flat(1, { when: ['a >= 15', 'b < -2'] }))).toBe('+1 when a >= 15 and b < -2')
    expect(named(flat(1, { when: 'Low Health≥2' })).right).toEqual(flat(1, { when: 'lowHealth >= 2' }))
  })

  test.each([
    ['a≥2', undefined, 'a≥2'],
    ['a > -2', undefined, 'a > -2'],
    ['a>1,5', undefined, undefined],
    ['a>1,5', ',', 'a > 1.5'],
    ['"a b" < 2', undefined, 'a b < 2'],
    ['a1,5', undefined, undefined],
    ['a > 1.000', ',', undefined],
    ['a = b', ',', 'a = b'],
  ])('with no names, %j with the decimal mark %j is stored as %j', (text, decimal, when) => {
    expect(Mod.decoder({ decimal }).decode(`+1 when ${text}`).right?.terms[0].when).toBe(when)
  })
})

test.each([
  ['+1 per -strength', 8, `unknown name "-strength"${SOME_NAMES}`],
  ['+1 per 2 " - strength"', 10, `unknown name " - strength"${SOME_NAMES}`],
  ['+1 per strength -', 8, `unknown name "strength -"${SOME_NAMES}`],
  ['+1 per "strength- "', 8, `unknown name "strength- "${SOME_NAMES}`],
  ...['not bloodied', 'Not  Bloodid', '!bloodied', '-bloodied', 'non-bloodied', 'no rage'].map((text) => [
    `+2 when ${text}`,
    9,
    `unknown name "${text}"${SOME_NAMES}${NO_NEGATION}`,
  ]),
  ['+2 when unbloodied', 9, `unknown name "unbloodied"${SOME_NAMES}`],
  ['+2 when nonStep', 9, 'unknown name "nonStep"; did you mean "nonStop"?'],
  ['+1 when low health unles rage', 9, 'unknown name "low health unles rage"; did you mean "unless" for "unles"?'],
  ['+1 when luck if rage', 9, `unknown name "luck if rage"${SOME_NAMES}`],
  ...['if', 'WHILE'].map((word) => [`+2 ${word} bloodied`, 4, `${CLAUSE}, got "${word}"; did you mean "when"?`]),
  ...['for', 'each', 'EVERY', 'without', 'except'].map((word) => [`+2 ${word} rage`, 4, `${CLAUSE}, got "${word}"`]),
  ['+2 when a>b +1', 13, 'expected a comma before the next term, got "+1"'],
  ['+2 when strength < 50 %', 23, 'a comparison takes no percentage; make that share a fact'],
  ['+2 when strenght > 1', 9, 'unknown name "strenght"; did you mean "strength"?'],
  ['+2 when strength > rage', 20, 'expected a number, got "rage"'],
  [
    '+2 when > 1',
    9,
    `unknown name "> 1"${SOME_NAMES}; to compare a name with a number, use an operator, as in "name >= 4"`,
  ],
  ['+2 when rage > 5.0', 9, '"rage > 5" is a name, so it cannot be a comparison'],
  [
    '+2 per strength > 1000',
    8,
    `unknown name "strength > 1000"${SOME_NAMES}; to count in steps, put the step first, as in "per 4 name"`,
  ],
  ...['==', '!=', '=>', '≠'].map((signs) => [
    `+2 when rage ${signs} 1`,
    14,
    `expected one of <, <=, >, >= and =, got "${signs}"`,
  ]),
])('given names, %j is a fault at character %i', (text, place, problem) => {
  expect(problemOf(named(text))).toBe(`at character ${place}: ${problem}`)
})

test("a name's own dash is matched loosely", () => {
  expect(named('+1 when -Cursed').right).toEqual(flat(1, { when: '-cursed' }))
  expect(Mod.decoder(['b-', ' -c']).decode('+1 when B- and " -c"').right).toEqual(flat(1, { when: ['b-', ' -c'] }))
})

test('listed types are matched loosely, so that they do not stack', () => {
  const { right } = typed('+2 type Status, +3 type status, +1 type Natural Armour, +1 type " "')
  expect(Mod.terms(right).map(({ type }) => type)).toEqual(['status', 'status', 'naturalArmour', ' '])
  expect(typed(flat(1, { type: 'STATUS' })).right).toEqual(flat(1, { type: 'status' }))
})

test('any other type is a fault, in the stored form too', () => {
  expect(['+2 type staus', '+2 type status wen bloodied', '+2 type status stag 1'].map(typed).map(problemOf)).toEqual([
    'at character 9: unknown type "staus"; did you mean "status"?',
    'at character 9: unknown type "status wen bloodied"; did you mean "when" for "wen"?',
    'at character 9: unknown type "status stag 1"; did you mean "stage" for "stag"?',
  ])
  expect(typed(flat(1, { type: 'luck' })).left).toEqual([
    { path: ['terms', 0, 'type'], message: 'unknown type "luck"; expected one of "status", "naturalArmour"' },
  ])
  expect(problemOf(named(flat(1, { per: 'strength > 1' })))).toContain('unknown name')
  expect(problemOf(named(flat(1, { unless: 'not rage' })))).toContain(NO_NEGATION)
})

test('a decimal mark is read as one, whatever follows it', () => {
  expect([comma('x1,125'), point('x1.125')]).toEqual([E.right(times(1.125)), E.right(times(1.125))])
  for (const read of [point, comma])
    expect(read('.5, +2.,+3').right).toEqual(concatAll([0.5, 2, 3].map((n) => flat(n))))
})

test.each([
  ['+1,000', 2, '1,000', 'write 1000'],
  ['+1,500', 2, '1,500', 'write 1500 or 1.5'],
  ['+1,000,000.5', 2, '1,000,000.5', 'write 1000000.5'],
  ['+5,20%', 2, '5,20', `write 5.2; ${SPACE}`],
  ['1,2,3', 1, '1,2,3', `write one number; ${SPACE}`],
  ['+1 stage 1,5', 10, '1,5', `write 1.5; ${SPACE}`],
  ['+1 when rage < 1,000', 16, '1,000', 'write 1000'],
  ['+1 when tier 1,5%', 15, '1,5', SPACE],
])('with a decimal point, %j is a fault', (text, place, digits, advice) => {
  expect(problemOf(point(text))).toBe(
    `at character ${place}: "${digits}" has a ",", but the decimal mark is "."; ${advice}`,
  )
})

test.each(['1.000', '+1 per 1.000 rage', '+1 when rage < 1.000'])('with a decimal comma, %j is a fault', (text) => {
  expect(problemOf(comma(text))).toMatch(/: "1.000" has a ".", but the decimal mark is ","; write 1000$/)
})

test('a comma after a name separates two terms, unless it is between digits', () => {
  expect(point('+1 when tier 1,+2 when rage,x3; +4;+5').right.terms).toHaveLength(5)
})

test('an empty cell is empty, however a reader gives it', () => {
  for (const cell of [undefined, null, '']) expect(typed(cell)).toEqual(E.right(Mod.empty))
})
