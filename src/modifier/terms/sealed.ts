// A modifier that the library froze, all the way down, needs no further check. A private field marks it.
import { PrivateFieldsOn } from '../../support/private-fields.js'
import { flawIn, throwIfFlawed } from './check.js'
import { copyTerm, termsOf, type Modifier, type Run } from './data.js'

class Seal extends PrivateFieldsOn {
  // A box, because compilers may lower a private field to a property, which freezing would make read-only.
  readonly #memo = { steps: undefined }

  static memoOf(u: unknown): object | undefined {
    return typeof u === 'object' && u !== null && #memo in u ? u.#memo : undefined
  }
}

/** Where a sealed modifier keeps the steps that were worked out from it. Any other has no such place. */
export const memoOf = (u: unknown): object | undefined => Seal.memoOf(u)

export const isSealed = (u: unknown): boolean => memoOf(u) !== undefined

/** Freezes a new modifier around a new list of terms, or of runs, that are checked and frozen. */
export const seal = (terms: Run | ReadonlyArray<Run>): Modifier =>
  Object.freeze(new Seal({ terms: Object.freeze(terms) })) as unknown as Modifier

/** Anything unsealed is copied: parsed JSON is the caller's to change, and an Immer draft will be revoked. */
export const sealed = (caller: string, modifier: Modifier, place = ''): Modifier => {
  if (isSealed(modifier)) return modifier
  throwIfFlawed(caller, flawIn(modifier), place)
  return seal(termsOf(modifier).map(copyTerm))
}
