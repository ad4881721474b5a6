// Reads a double as the number that its author meant: 0.1 as one tenth, and 2 / 3 as two thirds. docs/architecture.md
// gives the rules.
import { big } from './big.js'
import { fraction, fromBig, type Fraction } from './fraction.js'

const MAX_DIGITS = 15
const TOO_MANY_DIGITS = 1e15
const MAX_DENOMINATOR = 10_000

/**
 * A fraction with at most this many digits wins over a decimal. So 12 / 19, which prints in 15 digits, stays a
 * fraction.
 */
const SHORT_FRACTION_DIGITS = 9

/** A decimal of up to 11 digits is never near such a fraction unless it equals it, so it needs no search. */
const SURELY_DECIMAL = 1e11

/** From here up, every double is near some fraction, so being near one means nothing. */
const TOO_COARSE = 1e9

/** A decimal of up to 15 digits and 15 places, as nearly all amounts are. It is found without converting to text. */
const shortDecimal = (n: number): Fraction | undefined => {
  for (let scale = 10; scale <= TOO_MANY_DIGITS && Math.abs(n * scale) < TOO_MANY_DIGITS; scale *= 10) {
    const digits = Math.round(n * scale)
    if (digits / scale === n) return fraction(digits, scale)
  }
  return undefined
}

/** A decimal of up to 15 digits, wherever its point is. */
const anyDecimal = (n: number): Fraction | undefined => {
  const [mantissa, exponent] = n.toExponential().split('e')
  const digits = mantissa.replace('.', '')
  const length = digits.replace('-', '').length
  if (length > MAX_DIGITS) return undefined
  const places = length - 1 - Number(exponent)
  const zeros = '0'.repeat(Math.abs(places))
  // Stryker disable next-line EqualityOperator: with 0 places, both branches are equal
  return fromBig(places > 0 ? big(BigInt(digits), BigInt(`1${zeros}`), 0) : big(BigInt(digits + zeros), 1n, 0))
}

/**
 * The least denominator, up to 10,000, of a fraction that differs from `n` only by rounding errors. This is Euclid's
 * algorithm, which works because `%` is exact. A denominator's miss is how far `n` times it is from a whole number.
 */
export const leastDenominator = (n: number): number | undefined => {
  const size = Math.abs(n)
  if (size >= TOO_COARSE) return undefined
  const tolerance = 4 * Number.EPSILON * size
  let [earlier, earlierMiss, latest, latestMiss] = [0, 1, 1, size % 1]
  if (latestMiss <= tolerance) return 1
  while (latest < MAX_DENOMINATOR) {
    // Adding the latest denominator to the earlier one reduces the earlier miss by the latest miss.
    const nextMiss = earlierMiss % latestMiss
    const possible = Math.round((earlierMiss - nextMiss) / latestMiss)
    const needed = Math.ceil((earlierMiss - tolerance * earlier) / (latestMiss + tolerance * latest))
    const next = earlier + Math.min(possible, needed) * latest
    if (needed <= possible) return next <= MAX_DENOMINATOR ? next : undefined
    ;[earlier, earlierMiss, latest, latestMiss] = [latest, latestMiss, next, nextMiss]
  }
  return undefined
}

const nearFraction = (n: number): Fraction | undefined => {
  const denominator = leastDenominator(n)
  return denominator === undefined ? undefined : fraction(Math.round(n * denominator), denominator)
}

const exactBinaryValue = (n: number): Fraction => {
  let [digits, exponent] = [n, 0]
  for (; !Number.isInteger(digits); exponent -= 8) digits *= 256
  return fromBig(big(BigInt(digits), 1n, exponent))
}

const isShort = ({ numerator, denominator }: Fraction): boolean =>
  `${Math.abs(numerator)}${denominator}`.length <= SHORT_FRACTION_DIGITS

const notWhole = (n: number): Fraction => {
  const decimal = shortDecimal(n)
  // Stryker disable next-line ConditionalExpression,EqualityOperator: a short cut, with the same result
  if (decimal && Math.abs(decimal.numerator) < SURELY_DECIMAL) return decimal
  const near = nearFraction(n)
  return near && isShort(near) ? near : (decimal ?? anyDecimal(n) ?? near ?? exactBinaryValue(n))
}

export const meant = (n: number): Fraction =>
  Number.isSafeInteger(n) || !Number.isFinite(n) ? fraction(n, 1) : notWhole(n)
