// Computes keys and facts on demand. Each is computed once, when it is first needed, so they may read each other in any
// order.
import type { Table } from '../../schema/table.js'
import type { Values } from '../../storage/layout.js'
import { atKey, describe, mistake } from '../../support/errors.js'
import type { Term } from '../terms/data.js'
import { active, hasConditions, type Scope } from './active.js'
import type { Gathered } from './gather.js'
import { asFact, factsFrom, type Facts } from './facts.js'
import { asBase, asResult, formulasFor, roundFor, roundTotalFor, type Formula } from './results.js'
import type { CheckedRules, Keys } from './rules.js'
import { putInOrder, run, type Change, type Round } from './stages.js'
import { NO_INSTRUCTIONS, numbered, type Instruction, type Instructions } from './instruction.js'
import { viewOf } from './view.js'
import { winners } from './winners.js'

/** What each pass returned for one total. A breakdown is built from this. */
export interface Trace {
  readonly base: number
  readonly gathered: Instructions
  readonly active: Instructions
  readonly changes: ReadonlyArray<Change>
}

/** One key or fact in a chain, each of which needs the next. `term` is the term that needs it, if any. */
export interface Link {
  readonly name: string | undefined
  term: Term | undefined
}

interface OpenLink extends Link {
  /** The one that needs this one. */
  readonly outer: OpenLink | undefined
  readonly depth: number
  /** Its function has read a total that is infinite or NaN. */
  hasReadNonFinite: boolean
}

/** If the stack overflows in a shorter chain than this, a function of the game caused it. */
const LONG_CHAIN = 100

const READS_ITS_OWN_KEY =
  "; a term cannot read its own key's total, so make a fact for the value before items, or use two keys"

// The other wordings are Firefox's and QuickJS's.
const isStackOverflow = (thrown: unknown): boolean =>
  /Maximum call stack|too much recursion|stack overflow/.test(String((Object(thrown) as Partial<Error>).message))

export class Solver implements Scope {
  private readonly formulas: ReadonlyArray<Formula | undefined> | undefined
  private readonly facts: Facts
  /** The key or fact that is being computed now. */
  protected open: OpenLink | undefined = undefined
  private readonly totals: Array<number | undefined>
  private readonly traces: Array<Trace> | undefined
  private readonly round: Round | undefined
  private readonly roundTotal: Round | undefined
  private longestPath = 0
  private view: object | undefined = undefined

  constructor(
    readonly caller: string,
    protected readonly table: Keys,
    private readonly bases: Readonly<Values<unknown>>,
    private readonly gathered: Gathered,
    { round, roundTotal, formulas, facts }: CheckedRules,
    isTraced: boolean,
  ) {
    this.formulas = formulas === undefined ? undefined : formulasFor(caller, table as Table, formulas)
    this.facts = factsFrom(caller, facts, table)
    this.totals = new Array<number | undefined>(table.names.length)
    this.traces = isTraced ? new Array<Trace>(table.names.length) : undefined
    this.round = round && roundFor(caller, table, round)
    this.roundTotal = roundTotal && roundTotalFor(caller, table, roundTotal)
  }

  /** The total of a slot. Unlike `totalAt`, it starts a chain, and explains a stack overflow. */
  solve(slot: number): number {
    try {
      return this.totalAt(slot)
    } catch (thrown) {
      throw this.tooLong(slot, thrown) ?? thrown
    }
  }

  // A chain of keys recurses through this method. So a subclass overrides the two that it calls, and adds no frame.
  totalAt(slot: number): number {
    const known = this.knownTotal(slot)
    if (known !== undefined) return known
    const outer = this.open
    try {
      const name = this.table.names[slot]
      const formula = this.formulas?.[slot]
      let base = asBase(this.caller, name, this.bases[slot])
      let instructions = this.gathered[slot] ?? NO_INSTRUCTIONS
      if (this.traces) instructions = numbered(instructions)
      if (formula ?? hasConditions(instructions)) {
        const link = this.enter(name)
        if (formula) base = this.asDerived(link, base, formula(this.viewOfTotals(), base))
        instructions = active(this, name, instructions)
        this.open = outer
      }
      return (this.totals[slot] = this.finish(slot, base, formula !== undefined, instructions))
    } catch (thrown) {
      this.open = outer
      return this.totalAfter(thrown, slot)
    }
  }

  /** The view of the totals calls this when it gives one that is infinite or NaN. */
  noteNonFinite(): void {
    if (this.open) this.open.hasReadNonFinite = true
  }

