// Checks the game's rules: rounding, formulas and facts.
import type { PartialOf } from '../../operations/operand-types.js'
import { readPartialRecord } from '../../operations/partial.js'
import { asRecord } from '../../operations/record.js'
import type { Table } from '../../schema/table.js'
import type { Key, KeyOf, NameOf, Schema } from '../../schema/types.js'
import type { EnumapBase } from '../../storage/types.js'
import { isLiteral } from '../../support/arguments.js'
import { atKey, describe, mistake } from '../../support/errors.js'
import { ancestorsOf, memberNames } from '../../support/members.js'
import { ANY_VALUE, isFunction, optionsChecker, type OptionChecks } from '../../support/options.js'
import type { Round } from './stages.js'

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

export type Formula = (totals: object, base: number) => unknown

/** A checked copy, in which a function is replaced by its result once it has run. */
export type Facts = Record<string, boolean | number | ((totals: object) => unknown)>

/** What a total needs from a schema. `applyOne` has no keys, and one slot with no name. */
export interface Keys extends Pick<Table, 'keys' | 'slots'> {
  readonly names: ReadonlyArray<string | undefined>
}

const NO_FACTS: Facts = {}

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

export const asBase = (caller: string, name: string | undefined, u: unknown): number => {
  if (typeof u !== 'number') throw mistake(caller, `${atKey(name)}expected a number as the base, got ${describe(u)}`)
  return u
}

/** Checks the result of a formula or of rounding. NaN is refused, because that is what a misspelt key gives. */
export const asResult = (caller: string, name: string | undefined, rule: string, u: unknown): number => {
  if (typeof u === 'number' && !Number.isNaN(u)) return u
  throw mistake(caller, `${atKey(name)}expected a number from ${rule}, got ${describe(u)}`)
}

/** The formula of each slot that has one. */
export const formulasFor = (caller: string, table: Table, formulas: unknown): ReadonlyArray<Formula | undefined> => {
  const each = new Array<Formula | undefined>(table.names.length)
  for (const { slot, value } of readPartialRecord(caller, table, formulas)) {
    if (typeof value !== 'function') {
      throw mistake(caller, `${atKey(table.names[slot])}expected a function as the formula, got ${describe(value)}`)
    }
    each[slot] = value as Formula
  }
  return each
}

/** Checks what `rule` made of a value. It may give NaN only for a value that is not finite. */
const asRounded = (caller: string, name: string | undefined, rule: string, value: number, result: unknown): number =>
  Number.isNaN(result) && !Number.isFinite(value) ? NaN : asResult(caller, name, rule, result)

// `applyOne` has no key, so there these two pass none.
export const roundFor =
  (caller: string, { keys, names }: Keys, round: NonNullable<CheckedRules['round']>): Round =>
  (value, stage, slot) => {
    const result = keys.length > 0 ? round(value, stage, keys[slot]) : round(value, stage)
    return asRounded(caller, names[slot], 'round', value, result)
  }

export const roundTotalFor =
  (caller: string, { keys, names }: Keys, roundTotal: NonNullable<CheckedRules['roundTotal']>): Round =>
  (value, _, slot) => {
    const result = keys.length > 0 ? roundTotal(value, keys[slot]) : roundTotal(value)
    return asRounded(caller, names[slot], 'roundTotal', value, result)
  }

export const asFact = (caller: string, name: string, u: unknown): boolean | number => {
  if (typeof u === 'boolean' || Number.isFinite(u)) return u as boolean | number
  const problem = `expected a boolean or a finite number for the fact ${describe(name)}, got ${describe(u)}`
  throw mistake(caller, problem, typeof u === 'number' ? RangeError : TypeError)
}

/**
 * The members of a class's instance, as facts. Not all are valid facts, so each is read and checked only if a term
 * names it.
 */
const membersAsFacts = (instance: Readonly<Record<string, unknown>>, { keys, slots }: Keys): Facts => {
  const readerOf =
    (name: string) =>
    (totals: object): unknown => {
      const member = instance[name]
      return typeof member === 'function' && keys.length > 0 ? member.call(instance, totals) : member
    }
  const isFact = (name: string): boolean =>
    Object.prototype.propertyIsEnumerable.call(instance, name) || (name !== 'constructor' && !slots.has(name))
  return Object.fromEntries(
    memberNames(instance)
      .filter(isFact)
      .map((name) => [name, readerOf(name)]),
  )
}

/** Checks and copies the facts. `applyOne` has no totals, so it allows no functions. */
export const factsFrom = (caller: string, given: unknown, table: Keys): Facts => {
  if (given === undefined) return NO_FACTS
  const isPlain = isLiteral(given)
  const record = isPlain ? given : asRecord(caller, given)
  const isInstance = !isPlain && ancestorsOf(record).length > 0
  const facts = isInstance ? membersAsFacts(record, table) : { ...record }
  for (const name of Object.keys(facts)) {
    if (table.slots.has(name)) throw mistake(caller, `the fact ${describe(name)} has the name of a key`)
    if (typeof facts[name] !== 'function' || (table.keys.length === 0 && !isInstance)) asFact(caller, name, facts[name])
  }
  return facts as Facts
}
