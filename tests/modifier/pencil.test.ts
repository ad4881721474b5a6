// Totals against exact fractions, and against the floating-point formula that release 0.1.0 used.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'

const { flat, percent, times, atLeast, atMost, setTo } = Mod
const fold = (modifiers) => modifiers.reduce(Mod.Monoid.concat, Mod.empty)
const One = EM.schema(['stat'])

/** The total of one number, which must also be that of a key: the two take different paths. */
const total = (base, modifiers, rules) => {
  const alone = Mod.applyOne(fold(modifiers), rules)(base)
  const { stat } = Mod.applyAll(
    modifiers.map((modifier) => EM.make(One, modifier)),
    rules,
  )(EM.make(One, base))
  if (!Object.is(stat, alone)) expect(stat).toBe(alone)
  return alone
}
const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).flat()
const later = { stage: 1 }

test.each([
  ['×1.15', 100, [times(1.15)], 115],
  ['×1.1', 50, [times(1.1)], 55],
  ['×0.7', 45, [times(0.7)], 31.5],
  ['×0.7', -45, [times(0.7)], -31.5],
  ['×0', -3, [times(0)], 0],
  ['−100%', -3, [percent(-100)], 0],
  ['tenths that cancel', 0.3, [flat(-0.1), flat(-0.2)], 0],
  ['percentages that cancel', 7, [percent(-33.3), percent(-66.6), percent(-0.1)], 0],
  ['a large flat and its opposite', 0.1, [flat(1e9), flat(-1e9), flat(0.4)], 0.5],
  ['huge flats that cancel', 0, [flat(1e300), flat(1), flat(-1e300)], 1],
  ['many places', 1e7, [times(1.0000001)], 10_000_001],
  ['×1.15', 1e15, [times(1.15)], 1.15e15],
  ['a fraction that a later stage makes whole', 0.1, [flat(0.2), times(10, later)], 3],
  ['a floor that a later stage makes whole', 0, [atLeast(1.15), atLeast(1), times(100, later)], 115],
  ['a cap that a later stage makes whole', 9, [atMost(1.15), atMost(2), times(100, later)], 115],
  ['setTo that a later stage makes whole', 0, [setTo(1.15), atMost(2), times(100, later)], 115],
  ['limits that do not bind', 100, [times(1.15), atLeast(1), atMost(999)], 115],
  ['a cap, and then ×100', Infinity, [atMost(1.15), times(100, later)], 115],
  ['1,100 pairs of ×2 and ×0.5', 1, repeat(1100, () => [times(2), times(0.5)]), 1],
  ['1,100 pairs of ×2 and ×0.5', 1.3, repeat(1100, () => [times(2), times(0.5)]), 1.3],
  ['1,100 pairs of ×−2 and ×−0.5', -1.3, repeat(1100, () => [times(-2), times(-0.5)]), -1.3],
  ['5,000 pairs of ×1.25 and ×0.8', 7, repeat(5000, () => [times(1.25), times(0.8)]), 7],
  ['400 stages of ×0.1, then 400 of ×10', 1.3, repeat(800, (stage) => times(stage < 400 ? 0.1 : 10, { stage })), 1.3],
  ['400 stages of ×10, then 400 of ×0.1', 1.3, repeat(800, (stage) => times(stage < 400 ? 10 : 0.1, { stage })), 1.3],
  ['an underflow in one step', 1e-200, [times(1e-200), times(1e300, later), times(1e100, later)], 1],
  [
    'the largest safe integer',
    2 ** 53 - 1,
    [flat(0.6), flat(0.6), flat(-1.2), times(1.25), times(0.8), percent(10), percent(-10)],
    2 ** 53 - 1,
  ],
  [
    'fractions that reach the largest safe integer',
    2 ** 53 - 2,
    [0.4, 0.3, 0.3].map((n, stage) => flat(n, { stage })),
    2 ** 53 - 1,
  ],
  ['an overflow, and ×0', 1, [times(-1e300), times(-1e300), times(0)], 0],
  ['a product far out of range, and then +1', 1, [...repeat(9, () => times(1e-300)), flat(1, later)], 1],
  ['a product far out of range, and a cap', 1, [...repeat(9, () => times(1e300)), atMost(0.3)], 0.3],
])('%s on %d is exact', (_, base, modifiers, expected) => {
  expect(total(base, modifiers)).toBe(expected)
})

