import type { Endomorphism } from 'fp-ts/Endomorphism'
import { itemsFrom } from '../../operations/items.js'
import type { Operand, Operands, OperandStep, OperandKey } from '../../operations/operand-types.js'
import type { Schema } from '../../schema/types.js'
import { mapValues, opened } from '../../storage/tuple.js'
import type { Enumap } from '../../storage/types.js'
import { mistake } from '../../support/errors.js'
import type { Modifier } from '../terms/data.js'
import { gather, instructionsOf } from './gather.js'
import { checkRules, type Keys, type Rules, type RulesForOne } from './rules.js'
import { Solver, type Trace } from './solver.js'

/** Turns a total and its trace into a breakdown. */
export type Explain<A> = (total: number, trace: Trace) => A

const resultOf = <A>(solver: Solver, slot: number, explain: Explain<A> | undefined): A =>
  explain ? explain(solver.solve(slot), solver.traceOf(slot)) : (solver.solve(slot) as A)

export const resolveAll = <S extends Schema, A>(
  caller: string,
  iterable: Iterable<unknown>,
  given: unknown,
  explain?: Explain<A>,
): ((base: Enumap<S, number>) => Enumap<S, A>) => {
  const items = itemsFrom(caller, iterable)
  const rules = checkRules(caller, given)
  return (self) => {
    const { layout, values } = opened(caller, self)
    const gathered = gather(caller, layout, items)
    const solver = new Solver(caller, layout, values, gathered, rules, explain !== undefined)
    return mapValues(caller, self, (_, slot) => resultOf(solver, slot, explain))
  }
}

const NO_KEYS: Keys = { keys: [], names: [undefined], slots: /* @__PURE__ */ new Map() }

export const resolveOne = <A>(
  caller: string,
  modifier: Modifier,
  given: unknown,
  explain?: Explain<A>,
): ((base: number) => A) => {
  const rules = checkRules(caller, given)
  if (rules.formulas !== undefined) throw mistake(caller, 'formulas need keys, and one number has none')
  return (base) => {
    const gathered = [instructionsOf(caller, undefined, modifier).slice()]
    return resultOf(new Solver(caller, NO_KEYS, [base], gathered, rules, explain !== undefined), 0, explain)
  }
}

/**
 * Gives each key's total, from the game's rules and any iterable of items: enumaps or partial records, in any order.
 *
 * @category Total
 * @signature (items: Iterable<Enumap<S, Modifier> | Partial<Record<Key, Modifier>>>, rules?: Rules<S>) => (base:
 *   Enumap<S, number>) => Enumap<S, number>
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Stat = EM.schema(['attack', 'speed'])
 * const item = EM.fromPartial(Stat, Mod.empty)
 * const worn = [item({ attack: Mod.flat(2) }), item({ speed: Mod.percent(-25) })]
 * pipe(EM.make(Stat, 10), Mod.applyAll(worn, { roundTotal: Math.floor })) // => { attack: 12, speed: 7 }
 */
export const applyAll = <S extends Schema, K extends OperandKey = OperandKey, F extends string = string>(
  items: Operands<S, K, Modifier>,
  rules?: Rules<NoInfer<S>, F>,
): OperandStep<S, K> => resolveAll<S, number>('Modifier.applyAll', items, rules)

/**
 * As `applyAll`, for one item.
 *
 * @category Total
 * @signature (item: Enumap<S, Modifier> | Partial<Record<Key, Modifier>>, rules?: Rules<S>) => (base: Enumap<S,
 *   number>) => Enumap<S, number>
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Stat = EM.schema(['damage', 'speed'])
 * pipe(EM.make(Stat, 100), Mod.apply({ damage: Mod.percent(50) })) // => { damage: 150, speed: 100 }
 */
export const apply = <S extends Schema, K extends OperandKey = OperandKey, F extends string = string>(
  item: Operand<S, K, Modifier>,
  rules?: Rules<NoInfer<S>, F>,
): OperandStep<S, K> => resolveAll<S, number>('Modifier.apply', [item], rules)

/**
 * Gives the total of one number, such as a hit's damage.
 *
 * @category Total
 * @signature (modifier: Modifier, rules?: RulesForOne) => (base: number) => number
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(100, Mod.applyOne(Mod.times(1.15))) // => 115
 */
export const applyOne = <F extends string = string>(modifier: Modifier, rules?: RulesForOne<F>): Endomorphism<number> =>
  resolveOne('Modifier.applyOne', modifier, rules)
