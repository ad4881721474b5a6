// Recipes are code that users ship, so these run them on more than the input that the page shows.
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as O from 'fp-ts/Option'
import * as T from 'fp-ts/Task'
import { recipe, valueBeside } from '../helpers/recipes'

test.each([
  [Mod.percent(10), 66],
  [Mod.times(0), 0],
  [Mod.flat(-70), -10],
  [Mod.atMost(55), 55],
])('%j on each resistance, with a flat 10 on all, gives %i', (modifier, total) => {
  const items = [recipe('always'), { all: Mod.flat(10) }, recipe('onEach')(modifier)]
  expect(Mod.applyAll(items)(valueBeside('onEach', 'base'))).toEqual({ all: 10, fire: total, cold: total })
})

test("an item's own level serves a count and a condition, and survives a save", () => {
  const read = recipe('readWithLevel')
  const saved = JSON.stringify(read('a', '+2 Damage per Level; x2 Damage when level >= 3').right)
  const items = [read('a', JSON.parse(saved)).right, read('b', '+1 Damage per level').right]
  const total = (a, b) => Mod.applyAll(items, { facts: { a, b } })(EM.make(EM.schema(['damage']), 0)).damage
  expect([total(3, 1), total(0, 5), total(-1, 0)]).toEqual([14, 5, -2])
})

test('a repeated buff that says "per stack" counts its stacks twice', () => {
  const buff = Mod.flat(1, { per: 'stack' })
  expect([recipe('stacked')(3)(buff), buff].map((worn) => Mod.applyOne(worn, { facts: { stack: 3 } })(0))).toEqual([
    9, 3,
  ])
})

test("an enum's old number gets no suggestion, and does not go to the key that has it today", () => {
  const { left } = decoder(EM.schemaFromEnum(recipe('Sound')), Number.isFinite).decode({ 0: 80, 1: 20, 2: 50 })
  expect(left.slice(0, 3).map(({ message }) => message)).toEqual(
    Array(3).fill(expect.stringMatching(/every old number in aliases$/)),
  )
  expect(recipe('Volumes').decode({ music: 0, voice: -1 }).right).toEqual({ music: 0, voice: -1 })
})

test.each([
  [-1, 10],
  [0, 10],
  [0.5, 10],
  [2, 68],
  [9, 100],
])('%p stacks of a whole buff give %p', (stacks, total) => {
  const buff = Mod.decoder({ types: ['status'] }).decode('+2, +3 type status, x2, at most 100, +9 when wet').right
  const rules = { facts: { wet: false, raging: true } }
  expect(Mod.applyOne(recipe('stacked')(stacks)(Mod.when('raging')(buff)), rules)(10)).toBe(total)
})

test('a stored item with a removed stat opens whole, and a misspelt name is still refused', () => {
  const { decode } = Mod.itemDecoder(EM.schema(['strength']), { percentages: [], facts: ['luck'] })
  const strength = Mod.concatAll([Mod.flat(2, { type: 'morale' }), Mod.times(2, { per: 'luck' })])
  const item = decode(JSON.parse(JSON.stringify({ strength }))).right
  expect(Mod.apply(item, { facts: { luck: 0 } })(EM.make(EM.schemaOf(item), 10)).strength).toBe(12)
  expect(decode({ strength: Mod.flat(1, { per: 'lukc' }) })._tag).toBe('Left')
})

test.each([
  [165, 20, [132, 133]],
  [165, 0, [165, 100]],
  [165, 100, [0, 265]],
  [0.3, 7, [0.279, 100.021]],
  [-10, 50, [-5, 95]],
])('of %p mana, converting %p% gives %j, and loses nothing', (mana, percent, totals) => {
  expect(EM.values(recipe('convert')(percent)(EM.fromTuple(valueBeside('convert', 'Stat'))([mana, 100])))).toEqual(
    totals,
  )
})

test.each([
  [3, 0.6, 4],
  [300, 60, 5],
])('a stock of %d pays %d just %i times', (gold, price, times) => {
  const pay = recipe('pay')({ gold: price })
  const count = (stock) =>
    O.match(
      () => 0,
      (rest) => 1 + count(rest),
    )(pay(stock))
  expect(count(EM.make(recipe('Resource'), gold))).toBe(times)
})

