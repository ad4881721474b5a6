// A modifier that the library froze, all the way down, needs no further check. A private field marks it.
import { Host } from '../../support/host.js'
import { flawIn, refuse } from './check.js'
import { copyTerm, termsOf, type Modifier, type Run } from './data.js'

class Seal extends Host {
  readonly #isSealed = true

  static has(u: unknown): boolean {
    return typeof u === 'object' && u !== null && #isSealed in u
  }
}

export const isSealed = (u: unknown): boolean => Seal.has(u)

/** Freezes a new modifier around a new list of terms, or of runs, that are checked and frozen. */
export const seal = (terms: Run | ReadonlyArray<Run>): Modifier =>
  Object.freeze(new Seal({ terms: Object.freeze(terms) })) as unknown as Modifier

/** Anything unsealed is copied: parsed JSON is the caller's to change, and an Immer draft will be revoked. */
export const sealed = (caller: string, modifier: Modifier): Modifier => {
  if (isSealed(modifier)) return modifier
  refuse(caller, flawIn(modifier))
  return seal(termsOf(modifier).map(copyTerm))
}
