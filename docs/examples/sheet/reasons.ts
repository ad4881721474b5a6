// Says why a line does not count. It asks the library with small trials, so it repeats none of the rules.
import * as Mod from 'enumap/Modifier'
import { conditionText } from './text.js'

/** Rules whose facts hold everything that a term may name, the stats' totals too. */
export type Situation = Mod.RulesForOne

const listOf = (conditions: Mod.Tags['when']): Array<string> =>
  typeof conditions === 'string' ? [conditions] : Array.from(conditions ?? [])

const whyOff = (line: Mod.Line, situation: Situation): string => {
  const holds = (when: string): boolean => Mod.applyOne(Mod.flat(1, { when }), situation)(0) === 1
  const needed = listOf(line.when).filter((condition) => !holds(condition))
  const blocking = listOf(line.unless).filter(holds)
  const reasons = [
    ...needed.map((condition) => `needs ${conditionText(condition)}`),
    ...blocking.map((condition) => `stopped by ${conditionText(condition)}`),
  ]
  return `Off: ${reasons.join(', ')}`
}

/** A line without what became of it, and without its conditions, which are known to hold. */
const termOf = (line: Mod.Line): Mod.Term => {
  const { kind, amount, exact, type, stage, per, every, limit, until } = line
  return { kind, amount, exact, type, stage, per, every, limit, until }
}

const whyBeaten = (line: Mod.Line, { rows }: Mod.Breakdown, situation: Situation): string => {
  const beats = (rival: Mod.Line): boolean =>
    Mod.breakdownOne(Mod.fromTerms([rival, line].map(termOf)), situation)(0).skipped.length > 0
  const winner = rows.flatMap((row) => row.lines).find(beats)
  return `Does not stack: beaten by ${winner?.source ?? 'another item'}`
}

export const whySkipped = (line: Mod.Line, breakdown: Mod.Breakdown, situation: Situation): string =>
  line.inactive ? whyOff(line, situation) : whyBeaten(line, breakdown, situation)
