import type { Endomorphism } from 'fp-ts/Endomorphism'
import type { Operands, OperandStep, OperandKey } from '../../operations/operand-types.js'
import type { Schema } from '../../schema/types.js'
import type { Enumap } from '../../storage/types.js'
import type { Modifier } from '../terms/data.js'
import { oneItem } from './items.js'
import { resolveAll, resolveOne } from './resolve.js'
import type { Rules, RulesForOne } from './rules.js'

/**
 * As `applyAll`, for one item and no rules.
 *
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Stat = EM.schema(['damage'])
 * pipe(EM.make(Stat, 100), Mod.apply(EM.make(Stat, Mod.percent(50)))).damage // => 150
 */
export const apply = <S extends Schema>(modifiers: Enumap<S, Modifier>): Endomorphism<Enumap<S, number>> =>
  resolveAll<S, number>('Modifier.apply', oneItem('Modifier.apply', modifiers), undefined)

/**
 * Gives each key's total, from the game's rules and any iterable of items: enumaps or partial records, in any order.
 *
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const Stat = EM.schema(['attack', 'speed'])
 * const item = EM.fromPartial(Stat, Mod.empty)
 * const worn = [item({ attack: Mod.flat(2) }), item({ speed: Mod.percent(-25) })]
 * pipe(EM.make(Stat, 10), Mod.applyAll(worn, { round: Math.floor })) // => { attack: 12, speed: 7 }
 */
export const applyAll = <S extends Schema, K extends OperandKey = OperandKey, F extends string = string>(
  items: Operands<S, K, Modifier>,
  rules?: Rules<NoInfer<S>, F>,
): OperandStep<S, K> => resolveAll<S, number>('Modifier.applyAll', items, rules) as OperandStep<S, K>

/**
 * Gives the total of one number, such as a hit's damage.
 *
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * pipe(100, Mod.applyOne(Mod.times(1.15))) // => 115
 */
export const applyOne = <F extends string = string>(modifier: Modifier, rules?: RulesForOne<F>): Endomorphism<number> =>
  resolveOne('Modifier.applyOne', modifier, rules)
