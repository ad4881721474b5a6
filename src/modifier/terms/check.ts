// Checks that data has a modifier's stored form. A flaw is what a check finds: the decoder returns it as a fault, and
// other functions throw it.
import { describe, mistake } from '../../support/errors.js'
import { unknownField } from '../../support/options.js'
import { didYouMean } from '../../support/suggest.js'
import { KINDS, runsOf, type Kind, type Tags } from './data.js'

/** What is wrong, and the fields that lead to it. */
export interface Flaw {
  readonly path: ReadonlyArray<string | number>
  readonly message: string
  /** The value is a number, but it is out of range. */
  readonly isRange?: boolean
}

type AnyRecord = Readonly<Record<string, unknown>>

const isRecord = (u: unknown): u is AnyRecord => typeof u === 'object' && u !== null && !Array.isArray(u)

const isList = (u: unknown): u is ReadonlyArray<unknown> => Array.isArray(u)

const flaw = (field: string, message: string): Flaw => ({ path: [field], message })

const strayField = (record: object, allowed: ReadonlyArray<string>): Flaw | undefined => {
  const found = unknownField(record, allowed)
  return found && flaw(found.field, found.message)
}

const checkText = (field: string, u: unknown): Flaw | undefined =>
  typeof u === 'string' ? undefined : flaw(field, `the ${field} must be a string`)

const checkNumber = (field: string, u: unknown): Flaw | undefined =>
  Number.isFinite(u)
    ? undefined
    : { path: [field], message: `expected a finite ${field}, got ${describe(u)}`, isRange: typeof u === 'number' }

const checkName = (field: string, u: unknown): Flaw | undefined =>
  typeof u === 'string' ? undefined : flaw(field, `expected a name in ${field}, got ${describe(u)}`)

const checkNames = (field: string, u: unknown): Flaw | undefined => {
  if (!isList(u)) return checkName(field, u)
  const index = u.findIndex((name) => typeof name !== 'string')
  return index < 0 ? undefined : checkName(field, u[index])
}

const checkAboveZero = (field: string, u: unknown): Flaw | undefined =>
  typeof u === 'number' && u <= 0
    ? { path: [field], message: `${field} must be above 0, got ${u}`, isRange: true }
    : checkNumber(field, u)

/** How each tag's value is checked. Its type makes a new tag in `Tags` a compile error until it is listed here. */
const TAG_CHECKS: Readonly<Record<keyof Tags, (field: string, u: unknown) => Flaw | undefined>> = {
  source: checkText,
  type: checkText,
  stage: checkNumber,
  when: checkNames,
  unless: checkNames,
  per: checkName,
  every: checkAboveZero,
  limit: checkNumber,
  until: checkNumber,
}

const TAGS = /* @__PURE__ */ Object.keys(TAG_CHECKS)
const TERM_FIELDS = /* @__PURE__ */ TAGS.concat('kind', 'amount', 'exact')

/** Checks each tag alone. */
export const flawInTags = (u: unknown, allowed = TAGS): Flaw | undefined => {
  if (!isRecord(u)) return { path: [], message: 'expected an object such as { source, type }' }
  for (const tag of TAGS) {
    const value = u[tag]
    const found = value === undefined ? undefined : TAG_CHECKS[tag as keyof Tags](tag, value)
    if (found) return found
  }
  return strayField(u, allowed)
}

/** A tag that is not valid on a term of this kind, with these other tags. */
export const misplacedTag = (kind: Kind, { per, every, limit, until }: Tags): Flaw | undefined => {
  if (until !== undefined && kind !== 'flat') return flaw('until', 'until goes only on a flat')
  if (per !== undefined) return undefined
  if (every !== undefined) return flaw('every', 'every goes only with per')
  return limit === undefined ? undefined : flaw('limit', 'limit goes only with per')
}

const kindFlaw = (u: unknown): Flaw => {
  const expected = `a term's kind must be one of ${KINDS.join(', ')}`
  if (!isRecord(u)) return { path: [], message: `${expected}, but the term is ${describe(u)}` }
  return flaw('kind', `${expected}, got ${describe(u.kind)}${didYouMean(u.kind, KINDS)}`)
}

export const flawInTerm = (u: unknown, otherFields?: ReadonlyArray<string>): Flaw | undefined => {
  if (!isRecord(u) || !KINDS.includes(u.kind as Kind)) return kindFlaw(u)
  // This is the other stored form of a `setTo`.
  if (u.exact !== undefined && (u.exact !== true || u.kind !== 'atMost')) {
    return flaw('exact', 'exact must be true, and on an atMost')
  }
  if (!Number.isFinite(u.amount)) return flaw('amount', `an amount must be a finite number, got ${describe(u.amount)}`)
  return flawInTags(u, otherFields ? TERM_FIELDS.concat(otherFields) : TERM_FIELDS) ?? misplacedTag(u.kind as Kind, u)
}

/** Why `u` is not a modifier, or `undefined` if it is one. */
export const flawIn = (u: unknown, checkTerm: (term: unknown) => Flaw | undefined = flawInTerm): Flaw | undefined => {
  if (!isRecord(u) || !isList(u.terms)) {
    return { path: [], message: `expected a modifier such as flat(1), got ${describe(u)}` }
  }
  const runs: ReadonlyArray<unknown> = runsOf({ terms: u.terms })
  for (let outer = 0; outer < runs.length; outer++) {
    const run = runs[outer]
    if (!isList(run)) return { path: ['terms', outer], message: 'terms and lists of terms cannot be mixed' }
    for (let inner = 0; inner < run.length; inner++) {
      const found = checkTerm(run[inner])
      if (found) return { ...found, path: (runs === u.terms ? ['terms', outer] : ['terms']).concat(inner, found.path) }
    }
  }
  return strayField(u, ['terms'])
}

/** Throws a flaw, if there is one, as a programmer's mistake. */
export const throwIfFlawed = (caller: string, found: Flaw | undefined, place = ''): void => {
  if (found) throw mistake(caller, place + found.message, found.isRange ? RangeError : TypeError)
}
