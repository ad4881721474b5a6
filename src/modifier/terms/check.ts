// The checks that data has the stored form.
import { describe, mistake } from '../../support/errors.js'
import { unknownField } from '../../support/options.js'
import { didYouMean } from '../../support/suggest.js'
import { KINDS, runsOf, type Kind, type Tags } from './data.js'

/** What is wrong, and the fields that lead to it. */
export interface Flaw {
  readonly path: ReadonlyArray<string | number>
  readonly message: string
  /** The value is a number, but not one that will do. */
  readonly isRange?: boolean
}

type Fields = Readonly<Record<string, unknown>>

const TAGS = ['source', 'type', 'stage', 'when', 'unless', 'per', 'every', 'limit', 'until']
const TERM_FIELDS = /* @__PURE__ */ TAGS.concat('kind', 'amount', 'exact')

const isRecord = (u: unknown): u is Fields => typeof u === 'object' && u !== null && !Array.isArray(u)

const isList = (u: unknown): u is ReadonlyArray<unknown> => Array.isArray(u)

const flaw = (field: string, message: string): Flaw => ({ path: [field], message })

const strayField = (record: object, allowed: ReadonlyArray<string>): Flaw | undefined => {
  const found = unknownField(record, allowed)
  return found && flaw(found.field, found.message)
}

const checkText = (field: string, u: unknown): Flaw | undefined =>
  u === undefined || typeof u === 'string' ? undefined : flaw(field, `the ${field} must be a string`)

const checkNumber = (field: string, u: unknown): Flaw | undefined =>
  u === undefined || Number.isFinite(u)
    ? undefined
    : { path: [field], message: `expected a finite ${field}, got ${describe(u)}`, isRange: typeof u === 'number' }

const checkName = (field: string, u: unknown): Flaw | undefined =>
  typeof u === 'string' ? undefined : flaw(field, `expected a name in ${field}, got ${describe(u)}`)

const checkNames = (field: string, u: unknown): Flaw | undefined => {
  if (!isList(u)) return u === undefined ? undefined : checkName(field, u)
  const index = u.findIndex((name) => typeof name !== 'string')
  return index < 0 ? undefined : checkName(field, u[index])
}

const checkEvery = (u: unknown): Flaw | undefined =>
  typeof u === 'number' && u <= 0
    ? { path: ['every'], message: `every must be above 0, got ${u}`, isRange: true }
    : checkNumber('every', u)

/** Checks each tag alone. */
export const flawInTags = (u: unknown, allowed = TAGS): Flaw | undefined => {
  if (!isRecord(u)) return { path: [], message: 'expected an object such as { source, type }' }
  return (
    checkText('source', u.source) ??
    checkText('type', u.type) ??
    checkNumber('stage', u.stage) ??
    checkNames('when', u.when) ??
    checkNames('unless', u.unless) ??
    (u.per === undefined ? undefined : checkName('per', u.per)) ??
    checkEvery(u.every) ??
    checkNumber('limit', u.limit) ??
    checkNumber('until', u.until) ??
    strayField(u, allowed)
  )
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
  if (u.exact !== undefined && (u.exact !== true || u.kind !== 'atMost')) {
    return flaw('exact', 'exact must be true, and on an atMost')
  }
  if (!Number.isFinite(u.amount)) return flaw('amount', `an amount must be a finite number, got ${describe(u.amount)}`)
  return flawInTags(u, otherFields ? TERM_FIELDS.concat(otherFields) : TERM_FIELDS) ?? misplacedTag(u.kind as Kind, u)
}

/** Why `u` is no modifier, or `undefined` if it is one. */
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
