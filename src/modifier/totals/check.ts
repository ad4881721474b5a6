// Finds what could make a total throw, in items that may never have been worn together.
import { MAX_FAULTS, shortKey, type Fault } from '../../decoder/validator.js'
import { itemsFrom } from '../../operations/items.js'
import type { OperandKey, Operands, OperandTest } from '../../operations/operand-types.js'
import { operandFields, type Given } from '../../operations/partial.js'
import { slotOfField, unknownKey } from '../../schema/table.js'
import type { Schema } from '../../schema/types.js'
import { findLayout, type Layout } from '../../storage/layout.js'
import { layoutOf, tupleOf } from '../../storage/tuple.js'
import type { Enumap } from '../../storage/types.js'
import { kindOf } from '../../support/errors.js'
import type { Modifier, Term } from '../terms/data.js'
import { namesOf, unknownName } from './active.js'
import { cyclesIn } from './cycles.js'
import { stepsOf } from './items.js'
import { checkRules, type Rules } from './rules.js'
import { Solver } from './solver.js'

const CALLER = 'Modifier.check'

/** The term that makes one name need another, and where it is. */
interface Cause {
  readonly term: Term
  readonly path: Fault['path']
}

/** It totals a base with no items, and notes what each formula and fact reads on the way. */
class Survey extends Solver {
  /** For each name, those that it needs, each with its first cause. A formula or a fact has none. */
  readonly needs = new Map<string, Map<string, Cause | undefined>>()

  override totalAt(slot: number): number {
    const name = this.table.names[slot] as string
    if (this.open) this.note(this.open.name as string, name, undefined)
    // The cycle has been noted, and any number will do to go on with.
    return this.openLink(name) ? 1 : super.totalAt(slot)
  }

  /** Notes that a key needs a known name. If that is a fact's function, it is run. */
  follow(key: string, name: string, cause: Cause): void {
    const slot = this.table.slots.get(name)
    if (slot === undefined) this.numberOf(name, cause.term)
    this.note(key, slot === undefined ? name : (this.table.names[slot] as string), cause)
  }

  private note(from: string, to: string, cause: Cause | undefined): void {
    const causes = this.needs.get(from) ?? new Map<string, Cause | undefined>()
    if (!causes.has(to)) this.needs.set(from, causes.set(to, cause))
  }
}

/** Yields the fault that `read` throws, or else gives what it read. */
function* attempt<A>(path: Fault['path'], read: () => ReadonlyArray<A>): Generator<Fault, ReadonlyArray<A>> {
  try {
    return read()
  } catch (thrown) {
    yield { path, message: (thrown as Error).message.replace(`enumap.${CALLER}: `, '') }
    return []
  }
}

/** An unknown key in a partial record hides no other fault. */
function* modifiersOf(layout: Layout, item: unknown, index: number): Generator<Fault, ReadonlyArray<Given>> {
  const fields = findLayout(item) || kindOf(item) !== 'Object' ? [] : Object.entries(item as object)
  const isKnown = (name: string): boolean => slotOfField(layout, name) !== undefined
  const known = fields.filter(([name]) => isKnown(name))
  for (const [name] of fields)
    if (!isKnown(name)) yield { path: [index, shortKey(name)], message: unknownKey(layout, name) }
  return yield* attempt([index], () =>
    operandFields(CALLER, layout, known.length < fields.length ? Object.fromEntries(known) : item),
  )
}

function* faultsIn(survey: Survey, layout: Layout, items: ReadonlyArray<unknown>): Iterable<Fault> {
  for (let index = 0; index < items.length; index++) {
    for (const { slot, value } of yield* modifiersOf(layout, items[index], index)) {
      const key = layout.names[slot]
      const path = [index, key]
      const unknown = new Set<string>()
      for (const step of yield* attempt(path, () => stepsOf(CALLER, undefined, value))) {
        for (const name of namesOf(survey, step)) {
          if (survey.has(name)) survey.follow(key, name, { term: step.term, path })
          else unknown.add(name)
        }
      }
      for (const name of unknown) yield { path, message: unknownName(survey, name) }
    }
  }
  for (const cycle of cyclesIn(
    new Map(Array.from(survey.needs, ([name, causes]) => [name, Array.from(causes.keys())])),
  )) {
    const causes = cycle.map((name, i) => survey.needs.get(name)?.get(cycle[(i + 1) % cycle.length]))
    const links = cycle.map((name, i) => ({ name, term: causes[i]?.term }))
    yield { path: causes.find(Boolean)?.path ?? [], message: survey.describeCycle(links) }
  }
}

/**
 * Gives the faults of a catalogue, up to 100: each unknown name, and each cycle that the items could close if all were
 * worn and every term were active. A fault's path is the item's index and the key's name. Formulas and facts are run
 * on the base with no items, so a branch that they do not take goes unseen. Bad rules or a bad base throw.
 *
 * @example
 * import * as EM from 'enumap'
 * import * as Mod from 'enumap/Modifier'
 * import { pipe } from 'fp-ts/lib/function.js'
 * const base = EM.make(EM.schema(['armour', 'speed']), 10)
 * const plate = { armour: Mod.flat(1, { per: 'speed' }) }
 * const boots = { speed: Mod.flat(5, { when: 'armour < 12' }) }
 * pipe(base, Mod.check([plate])) // => []
 * pipe(base, Mod.check([plate, boots])).map((fault) => fault.path) // => [[0, 'armour']]
 */
export const check = <S extends Schema, K extends OperandKey = OperandKey, F extends string = string>(
  items: Operands<S, K, Modifier>,
  rules?: Rules<NoInfer<S>, F>,
): OperandTest<S, K, ReadonlyArray<Fault>> => {
  const list = itemsFrom(CALLER, items)
  const checked = checkRules(CALLER, rules)
  return ((base: Enumap<S, number>) => {
    const layout = layoutOf(CALLER, base)
    const survey = new Survey(CALLER, layout, tupleOf(CALLER, layout, base), [], checked, false)
    for (let slot = 0; slot < layout.names.length; slot++) survey.solve(slot)
    const faults: Array<Fault> = []
    for (const { path, message } of faultsIn(survey, layout, list)) {
      if (faults.push(Object.freeze({ path: Object.freeze(path), message })) === MAX_FAULTS) break
    }
    return Object.freeze(faults)
  }) as OperandTest<S, K, ReadonlyArray<Fault>>
}
