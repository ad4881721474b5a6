// A vocabulary is a game's list of names, or of types. This finds the listed word that a typed word stands for.
import { looseMatcher } from '../../decoder/matcher.js'
import { describe } from '../../support/errors.js'
import { namingInvisible } from '../../support/invisible.js'

export interface Vocabulary {
  readonly noun: 'name' | 'type' | 'stat'
  readonly words: ReadonlyArray<string>
  /** None if `typed` is unknown, and several if it is ambiguous. */
  readonly meanings: (typed: string) => ReadonlyArray<string>
}

/** What a word stands for, or why it stands for nothing. */
export type Found = string | { readonly problem: string }

/**
 * Loose matching ignores dashes. But a dash at either end is a minus sign or a broken number, and must not be ignored.
 */
const dropsDash = (typed: string, word: string): boolean =>
  (typed.trimStart().startsWith('-') && !word.startsWith('-')) || (typed.trimEnd().endsWith('-') && !word.endsWith('-'))

/** `aliases` maps each old spelling to the word that it now stands for. */
export const vocabularyOf = (
  noun: Vocabulary['noun'],
  words: ReadonlyArray<string>,
  aliases: ReadonlyMap<string, string> = new Map(),
): Vocabulary => {
  const spellings = words.concat(Array.from(aliases.keys()))
  const match = looseMatcher(new Map(spellings.map((spelling, index) => [spelling, index])))
  const meanings = (typed: string): Array<string> =>
    match(typed)
      .map((index) => spellings[index])
      .filter((spelling) => spelling === typed || !dropsDash(typed, spelling))
      .map((spelling) => aliases.get(spelling) ?? spelling)
      .filter((word, index, found) => found.indexOf(word) === index)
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
  if (found.length === 0) return { problem: namingInvisible(`unknown ${what}${hint(vocabulary, typed)}`) }
  return { problem: `ambiguous ${what}: it could be ${describe(found[0])} or ${describe(found[1])}` }
}
