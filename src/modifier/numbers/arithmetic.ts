// Exact arithmetic that gives a new fraction.
import { fraction, inverse, ONE, type Fraction } from './fraction.js'
import { Running } from './running.js'

export const plus = (a: Fraction, b: Fraction): Fraction => new Running().set(a).add(b)

export const minus = (a: Fraction, b: Fraction): Fraction => plus(a, times(b, fraction(-1, 1)))

export const times = (a: Fraction, b: Fraction): Fraction => new Running().set(a).multiply(b)

/** `base` to a whole power, by squaring. */
export const power = (base: Fraction, exponent: number): Fraction => {
  if (exponent < 0) return power(inverse(base), -exponent)
  if (exponent === 0) return ONE
  const half = power(base, Math.floor(exponent / 2))
  return times(times(half, half), exponent % 2 === 0 ? ONE : base)
}
