// Runs one effect for each value of an enumap, in any applicative.
import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import type { Key, Schema } from '../schema/types.js'
import { build, opened } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'

/** The results for a range of slots: one value, or a pair of trees for its two halves. */
type Tree = unknown

const pair =
  (left: Tree) =>
  (right: Tree): Tree => [left, right]

const middle = (from: number, to: number): number => (from + to) >>> 1

const leaves = (tree: Tree, from: number, to: number, values: Array<unknown>): Array<unknown> => {
  if (to - from === 1) values[from] = tree
  else {
    const [left, right] = tree as [Tree, Tree]
    leaves(left, from, middle(from, to), values)
    leaves(right, middle(from, to), to, values)
  }
  return values
}

// Effects are joined as a balanced tree, because a long chain of lazy effects such as IO would overflow the stack.
const joinEffects = <F, A>(
  F: Applicative<F>,
  count: number,
  effectAt: (index: number) => HKT<F, A>,
): HKT<F, Array<A>> => {
  const join = (from: number, to: number): HKT<F, Tree> =>
    to - from === 1 ? effectAt(from) : F.ap(F.map(join(from, middle(from, to)), pair), join(middle(from, to), to))
  return F.map(join(0, count), (tree) => leaves(tree, 0, count, []) as Array<A>)
}

/**
 * Results are flattened in batches of this size. One tree of them all would live long enough to slow the garbage
 * collector.
 */
const BATCH = 256

export const traverseAs = <F>(
  caller: string,
  F: Applicative<F>,
  self: Enumap<Schema, unknown>,
  f: (key: Key, value: unknown) => HKT<F, unknown>,
): HKT<F, Enumap<Schema, unknown>> => {
  const { layout, values } = opened(caller, self)
  const size = layout.keys.length
  const batchFrom = (start: number): HKT<F, Array<unknown>> =>
    joinEffects(F, Math.min(BATCH, size - start), (index) => f(layout.keys[start + index], values[start + index]))
  return F.map(
    joinEffects(F, Math.ceil(size / BATCH), (batch) => batchFrom(batch * BATCH)),
    (batches) => build(layout, (slot) => batches[Math.floor(slot / BATCH)][slot % BATCH]),
  )
}
