import { compare, toNumber, type Fraction } from './fraction.js'
import { meant } from './meant.js'

/** The number that a total would read as exactly this fraction, if there is one. */
export const exactAmount = (exact: Fraction): number | undefined => {
  const amount = toNumber(exact)
  return Number.isFinite(amount) && compare(meant(amount), exact) === 0 ? amount : undefined
}
