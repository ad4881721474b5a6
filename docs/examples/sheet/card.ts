// What a stat's card says: a calculation that a player can follow from the top.
import * as EM from 'enumap'
import type * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/lib/function.js'
import { whySkipped } from './reasons.js'
import { baseLabels, type Breakdowns, type Facts, type Stat } from './stats.js'
import { figure, termText } from './text.js'
import { SOURCE, type LeftOut } from './workbench.js'

export interface CardRow {
  /** A `part` is one of several percentages, whose sum has the next row. */
  readonly role: 'counted' | 'part' | 'inactive' | 'beaten'
  readonly title: string
  /** What the row does, such as "+2". */
  readonly effect?: string
  /** The value so far. */
  readonly value?: string
  readonly notes?: ReadonlyArray<string>
}

export interface Card {
  readonly total: number
  readonly rows: ReadonlyArray<CardRow>
}

const amountOf = (line: Mod.Line): number => line.applied ?? line.amount

/** A count can make an amount infinite, and a cap can still bring the total back. */
const effectText = ({ kind }: Mod.Line, amount: number): string =>
  Number.isFinite(amount) ? termText({ kind, amount }) : 'too large'

/** A player must know what does not stack, so the title has the type. */
const titleOf = ({ source = 'Other', type }: Mod.Line): string => (type ? `${source}, type ${type}` : source)

/** The term's whole text becomes a note if it says more than the effect does. */
const lineRow = (role: 'counted' | 'part', line: Mod.Line): CardRow => {
  const [effect, text] = [effectText(line, amountOf(line)), termText(line)]
  return { role, title: titleOf(line), effect, notes: text === effect ? [] : [text] }
}

/** It shows the whole term. The amount alone would mislead: +5 per rage is 0 at no rage. */
const skippedRow = (line: Mod.Line, reason: string): CardRow => ({
  role: line.inactive ? 'inactive' : 'beaten',
  title: titleOf(line),
  effect: termText(line),
  notes: [reason],
})

const leftOutRow = ({ text, cause }: LeftOut): CardRow => ({
  role: 'inactive',
  title: SOURCE,
  effect: text,
  notes: [`Left out: ${cause}`],
})

const rowsFor = ({ kind, lines, after }: Mod.Row): Array<CardRow> => {
  const value = figure(after)
  if (kind === 'round') return [{ role: 'counted', title: 'Rounded down', value }]
  if (lines.length === 1) return [{ ...lineRow('counted', lines[0]), value }]
  const sum = lines.reduce((total, line) => total + amountOf(line), 0)
  return [
    ...lines.map((line) => lineRow('part', line)),
    { role: 'counted', title: 'Percentages add up', effect: effectText(lines[0], sum), value },
  ]
}

export const cardsFor = (
  breakdowns: Breakdowns,
  facts: Facts,
  leftOut: ReadonlyArray<LeftOut>,
): EM.Enumap<typeof Stat, Card> => {
  const totals = pipe(
    breakdowns,
    EM.map(({ total }) => total),
  )
  const situation = { facts: { ...EM.toRecord(totals), ...facts } }
  const cardFor = (key: EM.KeyOf<typeof Stat>, breakdown: Mod.Breakdown): Card => ({
    total: breakdown.total,
    rows: [
      { role: 'counted', title: baseLabels[key], value: figure(breakdown.base) },
      ...breakdown.rows.flatMap(rowsFor),
      ...breakdown.skipped.map((line) => skippedRow(line, whySkipped(line, breakdown, situation))),
      ...leftOut.filter(({ stats }) => stats.includes(key)).map(leftOutRow),
    ],
  })
  return pipe(breakdowns, EM.mapWithIndex(cardFor))
}
