import type { Endomorphism } from 'fp-ts/Endomorphism'
import { freezeTerm, termsOf, type Modifier, type Tags, type Term } from './data.js'
import { assertTags } from './make.js'
import { fromRuns, sealed } from './sealed.js'

/**
 * One flat frozen list of a modifier's terms, however long it is.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * Mod.terms(Mod.flat(2, { source: 'Shield' })) // => [{ kind: 'flat', amount: 2, source: 'Shield' }]
 */
export const terms = (modifier: Modifier): ReadonlyArray<Term> =>
  Object.freeze(termsOf(sealed('Modifier.terms', modifier)))

/** The modifier of `f`'s terms, or `modifier` itself if those are the ones that it has. */
const edit = (caller: string, modifier: Modifier, f: (terms: Array<Term>) => Array<Term>): Modifier => {
  const own = sealed(caller, modifier)
  const before = termsOf(own)
  const after = f(before)
  return before.every((term, index) => term === after[index]) ? own : fromRuns([after])
}

/**
 * Keeps the terms that pass a test, as when an item comes off or an effect expires.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const speed = Mod.Monoid.concat(Mod.flat(5, { source: 'Boots' }), Mod.times(2, { source: 'Potion' }))
 * pipe(speed, Mod.filter((term) => term.source !== 'Potion')) // => Mod.flat(5, { source: 'Boots' })
 */
export const filter =
  (predicate: (term: Term) => boolean): Endomorphism<Modifier> =>
  (modifier) =>
    edit('Modifier.filter', modifier, (terms) => terms.filter((term) => predicate(term)))

/**
 * Puts tags on every term that lacks them. A term of stage 0 counts as having no stage.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(Mod.flat(2), Mod.tag({ source: 'Shield' })) // => Mod.flat(2, { source: 'Shield' })
 */
export const tag = (tags: Tags): Endomorphism<Modifier> => {
  assertTags('Modifier.tag', tags)
  const given = { source: tags.source, type: tags.type, stage: tags.stage }
  const tagged = (term: Term): Term => {
    const next = freezeTerm({ ...given, ...term })
    return Object.keys(next).length === Object.keys(term).length ? term : next
  }
  return (modifier) => edit('Modifier.tag', modifier, (terms) => terms.map(tagged))
}
