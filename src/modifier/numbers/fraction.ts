// Exact arithmetic. It stays in doubles while they hold safe integers, and goes on in BigInts after that.
import * as B from './big.js'

/** Two safe integers, the second positive. An infinity or NaN is itself over 1, and behaves as it does in a double. */
interface Small {
  readonly numerator: number
  readonly denominator: number
}

export type Fraction = Small | B.Big

export const fraction = (numerator: number, denominator: number): Fraction => ({ numerator, denominator })

export const ZERO = /* @__PURE__ */ fraction(0, 1)
export const ONE = /* @__PURE__ */ fraction(1, 1)

const isSmall = (a: Fraction): a is Small => typeof a.numerator === 'number'

const isSafe = (n: number): boolean => Math.abs(n) <= Number.MAX_SAFE_INTEGER

const areFinite = (a: Fraction, b: Fraction): boolean =>
  (!isSmall(a) || isSafe(a.numerator)) && (!isSmall(b) || isSafe(b.numerator))

/** Beside an infinity or NaN, only a finite number's sign matters. */
const standIn = (a: Fraction): number => (isSmall(a) ? a.numerator : Math.sign(Number(a.numerator)))

const toBig = (a: Fraction): B.Big => (isSmall(a) ? B.big(BigInt(a.numerator), BigInt(a.denominator), 0) : a)

const commonDivisor = (a: number, b: number): number => {
  while (b !== 0) {
    const rest = a % b
    a = b
    b = rest
  }
  return a
}

// The rarer cases stand apart, so that engines inline the common ones.
const bigPlus = (a: Fraction, b: Fraction): Fraction =>
  areFinite(a, b) ? B.plus(toBig(a), toBig(b)) : fraction(standIn(a) + standIn(b), 1)

const unlikePlus = (a: Small, b: Small): Fraction => {
  const shared = commonDivisor(a.denominator, b.denominator)
  const widening = b.denominator / shared
  const left = a.numerator * widening
  const right = b.numerator * (a.denominator / shared)
  const denominator = a.denominator * widening
  return isSafe(denominator) && isSafe(Math.abs(left) + Math.abs(right))
    ? fraction(left + right, denominator)
    : bigPlus(a, b)
}

export const plus = (a: Fraction, b: Fraction): Fraction => {
  if (!isSmall(a) || !isSmall(b)) return bigPlus(a, b)
  const numerator = a.numerator + b.numerator
  return a.denominator === b.denominator && isSafe(numerator) ? fraction(numerator, a.denominator) : unlikePlus(a, b)
}

const bigTimes = (a: Fraction, b: Fraction): Fraction =>
  areFinite(a, b) ? B.times(toBig(a), toBig(b)) : fraction(standIn(a) * standIn(b), 1)

export const times = (a: Fraction, b: Fraction): Fraction => {
  if (isSmall(a) && isSmall(b)) {
    const numerator = a.numerator * b.numerator
    const denominator = a.denominator * b.denominator
    if (isSafe(numerator) && isSafe(denominator)) return fraction(numerator, denominator)
  }
  return bigTimes(a, b)
}

export const minus = (a: Fraction, b: Fraction): Fraction => plus(a, times(b, fraction(-1, 1)))

/** A number with the sign of `a` − `b`. */
export const compare = (a: Fraction, b: Fraction): number => {
  if (isSmall(a) && isSmall(b)) {
    const left = a.numerator * b.denominator
    const right = b.numerator * a.denominator
    // Rounding can make unequal products equal, but cannot swap them.
    if (left !== right || isSafe(left)) return left - right
  }
  return areFinite(a, b) ? B.compare(toBig(a), toBig(b)) : standIn(a) - standIn(b)
}

// Beside NaN, these two give their first argument.
export const max = (a: Fraction, b: Fraction): Fraction => (compare(a, b) < 0 ? b : a)
export const min = (a: Fraction, b: Fraction): Fraction => (compare(a, b) > 0 ? b : a)

/** So few small factors are never cut, in any order. */
const FEW_FACTORS = 64

/** A product that may be cut short is taken in one order, so that the order of `factors` cannot change it. */
export const product = (factors: Array<Fraction>): Fraction => {
  if (factors.length > FEW_FACTORS || !factors.every(isSmall)) factors.sort(compare)
  let result = factors[0]
  for (let i = 1; i < factors.length; i++) result = times(result, factors[i])
  return result
}

/** 1 / `a`, which must be finite and not 0. */
export const inverse = (a: Fraction): Fraction =>
  isSmall(a) ? fraction(a.denominator * Math.sign(a.numerator), Math.abs(a.numerator)) : B.inverse(a)

export const floor = (a: Fraction): Fraction =>
  isSmall(a) ? fraction(Math.floor(a.numerator / a.denominator), 1) : B.floor(a)

/** `base` to a whole power, by squaring. */
export const power = (base: Fraction, exponent: number): Fraction => {
  if (exponent < 0) return power(inverse(base), -exponent)
  if (exponent === 0) return ONE
  const half = power(base, Math.floor(exponent / 2))
  return times(times(half, half), exponent % 2 === 0 ? ONE : base)
}

/** The nearest double. Adding 0 turns -0 into 0. */
export const toNumber = (a: Fraction): number => (isSmall(a) ? a.numerator / a.denominator : B.toNumber(a)) + 0
