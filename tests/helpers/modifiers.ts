import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'

const One = EM.schema(['stat'])

/** The breakdown of one number, which every function must agree with. */
export const explained = (base, modifiers, rules?) => {
  const alone = Mod.breakdownOne(Mod.concatAll(modifiers), rules)(base)
  const items = modifiers.map((modifier) => EM.make(One, modifier))
  expect(Mod.breakdownAll(items, rules)(EM.make(One, base)).stat).toStrictEqual(alone)
  expect(Mod.applyAll(items, rules)(EM.make(One, base)).stat).toBe(alone.total)
  expect(Mod.applyOne(Mod.concatAll(modifiers), rules)(base)).toBe(alone.total)
  expect(Mod.apply({ stat: Mod.concatAll(modifiers) }, rules)(EM.make(One, base)).stat).toBe(alone.total)
  return alone
}

export const total = (base, modifiers, rules?) => explained(base, modifiers, rules).total

export const countedIn = (modifiers, rules?) => explained(8, modifiers, rules).lines.map((line) => line.counted)

/** For `expectCounted`: a modifier whose line is counted, or one whose line is not. */
export const counted = (modifier) => ({ modifier, isCounted: true })
export const outranked = (modifier) => ({ modifier, isCounted: false })

export const expectCounted = (lines) => {
  expect(countedIn(lines.map(({ modifier }) => modifier))).toEqual(lines.map(({ isCounted }) => isCounted))
}

export const expectError = (call, error) => {
  expect(call).toThrow(error)
  expect(call).toThrow(error.constructor)
}

const whole = (min, max) => fc.integer({ min, max })

/** Numbers of all three kinds: typed decimals, fractions, a user's own products, and irrational ones. */
export const anyAmount = fc.oneof(
  { weight: 4, arbitrary: whole(-6, 12) },
  { weight: 3, arbitrary: whole(-300, 900).map((n) => n / 100) },
  fc.tuple(whole(-40, 40), whole(1, 30)).map(([n, d]) => n / d),
  whole(1, 200).map((n) => n * 1.15),
  whole(2, 50).map(Math.sqrt),
)

const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary })

/** A name, or a comparison of one. Small bounds are common, so that the two sides are often equal. */
export const anyCondition = (name, space = fc.constantFrom('', ' ')) =>
  fc.oneof(
    name,
    fc
      .tuple(name, fc.constantFrom('<', '<=', '>', '>=', '='), fc.oneof(whole(-1, 2), anyAmount), space)
      .map(([left, operator, bound, gap]) => [left, operator, bound].join(gap)),
  )

/** A modifier of one term, with any tags that are valid together. */
export const anySingle = ({
  amount = anyAmount,
  name,
  condition = name,
  type = fc.constantFrom('a', 'b', ''),
  source = fc.constant(undefined),
}) => {
  const names = fc.oneof(condition, fc.array(condition, { maxLength: 3 }))
  const count = fc.record({
    per: name,
    every: sometimes(amount.map(Math.abs).filter(Boolean), 2),
    limit: sometimes(amount, 2),
  })
  const tags = fc.record({
    source,
    type: sometimes(type, 2),
    stage: sometimes(fc.constantFrom(-1, 0, 0.5, 2), 3),
    when: sometimes(names, 5),
    unless: sometimes(names, 8),
  })
  const kind = fc.constantFrom('flat', 'flat', 'flat', 'percent', 'times', 'times', 'atLeast', 'atMost', 'setTo')
  return fc
    .tuple(kind, amount, tags, sometimes(count, 4), sometimes(amount, 3))
    .map(([kind, n, tags, count, until]) =>
      Mod[kind](n, { ...tags, ...count, until: kind === 'flat' ? until : undefined }),
    )
}
