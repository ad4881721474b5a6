import type { Layout } from '../storage/layout.js'
import { matchingLayout } from '../storage/tuple.js'

/** Ties a method of two enumaps to one schema. The method itself checks the second enumap against the first. */
export const onlyFor =
  <E, Result>(caller: string, layout: Layout, method: (first: E, second: E) => Result) =>
  (first: E, second: E): Result => {
    matchingLayout(caller, layout, first)
    return method(first, second)
  }
