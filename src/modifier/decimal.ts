// Arithmetic on the decimals that people type. It keeps 700 digits: enough for any sum of doubles to be exact, and few
// enough for a long product to take linear time.

/** `digits` × 10 ^ `exponent`. */
export type Decimal = readonly [digits: bigint, exponent: number]

const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent)

const TOO_LONG = /* @__PURE__ */ powerOfTen(800)
const TRIMMED_DIGITS = 100

/** Further apart than this, the smaller of two decimals cannot reach the digits that are kept of their sum. */
const MAX_GAP = 1600

const trim = (digits: bigint, exponent: number): Decimal =>
  digits > TOO_LONG || -digits > TOO_LONG
    ? trim(digits / powerOfTen(TRIMMED_DIGITS), exponent + TRIMMED_DIGITS)
    : [digits, exponent]

/** The shortest decimal that reads back as `n`, which is what was typed. */
export const decimal = (n: number): Decimal => {
  // Most amounts have few places, and need no trip through text.
  const scaled = Math.round(n * 1e4)
  if (Math.abs(n) < 1e9 && scaled / 1e4 === n) return [BigInt(scaled), -4]
  const [mantissa, exponent] = n.toExponential().split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return [BigInt(whole + fraction), Number(exponent) - fraction.length]
}

export const toNumber = ([digits, exponent]: Decimal): number => Number(`${digits.toString()}e${exponent}`)

export const product = (a: Decimal, b: Decimal): Decimal => trim(a[0] * b[0], a[1] + b[1])

export const sum = (a: Decimal, b: Decimal): Decimal => {
  const gap = a[1] - b[1]
  if (gap < 0) return sum(b, a)
  if (a[0] === 0n) return b
  return gap > MAX_GAP ? a : trim(a[0] * powerOfTen(gap) + b[0], b[1])
}

export const difference = (a: Decimal, b: Decimal): Decimal => sum(a, [-b[0], b[1]])
