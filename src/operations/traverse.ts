import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import type { Key, Schema } from '../schema/types.js'
import { build, layoutOf, listOf } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import type { Sequence, Traverse, TraverseWithIndex } from './traverse-types.js'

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

// Effects are joined as a balanced tree: a chain would overflow the stack when a lazy effect such as IO is run.
const gather = <F, A>(F: Applicative<F>, count: number, effectAt: (index: number) => HKT<F, A>): HKT<F, Array<A>> => {
  const join = (from: number, to: number): HKT<F, Tree> =>
    to - from === 1 ? effectAt(from) : F.ap(F.map(join(from, middle(from, to)), pair), join(middle(from, to), to))
  return F.map(join(0, count), (tree) => leaves(tree, 0, count, []) as Array<A>)
}

/** Results are flattened this many at a time. One tree of them all would outgrow the young heap, at great cost. */
const BATCH = 256

const traverseAs = <F>(
  caller: string,
  F: Applicative<F>,
  self: Enumap<Schema, unknown>,
  f: (key: Key, value: unknown) => HKT<F, unknown>,
): HKT<F, Enumap<Schema, unknown>> => {
  const layout = layoutOf(caller, self)
  const values = listOf(caller, layout, self)
  const batchFrom = (start: number): HKT<F, Array<unknown>> =>
    gather(F, Math.min(BATCH, values.length - start), (index) => f(layout.keys[start + index], values[start + index]))
  return F.map(
    gather(F, Math.ceil(values.length / BATCH), (batch) => batchFrom(batch * BATCH)),
    (batches) => build(layout, (slot) => batches[Math.floor(slot / BATCH)][slot % BATCH]),
  )
}

/**
 * Runs an effect for each value, in declaration order, and gathers the results. `F` is any fp-ts applicative.
 *
 * @example
 * import * as EM from 'enumap'
 * import * as O from 'fp-ts/lib/Option.js'
 * const pool = EM.fromTuple(EM.schema(['health', 'mana']))
 * const spend = EM.traverse(O.Applicative)((value: number) => (value >= 5 ? O.some(value - 5) : O.none))
 * spend(pool([10, 6])) // => O.some(pool([5, 1]))
 * spend(pool([10, 4])) // => O.none
 */
export const traverse = (<F>(F: Applicative<F>) =>
  (f: (value: unknown) => HKT<F, unknown>) =>
  (self: Enumap<Schema, unknown>) =>
    traverseAs('traverse', F, self, (_, value) => f(value))) as Traverse

/**
 * As `traverse`, with each key.
 *
 * @example
 * import * as EM from 'enumap'
 * import * as E from 'fp-ts/lib/Either.js'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const checked = pipe(
 *   EM.fromTuple(EM.schema(['health', 'mana']))([10, -1]),
 *   EM.traverseWithIndex(E.Applicative)((key, value) => (value < 0 ? E.left(`${key} is negative`) : E.right(value))),
 * )
 * checked // => E.left('mana is negative')
 */
export const traverseWithIndex = (<F>(F: Applicative<F>) =>
  (f: (key: Key, value: unknown) => HKT<F, unknown>) =>
  (self: Enumap<Schema, unknown>) =>
    traverseAs('traverseWithIndex', F, self, f)) as TraverseWithIndex

/**
 * Turns an enumap of effects into one effect that gives an enumap.
 *
 * @example
 * import * as EM from 'enumap'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as O from 'fp-ts/lib/Option.js'
 * const Pool = EM.schema(['health', 'mana'])
 * pipe(EM.make(Pool, O.some(10)), EM.sequence(O.Applicative)) // => O.some(EM.make(Pool, 10))
 */
export const sequence = (<F>(F: Applicative<F>) =>
  (self: Enumap<Schema, unknown>) =>
    traverseAs('sequence', F, self, (_, effect) => effect as HKT<F, unknown>)) as Sequence
