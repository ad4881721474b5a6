import * as EM from 'enumap'
import { revive } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import Fraction from 'fraction.js'
import { deepStrictEqual as same, ok } from 'node:assert'
import { factsFor, itemsOf, loadouts, Stat, totalsInReach } from '../../helpers/loadouts'
import { expectError } from '../../helpers/modifiers'
import { amountOf, greater, lesser, meant, nearest } from '../../helpers/oracle'
import { anyForms, Attribute, stats } from '../../helpers/schemas'

const read = (text) => Mod.decoder().decode(text).right
const rowsOf = (base, text, rules?) =>
  Mod.breakdownOne(
    read(text),
    rules,
  )(base).rows.map(
    ({ kind, stage, lines, after }) => `${stage} ${kind} [${lines.map(Mod.format()).join(', ')}] ${after}`,
  )

/** What each kind of row does to a value, given its amounts. */
const READER = {
  flat: (value, [amount]) => value.add(amount),
  percent: (value, amounts) => value.mul(amounts.reduce((sum, n) => sum.add(n), new Fraction(100))).div(100),
  times: (value, [amount]) => value.mul(amount),
  atLeast: (value, [amount]) => greater(value, amount),
  setTo: (_, [amount]) => amount,
  atMost: (value, [amount]) => lesser(value, amount),
}

const exactAmount = (line, value, numberOf) => {
  const amount = amountOf(line, numberOf)
  if (line.until === undefined) return amount
  const room = meant(line.until).sub(value)
  const none = new Fraction(0)
  return amount.lt(0) ? greater(amount, lesser(none, room)) : lesser(amount, greater(none, room))
}

/** Percentages, in equip order. Each penalty takes no more than is left. */
const cutAtAll = (amounts) => {
  let left = amounts.filter((amount) => amount.gt(0)).reduce((sum, amount) => sum.add(amount), new Fraction(100))
  return amounts.map((amount) => {
    if (amount.gt(0)) return amount
    const taken = greater(amount, left.neg())
    left = left.add(taken)
    return taken
  })
}

/** Follows the rows in exact fractions, from each one's kind and lines alone. */
const follow = ({ base, total, rows }, { round, roundTotal }, numberOf) => {
  let value = meant(base)
  rows.forEach(({ kind, stage, lines, before, after }, index) => {
    same(before, index === 0 ? base : rows[index - 1].after)
    if (kind === 'round') {
      const choices = [round?.(before, stage), index === rows.length - 1 ? roundTotal?.(before) : undefined]
      ok(lines.length === 0 && after !== before && choices.some((n) => n !== undefined && nearest(meant(n)) === after))
      value = meant(after)
      return
    }
    const whole = lines.map((line) => exactAmount(line, value, numberOf))
    const amounts = kind === 'percent' ? cutAtAll(whole) : whole
    ok(kind === 'percent' || lines.length === 1)
    lines.forEach((line, i) =>
      same([line.stage ?? 0, line.applied ?? nearest(meant(line.amount))], [stage, nearest(amounts[i])]),
    )
    value = READER[kind](value, amounts)
    same(after, nearest(value))
  })
  same(rows.at(-1)?.after ?? base, total)
}

const sorted = (lines) => lines.map((line) => JSON.stringify(line)).sort()

test.each([
  [6, 600],
  [80, 20],
])('with up to %i terms on a key, the rows lead to each value and to the total', (most, numRuns) => {
  const check = (loadout) => {
    const { worn, round, roundTotal, formulas } = loadout
    const totals = totalsInReach(loadout)
    const facts = factsFor(loadout)
    const numberOf = (name) => totals[name] ?? Number(name === 'high' ? facts.high(totals) : facts[name])
    const broken = Mod.breakdownAll(itemsOf(worn), { round, roundTotal, formulas, facts })(
      EM.fromRecord(Stat)(loadout.base),
    )
    for (const [key, breakdown] of EM.entries(broken)) {
      const { lines } = breakdown
      same(breakdown.total, totals[key])
      follow(breakdown, loadout, numberOf)
      same(sorted(breakdown.rows.flatMap((row) => row.lines)), sorted(lines.filter((line) => line.counted)))
      same(
        breakdown.skipped,
        lines.filter((line) => !line.counted),
      )
      const stagesWithPercent = breakdown.rows.filter(({ kind }) => kind === 'percent').map(({ stage }) => stage)
      same(stagesWithPercent, [...new Set(stagesWithPercent)])
    }
  }
  fc.assert(fc.property(loadouts(most), check), { numRuns })
})

