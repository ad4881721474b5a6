// Turns one input into an enumap, or into its faults.
import type { Schema } from '../schema/types.js'
import type { Values } from '../storage/layout.js'
import { newValues } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { describe } from '../support/errors.js'
import { namingInvisible } from '../support/invisible.js'
import { append } from '../support/lists.js'
import { fieldsOf, hiddenNames, inheritedNames, type InputFields } from './input.js'
import { adviceForArray, wrongShapeReason } from './wrong-shape.js'
import { REMOVED } from './matcher.js'
import type { Plan } from './plan.js'
import { MAX_FAULTS, refusal, type Checked, type Fault } from './validator.js'

/** Each suggestion scans every name, so only the first faults get one, and fewer of them in a wide schema. */
const MAX_SUGGESTIONS = 10
const MAX_NAMES_SCANNED = 10_000

/** What has been found in one input so far. */
interface Findings<V> {
  readonly values: Values<V>
  /** The field that gave each slot. */
  readonly fieldAt: Array<string | undefined>
  ignored: Array<string> | undefined
  readonly faults: Array<Fault>
}

const keyAt = <V>({ layout }: Plan<V>, slot: number): string =>
  slot === REMOVED ? 'a removed key' : describe(layout.names[slot])

const store = <V>(found: Findings<V>, name: string, slot: number, checked: Checked<V>): void => {
  found.fieldAt[slot] = name
  if (!checked.issues) found.values[slot] = checked.value
  else
    for (const { path, message } of checked.issues)
      found.faults.push({ path: [name as PropertyKey].concat(path), message })
}

/** The fault, if any, of a name that matches no key or several. */
const unmatched = <V>(
  plan: Plan<V>,
  found: Findings<V>,
  name: string,
  slots: ReadonlyArray<number>,
): string | undefined => {
  const { layout } = plan
  if (slots.length > 1)
    return `ambiguous key ${describe(name)}: it could be ${keyAt(plan, slots[0])} or ${keyAt(plan, slots[1])}`
  if (plan.ignoresUnknown) return void (found.ignored = append(found.ignored, name))
  const affordable = found.faults.length < Math.min(MAX_SUGGESTIONS, MAX_NAMES_SCANNED / layout.names.length)
  return affordable ? plan.unknownKey(name) : `unknown key ${describe(name)}`
}

/** Reads one field into `found`. It returns the fault in the field's name, if there is one. */
const readField = <V>(
  plan: Plan<V>,
  found: Findings<V>,
  { names, values }: InputFields,
  index: number,
): string | undefined => {
  const name = names[index]
  let slot = index
  // Nearly every save has its fields in order, and then needs no lookup.
  if (name !== plan.layout.names[index]) {
    if (name === '__proto__') return 'the field "__proto__" is not allowed'
    const slots = plan.match(name)
    if (slots.length !== 1) return unmatched(plan, found, name, slots)
    slot = slots[0]
    if (slot === REMOVED) return undefined
  }
  const earlier = found.fieldAt[slot]
  if (earlier !== undefined) {
    return earlier === name
      ? `a clone of an enumap lists ${describe(name)} twice`
      : `${describe(earlier)} and ${describe(name)} both give the key ${keyAt(plan, slot)}`
  }
  store(found, name, slot, plan.check(values[name], slot))
  return undefined
}

/** Adds the inherited and hidden fields that name a key. An exact name replaces a backing field such as `_health`. */
const withUnlisted = <V>({ exact, match, check }: Plan<V>, { names, values }: InputFields): InputFields => {
  const namesKey = (name: string): boolean => match(name).some((slot) => slot !== REMOVED)
  // A hidden field that is a method or `undefined` gives no value, unless the validator accepts it.
  const isValue = (u: unknown, slot: number): boolean =>
    (u !== undefined && typeof u !== 'function') || !check(u, slot).issues
  const hidden = hiddenNames(values).filter((name) => namesKey(name) && isValue(values[name], match(name)[0]))
  const unlisted = inheritedNames(values).filter(namesKey).concat(hidden)
  const exactSlots = new Set(unlisted.map((name) => exact.get(name)))
  const isBacking = (name: string): boolean => !exact.has(name) && match(name).some((slot) => exactSlots.has(slot))
  const listed = names.filter((name) => !isBacking(name))
  const given = new Set(listed.flatMap(match))
  const added = unlisted.filter((name) => !isBacking(name) && !given.has(match(name)[0]))
  return { names: listed.concat(added), values, mayHaveMore: false }
}

/** Why a save is refused although unknown fields are ignored: no field matched, and its shape is wrong. */
const wrongShape = <V>(
  plan: Plan<V>,
  { ignored, fieldAt }: Findings<V>,
  { values }: InputFields,
): string | undefined => {
  if (!ignored || fieldAt.some((field) => field !== undefined)) return undefined
  for (const name of ignored) {
    const reason = wrongShapeReason(plan, name, values[name])
    if (reason) return `no field matched a key, and ${reason}`
  }
  return undefined
}

export const read = <S extends Schema, V>(plan: Plan<V>, u: unknown): Checked<Enumap<S, V>> => {
  const { layout } = plan
  const { names } = layout
  const own = fieldsOf(u)
  if (typeof own === 'string') return refusal(own + adviceForArray(layout, u))
  const fields = own.mayHaveMore ? withUnlisted(plan, own) : own
  const fieldAt = new Array<string | undefined>(names.length)
  const faults: Array<Fault> = []
  const found: Findings<V> = { values: newValues(layout), fieldAt, ignored: undefined, faults }

  for (let index = 0; index < fields.names.length && faults.length < MAX_FAULTS; index++) {
    const message = readField(plan, found, fields, index)
    if (message) faults.push({ path: [fields.names[index]], message: namingInvisible(message) })
  }
  const reason = wrongShape(plan, found, fields)
  if (reason) return refusal(reason)
  for (let slot = 0; slot < names.length && faults.length < MAX_FAULTS; slot++) {
    if (fieldAt[slot] === undefined) store(found, names[slot], slot, plan.absent(slot))
  }
  return faults.length > 0 ? { issues: faults.slice(0, MAX_FAULTS) } : { value: layout.wrap(found.values) }
}
