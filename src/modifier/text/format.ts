// Text for players.
import { describe, unexpected } from '../../support/errors.js'
import { isFunction, optionsChecker, type OptionChecks } from '../../support/options.js'
import { toNumber } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import { comparisonIn, type Comparison } from '../terms/comparison.js'
import type { Modifier, Term } from '../terms/data.js'
import { write, type Style } from './write.js'

/**
 * How a game writes its names and numbers.
 *
 * @category Types
 */
export interface FormatOptions {
  /** Gives the label of a stat or a fact, also inside a comparison. By default it is the name itself. */
  readonly name?: ((name: string) => string) | undefined
  /**
   * Writes each number. The amount of a `flat` or a `percent` comes without its sign. By default a whole number is
   * written in full, and any other with six significant digits, or with more if it would look whole.
   */
  readonly number?: ((value: number) => string) | undefined
}

const CALLER = 'Modifier.format'

export const CHECKS: OptionChecks<FormatOptions> = {
  name: ['a function as name', isFunction],
  number: ['a function as number', isFunction],
}

const checkOptions = /* @__PURE__ */ optionsChecker(CHECKS)

const SIGNIFICANT_DIGITS = 6

/** Six digits, or as many more as it takes to show that a fraction is not whole. */
const roundedForPlayers = (n: number): number => {
  // This makes 114.99999999999999 the whole number that a total reads it as.
  const value = toNumber(meant(n))
  let rounded = Number.isInteger(value) ? value : 0
  for (let digits = SIGNIFICANT_DIGITS; rounded !== value && Number.isInteger(rounded); digits++) {
    rounded = Number(value.toPrecision(digits))
  }
  return rounded
}

// `String` would write a very small or a very large number with an exponent, and some engines have no `Intl`.
const decimal = (n: number): string => {
  if (n < 0) return `-${decimal(-n)}`
  const rounded = roundedForPlayers(n)
  const [mantissa, exponent] = rounded.toExponential().split('e')
  const digits = mantissa.replace('.', '')
  const point = Number(exponent) + 1
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}`
  return point < digits.length ? `${digits.slice(0, point)}.${digits.slice(point)}` : digits.padEnd(point, '0')
}

/** The callback, with its result checked. A label that is missing from a table would otherwise print as "undefined". */
const checked =
  <A>(caller: string, option: string, callback: (value: A) => unknown) =>
  (value: A): string => {
    const text = callback(value)
    if (typeof text !== 'string') throw unexpected(caller, `a string from ${option} for ${describe(value)}`, text)
    return text
  }

export const writeComparison = ({ name, operator, bound }: Comparison, style: Style): string =>
  `${style.name(name)} ${operator} ${style.number(bound)}`

/** The style for options that have been checked. */
export const playerStyle = (caller: string, options: FormatOptions): Style => {
  const name = checked<string>(caller, 'name', options.name ?? String)
  const anyNumber = checked(caller, 'number', options.number ?? decimal)
  // Adding 0 turns -0 into 0.
  const number = (n: number): string => anyNumber(n + 0)
  const signed = (n: number): string => (n < 0 ? '-' : '+') + number(Math.abs(n))
  const condition = (text: string): string => {
    const comparison = comparisonIn(text)
    return comparison ? writeComparison(comparison, style) : name(text)
  }
  const style: Style = { number, signed, name, condition, unlessSeparator: ' or ', stacking: () => [] }
  return style
}

/**
 * Makes a function that writes a modifier, a term or a line for players. It uses the words of `show`, but has no
 * quotes, `type` or `stage`, and puts `or` after `unless`. A callback that returns no string throws. It does not know
 * your names, so a condition that looks like a comparison is always written as one. For a whole item, and for
 * stats that are percentages, use `formatItem`.
 *
 * @category Text
 * @signature (options?: FormatOptions) => (shown: Modifier | Term | Line) => string
 * @example
 * import * as Mod from 'enumap/Modifier'
 * const labels: Record<string, string> = { str: 'Strength', hp: 'Health', prone: 'Prone' }
 * const number = new Intl.NumberFormat('de', { maximumSignificantDigits: 15 }).format
 * const text = Mod.format({ name: (name) => labels[name], number })
 * text(Mod.flat(1.5, { per: 'str', unless: ['hp < 10', 'prone'] })) // => '+1,5 per Strength unless Health < 10 or Prone'
 * text(Mod.flat(0.0004)) // => '+0,0004'
 * Mod.format()(Mod.times(449 / 300)) // => 'x1.49667'
 */
export const format = (options: FormatOptions = {}): ((shown: Modifier | Term) => string) => {
  checkOptions(CALLER, options)
  const style = playerStyle(CALLER, options)
  return (shown) => write(CALLER, shown, style)
}
