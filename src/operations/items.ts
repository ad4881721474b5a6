import { findLayout } from '../storage/layout.js'
import { assertIterable } from '../support/arguments.js'
import { mistake } from '../support/errors.js'

/** An enumap is an iterable too, of pairs, so one that lacks its brackets needs a message of its own. */
export const assertItems = (caller: string, items: unknown): void => {
  assertIterable(caller, items)
  if (!Array.isArray(items) && findLayout(items)) {
    throw mistake(caller, 'expected a list of items, got one enumap; put it in brackets')
  }
}

/** A copy, for a function that may be applied twice: a generator would be empty the second time. */
export const itemsFrom = (caller: string, items: Iterable<unknown>): Array<unknown> => {
  assertItems(caller, items)
  return Array.isArray(items) ? items.slice() : Array.from(items)
}
