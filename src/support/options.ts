// Checks options, rules and tags. A misspelt field or a wrong value would silently do nothing.
import { isLiteral } from './arguments.js'
import { describe, kindOf, mistake, unexpected } from './errors.js'
import { didYouMean } from './suggest.js'

/** The first of an object's own fields that is not allowed, with a message. `noun` and `place` go into the message. */
export const unknownField = (
  object: object,
  allowed: ReadonlyArray<string>,
  noun = 'field',
  place = '',
): { field: string; message: string } | undefined => {
  for (const field in object) {
    if (allowed.includes(field) || !Object.hasOwn(object, field)) continue
    return { field, message: `unknown ${noun} ${describe(field)}${place}${didYouMean(field, allowed)}` }
  }
  return undefined
}

/** What an option's value must be: the words for an error, and the test. `undefined` is always allowed. */
export type OptionCheck = readonly [expected: string, test: (u: unknown) => boolean]

/** A check for each field of `O`. A new option is a compile error until it has one. */
export type OptionChecks<O> = Readonly<Record<keyof O, OptionCheck>>

/** For an option that takes any value, or that is checked where it is read. */
export const ANY_VALUE: OptionCheck = ['', (): boolean => true]

export const isFunction = (u: unknown): boolean => typeof u === 'function'

/** How errors speak of one kind of options. */
interface Wording {
  readonly whole: string
  readonly noun: string
  readonly place?: string
}

const OPTIONS: Wording = { whole: 'an object of options', noun: 'option' }

/** Makes a function that throws unless it gets an object with only these options, each with a valid value. */
export const optionsChecker = (
  checks: Readonly<Record<string, OptionCheck>>,
  { whole, noun, place }: Wording = OPTIONS,
): ((caller: string, options: unknown) => void) => {
  const names = Object.keys(checks)
  const tested = Object.entries(checks)
    .filter(([, check]) => check !== ANY_VALUE)
    .map(([name, [expected, test]]) => ({ name, expected, test }))
  return (caller, options) => {
    if (!isLiteral(options) && kindOf(options) !== 'Object') throw unexpected(caller, whole, options)
    const unknown = unknownField(options as object, names, noun, place)
    if (unknown) throw mistake(caller, unknown.message)
    for (const { name, expected, test } of tested) {
      const value = (options as Record<string, unknown>)[name]
      if (value !== undefined && !test(value)) throw unexpected(caller, expected, value)
    }
  }
}
