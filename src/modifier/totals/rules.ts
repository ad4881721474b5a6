// The game's rules: rounding, formulas and facts.
import type { PartialOf } from '../../operations/operand-types.js'
import type { Table } from '../../schema/table.js'
import type { Key, KeyOf, NameOf, Schema } from '../../schema/types.js'
import type { EnumapBase } from '../../storage/types.js'
import { ANY_VALUE, isFunction, optionsChecker, type OptionChecks } from '../../support/options.js'

type Totals<S extends Schema> = { readonly [N in KeyOf<S> | NameOf<S>]: number }

/**
 * Facts with the names `F`, as an interface or a class needs. It is `never` if there are no names. This is a lookup,
 * because a conditional type would refuse a `Partial` record where `F` is a type parameter.
 */
type NamedFacts<Fact, F extends string> = Record<F, { readonly [N in F]?: Fact }>[F]

/** Without the names `F`, facts are a record with any names. */
type FactsOf<Fact, F extends string> =
  ([F] extends [never] ? { readonly [name: string]: Fact } : never) | NamedFacts<Fact, F> | EnumapBase<Schema, Fact>

/**
 * The rules for `applyAll` and the like. If the facts' type is an interface or a class, give its `keyof` as `F`.
 *
 * @category Types
 */
export interface Rules<S extends Schema, F extends string = never> {
  /** `(value, key) => number`, called once for each key, on its total. `Math.floor` and `roundTo(0.01)` both work. */
  readonly roundTotal?: ((value: number, key: KeyOf<S>) => number) | undefined
  /** `(value, stage, key) => number`, called at the end of each stage, and so before `roundTotal`. */
  readonly round?: ((value: number, stage: number, key: KeyOf<S>) => number) | undefined
  /** For some keys, `(totals, base) => number`, which replaces that key's base. `base` is that key's own number. */
  readonly formulas?: PartialOf<S, (totals: Totals<S>, base: number) => number> | undefined
  /**
   * What terms may name besides keys. It is a record or an enumap of booleans, finite numbers, or functions of the
   * totals.
   */
  readonly facts?: FactsOf<boolean | number | ((totals: Totals<S>) => boolean | number), F> | undefined
}

/**
 * The rules for `applyOne` and the like.
 *
 * @category Types
 */
export interface RulesForOne<F extends string = never> {
  /** Called once, on the total. `Math.floor` and `roundTo(0.01)` both work. */
  readonly roundTotal?: ((value: number) => number) | undefined
  /** Called at the end of each stage, and so before `roundTotal`. */
  readonly round?: ((value: number, stage: number) => number) | undefined
  /** Not allowed, because a single number has no other keys to read. */
  readonly formulas?: undefined
  /** What terms may name: a record or an enumap of booleans and finite numbers. */
  readonly facts?: FactsOf<boolean | number, F> | undefined
}

/** Rules whose rounding has been checked. Formulas and facts are checked later, when the schema is known. */
export interface CheckedRules {
  readonly round: ((value: number, stage: number, key?: Key) => unknown) | undefined
  readonly roundTotal: ((value: number, key?: Key) => unknown) | undefined
  readonly formulas: unknown
  readonly facts: unknown
}

/** What a total needs from a schema. `applyOne` has no keys, and one slot with no name. */
export interface Keys extends Pick<Table, 'keys' | 'slots'> {
  readonly names: ReadonlyArray<string | undefined>
}

const NO_RULES: CheckedRules = { round: undefined, roundTotal: undefined, formulas: undefined, facts: undefined }

const CHECKS: OptionChecks<Rules<Schema> & RulesForOne> = {
  round: ['a function as round', isFunction],
  roundTotal: ['a function as roundTotal', isFunction],
  formulas: ANY_VALUE,
  facts: ANY_VALUE,
}

const assertRules = /* @__PURE__ */ optionsChecker(CHECKS, {
  whole: 'rules such as { round: Math.floor }',
  noun: 'field',
  place: ' in the rules',
})

export const checkRules = (caller: string, rules: unknown): CheckedRules => {
  if (rules === undefined) return NO_RULES
  assertRules(caller, rules)
  const { round, roundTotal, formulas, facts } = rules as CheckedRules
  return { round, roundTotal, formulas, facts }
}
