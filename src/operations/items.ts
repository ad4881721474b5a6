import { findLayout } from '../storage/layout.js'
import { assertIterable } from '../support/arguments.js'
import { mistake } from '../support/errors.js'

/** Throws unless `items` is iterable. An enumap is iterable too, so one without brackets gets its own message. */
export const assertItems = (caller: string, items: unknown): void => {
  assertIterable(caller, items)
  if (!Array.isArray(items) && findLayout(items)) {
    throw mistake(caller, 'expected a list of items, got one enumap; put it in brackets')
  }
}

/** Copies the items, because a step may be applied twice, and a generator would then be empty. */
export const itemsFrom = (caller: string, items: Iterable<unknown>): Array<unknown> => {
  assertItems(caller, items)
  return Array.isArray(items) ? items.slice() : Array.from(items)
}
