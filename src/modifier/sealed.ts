// A modifier that the library froze, all the way down, needs no further check. A private field marks it.
import { mistake } from '../support/errors.js'
import { Host } from '../support/host.js'
import { faultIn, freezeTerm, termsOf, type Modifier, type Run } from './data.js'
import { toStep, type Step } from './stacking.js'

class Seal extends Host {
  #steps: ReadonlyArray<Step> | undefined

  static has(u: unknown): u is Seal & Modifier {
    return typeof u === 'object' && u !== null && #steps in u
  }

  static steps(modifier: Seal & Modifier): ReadonlyArray<Step> {
    return (modifier.#steps ??= termsOf(modifier).map(toStep))
  }
}

export const isSealed = (modifier: Modifier): boolean => Seal.has(modifier)

/** Freezes a new modifier whose terms are checked and frozen. */
export const seal = (modifier: Modifier): Modifier => {
  Object.freeze(modifier.terms)
  return Object.freeze(new Seal(modifier)) as Modifier
}

export const fromRuns = (runs: Array<Run>): Modifier => seal({ terms: runs.length === 1 ? runs[0] : runs })

/** Anything unsealed is copied: parsed JSON is the caller's to change, and an Immer draft will be revoked. */
export const sealed = (caller: string, modifier: Modifier): Modifier => {
  if (Seal.has(modifier)) return modifier
  const fault = faultIn(modifier)
  if (fault) throw mistake(caller, fault)
  return fromRuns([termsOf(modifier).map(freezeTerm)])
}

/** The steps of a modifier, or why it is none. */
export const stepsOf = (modifier: Modifier): ReadonlyArray<Step> | string =>
  Seal.has(modifier) ? Seal.steps(modifier) : (faultIn(modifier) ?? termsOf(modifier).map(toStep))
