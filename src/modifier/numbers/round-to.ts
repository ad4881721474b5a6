import { asNumber } from '../../support/arguments.js'
import { mistake, unexpected } from '../../support/errors.js'
import { times } from './arithmetic.js'
import { inverse, isSafe, toNumber } from './fraction.js'
import { meant } from './meant.js'

const CALLER = 'Modifier.roundTo'

/**
 * Rounds to a multiple of `unit`, such as 0.01 or 5, with exact arithmetic. So 1.14 stays 1.14, where
 * `Math.floor(v * 100) / 100` gives 1.13. `round` gets the number of units, and is `Math.round` by default.
 * The unit must be finite and above 0. Infinities and `NaN` pass through, and the result is never -0.
 *
 * @category Round
 * @signature (unit: number, round?: (value: number) => number) => (value: number) => number
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(1.2, Mod.applyOne(Mod.percent(-5), { roundTotal: Mod.roundTo(0.01, Math.floor) })) // => 1.14
 * Mod.roundTo(5)(23) // => 25
 */
export const roundTo = (unit: number, round: (value: number) => number = Math.round): ((value: number) => number) => {
  if (!(asNumber(CALLER, unit) > 0 && unit < Infinity)) {
    throw mistake(CALLER, `expected a finite unit above 0, got ${unit}`, RangeError)
  }
  if (typeof round !== 'function') throw unexpected(CALLER, 'a function as round', round)
  const size = meant(unit)
  const perUnit = inverse(size)
  return (value) => {
    const units = toNumber(times(meant(asNumber(CALLER, value)), perUnit))
    // The value is not finite, or it is so large that a double cannot tell one unit from the next.
    if (!isSafe(units)) return value
    const rounded: unknown = round(units)
    if (typeof rounded !== 'number' || Number.isNaN(rounded)) throw unexpected(CALLER, 'a number from round', rounded)
    return toNumber(times(meant(rounded), size))
  }
}
