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
export { concatAll } from './modifier/terms/concat.js'
export { filter, scale, terms } from './modifier/terms/edit.js'
export { tag, unless, when } from './modifier/terms/tag.js'
export { simplify } from './modifier/terms/simplify.js'
export { itemDecoder } from './modifier/items/decoder.js'
export { formatItem } from './modifier/items/format.js'
export { decoder } from './modifier/text/decoder.js'
export { show } from './modifier/text/show.js'
export { format } from './modifier/text/format.js'
export { partsOf } from './modifier/terms/parts.js'
export { apply, applyAll, applyOne } from './modifier/totals/apply.js'
export { breakdownAll, breakdownOne } from './modifier/totals/breakdown.js'
export { check } from './modifier/totals/check.js'
export { roundTo } from './modifier/numbers/round-to.js'
export type { Kind, Modifier, Tags, Term } from './modifier/terms/data.js'
export type { Rules, RulesForOne } from './modifier/totals/rules.js'
export type { ItemDecoderOptions } from './modifier/items/dialect.js'
export type { FormatItemOptions } from './modifier/items/format.js'
export type { DecoderOptions } from './modifier/text/dialect.js'
export type { FormatOptions } from './modifier/text/format.js'
export type { Parts } from './modifier/terms/parts.js'
export type { Breakdown, Row } from './modifier/totals/breakdown.js'
export type { Line } from './modifier/terms/line.js'
export type { Fault } from './decoder/validator.js'
