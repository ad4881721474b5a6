// The manual's rules in fraction.js, written for clarity. It shares no code with the library.
import Fraction from 'fraction.js'

const TWO = new Fraction(2)

/** A double's own value, from its bits. */
export const exactly = (n) => {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(n)).buffer)[0]
  const [exponent, mantissa] = [Number(bits >> 52n), bits % 2n ** 52n]
  const digits = new Fraction(exponent ? mantissa + 2n ** 52n : mantissa, 1n)
  return digits.mul(TWO.pow(Math.max(exponent, 1) - 1075)).mul(Math.sign(n))
}

const nearFraction = (n) => {
  const itself = exactly(n)
  for (let denominator = 1; denominator <= 10_000 && Math.abs(n) < 1e9; denominator++) {
    const numerator = Math.round(n * denominator)
    if (!(Math.abs(numerator / denominator / n - 1) <= 1e-14)) continue
    const near = new Fraction(numerator, denominator)
    if (
      near
        .sub(itself)
        .abs()
        .lte(itself.abs().div(TWO.pow(50)))
    )
      return near
  }
  return undefined
}

const read = (n) => {
  const near = nearFraction(n)
  if (near && `${near.n}${near.d}`.length <= 9) return near
  const [digits, exponent] = n.toExponential().split('e')
  if (digits.replace(/\D/g, '').length <= 15) return new Fraction(digits).mul(new Fraction(10).pow(Number(exponent)))
  return near ?? exactly(n)
}

const readings = new Map()
export const meant = (n) => readings.get(n) ?? readings.set(n, read(n)).get(n)

/** The engine rounds decimal text correctly. A last digit stands for all that was left out. */
export const nearest = ({ s, n, d }) => {
  const scaled = n * 10n ** 1100n
  return Number(`${s * ((scaled / d) * 10n + (scaled % d ? 1n : 0n))}e-1101`) + 0
}

export const lesser = (a, b) => (a.lt(b) ? a : b)
export const greater = (a, b) => (a.gt(b) ? a : b)
const list = (names) => [names ?? []].flat()

export const amountOf = ({ kind, amount, per, every, limit }, numberOf) => {
  if (per === undefined) return meant(amount)
  let count = meant(numberOf(per))
  if (every !== undefined) count = count.div(meant(every)).floor()
  if (limit !== undefined) count = lesser(count, meant(limit))
  if (kind !== 'times') return meant(amount).mul(count)
  const rough = nearest(meant(amount)) ** nearest(count)
  // fraction.js has no bound on the size of a power, and the library refuses one that is not finite.
  if (!Number.isFinite(rough) || count.abs().gt(40)) throw new RangeError('out of reach')
  return count.d === 1n ? meant(amount).pow(count) : meant(rough)
}

const isPenalty = ({ kind, value }) => value.lt(kind === 'times' ? 1 : 0)

const isBeaten = (term, index, terms) =>
  Boolean(term.type) &&
  terms.some((other, otherIndex) => {
    if (other.kind !== term.kind || other.type !== term.type || isPenalty(other) !== isPenalty(term)) return false
    const sign = isPenalty(term) ? -1 : 1
    const reach = ({ until }) => (until === undefined ? Number.MAX_VALUE : sign * nearest(meant(until)))
    return (sign * other.value.compare(term.value) || reach(other) - reach(term) || index - otherIndex) > 0
  })

const stageOf = (start, terms) => {
  const all = (kind) => terms.filter((term) => term.kind === kind)
  const stacked = (kind) => all(kind).filter((...args) => !isBeaten(...args))
  let total = start
  for (const { value, until } of stacked('flat')) if (until === undefined) total = total.add(value)
  const bounded = stacked('flat').filter(({ until }) => until !== undefined)
  for (const { value, until } of bounded.filter((term) => !isPenalty(term)).sort((a, b) => a.until - b.until)) {
    if (total.lt(meant(until))) total = lesser(total.add(value), meant(until))
  }
  for (const { value, until } of bounded.filter(isPenalty).sort((a, b) => b.until - a.until)) {
    if (total.gt(meant(until))) total = greater(total.add(value), meant(until))
  }
  const percent = stacked('percent').reduce((sum, { value }) => sum.add(value), new Fraction(100))
  total = total.mul(greater(percent, new Fraction(0))).div(100)
  for (const { value } of stacked('times')) total = total.mul(value)
  for (const { value } of all('atLeast')) total = greater(total, value)
  total = all('setTo')[0]?.value ?? total
  for (const { value } of [...all('setTo'), ...all('atMost')]) total = lesser(total, value)
  return total
}

const holds = (condition, numberOf) => {
  const [name, operator, bound] = condition.split(/ ?([<>=]+) ?/)
  if (!operator) return numberOf(name) !== 0
  const order = meant(numberOf(name)).compare(meant(Number(bound)))
  return operator.includes('<=>'[order + 1])
}

/** The total of one number. `numberOf` gives the number behind a name. */
export const oracleTotal = (base, terms, { numberOf, round, roundTotal, isDerived }) => {
  const isTrue = (condition) => holds(condition, numberOf)
  const active = terms
    .filter(({ when, unless }) => list(when).every(isTrue) && !list(unless).some(isTrue))
    .map((term) => ({ stage: 0, ...term, value: amountOf(term, numberOf) }))
  if (active.length === 0 && !round && !roundTotal && !isDerived) return base
  let total = meant(base)
  for (const stage of [...new Set([0, ...active.map((term) => term.stage)])].sort((a, b) => a - b)) {
    const own = active.filter((term) => term.stage === stage)
    total = stageOf(total, own)
    if (round && round(nearest(total), stage) !== nearest(total)) total = meant(round(nearest(total), stage))
  }
  return roundTotal ? nearest(meant(roundTotal(nearest(total)))) : nearest(total)
}
