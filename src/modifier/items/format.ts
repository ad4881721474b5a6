// Writes an item for players, in words that `itemDecoder` reads back.
import type { PartialOf } from '../../operations/operand-types.js'
import { readOperand } from '../../operations/partial.js'
import type { Schema } from '../../schema/types.js'
import { layoutOfSchema } from '../../storage/tuple.js'
import type { Enumap } from '../../storage/types.js'
import { atKey, unexpected } from '../../support/errors.js'
import { optionsChecker } from '../../support/options.js'
import { comparisonIn } from '../terms/comparison.js'
import { isBound, type Modifier, type Term } from '../terms/data.js'
import type { Line } from '../terms/line.js'
import { CHECKS, playerStyle, writeComparison, type FormatOptions } from '../text/format.js'
import { termsShown, writeAmount, writeClauses, type Style } from '../text/write.js'
import { GameNames, NAME_CHECKS, type NameOptions } from './game.js'

/**
 * The options of `format`, with a game's percentages and facts. `F` is the names of its facts.
 *
 * @category Types
 */
export interface FormatItemOptions<S extends Schema, F extends string = never>
  extends NameOptions<S, F>, FormatOptions {}

const CALLER = 'Modifier.formatItem'

const unitOf = (game: GameNames, name: string | undefined): string => (game.isPercentage(game.find(name)) ? '%' : '')

/** Unlike `format`, it knows the names. So it labels an alias as its stat, and takes no name for a comparison. */
const itemStyle = (game: GameNames, plain: Style): Style => {
  const name = (given: string): string => plain.name(game.find(given) ?? given)
  const condition = (text: string): string => {
    const comparison = game.find(text) === undefined ? comparisonIn(text) : undefined
    return comparison ? writeComparison(comparison, style) + unitOf(game, comparison.name) : name(text)
  }
  const style: Style = { ...plain, name, condition }
  return style
}

const lineOf = (game: GameNames, style: Style, stat: string, term: Term & Partial<Line>): string => {
  const { kind, applied } = term
  const unit = unitOf(game, stat)
  const clauses = writeClauses(term, style, unit, unitOf(game, term.per))
  const withStat = (amount: number): string => {
    const [written, label] = [writeAmount({ kind, amount }, style, unit), style.name(stat)]
    // "+5 % Damage" would have two readings. But "20% increased" can stand only before its stat.
    const isStatFirst = isBound(kind) || (label.startsWith('%') && !(kind === 'percent' && unit))
    return isStatFirst ? `${label} ${written}` : `${written} ${label}`
  }
  if (applied === undefined) return [withStat(term.amount)].concat(clauses).join(' ')
  if (typeof applied !== 'number') throw unexpected(CALLER, 'a number as applied', applied)
  return `${withStat(applied)} (${[writeAmount(term, style, unit)].concat(clauses).join(' ')})`
}

/**
 * Makes a function that writes an item for players: one string for each term, in the order of the keys. It takes an
 * enumap or a partial record, and each value is a modifier, a term or a line. A line with `applied` shows that amount
 * first, and its term in brackets. `type` and `stage` are not written.
 *
 * `itemDecoder` reads the strings back to the same totals. That needs terms with no `type`, `stage` or `applied`, whose
 * numbers fit six digits. It also needs the default `number` and `decimal`, and labels that the decoder knows and that
 * need no quotes.
 *
 * @category Items
 * @signature (schema: S, options: FormatItemOptions<S, Fact>) => (item: Enumap<S, Modifier> | Partial<Record<Key,
 *   Modifier | Term | Line>>) => Array<string>
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * const Stat = EM.schema(['damage', 'fireResist'])
 * const labels: Record<string, string> = { damage: 'Damage', fireResist: 'Fire Resist', stack: 'Stack' }
 * const lines = Mod.formatItem(Stat, { percentages: ['fireResist'], facts: ['stack'], name: (name) => labels[name] })
 * lines({ fireResist: Mod.flat(40), damage: Mod.flat(12) }) // => ['+12 Damage', '+40% Fire Resist']
 * const [line] = Mod.breakdownOne(Mod.percent(2, { per: 'stack' }), { facts: { stack: 4 } })(10).lines
 * lines({ damage: line }) // => ['+8% Damage (+2% per Stack)']
 */
export const formatItem = <S extends Schema, F extends string = never>(
  schema: S,
  options: FormatItemOptions<NoInfer<S>, F>,
): ((item: Enumap<S, Modifier | Term> | PartialOf<S, Modifier | Term>) => Array<string>) => {
  const layout = layoutOfSchema(CALLER, schema)
  optionsChecker({ ...NAME_CHECKS, ...CHECKS })(CALLER, options)
  const game = new GameNames(CALLER, layout, options)
  const style = itemStyle(game, playerStyle(CALLER, options))
  return (item) =>
    readOperand(CALLER, layout, item)
      .sort((a, b) => a.slot - b.slot)
      .flatMap(({ slot, value }) => {
        const stat = layout.names[slot]
        return termsShown(CALLER, value as Modifier | Term, atKey(stat)).map((term) => lineOf(game, style, stat, term))
      })
}
