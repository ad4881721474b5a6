/** Bonuses, percentages, multipliers and limits that stack by fixed rules. */
export { atLeast, atMost, empty, flat, isModifier, Monoid, percent, setTo, times } from './modifier/make.js'
export { apply, applyAll, applyOne } from './modifier/apply.js'
export { explain, explainAll, explainOne } from './modifier/explain.js'
export { filter, tag, terms } from './modifier/edit.js'
export type { Kind, Modifier, Tags, Term } from './modifier/data.js'
export type { Explanation, Line } from './modifier/explain.js'
export type { Rules, RulesForOne } from './modifier/rules.js'