test.each([
  [2.9999999, [flat(0)], 2.9999999],
  [3, [flat(-1e-15)], 3 - 1e-15],
  [114.99999999999999, [times(1)], 114.99999999999999],
  [1, [times(0.9999999999999999)], 0.9999999999999999],
  [0.1, [flat(0.2)], 0.1 + 0.2],
  [5, [times(0), flat(0.1, later), flat(0.2, later)], 0.1 + 0.2],
  [0, [times(2), flat(0.1, later), flat(0.2, later)], 0.1 + 0.2],
  [1e-20, [times(1.15)], 1e-20 * 1.15],
  [1e-300, [times(1.15)], 1e-300 * 1.15],
  [3, [times(1.1e-160), times(1.3e-160)], 3 * (1.1e-160 * 1.3e-160)],
  [1.1e-155, [times(1.15e-153)], 1.1e-155 * 1.15e-153],
  [1e17, [times(1.15)], 1e17 * 1.15],
  [1e300, [times(1.15)], 1e300 * 1.15],
  [1e300, [times(1e300)], Infinity],
  [Infinity, [flat(1)], Infinity],
  [NaN, [flat(1)], NaN],
])(
  'a total from %d that is no whole number or half, or is too large to tell, is left alone',
  (base, modifiers, expected) => {
    expect(total(base, modifiers)).toBe(expected)
  },
)

test('round gets the exact value, and a value that it passes through stays exact', () => {
  expect(total(100, [times(1.15)], { round: Math.floor })).toBe(115)
  const round = (value, stage) => (stage === 1 ? Math.floor(value) : value)
  expect(total(0.1, [flat(0.7), times(10, later)], { round })).toBe(8)
  expect(total(1.2, [flat(-0.05), times(100, later)], { round: (value) => Number(value.toFixed(2)) })).toBe(115)
  expect(total(100, [flat(1e-20), times(1.15, later)], { round: Math.floor })).toBe(115)
  expect(total(-0.3, [], { round: Math.ceil })).toBe(0)
})

// A fraction is [numerator, denominator]. Amounts are drawn as thousandths, so no decimal is ever parsed.
const plus = ([a, b], [c, d]) => [a * d + c * b, b * d]
const by = ([a, b], [c, d]) => [a * c, b * d]
const isLess = ([a, b], [c, d]) => a * d < c * b
const floorOf = ([a, b]) => Number((a - (((a % b) + b) % b)) / b)
const exactly = (thousandths) => [BigInt(thousandths), 1000n]

const exactStage = (base, terms) => {
  const of = (kind) => terms.filter((term) => term.kind === kind).map(({ thousandths }) => exactly(thousandths))
  const scaled = by(
    by(of('flat').reduce(plus, base), of('percent').reduce(plus, [100n, 1n])),
    of('times').reduce(by, [1n, 100n]),
  )
  const raised = of('setTo')[0] ?? of('atLeast').reduce((a, b) => (isLess(a, b) ? b : a), scaled)
  return [...of('atMost'), ...of('setTo')].reduce((a, b) => (isLess(b, a) ? b : a), raised)
}

const releasedTotal = (base, terms) => {
  const of = (kind) =>
    terms
      .filter((term) => term.kind === kind)
      .map(({ thousandths }) => thousandths / 1000)
      .sort((a, b) => a - b)
  const [added, percentage] = [base + of('flat').reduce((a, b) => a + b, 0), of('percent').reduce((a, b) => a + b, 0)]
  const scaled = percentage === 0 ? added : (added * (100 + percentage)) / 100
  return Math.min(Math.max(scaled * of('times').reduce((a, b) => a * b, 1), ...of('atLeast')), ...of('atMost'))
}

const multiples = (step, min, max) => fc.integer({ min, max }).map((n) => n * step)
const amount = fc.oneof(
  multiples(10_000, -3, 30),
  multiples(1000, -50, 100),
  multiples(100, -99, 99),
  multiples(1, -999, 999),
)
const termOf = (kinds, stage) =>
  fc.oneof(
    { weight: 4, arbitrary: fc.record({ kind: fc.constantFrom('flat', 'percent'), thousandths: amount, stage }) },
    { weight: 5, arbitrary: fc.record({ kind: fc.constant('times'), thousandths: multiples(50, -4, 50), stage }) },
    fc.record({ kind: fc.constantFrom(...kinds), thousandths: amount, stage }),
  )
