import type { Endomorphism } from 'fp-ts/Endomorphism'
import { asNumber } from '../../support/arguments.js'
import { mistake } from '../../support/errors.js'
import { minus, plus, times } from '../numbers/arithmetic.js'
import { ONE, toNumber, ZERO } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import { flawInTags, misplacedTag, throwIfFlawed } from './check.js'
import {
  copyTerm,
  freezeTerm,
  groupOf,
  namesIn,
  termsOf,
  type Kind,
  type Modifier,
  type Tags,
  type Term,
} from './data.js'
import { seal, sealed } from './sealed.js'

/**
 * One flat frozen list of a modifier's terms, however long it is.
 *
 * @category Edit
 * @signature (modifier: Modifier) => ReadonlyArray<Term>
 * @example
 * import * as Mod from 'enumap/Modifier'
 * Mod.terms(Mod.flat(2, { source: 'Shield' })) // => [{ kind: 'flat', amount: 2, source: 'Shield' }]
 */
export const terms = (modifier: Modifier): ReadonlyArray<Term> =>
  Object.freeze(termsOf(sealed('Modifier.terms', modifier)))

/** A modifier with the terms that `f` returns, or `modifier` itself if they are unchanged. */
export const edit = (caller: string, modifier: Modifier, f: (terms: Array<Term>) => Array<Term>): Modifier => {
  const own = sealed(caller, modifier)
  const before = termsOf(own)
  const after = f(before)
  return before.length === after.length && before.every((term, index) => term === after[index]) ? own : seal(after)
}

/**
 * Keeps the terms that pass a test, as when an item comes off or an effect expires.
 *
 * @category Edit
 * @signature (test: (term: Term) => boolean) => (modifier: Modifier) => Modifier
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

/** The tags that are valid on a term of this kind. */
const withoutMisplaced = (kind: Kind, tags: Tags): Tags => {
  const flaw = misplacedTag(kind, tags)
  return flaw ? withoutMisplaced(kind, { ...tags, [flaw.path[0]]: undefined }) : tags
}

const withTags = (term: Term, given: Tags): Term => {
  // A term that keeps another `per` gets nothing that came with the given one.
  const countsOther = given.per !== undefined && term.per !== undefined && term.per !== given.per
  const offered = countsOther ? withoutMisplaced(term.kind, { ...given, per: undefined }) : given
  const tags = withoutMisplaced(term.kind, { ...offered, ...term, type: groupOf(term) || (given.type ?? term.type) })
  const next = freezeTerm(term.kind, term.amount, term.exact, tags)
  return next.type === term.type && Object.keys(next).length === Object.keys(term).length ? term : next
}

/**
 * Puts each tag on every term that lacks it, where it is valid. Stage 0 counts as no stage, and a blank type as none.
 * A term with another `per` than the tags' gets no `every` or `limit`. To add a condition to every term, use `when`.
 *
 * @category Edit
 * @signature (tags: Tags) => (modifier: Modifier) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(Mod.flat(2), Mod.tag({ source: 'Shield' })) // => Mod.flat(2, { source: 'Shield' })
 */
export const tag = (tags: Tags): Endomorphism<Modifier> => {
  throwIfFlawed('Modifier.tag', flawInTags(tags))
  // This copies the tags. The kind and the amount are placeholders, which each term replaces.
  const given = freezeTerm('flat', 0, false, tags)
  return (modifier) => edit('Modifier.tag', modifier, (terms) => terms.map((term) => withTags(term, given)))
}

const addingConditions = (field: 'when' | 'unless', conditions: Tags['when']): Endomorphism<Modifier> => {
  const caller = `Modifier.${field}`
  throwIfFlawed(caller, flawInTags({ [field]: conditions }))
  const added = namesIn(conditions)
  const addTo = (term: Term): Term => {
    const own = namesIn(term[field])
    if (added.every((condition) => own.includes(condition))) return term
    return copyTerm({ ...term, [field]: Array.from(new Set(own.concat(added))) })
  }
  return (modifier) => edit(caller, modifier, (terms) => terms.map(addTo))
}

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
export const when = (conditions: Tags['when']): Endomorphism<Modifier> => addingConditions('when', conditions)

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
export const unless = (conditions: Tags['unless']): Endomorphism<Modifier> => addingConditions('unless', conditions)

const scaleTerm = (term: Term, factor: number): Term => {
  if (factor === 1 || term.kind === 'atLeast' || term.kind === 'atMost') return term
  const neutral = term.kind === 'times' ? ONE : ZERO
  const scaled = toNumber(plus(neutral, times(minus(meant(term.amount), neutral), meant(factor))))
  // Below 0, a multiplier would flip the sign of the stat.
  const amount = term.kind === 'times' && term.amount >= 0 ? Math.max(scaled, 0) : scaled
  if (!Number.isFinite(amount)) {
    throw mistake('Modifier.scale', `${term.amount} scaled by ${factor} is not finite`, RangeError)
  }
  return amount === term.amount ? term : copyTerm({ ...term, amount })
}

/**
 * Scales a modifier to another level, exactly. Each `flat` and `percent` is multiplied by the factor. A `times` scales
 * as a percentage would: x1.1 is +10%, so at level 3 it is x1.3. A discount such as x0.5 stops at x0. Caps, floors,
 * `setTo` and tags do not change.
 *
 * @category Edit
 * @signature (factor: number) => (modifier: Modifier) => Modifier
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(Mod.flat(0.1), Mod.scale(3)) // => Mod.flat(0.3)
 * pipe(Mod.times(1.1), Mod.scale(3)) // => Mod.times(1.3)
 */
export const scale = (factor: number): Endomorphism<Modifier> => {
  if (!Number.isFinite(asNumber('Modifier.scale', factor))) {
    throw mistake('Modifier.scale', `expected a finite factor, got ${factor}`, RangeError)
  }
  return (modifier) => edit('Modifier.scale', modifier, (terms) => terms.map((term) => scaleTerm(term, factor)))
}
