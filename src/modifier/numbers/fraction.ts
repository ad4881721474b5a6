// An exact number, and the functions that read one.
import * as B from './big.js'

/**
 * Two safe integers with a positive denominator, unless `big` holds the number. An infinity or NaN is stored over 1,
 * and behaves as in floating point.
 */
export interface Fraction {
  readonly numerator: number
  readonly denominator: number
  readonly big: B.Big | undefined
}

export const fraction = (numerator: number, denominator: number): Fraction => ({
  numerator,
  denominator,
  big: undefined,
})

/** The numerator holds only the sign, which is enough for arithmetic with an infinity or NaN. */
export const fromBig = (big: B.Big): Fraction => ({ numerator: B.signOf(big), denominator: 1, big })

export const toBig = (a: Fraction): B.Big => a.big ?? B.big(BigInt(a.numerator), BigInt(a.denominator), 0)

export const ZERO = /* @__PURE__ */ fraction(0, 1)
export const ONE = /* @__PURE__ */ fraction(1, 1)

export const isSafe = (n: number): boolean => n <= 9_007_199_254_740_991 && n >= -9_007_199_254_740_991

export const areFinite = (a: Fraction, b: Fraction): boolean => isSafe(a.numerator) && isSafe(b.numerator)

/** A number with the sign of `a` − `b`. */
export const compare = (a: Fraction, b: Fraction): number => {
  const left = a.numerator * b.denominator
  const right = b.numerator * a.denominator
  // Rounding can make unequal products equal, but cannot reverse their order.
  const isSure = a.big === undefined && b.big === undefined && (left !== right || isSafe(left))
  if (isSure) return left - right
  return areFinite(a, b) ? B.compare(toBig(a), toBig(b)) : a.numerator - b.numerator
}

// If either argument is NaN, these two return the first.
export const max = (a: Fraction, b: Fraction): Fraction => (compare(a, b) < 0 ? b : a)
export const min = (a: Fraction, b: Fraction): Fraction => (compare(a, b) > 0 ? b : a)

/** 1 / `a`, which must be finite and not 0. */
export const inverse = (a: Fraction): Fraction =>
  a.big ? fromBig(B.inverse(a.big)) : fraction(a.denominator * Math.sign(a.numerator), Math.abs(a.numerator))

export const floor = (a: Fraction): Fraction =>
  a.big ? fromBig(B.floor(a.big)) : fraction(Math.floor(a.numerator / a.denominator), 1)

/** The nearest double. Adding 0 turns -0 into 0. */
export const toNumber = (a: Fraction): number =>
  (a.big === undefined ? a.numerator / a.denominator : B.toNumber(a.big)) + 0
