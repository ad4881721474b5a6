// Fractions of any size, in BigInts. This file makes no BigInt at load. It never uses `**` on one, because compilers
// turn that into `Math.pow`.

/** `numerator` / `denominator` × 2 ^ `exponent`. The denominator is positive. */
export interface Big {
  readonly numerator: bigint
  readonly denominator: bigint
  readonly exponent: number
}

// Hermes refuses a BigInt of more than 65,536 bits. The largest here is inside a sum: 2 × SUM_BITS + MAX_GAP bits.

/** A product past `PRODUCT_BITS` is cut to `KEPT_BITS`, over 900 digits, so that a long one takes linear time. */
const PRODUCT_BITS = 4096
const KEPT_BITS = 3072

/** A sum is cut only past this, which leaves room for every denominator that an amount can have. */
const SUM_BITS = 24_576

/** If two numbers differ in size by more bits than this, the smaller cannot change the kept digits of their sum. */
const MAX_GAP = 12_288

/** Below this a double has fewer than 53 bits. */
const LEAST_NORMAL = 2.2250738585072014e-308

export const big = (numerator: bigint, denominator: bigint, exponent: number): Big => ({
  numerator,
  denominator,
  exponent,
})

export const signOf = ({ numerator }: Big): number => (numerator < 0n ? -1 : numerator > 0n ? 1 : 0)

/** The length of `n` in bits, give or take a few. */
const bitsIn = (n: bigint): number => {
  const size = Math.abs(Number(n))
  return size < Infinity ? Math.ceil(Math.log2(size)) : n.toString(16).length * 4
}

const excessBits = (n: bigint, most: number): number => (BigInt.asIntN(most, n) === n ? 0 : bitsIn(n) - KEPT_BITS)

/** `n` × 2 ^ `bits`, rounded down. */
const shifted = (n: bigint, bits: number): bigint => n << BigInt(bits)

const commonDivisor = (a: bigint, b: bigint): bigint => {
  while (b !== 0n) [a, b] = [b, a % b]
  return a
}

/** The fraction, cut short if either part has more than `most` bits. */
const limitBits = (most: number, numerator: bigint, denominator: bigint, exponent: number): Big => {
  const above = excessBits(numerator, most)
  const below = excessBits(denominator, most)
  return big(shifted(numerator, -above), shifted(denominator, -below), exponent + above - below)
}

const sizeOf = (a: Big): number => a.exponent + bitsIn(a.numerator) - bitsIn(a.denominator)

/** The larger of two numbers, if the other is too small to matter beside it. This avoids a very long shift. */
const muchLarger = (a: Big, b: Big): Big | undefined => {
  if (Math.abs(a.exponent - b.exponent) <= MAX_GAP) return undefined
  // Stryker disable next-line ConditionalExpression,LogicalOperator: the size of 0 is -Infinity, with the same result
  if (a.numerator === 0n || b.numerator === 0n) return a.numerator === 0n ? b : a
  const lead = sizeOf(a) - sizeOf(b)
  return lead > MAX_GAP ? a : lead < -MAX_GAP ? b : undefined
}

/** The numerator of `a` times `factor`, shifted to the lower of the two exponents. */
const aligned = (a: Big, factor: bigint, b: Big): bigint =>
  shifted(a.numerator * factor, Math.max(a.exponent - b.exponent, 0))

export const plus = (a: Big, b: Big): Big => {
  const alone = muchLarger(a, b)
  if (alone) return alone
  // Stryker disable next-line ConditionalExpression: a short cut, with the same result
  const shared = a.denominator === b.denominator ? a.denominator : commonDivisor(a.denominator, b.denominator)
  const widening = b.denominator / shared
  const numerator = aligned(a, widening, b) + aligned(b, a.denominator / shared, a)
  return limitBits(SUM_BITS, numerator, a.denominator * widening, Math.min(a.exponent, b.exponent))
}

export const times = (a: Big, b: Big): Big =>
  limitBits(PRODUCT_BITS, a.numerator * b.numerator, a.denominator * b.denominator, a.exponent + b.exponent)

export const compare = (a: Big, b: Big): number => {
  const larger = muchLarger(a, b)
  if (larger) return larger === a ? signOf(a) : -signOf(b)
  const left = aligned(a, b.denominator, b)
  const right = aligned(b, a.denominator, a)
  return left < right ? -1 : left > right ? 1 : 0
}

export const inverse = ({ numerator, denominator, exponent }: Big): Big =>
  numerator < 0n ? big(-denominator, -numerator, -exponent) : big(denominator, numerator, -exponent)

/** `a` × 2 ^ `shift` rounded down, and whether that lost anything. It ignores the exponent. */
const quotient = (a: Big, shift: number): { whole: bigint; isCut: boolean } => {
  const above = shifted(a.numerator, Math.max(shift, 0))
  const below = shifted(a.denominator, Math.max(-shift, 0))
  const truncated = above / below
  const back = truncated * below
  return { whole: back > above ? truncated - 1n : truncated, isCut: back !== above }
}

export const floor = (a: Big): Big => big(quotient(a, a.exponent).whole, 1n, 0)

/** The nearest double, if that is a normal one. */
const toNormal = (a: Big): number => {
  // `Number` rounds correctly if it gets 64 bits, and one more that says whether any later bit is set.
  const shift = 64 + bitsIn(a.denominator) - bitsIn(a.numerator)
  const { whole, isCut } = quotient(a, shift)
  const digits = Number(whole * 2n + (isCut ? 1n : 0n))
  // In two halves, because the power alone may be out of range.
  const scale = a.exponent - shift - 1
  return digits * 2 ** Math.floor(scale / 2) * 2 ** Math.ceil(scale / 2)
}

/** The nearest double. */
export const toNumber = (a: Big): number => {
  if (a.numerator === 0n) return 0
  const nearest = toNormal(a)
  if (Math.abs(nearest) > LEAST_NORMAL) return nearest
  // A subnormal result would be rounded twice. So add the least normal double, round at the same spacing, and subtract
  // it.
  // Stryker disable next-line EqualityOperator: 0 has returned above
  const sign = a.numerator < 0n ? -1 : 1
  return toNormal(plus(a, big(BigInt(sign), 1n, -1022))) - sign * LEAST_NORMAL
}
