/**
 * Bonuses, percentages, multipliers and limits that stack by fixed rules. Examples assume
 * `import * as Mod from 'enumap/Modifier'`.
 *
 * @module Modifier
 */
export type { Kind, Modifier, Tags, Term } from './modifier/data.js'
export {
  apply,
  atLeast,
  atMost,
  empty,
  explain,
  flat,
  isModifier,
  Monoid,
  percent,
  times,
} from './modifier/modifier.js'
export type { Explanation, Line } from './modifier/modifier.js'
