import * as Mod from 'enumap/Modifier'

const partsIn = (modifier) => Mod.partsOf(Mod.terms(modifier)[0])

test.each(['flat', 'percent', 'times', 'atLeast', 'atMost', 'setTo'])('the kind is that of a row: %s', (kind) => {
  expect(partsIn(Mod[kind](-2))).toStrictEqual({ kind, amount: -2, when: [], unless: [] })
})

test('conditions are lists, and comparisons are split', () => {
  const { when, unless } = partsIn(Mod.flat(1, { when: ['wet', 'hp<=-0', 'a b > 2/3'], unless: 'rage = 1' }))
  expect(when).toStrictEqual([
    { name: 'wet' },
    { name: 'hp', operator: '<=', bound: 0 },
    { name: 'a b', operator: '>', bound: 2 / 3 },
  ])
  expect(unless).toStrictEqual([{ name: 'rage', operator: '=', bound: 1 }])
})

test("a line's other fields stay as they were", () => {
  const tags = { source: 'Axe', type: 'status', stage: 1, per: 'rage', every: 2, limit: 3, until: 99 }
  const [line] = Mod.breakdownOne(Mod.flat(5, tags), { facts: { rage: 4 } })(0).lines
  expect(Mod.partsOf(line)).toStrictEqual({
    kind: 'flat',
    amount: 5,
    ...tags,
    counted: true,
    applied: 10,
    when: [],
    unless: [],
  })
})

test("the parts are frozen, and the caller's term is not", () => {
  const term = { kind: 'flat', amount: 1, when: ['wet'] }
  const parts = Mod.partsOf(term)
  expect([parts, parts.when, parts.when[0], parts.unless].every(Object.isFrozen)).toBe(true)
  expect([term, term.when].some(Object.isFrozen)).toBe(false)
})

test.each([[Mod.flat(1)], [null], [{ kind: 'flat', amount: '1' }], [{ kind: 'setTo', amount: 1, exact: true }]])(
  '%j is no term',
  (u) => {
    expect(() => Mod.partsOf(u)).toThrow('Modifier.partsOf')
  },
)
