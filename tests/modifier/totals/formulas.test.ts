import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { inspect } from 'node:util'
import { Attribute, Skill, Skills, stats } from '../../helpers/schemas'

const { flat, percent } = Mod
const item = EM.fromPartial(Attribute, Mod.empty)
const base = stats([10, 4, 7])

test("give a base from other keys' totals, before the key's own modifiers", () => {
  const worn = [item({ wisdom: flat(2), strength: percent(50) })]
  const rules = { formulas: { strength: (totals, given) => given + 2 * totals.wisdom, charisma: undefined } }
  expect(Mod.applyAll(worn, rules)(base)).toStrictEqual(stats([33, 6, 7]))
  expect(Mod.breakdownAll(worn, rules)(base).strength).toMatchObject({ base: 22, total: 33 })
})

test('run once each, in the order that they need, on rounded totals, by name or number', () => {
  const perception = jest.fn((totals) => totals[Skill.diplomacy] * 1.5)
  const formulas = { stealth: (totals) => totals.perception + totals.perception, [Skill.perception]: perception }
  const round = jest.fn(Math.floor)
  expect(EM.values(Mod.applyAll([], { formulas, round })(EM.make(Skills, 3.9)))).toEqual([8, 4, 3])
  expect([perception.mock.calls.length, round.mock.calls.length]).toEqual([1, 3])
})

test('get totals that are a frozen record', () => {
  let seen
  const stealth = (totals) => Number(Boolean((seen = totals)))
  const Aliased = EM.schemaFromEnum({ stealth: 0, perception: 1, diplomacy: 2, sneak: 0 })
  Mod.applyAll([], { formulas: { stealth } })(EM.make(Aliased, 2))
  // A printer looks behind the proxy.
  expect(inspect(seen, { getters: true })).not.toContain('threw')
  expect([{ ...seen }, Object.isFrozen(seen)]).toEqual([{ stealth: 1, perception: 2, diplomacy: 2 }, true])
})

test('that are finished are no part of a later cycle', () => {
  const formulas = { strength: (t) => t.wisdom + t.charisma, wisdom: () => 1, charisma: (t) => t.strength }
  expect(() => Mod.applyAll([], { formulas })(base)).toThrow(/: "strength" needs "charisma" needs "strength"$/)
})

test('have their results read as they were meant', () => {
  const formulas = { wisdom: (totals) => totals.strength * 1.15 }
  expect(Mod.applyAll([], { formulas, round: Math.floor })(stats([100, 0, 0])).wisdom).toBe(115)
  expect(Mod.breakdownAll([], { formulas })(stats([100, 0, 0])).wisdom).toMatchObject({
    base: 115,
    total: 115,
    lines: [],
  })
  expect(Mod.breakdownAll([item({ wisdom: flat(1) })])(stats([0, 100 * 1.15, 0])).wisdom.base).toBe(115)
})

test("get totals with Object's methods, and with getters that work from their descriptors", () => {
  const wisdom = (totals) =>
    totals.toString().length + Object.getOwnPropertyDescriptor(totals, 'strength').get.call(totals)
  expect(Mod.applyAll([], { formulas: { wisdom } })(base).wisdom).toBe('[object Object]'.length + 10)
})

describe('an error at the end of a chain', () => {
  const failAfter = (length, last) => () => {
    const keys = Array.from({ length }, (_, i) => `k${i}`)
    const formulas = Object.fromEntries(keys.map((key, i) => [key, keys[i + 1] ? (t) => t[keys[i + 1]] : last]))
    Mod.applyAll([], { formulas })(EM.make(EM.schema(keys), 0))
  }
  const endless = () => endless() + 1
  const throwing = (name, message) => () => {
    throw Object.assign(new Error(message), { name })
  }

  test('is put down to the chain if the stack ran out in a long one', () => {
    for (const last of [endless, throwing('InternalError', 'too much recursion')]) {
      expect(failAfter(100, last)).toThrow(
        new RangeError(
          'enumap.Modifier.applyAll: at "k0": the chain of formulas, facts and terms is too long: the stack ran out after 100 links',
        ),
      )
    }
  })

  test('passes through otherwise', () => {
    expect(failAfter(99, endless)).toThrow(/^Maximum call stack/)
    expect(failAfter(200, throwing('RangeError', 'out of mana'))).toThrow(/^out of mana$/)
  })
})

