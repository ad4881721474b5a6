// Turns one input into an enumap, or into its faults.
import { plainFields } from '../operations/partial.js'
import { unknownKey } from '../schema/table.js'
import type { Schema } from '../schema/types.js'
import type { Slots } from '../storage/layout.js'
import { blankOf } from '../storage/tuple.js'
import type { Enumap } from '../storage/types.js'
import { describe } from '../support/errors.js'
import { fieldsOf, inheritedNames, type Field } from './input.js'
import { misshapen } from './misshapen.js'
import { REMOVED } from './names.js'
import type { Plan } from './plan.js'
import { MAX_FAULTS, refusal, shortKey, type Checked, type Fault } from './validator.js'

/** Each suggestion scans every name, so only the first faults get one, and fewer of them in a wide schema. */
const MAX_SUGGESTIONS = 10
const MAX_NAMES_SCANNED = 10_000

/** What has been found in one input so far. */
interface Findings<V> {
  readonly values: Slots<V>
  /** The field that gave each slot. */
  readonly fieldAt: Array<string | undefined>
  readonly ignored: Array<Field>
  readonly faults: Array<Fault>
}

const store = <V>(found: Findings<V>, name: string, slot: number, checked: Checked<V>): void => {
  found.fieldAt[slot] = name
  if (!checked.issues) found.values[slot] = checked.value
  else
    for (const { path, message } of checked.issues) found.faults.push({ path: [shortKey(name)].concat(path), message })
}

/** Takes one field, and says what is wrong with its name, if anything is. */
const take = <V>(plan: Plan<V>, found: Findings<V>, [name, value]: Field): string | undefined => {
  const { layout } = plan
  const keyAt = (slot: number): string => (slot === REMOVED ? 'a removed key' : describe(layout.names[slot]))
  if (name === '__proto__') return 'the field "__proto__" is not allowed'
  const slots = plan.match(name)
  if (slots.length > 1) return `ambiguous key ${describe(name)}: it could be ${keyAt(slots[0])} or ${keyAt(slots[1])}`
  if (slots.length === 0) {
    if (plan.ignoresUnknown) return void found.ignored.push([name, value])
    const affordable = found.faults.length < Math.min(MAX_SUGGESTIONS, MAX_NAMES_SCANNED / layout.names.length)
    return affordable ? unknownKey(layout, name) : `unknown key ${describe(name)}`
  }
  const [slot] = slots
  const earlier = found.fieldAt[slot]
  if (earlier === name) return `a clone of an enumap lists ${describe(name)} twice`
  if (earlier !== undefined) return `${describe(earlier)} and ${describe(name)} both give the key ${keyAt(slot)}`
  if (slot !== REMOVED) store(found, name, slot, plan.check(value))
  return undefined
}

/** Adds the getters that name a key. One that does so exactly stands for a backing field such as `_health`. */
function* withGetters<V>({ exact, match }: Plan<V>, object: object, fields: Iterable<Field>): Iterable<Field> {
  const getters = inheritedNames(object).filter((name) => match(name).some((slot) => slot !== REMOVED))
  const computed = new Set(getters.map((name) => exact.get(name)))
  const given = new Set<number>()
  for (const field of fields) {
    const slots = match(field[0])
    if (!exact.has(field[0]) && slots.some((slot) => computed.has(slot))) continue
    for (const slot of slots) given.add(slot)
    yield field
  }
  for (const name of getters) if (!given.has(match(name)[0])) yield [name, Reflect.get(object, name)]
}

/** Takes the fields of any input, or says why it is refused as a whole. */
const takeAll = <V>(plan: Plan<V>, found: Findings<V>, u: unknown): string | undefined => {
  const fields = fieldsOf(u)
  if (typeof fields === 'string') return fields
  for (const field of withGetters(plan, u as object, fields)) {
    const message = take(plan, found, field)
    if (message) found.faults.push({ path: [shortKey(field[0])], message })
    if (found.faults.length >= MAX_FAULTS) break
  }
  if (found.fieldAt.some((field) => field !== undefined)) return undefined
  for (const field of found.ignored) {
    const reason = misshapen(plan, field)
    if (reason) return `no field matched a key, and ${reason}`
  }
  return undefined
}

export const read = <S extends Schema, V>(plan: Plan<V>, u: unknown): Checked<Enumap<S, V>> => {
  const { layout } = plan
  const { names } = layout
  const found: Findings<V> = {
    values: blankOf(layout),
    fieldAt: new Array<undefined>(names.length),
    ignored: [],
    faults: [],
  }
  const { faults, fieldAt } = found

  // Nearly every save is spelt as it was written, and needs no matching.
  const plain = plainFields(layout, u)
  const reason = plain ? undefined : takeAll(plan, found, u)
  if (reason) return refusal(reason)
  for (const { slot, value } of plain ?? []) {
    if (faults.length < MAX_FAULTS) store(found, names[slot], slot, plan.check(value))
  }
  for (let slot = 0; slot < names.length && faults.length < MAX_FAULTS; slot++) {
    if (fieldAt[slot] === undefined) store(found, names[slot], slot, plan.absent(slot))
  }
  return faults.length > 0 ? { issues: faults.slice(0, MAX_FAULTS) } : { value: layout.wrap(found.values) }
}
