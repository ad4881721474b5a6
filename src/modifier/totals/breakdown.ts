// Shows a total as a calculation, in the order in which it ran. The rows come from that run's own record.
import type { OperandKey, Operands, OperandStep } from '../../operations/operand-types.js'
import type { Schema } from '../../schema/types.js'
import { toNumber } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import type { Kind, Modifier } from '../terms/data.js'
import type { Line } from '../terms/line.js'
import { resolveAll, resolveOne, type Explain } from './apply.js'
import { linesOf } from './lines.js'
import type { Rules, RulesForOne } from './rules.js'
import type { Change } from './stages.js'

/**
 * One part of a calculation, and the value on each side of it.
 *
 * @category Types
 */
export interface Row {
  /** The kind of its lines, or `'round'`. */
  readonly kind: Kind | 'round'
  /** For `roundTotal`, the last stage that ran. */
  readonly stage: number
  /** One line. A stage's percentages add up first, so they share a row. A `round` row has none. */
  readonly lines: ReadonlyArray<Line>
  /** The base, or the `after` of the row above. */
  readonly before: number
  /** The double nearest to the exact value. In the last row it is the total. */
  readonly after: number
}

/**
 * How one stat came to its total. Read from the top, the rows lead from the base to the total.
 *
 * @category Types
 */
export interface Breakdown {
  /** The base that was passed, or the formula's result, as it was read: 114.99999999999999 is 115. */
  readonly base: number
  readonly total: number
  /** Each line that counts is in exactly one row. Rounding has a row only where it changed the value. */
  readonly rows: ReadonlyArray<Row>
  /** Every term, in equip order. That is not the order of the calculation, so a player cannot add these up. */
  readonly lines: ReadonlyArray<Line>
  /** The lines that do not count, in equip order. */
  readonly skipped: ReadonlyArray<Line>
}

const shareRow = (change: Change, next: Change | undefined): boolean =>
  change.instruction?.kind === 'percent' && next?.instruction?.kind === 'percent' && next.stage === change.stage

const rowsOf = (base: number, changes: ReadonlyArray<Change>, lines: ReadonlyArray<Line>): Array<Row> => {
  const rows: Array<Row> = []
  let places: Array<number> = []
  changes.forEach((change, i) => {
    if (change.instruction) places.push(change.instruction.line)
    if (shareRow(change, changes.at(i + 1))) return
    const own = places.sort((a, b) => a - b).map((place) => lines[place])
    places = []
    const before = rows.at(-1)?.after ?? base
    const after = toNumber(change.after)
    const isShown = change.instruction ? own[0].counted : !Object.is(before, after)
    if (isShown)
      rows.push({ kind: change.instruction?.kind ?? 'round', stage: change.stage, lines: own, before, after })
  })
  return rows
}

const breakdown: Explain<Breakdown> = (total, trace) => {
  // The run reads 114.99999999999999 as 115. The first row must start there, or a cap would seem to change the value.
  const base = trace.changes.length > 0 ? toNumber(meant(trace.base)) : total
  const lines = linesOf(trace)
  return {
    base,
    total,
    rows: rowsOf(base, trace.changes, lines),
    lines,
    skipped: lines.filter((line) => !line.counted),
  }
}

/**
 * Gives, for each key, the total that `applyAll` would and the calculation behind it. Use it for tooltips.
 *
 * @category Total
 * @signature (items: Iterable<Enumap<S, Modifier> | Partial<Record<Key, Modifier>>>, rules?: Rules<S>) => (base:
 *   Enumap<S, number>) => Enumap<S, Breakdown>
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const worn = [{ wits: Mod.times(2) }, { wits: Mod.flat(2) }]
 * const { wits } = pipe(EM.make(EM.schema(['wits']), 5), Mod.breakdownAll(worn))
 * wits.rows.map(({ kind, after }) => [kind, after]) // => [['flat', 7], ['times', 14]]
 */
export const breakdownAll = <S extends Schema, K extends OperandKey = OperandKey, F extends string = string>(
  items: Operands<S, K, Modifier>,
  rules?: Rules<NoInfer<S>, F>,
): OperandStep<S, K, Breakdown> => resolveAll<S, Breakdown>('Modifier.breakdownAll', items, rules, breakdown)

/**
 * Gives the total that `applyOne` would and the calculation behind it.
 *
 * @category Total
 * @signature (modifier: Modifier, rules?: RulesForOne) => (base: number) => Breakdown
 * @example
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const { rows } = pipe(7, Mod.breakdownOne(Mod.times(1.5), { roundTotal: Math.floor }))
 * rows.map(({ kind, after }) => [kind, after]) // => [['times', 10.5], ['round', 10]]
 */
export const breakdownOne = <F extends string = string>(
  modifier: Modifier,
  rules?: RulesForOne<F>,
): ((base: number) => Breakdown) => resolveOne('Modifier.breakdownOne', modifier, rules, breakdown)