test.each([
  [[-3, 8], { gold: 0, wood: 3 }, [-3, 5]],
  [[-3, 8], { gold: 1 }, undefined],
  [[9, 8], { gold: 2, wood: undefined }, [7, 8]],
  [[0, -1], {}, [0, -1]],
  [[0, 0], { gold: -5 }, undefined],
  [[9, 9], { gold: NaN }, undefined],
])('a stock of %j that pays %j is then %j', (values, cost, after) => {
  const paid = recipe('pay')(cost)(EM.fromTuple(recipe('Resource'))(values))
  expect(O.toUndefined(O.map(EM.values)(paid))).toEqual(after)
})

test('traverse gives its results in order, and starts tasks in order if they run one at a time', async () => {
  const names = EM.makeBy(EM.schema([...'abcde']), String)
  const startsWith = async (F) => {
    const started = []
    expect(await EM.traverse(F)((name) => async () => (started.push(name), name))(names)()).toStrictEqual(names)
    return started.join('')
  }
  expect([await startsWith(T.ApplicativeSeq), await startsWith(T.ApplicativePar)]).toEqual(['abcde', 'bcead'])
})

describe('recipes in pairs', () => {
  const { flat } = Mod

  test.each([
    [0, 100, 120],
    [2, 110, 144],
    [-1, 95, 108],
  ])('a piece at level %i is one piece of its set', (level, alone, asPair) => {
    const helm = { set: 'wolf', item: { attack: Mod.scale(level)(flat(5)) } }
    const attackWith = recipe('attackWith')
    expect(attackWith([helm])).toBe(alone)
    expect(attackWith([helm, { set: 'bear', item: {} }])).toBe(alone)
    expect(attackWith([helm, helm])).toBe(asPair)
  })

  test('a levelled affix raises all resistances once', () => {
    const ring = { all: Mod.scale(3)(flat(10)) }
    expect(Mod.applyAll([recipe('always'), ring])(EM.make(recipe('Resist'), 0))).toEqual({
      all: 30,
      fire: 30,
      cold: 30,
    })
  })

  test('an item from a CSV file can be levelled, and wears off under its own name', () => {
    const [tonic] = recipe('load')(Buffer.from('name,attack\nTonic,"+4, x1.5 when bloodied"')).right
    const strong = Mod.scale(2)(tonic.modifiers.attack)
    expect(Mod.terms(strong).map(Mod.format())).toEqual(['+8', 'x2 when bloodied'])
    expect(Mod.filter((term) => term.source !== 'Tonic')(strong)).toEqual(Mod.empty)
  })
})

test('a formula is floating point, and a term with per is exact', () => {
  const base = EM.fromRecord(EM.schema(['resist', 'damage']))({ resist: 87.4, damage: 1000 })
  const damageBy = (items, formula) => Math.floor(Mod.applyAll(items, { formulas: { damage: formula } })(base).damage)
  const rough = (t) => 1000 * (1 - t.resist / 100)
  expect(damageBy([], rough)).toBe(125)
  expect(damageBy([{ damage: Mod.percent(-1, { per: 'resist' }) }], undefined)).toBe(126)
})

test("rounding to a millionth first removes a formula's error, where rounding inside the formula can add one", () => {
  const base = EM.make(EM.schema(['damage']), 0)
  const damageBy = (damage, roundTotal, percent) =>
    Mod.applyAll([{ damage: Mod.percent(percent) }], { formulas: { damage }, roundTotal })(base).damage
  const safeFloor = (value) => Math.floor(Mod.roundTo(1e-6)(value))
  expect(damageBy(() => 1000 * (1 - 87.4 / 100), safeFloor, 0)).toBe(126)
  expect([50, -70].map((percent) => damageBy(() => 100 / 3, safeFloor, percent))).toEqual([50, 10])
  expect(damageBy(() => Mod.roundTo(1e-6)(100 / 3), Math.floor, 50)).toBe(49)
})

test('a stored modifier gives its first fault, and each term alone gives its own', () => {
  const terms = [
    { kind: 'flat', amount: '1' },
    { kind: 'plus', amount: 1 },
  ]
  const fieldsAtFault = (stored) =>
    Mod.decoder()
      .decode(stored)
      .left.map(({ path }) => path.at(-1))
  expect(fieldsAtFault({ terms })).toEqual(['amount'])
  expect(terms.flatMap((term) => fieldsAtFault({ terms: [term] }))).toEqual(['amount', 'kind'])
})
