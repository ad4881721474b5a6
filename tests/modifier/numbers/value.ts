import Fraction from 'fraction.js'

/** One of the library's fractions, as one of fraction.js. */
export const valueOf = (fraction) => {
  const { numerator, denominator, exponent = 0 } = fraction.big ?? fraction
  return new Fraction(BigInt(numerator), BigInt(denominator)).mul(new Fraction(2).pow(exponent))
}
