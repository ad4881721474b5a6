import Fraction from 'fraction.js'

/** One of the library's fractions, as one of fraction.js. */
export const valueOf = ({ numerator, denominator, exponent = 0 }) =>
  new Fraction(BigInt(numerator), BigInt(denominator)).mul(new Fraction(2).pow(exponent))