test('the rows come in the order of the formula, and the lines in equip order', () => {
  const modifier = read('x1.5, +2, at most 20')
  const [times, flat, cap] = Mod.breakdownOne(modifier)(5).lines
  expect(Mod.breakdownOne(modifier, { round: Math.floor })(5)).toStrictEqual({
    base: 5,
    total: 10,
    rows: [
      { kind: 'flat', stage: 0, lines: [flat], before: 5, after: 7 },
      { kind: 'times', stage: 0, lines: [times], before: 7, after: 10.5 },
      { kind: 'atMost', stage: 0, lines: [cap], before: 10.5, after: 10.5 },
      { kind: 'round', stage: 0, lines: [], before: 10.5, after: 10 },
    ],
    lines: [times, flat, cap],
    skipped: [],
  })
})

test("a stage's percentages share a row, in equip order however many there are", () => {
  expect(rowsOf(10, '+30%, +10% stage 1, +20%')).toEqual(['0 percent [+30%, +20%] 15', '1 percent [+10%] 16.5'])
  const many = Array.from({ length: 20 }, (_, i) => `+${20 - i}%`).join(', ')
  expect(rowsOf(10, many)).toEqual([`0 percent [${many}] 31`])
})

test('a cap above a setTo is skipped, and one below it has a row', () => {
  expect(rowsOf(1, 'at most 30, set to 25, set to 21')).toEqual(['0 setTo [set to 21] 21'])
  expect(rowsOf(1, 'at most 20, set to 21')).toEqual(['0 setTo [set to 21] 21', '0 atMost [at most 20] 20'])
})

test('each rounding that changes the value has a row, and roundTotal has the last stage that ran', () => {
  const rules = { round: Math.floor, roundTotal: Mod.roundTo(4), facts: { wet: false } }
  expect(rowsOf(5, '+1 stage -1, x1.25 stage 2, +1 when wet stage 3', rules)).toEqual([
    '-1 flat [+1] 6',
    '2 times [x1.25] 7.5',
    '2 round [] 7',
    '2 round [] 8',
  ])
  expect(rowsOf(5, '+1 stage -1', rules)).toEqual(['-1 flat [+1] 6', '0 round [] 8'])
})

test.each([
  [100 * 1.15, 'at most 200', 115],
  [100 * 1.15, '', 100 * 1.15],
  [-0, '+0', 0],
  [NaN, 'x2', NaN],
  [Infinity, '-1', Infinity],
])('with the base %p and %j, the rows start and end at %p', (given, text, value) => {
  const { base, total, rows } = Mod.breakdownOne(read(text))(given)
  expect([base, total, ...rows.flatMap(({ before, after }) => [before, after])]).toEqual(
    new Array(text ? 4 : 2).fill(value),
  )
})

test('NaN that passes through rounding is no change', () => {
  expect(rowsOf(NaN, '', { round: Math.floor, roundTotal: Math.floor })).toEqual([])
})

test('it works with every kind of schema, and with revived items', () => {
  fc.assert(
    fc.property(anyForms, ([schema, other = schema]) => {
      const item = revive([other])(structuredClone(EM.make(other, read('x2, +2'))))
      for (const { rows } of EM.values(Mod.breakdownAll([item])(EM.make(schema, 5))))
        same(
          rows.map(({ after }) => after),
          [7, 14],
        )
    }),
    { numRuns: 30 },
  )
})

test('a mistake names the function', () => {
  expectError(
    () => Mod.breakdownOne(read('+1'))('5'),
    new TypeError('enumap.Modifier.breakdownOne: expected a number as the base, got "5"'),
  )
  expectError(
    () => Mod.breakdownAll(EM.make(Attribute, Mod.empty))(stats([1, 2, 3])),
    new TypeError('enumap.Modifier.breakdownAll: expected a list of items, got one enumap; put it in brackets'),
  )
})
