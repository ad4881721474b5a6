import { looseMatcher } from '../../decoder/names.js'
import { listFrom } from '../../support/arguments.js'
import { describe, unexpected } from '../../support/errors.js'
import { didYouMean } from '../../support/suggest.js'

/** The name that a typed one stands for, or why there is none. */
export type Vocabulary = (typed: string) => string | { readonly problem: string }

export const vocabularyOf = (caller: string, given: Iterable<string> | undefined): Vocabulary => {
  if (given === undefined) return (typed) => typed
  // A string is an iterable of its letters.
  if (typeof given === 'string') throw unexpected(caller, 'a list of names', given)
  const names = listFrom(caller, given)
  for (const name of names) if (typeof name !== 'string') throw unexpected(caller, 'a string as a name', name)
  const match = looseMatcher(new Map(names.map((name, index) => [name, index])))
  return (typed) => {
    const found = match(typed).map((index) => names[index])
    if (found.length === 1) return found[0]
    if (found.length === 0) return { problem: `unknown name ${describe(typed)}${didYouMean(typed, names)}` }
    return { problem: `ambiguous name ${describe(typed)}: it could be ${describe(found[0])} or ${describe(found[1])}` }
  }
}
