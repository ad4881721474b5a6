// Puts tags on a whole modifier.
import type { Endomorphism } from 'fp-ts/Endomorphism'
import { describe, mistake } from '../../support/errors.js'
import { flawInTags, misplacedTag, throwIfFlawed } from './check.js'
import { freezeTerm, groupOf, isBound, namesIn, type Kind, type Modifier, type Tags, type Term } from './data.js'
import { edit } from './edit.js'

/** The tags that are valid on a term of this kind. */
const withoutMisplaced = (kind: Kind, tags: Tags): Tags => {
  const flaw = misplacedTag(kind, tags)
  return flaw ? withoutMisplaced(kind, { ...tags, [flaw.path[0]]: undefined }) : tags
}

/** Skipping such a term would leave a part of the modifier uncounted, and counting a cap would multiply it. */
const assertCountable = (caller: string, { kind, amount, per: own }: Term, per: string): void => {
  if (own === per || (own === undefined && !isBound(kind))) return
  const cause = own === undefined ? 'a count would multiply that bound' : `it is already per ${describe(own)}`
  throw mistake(caller, `${kind}(${amount}) cannot be per ${describe(per)}, because ${cause}`)
}

/** A term's own conditions, and then any new ones. With no new ones, it returns `own`. */
const withConditions = (own: Tags['when'], added: Tags['when']): Tags['when'] => {
  const names = namesIn(own)
  const isNew = (condition: string): boolean => !names.includes(condition)
  return namesIn(added).some(isNew) ? Array.from(new Set(names.concat(namesIn(added)))) : own
}

const withTags = (caller: string, term: Term, given: Tags): Term => {
  if (given.per !== undefined) assertCountable(caller, term, given.per)
  const type = groupOf(term) || (given.type ?? term.type)
  const [when, unless] = [withConditions(term.when, given.when), withConditions(term.unless, given.unless)]
  const next = freezeTerm(
    term.kind,
    term.amount,
    withoutMisplaced(term.kind, { ...given, ...term, type, when, unless }),
  )
  const isSame = type === term.type && when === term.when && unless === term.unless
  return isSame && Object.keys(next).length === Object.keys(term).length ? term : next
}

const tagging = (caller: string, tags: Tags): Endomorphism<Modifier> => {
  throwIfFlawed(caller, flawInTags(tags))
  // This copies the tags. The kind and the amount are placeholders, which each term replaces.
  const given = freezeTerm('flat', 0, tags)
  return (modifier) => edit(caller, modifier, (terms) => terms.map((term) => withTags(caller, term, given)))
}

/**
 * Puts each tag on every term that lacks it, where it is valid. Stage 0 counts as no stage, and a blank type as none.
 * `when` and `unless` add to a term's own conditions. `per` throws for a term with another `per`, and for a cap, a floor
 * or a `setTo` with none.
 *
 * @category Edit
 * @signature (tags: Tags) => (modifier: Modifier) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(Mod.flat(2), Mod.tag({ source: 'Shield' })) // => Mod.flat(2, { source: 'Shield' })
 */
export const tag = (tags: Tags): Endomorphism<Modifier> => tagging('Modifier.tag', tags)

/**
 * Makes a whole modifier need a condition, or each of a list. Every term keeps its own conditions too. A condition
 * is a name or a comparison, such as `'strength >= 15'`. `undefined` or an empty list adds no condition.
 *
 * @category Edit
 * @signature (conditions: string | ReadonlyArray<string>) => (modifier: Modifier) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const buff = Mod.concatAll([Mod.flat(1), Mod.flat(2, { when: 'wet' })])
 * pipe(buff, Mod.when('raging'), Mod.show) // => '+1 when raging, +2 when wet and raging'
 */
export const when = (conditions: Tags['when']): Endomorphism<Modifier> => tagging('Modifier.when', { when: conditions })

/**
 * Switches a whole modifier off if a condition holds, or any of a list. Every term keeps its own conditions too.
 * It takes the same conditions as `when`.
 *
 * @category Edit
 * @signature (conditions: string | ReadonlyArray<string>) => (modifier: Modifier) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(Mod.flat(2, { unless: 'wet' }), Mod.unless('stunned')) // => Mod.flat(2, { unless: ['wet', 'stunned'] })
 */
export const unless = (conditions: Tags['unless']): Endomorphism<Modifier> =>
  tagging('Modifier.unless', { unless: conditions })
