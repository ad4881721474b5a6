// A game's names, or its types, and the one that a typed word stands for.
import { looseMatcher } from '../../decoder/names.js'
import { describe, unexpected } from '../../support/errors.js'

export interface Vocabulary {
  readonly noun: 'name' | 'type'
  readonly words: ReadonlyArray<string>
  /** None if `typed` is unknown, and several if it is ambiguous. */
  readonly meanings: (typed: string) => ReadonlyArray<string>
}

/** What a word stands for, or why it stands for nothing. */
export type Found = string | { readonly problem: string }

/** Loose matching ignores a dash, but at either end one is a sign, or what is left of a number. */
const dropsDash = (typed: string, word: string): boolean =>
  (typed.trimStart().startsWith('-') && !word.startsWith('-')) || (typed.trimEnd().endsWith('-') && !word.endsWith('-'))

export const vocabularyOf = (caller: string, noun: Vocabulary['noun'], given: unknown): Vocabulary | undefined => {
  if (given === undefined) return undefined
  // A string is an iterable of its letters.
  if (Object(given) !== given || !(Symbol.iterator in (given as object)))
    throw unexpected(caller, `a list of ${noun}s`, given)
  const words = Array.from(given as Iterable<string>)
  for (const word of words) if (typeof word !== 'string') throw unexpected(caller, `a string as a ${noun}`, word)
  const match = looseMatcher(new Map(words.map((word, index) => [word, index])))
  const meanings = (typed: string): Array<string> =>
    match(typed)
      .map((index) => words[index])
      .filter((word) => word === typed || !dropsDash(typed, word))
  return { noun, words, meanings }
}

/** With no vocabulary, a word stays as it was typed. `hint` ends the message about an unknown one. */
export const lookUp = (
  vocabulary: Vocabulary | undefined,
  typed: string,
  hint: (vocabulary: Vocabulary, typed: string) => string,
): Found => {
  if (!vocabulary) return typed
  const found = vocabulary.meanings(typed)
  if (found.length === 1) return found[0]
  const what = `${vocabulary.noun} ${describe(typed)}`
  if (found.length === 0) return { problem: `unknown ${what}${hint(vocabulary, typed)}` }
  return { problem: `ambiguous ${what}: it could be ${describe(found[0])} or ${describe(found[1])}` }
}
