// The one check that an object of options, rules or tags has no misspelt field, which would silently do nothing.
import { describe, mistake } from './errors.js'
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

export const assertKnownOptions = (
  caller: string,
  options: object,
  allowed: ReadonlyArray<string>,
  noun = 'option',
  place = '',
): void => {
  const found = unknownField(options, allowed, noun, place)
  if (found) throw mistake(caller, found.message)
}
