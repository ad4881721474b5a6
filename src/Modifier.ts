/** Bonuses, percentages, multipliers and caps that stack by fixed rules. */
export {
  atLeast,
  atMost,
  empty,
  flat,
  fromTerms,
  isModifier,
  Monoid,
  percent,
  setTo,
  times,
} from './modifier/terms/make.js'
export { itemDecoder } from './modifier/items/decoder.js'
export { formatItem } from './modifier/items/format.js'
export { partsOf } from './modifier/items/parts.js'
export { simplify } from './modifier/items/simplify.js'
export { roundTo } from './modifier/numbers/round-to.js'
export { concatAll } from './modifier/terms/concat.js'
export { filter, scale, tag, terms, unless, when } from './modifier/terms/edit.js'
export { decoder } from './modifier/text/decoder.js'
export { format } from './modifier/text/format.js'
export { show } from './modifier/text/show.js'
export { apply, applyAll, applyOne } from './modifier/totals/apply.js'
export { breakdownAll, breakdownOne } from './modifier/totals/breakdown.js'
export { check } from './modifier/totals/check.js'
export { explain, explainAll, explainOne } from './modifier/totals/explain.js'
export type { Fault } from './decoder/validator.js'
export type { ItemDecoderOptions } from './modifier/items/dialect.js'
export type { FormatItemOptions } from './modifier/items/format.js'
export type { Parts } from './modifier/items/parts.js'
export type { DecoderOptions } from './modifier/text/dialect.js'
export type { FormatOptions } from './modifier/text/format.js'
export type { Kind, Modifier, Tags, Term } from './modifier/terms/data.js'
export type { Breakdown, Row } from './modifier/totals/breakdown.js'
export type { Explanation, Line } from './modifier/totals/explain.js'
export type { Rules, RulesForOne } from './modifier/totals/rules.js'
