// A sealed modifier is one that the library checked and deeply froze, so it needs no further check. A private field
// marks it.
import { PrivateFieldsOn } from '../../support/private-fields.js'
import { flawIn, throwIfFlawed } from './check.js'
import { copyTerm, termsOf, type Modifier, type Run } from './data.js'

class Seal extends PrivateFieldsOn {
  // The cache is an object inside the field. A compiler may turn a private field into a property, which freezing would
  // lock.
  readonly #memo = { instructions: undefined }

  static memoOf(u: unknown): object | undefined {
    return typeof u === 'object' && u !== null && #memo in u ? u.#memo : undefined
  }
}

/** The object in which a sealed modifier caches its instructions, or `undefined` for any other value. */
export const memoOf = (u: unknown): object | undefined => Seal.memoOf(u)

export const isSealed = (u: unknown): boolean => memoOf(u) !== undefined

/** Makes a sealed modifier from a new list of terms, or of runs. They must already be checked and frozen. */
export const seal = (terms: Run | ReadonlyArray<Run>): Modifier =>
  Object.freeze(new Seal({ terms: Object.freeze(terms) })) as unknown as Modifier

/**
 * The modifier itself if it is sealed, and otherwise a checked copy. Parsed JSON may change, and an Immer draft is
 * revoked.
 */
export const sealed = (caller: string, modifier: Modifier, place = ''): Modifier => {
  if (isSealed(modifier)) return modifier
  throwIfFlawed(caller, flawIn(modifier), place)
  return seal(termsOf(modifier).map(copyTerm))
}
