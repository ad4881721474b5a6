// Learns which names need which others, by totalling a base with no items and noting what the game's functions read.
import { describeThrown, type Fault } from '../../decoder/validator.js'
import type { Layout, Values } from '../../storage/layout.js'
import { atKey, mistake, MISTAKES } from '../../support/errors.js'
import type { Term } from '../terms/data.js'
import { asBase } from './results.js'
import type { CheckedRules } from './rules.js'
import { Solver } from './solver.js'

export const CALLER = 'Modifier.check'

/** The message of an error that `check` threw, without the function's name. A game's own error has none. */
export const problemIn = (thrown: unknown): string | undefined => {
  const [caller, problem] = MISTAKES.get(thrown as object) ?? []
  return caller === CALLER ? problem : undefined
}

/** The term that makes one name need another, and where it is. */
export interface Cause {
  readonly term: Term
  readonly path: Fault['path']
}

/** Stands for a total that has no value, so that whatever reads it can go on. */
const ANY_TOTAL = 1

/** Makes an error from rounding say so, which tells it from a formula's. */
const namingRounding = (layout: Layout, rules: CheckedRules): CheckedRules => {
  const naming = (rule: string, key: unknown, call: () => unknown): unknown => {
    try {
      return call()
    } catch (thrown) {
      const name = layout.names[layout.slots.get(key) as number]
      throw mistake(CALLER, `${atKey(name)}${rule} threw: ${describeThrown(thrown)}`)
    }
  }
  const { round, roundTotal } = rules
  return {
    ...rules,
    round: round && ((value, stage, key) => naming('round', key, () => round(value, stage, key))),
    roundTotal: roundTotal && ((value, key) => naming('roundTotal', key, () => roundTotal(value, key))),
  }
}

/** A solver that goes on after a cycle, and after any failure of a game's function. */
export class Survey extends Solver {
  /** For each name, those that it needs, each with its first cause. What a formula or a fact reads has no cause. */
  readonly needs = new Map<string, Map<string, Cause | undefined>>()
  /** For each slot whose formula or rounding failed, what was thrown. */
  private readonly failures = new Map<number, unknown>()
  private readonly factsRun = new Set<string>()

  constructor(layout: Layout, bases: Readonly<Values<unknown>>, rules: CheckedRules) {
    super(CALLER, layout, bases, [], namingRounding(layout, rules), false)
    // A bad base must throw here. Later it would pass for the failure of the formula that reads it.
    layout.names.forEach((name, slot) => asBase(CALLER, name, bases[slot]))
    let slot = 0
    try {
      for (; slot < layout.names.length; slot++) this.solve(slot)
    } catch (tooLong) {
      // Most other keys of that chain would fail in the same way, so the survey ends here.
      this.failures.set(slot, tooLong)
    }
  }

  /** One fault for each key whose formula or rounding failed. */
  faults(): Array<Fault> {
    return Array.from(this.failures, ([slot, thrown]) => {
      const problem = problemIn(thrown)
      return {
        path: [],
        message: problem ?? `${atKey(this.table.names[slot])}the formula threw: ${describeThrown(thrown)}`,
      }
    })
  }

  /** Notes that a key needs a known name. If that is a fact's function, it is run. */
  follow(key: string, name: string, cause: Cause): void {
    const slot = this.table.slots.get(name)
    if (slot === undefined) this.runFact(name, cause.term)
    this.note(key, slot === undefined ? name : (this.table.names[slot] as string), cause)
  }

  protected override knownTotal(slot: number): number | undefined {
    const name = this.table.names[slot] as string
    if (this.open) this.note(this.open.name as string, name, undefined)
    return this.failures.has(slot) || this.openLink(name) ? ANY_TOTAL : super.knownTotal(slot)
  }

  protected override totalAfter(thrown: unknown, slot: number): number {
    if (this.tooLong(slot, thrown)) throw thrown
    this.failures.set(slot, thrown)
    return ANY_TOTAL
  }

  private runFact(name: string, reader: Term): void {
    if (this.factsRun.has(name)) return
    this.factsRun.add(name)
    try {
      this.numberOf(name, reader)
    } catch {
      // This is no fault: in play, a condition may keep the fact from being read.
    }
  }

  private note(from: string, to: string, cause: Cause | undefined): void {
    const causes = this.needs.get(from) ?? new Map<string, Cause | undefined>()
    if (!causes.has(to)) this.needs.set(from, causes.set(to, cause))
  }
}