  /** The trace of a slot that has been solved. It needs `isTraced`. */
  traceOf(slot: number): Trace {
    return (this.traces as Array<Trace>)[slot]
  }

  has(name: string): boolean {
    return this.table.slots.has(name) || Object.hasOwn(this.facts, name)
  }

  names(): ReadonlyArray<string> {
    return Object.keys(this.facts).concat(this.table.names.filter((name) => name !== undefined))
  }

  numberOf(name: string, reader: Term): number {
    if (this.open) this.open.term = reader
    const slot = this.table.slots.get(name)
    return slot === undefined ? Number(this.factOf(name)) : this.totalAt(slot)
  }

  /** The message for a cycle: links whose last one needs the first. */
  describeCycle(links: ReadonlyArray<Link>): string {
    const names = links.concat(links[0]).map(({ name }) => describe(name))
    const isFormula = ({ name, term }: Link): boolean => !term && this.table.slots.has(name)
    const sources = links.map(({ term }, i) =>
      term?.source === undefined ? '' : `; ${describe(term.source)} makes ${names[i]} need ${names[i + 1]}`,
    )
    const what = links.every(isFormula) ? 'formulas' : 'terms, facts and formulas'
    const advice = links.length === 1 && links[0].term ? READS_ITS_OWN_KEY : ''
    return `the ${what} form a cycle: ${names.join(' needs ')}${sources.join('')}${advice}`
  }

  protected knownTotal(slot: number): number | undefined {
    return this.totals[slot]
  }

  /** What stands for a slot's total, when computing it threw. */
  protected totalAfter(thrown: unknown, slot: number): number
  protected totalAfter(thrown: unknown): number {
    throw thrown
  }

  /** A clearer error, if `thrown` is a stack overflow that a long chain caused. */
  protected tooLong(slot: number, thrown: unknown): Error | undefined {
    if (this.longestPath < LONG_CHAIN || !isStackOverflow(thrown)) return undefined
    const problem = `the chain of formulas, facts and terms is too long: the stack ran out after ${this.longestPath} links`
    return mistake(this.caller, atKey(this.table.names[slot]) + problem, RangeError)
  }

  protected openLink(name: string | undefined): OpenLink | undefined {
    let link = this.open
    while (link && link.name !== name) link = link.outer
    return link
  }

  private factOf(name: string): boolean | number {
    const fact = this.facts[name]
    if (typeof fact !== 'function') return fact
    const link = this.enter(name)
    try {
      return (this.facts[name] = asFact(this.caller, name, fact(this.viewOfTotals())))
    } finally {
      this.open = link.outer
    }
  }

  /** Runs the last three passes, which read no other key. */
  private finish(slot: number, base: number, isDerived: boolean, instructions: Array<Instruction>): number {
    // A trace keeps the list of active instructions, which the next passes would change.
    const counted =
      instructions.length < 2 ? instructions : putInOrder(winners(this.traces ? instructions.slice() : instructions))
    const changes = this.traces && this.trace(slot, base, instructions)
    const { round, roundTotal } = this
    return counted.length > 0 || isDerived || round || roundTotal
      ? run(base, counted, round, roundTotal, slot, changes)
      : base
  }

  /** Starts a slot's trace, and gives the list in which the run records its changes. */
  private trace(slot: number, base: number, active: Instructions): Array<Change> {
    const traces = this.traces as Array<Trace>
    const changes: Array<Change> = []
    traces[slot] = { base, gathered: this.gathered[slot] ?? NO_INSTRUCTIONS, active, changes }
    return changes
  }

  /** NaN from a formula is a mistake, such as a misspelt key, unless the formula read a number that is not finite. */
  private asDerived({ name, hasReadNonFinite }: OpenLink, base: number, result: unknown): number {
    const isPassedOn = Number.isNaN(result) && (hasReadNonFinite || !Number.isFinite(base))
    return isPassedOn ? NaN : asResult(this.caller, name, 'the formula', result)
  }

  private viewOfTotals(): object {
    return (this.view ??= viewOf(this.table, this))
  }

  private enter(name: string | undefined): OpenLink {
    const outer = this.open
    const earlier = this.openLink(name)
    if (earlier) throw this.cycleFrom(earlier)
    const depth = (outer?.depth ?? 0) + 1
    this.longestPath = Math.max(this.longestPath, depth)
    return (this.open = { name, term: undefined, outer, depth, hasReadNonFinite: false })
  }

  private cycleFrom(first: OpenLink): Error {
    const links: Array<Link> = []
    for (let link = this.open; link && link !== first.outer; link = link.outer) links.push(link)
    return mistake(this.caller, this.describeCycle(links.reverse()))
  }
}
