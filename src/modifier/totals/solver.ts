// Works out keys and facts in the order in which they read each other: each once, when it is first needed.
import type { Table } from '../../schema/table.js'
import type { Slots } from '../../storage/layout.js'
import { describe, mistake } from '../../support/errors.js'
import { toNumber } from '../numbers/fraction.js'
import { meant } from '../numbers/meant.js'
import { putInEffect, type Scope } from './conditions.js'
import { asFact, factsFrom, type Facts } from './facts.js'
import { asBase, asResult, at, formulasFor, type CheckedRules, type Formula } from './rules.js'
import { totalOf, type Round, type Tally } from './tally.js'
import { viewOf } from './view.js'

/** With fewer links than this, it is a game's own function that used up the stack. */
const LONG_CHAIN = 100

// The second wording is Firefox's.
const isStackOverflow = (thrown: unknown): boolean =>
  /Maximum call stack|too much recursion/.test(String((Object(thrown) as Partial<Error>).message))

export class Solver implements Scope {
  private readonly formulas: ReadonlyArray<Formula | undefined> | undefined
  private readonly facts: Facts
  private readonly totals: Array<number | undefined>
  /** What each formula gave. */
  private derived: Array<number> | undefined
  private readonly round: Round | undefined
  /** The keys and facts that are being worked out, each for the one before it. */
  private readonly path: Array<string> = []
  private longestPath = 0
  private view: object | undefined

  constructor(
    readonly caller: string,
    private readonly table: Table,
    private readonly bases: Readonly<Slots<unknown>>,
    private readonly tallies: ReadonlyArray<Tally | undefined>,
    { round, formulas, facts }: CheckedRules,
  ) {
    this.formulas = formulas === undefined ? undefined : formulasFor(caller, table, formulas)
    this.facts = factsFrom(caller, facts, table)
    this.totals = new Array<undefined>(table.names.length)
    this.round =
      round &&
      ((value, stage, slot) => asResult(caller, table.names[slot], 'round', round(value, stage, table.keys[slot])))
  }

  /** As `totalAt`, from outside any chain. */
  solve(slot: number): number {
    try {
      return this.totalAt(slot)
    } catch (thrown) {
      if (this.longestPath < LONG_CHAIN || !isStackOverflow(thrown)) throw thrown
      const problem = `the chain of formulas, facts and terms is too long: the stack ran out after ${this.longestPath} links`
      throw mistake(this.caller, at(this.table.names[slot]) + problem, RangeError)
    }
  }

  totalAt(slot: number): number {
    const known = this.totals[slot]
    if (known !== undefined) return known
    const tally = this.tallies[slot]
    const name = this.table.names[slot]
    const formula = this.formulas?.[slot]
    let base = asBase(this.caller, name, this.bases[slot])
    if (formula ?? tally?.steps) {
      this.enter(name)
      try {
        if (formula) base = asResult(this.caller, name, 'the formula', formula(this.viewOfTotals(), base))
        if (tally?.steps) putInEffect(this, name, tally.steps)
      } finally {
        this.path.pop()
      }
    }
    if (formula) (this.derived ??= new Array<number>(this.totals.length))[slot] = base
    return (this.totals[slot] = totalOf(tally, base, formula !== undefined, slot, this.round))
  }

  /** The base of a slot that has been solved. */
  baseAt(slot: number): number {
    const derived = this.derived?.[slot]
    return derived === undefined ? (this.bases[slot] as number) : toNumber(meant(derived))
  }

  has(name: string): boolean {
    return this.table.slots.has(name) || Object.hasOwn(this.facts, name)
  }

  names(): ReadonlyArray<string> {
    return Object.keys(this.facts).concat(this.table.names)
  }

  numberOf(name: string): number {
    const slot = this.table.slots.get(name)
    return slot === undefined ? Number(this.factOf(name)) : this.totalAt(slot)
  }

  private factOf(name: string): boolean | number {
    const fact = this.facts[name]
    if (typeof fact !== 'function') return fact
    this.enter(name)
    try {
      return (this.facts[name] = asFact(this.caller, name, fact(this.viewOfTotals())))
    } finally {
      this.path.pop()
    }
  }

  private viewOfTotals(): object {
    return (this.view ??= viewOf(this.table, this))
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
