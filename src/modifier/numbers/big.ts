// Fractions of any size. No BigInt is made at load, and none meets `**`, which compilers lower to `Math.pow`.

/** `numerator` / `denominator` × 2 ^ `exponent`. The denominator is positive. */
export interface Big {
  readonly numerator: bigint
  readonly denominator: bigint
  readonly exponent: number
}

/** A product past `MAX_BITS` is cut to `KEPT_BITS`, over 900 digits, so that a long one takes linear time. */
const MAX_BITS = 4096
const KEPT_BITS = 3072

/** More bits apart than this, the smaller of two numbers cannot reach the digits kept of their sum. */
const MAX_GAP = 65_536

/** Below this a double has fewer than 53 bits. */
const LEAST_NORMAL = 2.2250738585072014e-308

export const big = (numerator: bigint, denominator: bigint, exponent: number): Big => ({
  numerator,
  denominator,
  exponent,
})

/** The length of `n` in bits, give or take a few. */
const bitsIn = (n: bigint): number => {
  const size = Math.abs(Number(n))
  return size < Infinity ? Math.ceil(Math.log2(size)) : n.toString(16).length * 4
}

const excessOf = (n: bigint): number => (BigInt.asIntN(MAX_BITS, n) === n ? 0 : bitsIn(n) - KEPT_BITS)

/** `n` × 2 ^ `bits`, rounded down. Most shifts are of 0, and need no new BigInt. */
const shifted = (n: bigint, bits: number): bigint => (bits === 0 ? n : n << BigInt(bits))

const commonDivisor = (a: bigint, b: bigint): bigint => {
  while (b !== 0n) [a, b] = [b, a % b]
  return a
}

export const plus = (a: Big, b: Big): Big => {
  const gap = a.exponent - b.exponent
  if (gap < 0) return plus(b, a)
  if (gap > MAX_GAP) {
    if (a.numerator === 0n) return b
    if (gap - bitsIn(b.numerator) > MAX_GAP) return a
  }
  const aligned = shifted(a.numerator, gap)
  if (a.denominator === b.denominator) return big(aligned + b.numerator, a.denominator, b.exponent)
  const shared = commonDivisor(a.denominator, b.denominator)
  const widening = b.denominator / shared
  const numerator = aligned * widening + b.numerator * (a.denominator / shared)
  return big(numerator, a.denominator * widening, b.exponent)
}

export const times = (a: Big, b: Big): Big => {
  const numerator = a.numerator * b.numerator
  const denominator = a.denominator * b.denominator
  const above = excessOf(numerator)
  const below = excessOf(denominator)
  return big(shifted(numerator, -above), shifted(denominator, -below), a.exponent + b.exponent + above - below)
}

export const compare = (a: Big, b: Big): number =>
  Number(plus(a, big(-b.numerator, b.denominator, b.exponent)).numerator)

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
  // `Number` rounds 64 bits correctly, given one more that says whether anything follows them.
  const shift = 64 + bitsIn(a.denominator) - bitsIn(a.numerator)
  const { whole, isCut } = quotient(a, shift)
  const digits = Number(whole * 2n + (isCut ? 1n : 0n))
  // In two steps, because the power alone may be out of range.
  const scale = a.exponent - shift - 1
  return digits * 2 ** Math.floor(scale / 2) * 2 ** Math.ceil(scale / 2)
}

/** The nearest double. */
export const toNumber = (a: Big): number => {
  if (a.numerator === 0n) return 0
  const nearest = toNormal(a)
  if (Math.abs(nearest) > LEAST_NORMAL) return nearest
  // It would be rounded twice. The doubles just past the least normal one have the same spacing, so round it there.
  const sign = a.numerator < 0n ? -1 : 1
  return toNormal(plus(a, big(BigInt(sign), 1n, -1022))) - sign * LEAST_NORMAL
}