const toModifier = ({ kind, thousandths, stage }) => Mod[kind](thousandths / 1000, { stage })
const staged = fc.array(termOf(['atLeast', 'atMost', 'setTo'], fc.integer({ min: -1, max: 2 })), { maxLength: 6 })

test('floor, ceil and round of a total agree with the exact value', () => {
  for (const [base, terms] of fc.sample(fc.tuple(amount, staged), 10_000)) {
    const exact = [-1, 0, 1, 2].reduce(
      (sum, stage) =>
        exactStage(
          sum,
          terms.filter((term) => term.stage === stage),
        ),
      exactly(base),
    )
    const result = total(base / 1000, terms.map(toModifier))
    const got = [Math.floor(result), Math.floor(-result), Math.round(result)].join()
    const expected = [exact, by(exact, [-1n, 1n]), plus(exact, [1n, 2n])].map(floorOf).join()
    if (got !== expected) expect({ base, terms, got }).toEqual({ base, terms, got: expected })
  }
})

test('a total is as released, bit for bit, unless it is exactly a whole number or a half', () => {
  const plain = fc.array(termOf(['atLeast', 'atMost'], fc.constant(0)), { maxLength: 5 })
  let corrected = 0
  for (const [base, terms] of fc.sample(fc.tuple(amount, plain), 10_000)) {
    const [numerator, denominator] = by(exactStage(exactly(base), terms), [2n, 1n])
    const released = releasedTotal(base / 1000, terms)
    const expected = numerator % denominator === 0n ? Number(numerator / denominator) / 2 : released
    if (expected !== released) corrected++
    const got = total(base / 1000, terms.map(toModifier))
    if (!Object.is(got, expected)) expect({ base, terms, got }).toEqual({ base, terms, got: expected })
  }
  expect(corrected).toBeGreaterThan(20)
})

test('a total is bit-identical in any order and by every function, for short and long lists', () => {
  const tagged = fc
    .tuple(
      termOf(['atLeast', 'atMost', 'setTo'], fc.integer({ min: -1, max: 1 })),
      fc.constantFrom(undefined, 'a', 'b'),
    )
    .map(([term, type]) => Mod.tag({ type })(toModifier(term)))
  const orders = fc
    .array(tagged, { maxLength: 40, size: 'max' })
    .chain((list) => fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })))
  fc.assert(
    fc.property(orders, ([list, shuffled]) => {
      const [base, items, folded] = [EM.make(One, 0.7), shuffled.map((m) => EM.make(One, m)), fold(shuffled)]
      const { total: explained, lines } = Mod.explainOne(folded)(0.7)
      const counted = lines
        .filter((line) => line.counted)
        .map(({ kind, amount, stage, exact }) => Mod[exact ? 'setTo' : kind](amount, { stage }))
      expect([
        Mod.apply(EM.make(One, folded))(base).stat,
        Mod.applyAll(items)(base).stat,
        Mod.explain(EM.make(One, folded))(base).stat.total,
        Mod.explainAll(items)(base).stat.total,
        Mod.applyOne(JSON.parse(JSON.stringify(folded)))(0.7),
        explained,
        total(0.7, counted),
      ]).toEqual(Array(7).fill(total(0.7, list)))
    }),
    { numRuns: 300 },
  )
})

test('whole amounts in stage 0 give each key the total that it would have alone, however many have types', () => {
  const Three = EM.schema(['a', 'b', 'c'])
  const term = fc.tuple(
    fc.constantFrom(...Three.keys),
    fc.constantFrom(flat, flat, flat, percent, percent, times, atLeast, atMost),
    fc.integer({ min: -40, max: 90 }),
    fc.option(fc.constantFrom(...'tuvwxyz'), { nil: undefined }),
  )
  const few = fc.array(term, { maxLength: 9 })
  fc.assert(
    fc.property(fc.oneof(few, fc.array(term, { minLength: 60, maxLength: 90 })), (terms) => {
      const items = terms.map(([key, make, n, type]) =>
        EM.fromPartial(Three, Mod.empty)({ [key]: make(make === times ? n / 70 : n, { type }) }),
      )
      const alone = EM.map((modifier) => Mod.applyOne(modifier)(11))(EM.concatAll(Three, Mod.Monoid)(items))
      expect(Mod.applyAll(items)(EM.make(Three, 11))).toStrictEqual(alone)
    }),
    { numRuns: 500 },
  )
})
