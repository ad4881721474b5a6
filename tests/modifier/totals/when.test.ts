import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { countedIn, explained, total } from '../../helpers/modifiers'
import { Attribute, Skills, stats } from '../../helpers/schemas'

const { flat, atMost, times } = Mod
const facts = { yes: true, no: false, some: -0.5, none: 0 }
const item = EM.fromPartial(Attribute, Mod.empty)

test.each([
  [{ when: 'yes' }, true],
  [{ when: 'no' }, false],
  [{ when: 'some' }, true],
  [{ when: 'none' }, false],
  [{ when: ['yes', 'some'] }, true],
  [{ when: ['yes', 'no'] }, false],
  [{ when: [] }, true],
  [{ unless: 'yes' }, false],
  [{ unless: ['no', 'none'] }, true],
  [{ unless: ['no', 'some'] }, false],
  [{ when: 'yes', unless: 'no' }, true],
  [{ when: 'yes', unless: 'yes' }, false],
])('%j is active: %s', (tags, isActive) => {
  expect(total(10, [flat(1, tags)], { facts })).toBe(isActive ? 11 : 10)
})

test("a key's name stands for its final total", () => {
  const worn = [item({ strength: flat(5, { when: 'wisdom' }) })]
  expect(Mod.applyAll(worn)(stats([1, 1, 1])).strength).toBe(6)
  expect(Mod.applyAll([...worn, item({ wisdom: times(0, { stage: 9 }) })])(stats([1, 1, 1])).strength).toBe(1)
})

test("a numeric enum's member is named by its name", () => {
  const worn = [EM.fromPartial(Skills, Mod.empty)({ stealth: flat(5, { when: 'diplomacy' }) })]
  expect(Mod.applyAll(worn)(EM.make(Skills, 1)).stealth).toBe(6)
})

test('an inactive term outranks nothing', () => {
  const modifiers = [flat(5, { type: 'a', when: 'no' }), flat(2, { type: 'a' }), atMost(1, { when: 'no' }), atMost(99)]
  expect([total(8, modifiers, { facts }), countedIn(modifiers, { facts })]).toEqual([10, [false, true, false, true]])
})

test('an inactive term starts no stage, and leaves the base untouched', () => {
  const off = flat(1, { when: 'no', stage: 3 })
  expect(total(8, [off], { facts, round: (value) => value + 1 })).toBe(9)
  expect(total(0.1 + 0.2, [off], { facts })).toBe(0.1 + 0.2)
})

test('a line carries its tags, and says if it is inactive', () => {
  const line = { kind: 'flat', amount: 1, source: undefined, type: undefined }
  const modifiers = [flat(1, { when: ['yes', 'no'], per: 'some' }), flat(1, { unless: 'no' })]
  expect(explained(0, modifiers, { facts }).lines).toStrictEqual([
    { ...line, counted: false, when: ['yes', 'no'], per: 'some', inactive: true },
    { ...line, counted: true, unless: 'no' },
  ])
})

test.each([{ when: ['no', 'wisom'] }, { when: 'no', unless: 'wisom' }, { when: 'no', per: 'wisom' }])(
  'a misspelt name throws, even in an inactive term: %j',
  (tags) => {
    expect(() => Mod.applyAll([item({ strength: flat(1, tags) })], { facts })(stats([1, 1, 1]))).toThrow(
      new TypeError(
        'enumap.Modifier.applyAll: at "strength": unknown name "wisom", which is no key and no fact; did you mean "wisdom"?',
      ),
    )
  },
)

test.each([
  ['som', '; did you mean "some"?'],
  ...['toString', ''].map((name) => [name, '; expected one of "yes", "no", "some", "none"']),
])('the name "%s" is no fact', (when, hint) => {
  const cause = `unknown name "${when}", which is no key and no fact${hint}`
  expect(() => Mod.applyOne(flat(1, { when }), { facts })(1)).toThrow(new Error(`enumap.Modifier.applyOne: ${cause}`))
  expect(() => Mod.breakdownAll([item({ wisdom: flat(1, { when }) })], { facts })(stats([1, 1, 1]))).toThrow(cause)
})

test('applyOne has no key, so it suggests none for an unknown name', () => {
  expect(() => Mod.applyOne(flat(1, { when: 'undefended' }))(1)).toThrow(
    new TypeError('enumap.Modifier.applyOne: unknown name "undefended", which is no key and no fact'),
  )
})
