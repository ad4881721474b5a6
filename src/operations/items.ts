import { findLayout } from '../storage/layout.js'
import { assertIterable } from '../support/arguments.js'
import { mistake } from '../support/errors.js'

/** Throws unless `items` is iterable. One enumap without brackets gets its own message. */
export const assertItems = (caller: string, items: unknown): void => {
  if (Array.isArray(items)) return
  if (findLayout(items)) throw mistake(caller, 'expected a list of items, got one enumap; put it in brackets')
  assertIterable(caller, items)
}

/** Copies the items, because a step may be applied twice, and a generator would then be empty. */
export const itemsFrom = (caller: string, items: Iterable<unknown>): Array<unknown> => {
  assertItems(caller, items)
  return Array.isArray(items) ? items.slice() : Array.from(items)
}
