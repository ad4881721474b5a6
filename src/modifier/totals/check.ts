// Finds what could make a total throw, in items that may never have been worn together.
import { describeThrown, MAX_FAULTS, type Fault } from '../../decoder/validator.js'
import { itemsFrom } from '../../operations/items.js'
import type { OperandKey, Operands, OperandTest } from '../../operations/operand-types.js'
import { readOperand, type GivenValue } from '../../operations/partial.js'
import { slotOfField, unknownKey } from '../../schema/table.js'
import type { Schema } from '../../schema/types.js'
import { findLayout, type Layout } from '../../storage/layout.js'
import { opened } from '../../storage/tuple.js'
import type { Enumap } from '../../storage/types.js'
import { kindOf } from '../../support/errors.js'
import type { Modifier } from '../terms/data.js'
import { namesOf, unknownName } from './active.js'
import { cyclesIn } from './cycles.js'
import { instructionsOf } from './gather.js'
import { checkRules, type Rules } from './rules.js'
import { CALLER, problemIn, Survey } from './survey.js'

/** What `read` gives. If it throws, that is a fault and the result is empty. */
const attempt = <A>(faults: Array<Fault>, path: Fault['path'], read: () => ReadonlyArray<A>): ReadonlyArray<A> => {
  try {
    return read()
  } catch (thrown) {
    faults.push({ path, message: problemIn(thrown) ?? describeThrown(thrown) })
    return []
  }
}

/** Each unknown key of a partial record is a fault, and hides no fault of the other keys. */
const modifiersOf = (faults: Array<Fault>, layout: Layout, item: unknown, index: number): ReadonlyArray<GivenValue> => {
  const fields = findLayout(item) || kindOf(item) !== 'Object' ? [] : Object.keys(item as object)
  const isKnown = (field: string): boolean => slotOfField(layout, field) !== undefined
  const unknown = fields.filter((field) => !isKnown(field)).slice(0, MAX_FAULTS)
  if (unknown.length === 0) return readOperand(CALLER, layout, item)
  for (const field of unknown) faults.push({ path: [index, field], message: unknownKey(layout, field) })
  return readOperand(
    CALLER,
    layout,
    Object.fromEntries(Object.entries(item as object).filter(([field]) => isKnown(field))),
  )
}

/** Adds the faults of one item, and tells the survey what its terms need. */
const checkItem = (faults: Array<Fault>, survey: Survey, layout: Layout, item: unknown, index: number): void => {
  for (const { slot, value } of attempt(faults, [index], () => modifiersOf(faults, layout, item, index))) {
    const key = layout.names[slot]
    const path = [index, key]
    const unknown = new Set<string>()
    for (const instruction of attempt(faults, path, () => instructionsOf(CALLER, undefined, value))) {
      for (const name of namesOf(survey, instruction)) {
        if (survey.has(name)) survey.follow(key, name, { term: instruction.term, path })
        else unknown.add(name)
      }
    }
    for (const name of unknown) {
      if (faults.length < MAX_FAULTS) faults.push({ path, message: unknownName(survey, name) })
    }
  }
}

const cycleFaults = (survey: Survey, most: number): Array<Fault> => {
  const graph = new Map(Array.from(survey.needs, ([name, causes]) => [name, Array.from(causes.keys())]))
  return cyclesIn(graph, most).map((cycle) => {
    const causes = cycle.map((name, i) => survey.needs.get(name)?.get(cycle[(i + 1) % cycle.length]))
    const links = cycle.map((name, i) => ({ name, term: causes[i]?.term }))
    return { path: causes.find(Boolean)?.path ?? [], message: survey.describeCycle(links) }
  })
}

const faultsIn = (survey: Survey, layout: Layout, items: ReadonlyArray<unknown>): Array<Fault> => {
  const faults = survey.faults()
  for (let index = 0; index < items.length && faults.length < MAX_FAULTS; index++) {
    checkItem(faults, survey, layout, items[index], index)
  }
  return faults.concat(cycleFaults(survey, MAX_FAULTS - faults.length)).slice(0, MAX_FAULTS)
}

/**
 * Finds what could make a total throw, before any item is worn. It gives up to 100 faults: each unknown name, each bad
 * item, and each cycle that could form if all the items were worn and every term were active. A fault's path is the
 * item's index and the key's name.
 *
 * Formulas and facts run once, on the base with no items, so a branch that they do not take is not checked. A fact
 * that fails there is no fault. A formula, `round` or `roundTotal` that fails there is a fault with the path `[]`. Bad
 * rules or a bad base throw.
 *
 * @category Total
 * @signature (items: Iterable<Enumap<S, Modifier> | Partial<Record<Key, Modifier>>>, rules?: Rules<S>) => (base:
 *   Enumap<S, number>) => ReadonlyArray<Fault>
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
  return (base: Enumap<S, number>) => {
    const { layout, values } = opened(CALLER, base)
    const faults = faultsIn(new Survey(layout, values, checked), layout, list)
    return Object.freeze(faults.map(({ path, message }) => Object.freeze({ path: Object.freeze(path), message })))
  }
}
