// Works out keys and facts in the order in which they read each other: each once, when it is first needed.
import type { Table } from '../../schema/table.js'
import { describe, mistake } from '../../support/errors.js'
import { inEffect, type Scope } from './conditions.js'
import { asFact, factsFrom, type Facts } from './facts.js'
import { outcomeOf, type Outcome, type Round } from './outcome.js'
import { asBase, asResult, at, formulasFor, type CheckedRules, type Formula } from './rules.js'
import type { Step } from './step.js'
import { viewOf } from './view.js'

/** With fewer links than this, it is a game's own function that used up the stack. */
const LONG_CHAIN = 100

// The second wording is Firefox's.
const isStackOverflow = (thrown: unknown): boolean =>
  /Maximum call stack|too much recursion/.test(String((Object(thrown) as Partial<Error>).message))

export class Solver implements Scope {
  private readonly formulas: ReadonlyArray<Formula | undefined> | undefined
  private readonly facts: Facts
  private readonly outcomes: Array<Outcome | undefined>
  /** The keys and facts that are being worked out, each for the one before it. */
  private readonly path: Array<string> = []
  private longestPath = 0
  private view: object | undefined

  constructor(
    readonly caller: string,
    private readonly table: Table,
    private readonly bases: ReadonlyArray<unknown>,
    private readonly piles: ReadonlyArray<ReadonlyArray<Step>>,
    private readonly rules: CheckedRules,
  ) {
    this.formulas = rules.formulas === undefined ? undefined : formulasFor(caller, table, rules.formulas)
    this.facts = factsFrom(caller, rules.facts, table)
    this.outcomes = new Array<undefined>(table.names.length)
  }

  /** As `outcomeAt`, from outside any chain. */
  solve(slot: number): Outcome {
    try {
      return this.outcomeAt(slot)
    } catch (thrown) {
      if (this.longestPath < LONG_CHAIN || !isStackOverflow(thrown)) throw thrown
      const problem = `the chain of formulas, facts and terms is too long: the stack ran out after ${this.longestPath} links`
      throw mistake(this.caller, at(this.table.names[slot]) + problem, RangeError)
    }
  }

  outcomeAt(slot: number): Outcome {
    const known = this.outcomes[slot]
    if (known) return known
    const name = this.table.names[slot]
    const formula = this.formulas?.[slot]
    let base = asBase(this.caller, name, this.bases[slot])
    this.enter(name)
    try {
      if (formula) base = asResult(this.caller, name, 'the formula', formula(this.totals(), base))
      const steps = inEffect(this, name, this.piles[slot])
      return (this.outcomes[slot] = outcomeOf(base, formula !== undefined, steps, this.roundAt(slot)))
    } finally {
      this.path.pop()
    }
  }

  has(name: string): boolean {
    return this.table.slots.has(name) || Object.hasOwn(this.facts, name)
  }

  names(): ReadonlyArray<string> {
    return Object.keys(this.facts).concat(this.table.names)
  }

  numberOf(name: string): number {
    const slot = this.table.slots.get(name)
    return slot === undefined ? Number(this.factOf(name)) : this.outcomeAt(slot).total
  }

  private factOf(name: string): boolean | number {
    const fact = this.facts[name]
    if (typeof fact !== 'function') return fact
    this.enter(name)
    try {
      return (this.facts[name] = asFact(this.caller, name, fact(this.totals())))
    } finally {
      this.path.pop()
    }
  }

  private totals(): object {
    return (this.view ??= viewOf(this.table, this))
  }

  private roundAt(slot: number): Round | undefined {
    const { round } = this.rules
    const { names, keys } = this.table
    return round && ((value, stage) => asResult(this.caller, names[slot], 'round', round(value, stage, keys[slot])))
  }

  private enter(name: string): void {
    if (this.path.includes(name)) throw this.cycleTo(name)
    this.longestPath = Math.max(this.longestPath, this.path.push(name))
  }

  private cycleTo(name: string): Error {
    const cycle = this.path.slice(this.path.indexOf(name)).concat(name)
    const hasFormula = (link: string): unknown => this.formulas?.[this.table.names.indexOf(link)]
    const links = cycle.every(hasFormula) ? 'formulas' : 'terms, facts and formulas'
    return mistake(this.caller, `the ${links} form a cycle: ${cycle.map(describe).join(' needs ')}`)
  }
}
