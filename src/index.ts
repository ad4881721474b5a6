/**
 * The core. Examples assume `import * as EM from 'enumap'`, fp-ts's `pipe` and Node's strict `assert`.
 *
 * An update, a transform, arithmetic or `concat` that changes no value (by `Object.is`) gives back the same enumap.
 *
 * @module enumap
 */
export type { Enumap, EnumSchema, KeyOf, ListSchema, NameOf, Schema } from './types.js'
// Inferred types mention these, so a project that emits declarations must be able to name them.
export type { Entry, EnumapBase, Key, KeyedBy, Literal, RecordOf, Slot, TupleOf } from './types.js'
export { isKey, schema, schemaFromEnum } from './schema.js'
export { fromEntries, fromIterable, fromPartial, fromRecord, fromTuple, make, makeBy } from './construct.js'
export { entries, get, isEnumap, keys, lookup, schemaOf, size, toRecord, values } from './read.js'
export { modify, set, setMany, swap } from './update.js'
export { map, mapWithIndex, zipWith } from './transform.js'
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
} from './fold.js'
export { sequence, traverse, traverseWithIndex } from './traverse.js'
export { add, clamp, divide, multiply, negate, scale, subtract, sum } from './arithmetic.js'
export { concatAll, getGroup, getMonoid, getMonoidByKey, getSemigroup } from './combine.js'
export { getEq, getOrd, getShow } from './compare.js'
export { Apply, Foldable, Functor, FunctorWithIndex, getApplicative, Traversable, URI } from './instances.js'