test('that catch an error and ask again get the right total', () => {
  const round = jest.fn(Math.floor).mockImplementationOnce(() => NaN)
  const twice = (read) => {
    try {
      return read()
    } catch {
      return read()
    }
  }
  const wisdom = Mod.concatAll([flat(1, { type: 'a' }), flat(2, { per: 'rage' })])
  const formulas = { strength: (totals) => twice(() => totals.wisdom) }
  expect(Mod.applyAll([item({ wisdom })], { round, formulas, facts: { rage: 3 } })(base).strength).toBe(11)
})

test('and the lines of a clean run', () => {
  const wisdom = Mod.concatAll([flat(2, { until: 5 }), flat(3, { type: 'a', per: 'rage' }), flat(1, { type: 'a' })])
  const strength = (totals) => {
    try {
      return totals.wisdom
    } catch {
      return totals.wisdom
    }
  }
  const explain = (round) =>
    Mod.breakdownAll([item({ wisdom })], { round, formulas: { strength }, facts: { rage: -1 } })(base)
  expect(explain(jest.fn(Math.floor).mockImplementationOnce(() => NaN))).toStrictEqual(explain(Math.floor))
})

test('a NaN from a base passes through round and formulas, which are not to blame', () => {
  const rules = { round: Math.floor, formulas: { strength: (totals) => totals.wisdom + 1 } }
  expect(Mod.applyAll([item({ wisdom: flat(1) })], rules)(stats([1, NaN, 2.5]))).toEqual(stats([NaN, NaN, 2]))
  expect(Mod.applyAll([], { formulas: { wisdom: (_, given) => given + 1 } })(stats([1, NaN, 2])).wisdom).toBe(NaN)
  expect(Mod.applyOne(Mod.times(0), { round: Math.ceil })(Infinity)).toBe(NaN)
  expect(Mod.applyOne(Mod.empty, { round: (value) => value || 0 })(NaN)).toBe(0)
  expect(() => Mod.applyOne(Mod.empty, { round: String })(NaN)).toThrow('expected a number from round, got "NaN"')
  expect(() => Mod.applyAll([], { formulas: { wisdom: String } })(stats([1, NaN, 2]))).toThrow('from the formula')
})

test('a short fraction is exact however it prints', () => {
  expect(Mod.applyOne(Mod.times(12 / 19), { round: Math.floor })(19)).toBe(12)
})

describe('NaN from a formula', () => {
  const totals = (formulas, bases) => Mod.applyAll([], { formulas, round: Math.floor })(stats(bases))

  test.each([
    ['before it', [NaN, 1, 1]],
    ['after it', [1, 1, NaN]],
  ])('throws for a misspelt name, although an unrelated key %s is NaN', (_, bases) => {
    expect(() => totals({ wisdom: (t) => t.luck + 1 }, bases)).toThrow(
      'at "wisdom": expected a number from the formula',
    )
  })

  test('throws if only a formula that it read had read an infinity', () => {
    const formulas = { strength: (t) => t.wisdom + t.luck, wisdom: (t) => Math.min(t.charisma, 5) }
    expect(() => totals(formulas, [1, 1, Infinity])).toThrow('at "strength": expected a number from the formula')
  })

  test.each([Infinity, -Infinity, NaN])('passes if it read %d, from any key or from its own base', (n) => {
    expect(totals({ wisdom: (t) => t.strength * 0 }, [n, 1, 1]).wisdom).toBe(NaN)
    expect(totals({ wisdom: (t) => t.charisma * 0 }, [1, 1, n]).wisdom).toBe(NaN)
    expect(totals({ wisdom: (_, base) => base * 0 }, [1, n, 1]).wisdom).toBe(NaN)
  })
})

test('round may make NaN of an infinity, as floating point does', () => {
  expect(Mod.applyOne(Mod.empty, { round: (value) => value - (value % 5) })(Infinity)).toBe(NaN)
})

test('totals that a formula kept can be read later, even an infinite one', () => {
  let kept
  const formulas = { strength: (totals) => (kept = totals).charisma }
  Mod.applyAll([], { formulas })(stats([1, Infinity, 7]))
  expect([kept.wisdom, kept.strength]).toEqual([Infinity, 7])
})
