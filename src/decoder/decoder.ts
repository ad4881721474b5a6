import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { fieldsOf } from './input.js'
import { matcher } from './names.js'
import { checker, describeThrown, MAX_FAULTS, refusal, shortKey } from './validator.js'
import type { Checked, Fault, Validator } from './validator.js'
import { describe, unexpected } from '../support/errors.js'
import { tabulate, wrap } from '../storage/storage.js'
import { tableOfSchema, unknownKey } from '../schema/table.js'
import type { KeyOf, NameOf, Schema } from '../schema/types.js'
import type { Enumap } from '../storage/types.js'

/** How to open a save that was made before the enum changed. */
export interface Options<S extends Schema, V> {
  /** The value for keys that the input lacks. `undefined` counts only if the validator accepts it. */
  readonly fallback?: V
  /** The key that each former name now stands for. */
  readonly aliases?: Readonly<Record<string, KeyOf<S> | NameOf<S>>>
  /** What to do with a field that matches no key. The default is `'error'`. */
  readonly unknownKeys?: 'error' | 'ignore'
}

/** Reads an `A` from untrusted input. It is a Standard Schema too, so it can check another decoder's values. */
export interface Decoder<A> {
  /** Gives the value, or every fault up to 100. It never throws. */
  readonly decode: (u: unknown) => Either<ReadonlyNonEmptyArray<Fault>, A>
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'enumap'
    readonly validate: (
      u: unknown,
    ) => { readonly value: A; readonly issues?: undefined } | { readonly issues: ReadonlyArray<Fault> }
    readonly types?: { readonly input: unknown; readonly output: A }
  }
}

/** Each suggestion scans every name, so one input gets only as many as fit in this many comparisons. */
const SUGGESTION_BUDGET = 10_000

const assertOptions = (options: unknown): void => {
  if (typeof options !== 'object' || options === null) throw unexpected('decoder', 'an object of options', options)
  for (const [name, value] of Object.entries(options)) {
    if (!['fallback', 'aliases', 'unknownKeys'].includes(name)) {
      throw unexpected('decoder', 'the option fallback, aliases or unknownKeys', name)
    }
    if (name === 'unknownKeys' && value !== undefined && value !== 'error' && value !== 'ignore') {
      throw unexpected('decoder', '"error" or "ignore" for unknownKeys', value)
    }
  }
}

/**
 * Makes a decoder for a name-keyed object such as parsed `JSON.stringify(e)`, an enumap, or the `structuredClone` of
 * one. A name matches exactly, or else ignoring case, Unicode normal form, spaces, `_` and `-`, where that fits one
 * key only. Wrong arguments to `decoder` itself throw.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as N from 'fp-ts/number'
 *
 * const Pool = EM.schema(['health', 'mana'])
 * const { decode } = decoder(Pool, N.isNumber, { fallback: 0, aliases: { hp: 'health' } })
 * assert.deepEqual(decode({ hp: 7 }), E.right(EM.fromTuple(Pool)([7, 0])))
 * assert.deepEqual(decode({ mana: 'full' }), E.left([{ path: ['mana'], message: 'invalid value: got "full"' }]))
 */
export const decoder = <S extends Schema, V>(
  schema: S,
  value: Validator<V>,
  options: Options<NoInfer<S>, NoInfer<V>> = {},
): Decoder<Enumap<S, V>> => {
  const table = tableOfSchema('decoder', schema)
  const check = checker(value)
  assertOptions(options)
  const match = matcher(table, options.aliases ?? {})
  const { fallback, unknownKeys } = options
  const hasFallback = 'fallback' in options

  const absent = (name: string): Checked<V> => {
    if (fallback !== undefined) return { value: fallback }
    const checked = hasFallback ? check(undefined) : undefined
    return checked && !checked.issues ? checked : refusal(`missing key ${describe(name)}`)
  }

  const read = (u: unknown): Checked<Enumap<S, V>> => {
    const fields = fieldsOf(u)
    if (typeof fields === 'string') return refusal(fields)
    const values = new Array<V>(table.names.length)
    const fieldAt = new Map<number, string>()
    const faults: Array<Fault> = []

    const refuse = (name: string, message: string): void => void faults.push({ path: [shortKey(name)], message })
    const store = (name: string, slot: number, checked: Checked<V>): void => {
      if (!checked.issues) values[slot] = checked.value
      else faults.push(...checked.issues.map(({ path, message }) => ({ path: [shortKey(name), ...path], message })))
    }

    for (const [name, field] of fields) {
      if (faults.length >= MAX_FAULTS) break
      const slots = match(name)
      if (name === '__proto__') refuse(name, 'the field "__proto__" is not allowed')
      else if (slots.length > 1) {
        const [first, second] = slots.slice(0, 2).map((slot) => describe(table.names[slot]))
        refuse(name, `ambiguous key ${describe(name)}: it could be ${first} or ${second}`)
      } else if (slots.length === 1) {
        const [slot] = slots
        const earlier = fieldAt.get(slot)
        if (earlier === undefined) {
          fieldAt.set(slot, name)
          store(name, slot, check(field))
        } else
          refuse(name, `${describe(earlier)} and ${describe(name)} both give the key ${describe(table.names[slot])}`)
      } else if (unknownKeys !== 'ignore') {
        const affordable = faults.length * table.names.length < SUGGESTION_BUDGET
        refuse(name, affordable ? unknownKey(table, name) : `unknown key ${describe(name)}`)
      }
    }
    table.names.forEach((name, slot) => {
      if (faults.length < MAX_FAULTS && !fieldAt.has(slot)) store(name, slot, absent(name))
    })
    return faults.length > 0
      ? { issues: faults.slice(0, MAX_FAULTS) }
      : {
          value: wrap(
            table,
            tabulate(table, (slot) => values[slot]),
          ),
        }
  }

  const validate = (u: unknown): Checked<Enumap<S, V>> => {
    try {
      return read(u)
    } catch (thrown) {
      // A getter or a proxy in the input can throw.
      return refusal(`the input could not be read: ${describeThrown(thrown)}`)
    }
  }

  return {
    decode: (u) => {
      const checked = validate(u)
      return checked.issues
        ? { _tag: 'Left', left: checked.issues as ReadonlyNonEmptyArray<Fault> }
        : { _tag: 'Right', right: checked.value }
    },
    '~standard': { version: 1, vendor: 'enumap', validate },
  }
}
