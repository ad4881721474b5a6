// Checks on arguments that only JavaScript callers can get wrong.
import type { Monoid } from 'fp-ts/Monoid'
import { atKey, describe, mistake, unexpected } from './errors.js'

export const assertIterable = (caller: string, u: unknown): void => {
  if (!(u as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator]) throw unexpected(caller, 'an iterable', u)
}

export const listFrom = <A>(caller: string, iterable: Iterable<A>): Array<A> => {
  assertIterable(caller, iterable)
  return Array.from(iterable)
}

// A semigroup has no `empty`, and would fill the enumap with `undefined`.
export const emptyOf = <V>(caller: string, monoid: Monoid<V>, key?: string): V => {
  if (!('empty' in Object(monoid))) throw mistake(caller, `${atKey(key)}expected a monoid, got ${describe(monoid)}`)
  return monoid.empty
}

export const asNumber = (caller: string, u: unknown): number => {
  if (typeof u !== 'number') throw unexpected(caller, 'a number', u)
  return u
}

/** Whether `u` is an object literal or parsed JSON. A record from another realm, or with no prototype, is not. */
export const isLiteral = (u: unknown): u is Readonly<Record<string, unknown>> =>
  typeof u === 'object' && u !== null && Object.getPrototypeOf(u) === Object.prototype
