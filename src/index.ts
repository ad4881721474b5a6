/**
 * Every function takes the enumap last and alone, so it fits into `pipe`. An update that changes no value (by
 * `Object.is`) returns the same enumap.
 */
export type { Enumap } from './storage/types.js'
export type { EnumSchema, KeyOf, ListSchema, NameOf, Schema } from './schema/types.js'
// Inferred types mention these, so a project that emits declarations must be able to name them.
export type { Key } from './schema/types.js'
export type { Entry, EnumapBase, KeyedBy, Literal, RecordOf, Slot, TupleOf } from './storage/types.js'
export type { Filtered } from './operations/filter.js'
export type {
  Changes,
  ChangesFor,
  Operand,
  OperandKey,
  Operands,
  OperandStep,
  OperandTest,
  PartialOf,
} from './operations/operand-types.js'
export { schemaFromEnum } from './schema/enums.js'
export { isKey, schema, schemaFromKeys } from './schema/create.js'
export { compact } from './storage/compact.js'
export { omitKeys, pickKeys } from './operations/narrow.js'
export { fromEntries, fromIterable, fromPartial, fromRecord, fromTuple, make, makeBy } from './operations/construct.js'
export { entries, get, isEnumap, keys, lookup, schemaOf, size, toRecord, values } from './operations/read.js'
export { fromKeys, groupBy, tally } from './operations/count.js'
export { collect, keysWhere, rank } from './operations/query.js'
export { filter, filterMap } from './operations/filter.js'
export { modify, set, setMany, swap } from './operations/update.js'
export { map, mapWithIndex, zipWith } from './operations/transform.js'
export {
  every,
  findFirst,
  foldMap,
  foldMapWithIndex,
  reduce,
  reduceRight,
  reduceRightWithIndex,
  reduceWithIndex,
  some,
} from './operations/fold.js'
export { sequence, traverse, traverseWithIndex } from './operations/traverse.js'
export { add, addAll, clamp, covers, divide, multiply, negate, scale, subtract, sum } from './operations/arithmetic.js'
export { concatAll, getGroup, getMonoid, getMonoidByKey, getSemigroup } from './instances/combine.js'
export { getEq, getOrd, getShow } from './instances/compare.js'
export {
  Apply,
  Foldable,
  FoldableWithIndex,
  Functor,
  FunctorWithIndex,
  getApplicative,
  Traversable,
  TraversableWithIndex,
  URI,
} from './instances/functor.js'
