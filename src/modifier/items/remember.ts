// A game's items repeat the same few words, such as "Fire Resist", and a loose match is slow. So its results are kept.
import type { Vocabulary } from '../text/vocabulary.js'

const MAX_ENTRIES = 1000
const MAX_LENGTH = 100

export const remembering = (vocabulary: Vocabulary): Vocabulary => {
  const known = new Map<string, ReadonlyArray<string>>()
  const remember = (typed: string): ReadonlyArray<string> => {
    const found = vocabulary.meanings(typed)
    if (known.size === MAX_ENTRIES) known.clear()
    // The key is a copy, because a slice would keep its whole text in memory.
    if (typed.length <= MAX_LENGTH) known.set(typed.split('').join(''), found)
    return found
  }
  return { ...vocabulary, meanings: (typed) => known.get(typed) ?? remember(typed) }
}
