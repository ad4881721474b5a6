// Says why a line does not count. It asks the library with small trials, so it repeats none of the rules.
import * as Mod from 'enumap/Modifier'
import { amountText, label } from './text.js'

/** Rules whose facts hold everything that a term may name, the stats' totals too. */
export type Situation = Mod.RulesForOne

type Condition = Mod.Parts['when'][number]

const writer =
  (name: (name: string) => string, number: (n: number) => string) =>
  (condition: Condition): string =>
    condition.operator
      ? `${name(condition.name)} ${condition.operator} ${number(condition.bound)}`
      : name(condition.name)

const conditionText = writer(label, amountText)
const asTag = writer(String, String)

const whyOff = (line: Mod.Line, situation: Situation): string => {
  const holds = (condition: Condition): boolean =>
    Mod.applyOne(Mod.flat(1, { when: asTag(condition) }), situation)(0) === 1
  const { when, unless } = Mod.partsOf(line)
  const needed = when.filter((condition) => !holds(condition))
  const blocking = unless.filter(holds)
  const reasons = [
    ...needed.map((condition) => `needs ${conditionText(condition)}`),
    ...blocking.map((condition) => `stopped by ${conditionText(condition)}`),
  ]
  return `Off: ${reasons.join(', ')}`
}

/** A line without what became of it, and without its conditions, which are known to hold. */
const termOf = (line: Mod.Line): Mod.Term => {
  const { kind, amount, type, stage, per, every, limit, until } = line
  return { kind, amount, type, stage, per, every, limit, until }
}

const whyBeaten = (line: Mod.Line, { rows }: Mod.Breakdown, situation: Situation): string => {
  const beats = (rival: Mod.Line): boolean =>
    Mod.breakdownOne(Mod.fromTerms([rival, line].map(termOf)), situation)(0).skipped.length > 0
  const winner = rows.flatMap((row) => row.lines).find(beats)
  return `Does not stack: beaten by ${winner?.source ?? 'another item'}`
}

export const whySkipped = (line: Mod.Line, breakdown: Mod.Breakdown, situation: Situation): string =>
  line.inactive ? whyOff(line, situation) : whyBeaten(line, breakdown, situation)
