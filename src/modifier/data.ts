// The stored form of a modifier, and the checks that data has it.
import { describe } from '../support/errors.js'

const KINDS = ['flat', 'percent', 'times', 'atLeast', 'atMost'] as const

/** What a term does to a stat. */
export type Kind = (typeof KINDS)[number]

/** The optional labels of a term. */
export interface Tags {
  /** Where the term comes from, for `explain` to show. */
  readonly source?: string | undefined
  /** Of the terms of one stage, kind and type, only the best bonus and the worst penalty count. */
  readonly type?: string | undefined
  /** Stages run from the lowest up, each on the total of the one before. The default is 0. */
  readonly stage?: number | undefined
}

/** One step of a modifier. */
export interface Term extends Tags {
  readonly kind: Kind
  readonly amount: number
  /** Marks the `atMost` that `setTo` makes. */
  readonly exact?: true | undefined
}

/** Frozen plain data: a list of terms or, for a long one, a list of such lists. */
export interface Modifier {
  // Arrays, but typed so that a modifier can be assigned to its Immer `Draft`, as a `ReadonlyArray` cannot.
  readonly terms: ArrayLike<Term> | ArrayLike<ArrayLike<Term>>
}

export type Run = ReadonlyArray<Term>

const isRecord = (u: unknown): u is Record<string, unknown> => typeof u === 'object' && u !== null && !Array.isArray(u)

const isList = (u: unknown): u is ReadonlyArray<unknown> => Array.isArray(u)

export const strayField = (record: object, allowed: ReadonlyArray<string>): string | undefined => {
  const stray = Object.keys(record).find((field) => !allowed.includes(field))
  return stray === undefined ? undefined : `unknown field ${describe(stray)}`
}

export const faultInTags = (u: unknown, allowed = ['source', 'type', 'stage']): string | undefined => {
  if (!isRecord(u)) return 'expected an object such as { source, type }'
  if (u.source !== undefined && typeof u.source !== 'string') return 'the source must be a string'
  if (u.type !== undefined && typeof u.type !== 'string') return 'the type must be a string'
  if (u.stage !== undefined && !Number.isFinite(u.stage)) return `expected a finite stage, got ${describe(u.stage)}`
  return strayField(u, allowed)
}

const TERM_FIELDS = ['kind', 'amount', 'source', 'type', 'stage', 'exact']

const faultInTerm = (u: unknown): string | undefined => {
  if (!isRecord(u) || !KINDS.includes(u.kind as Kind)) return `a term's kind must be one of ${KINDS.join(', ')}`
  if (u.exact !== undefined && (u.exact !== true || u.kind !== 'atMost')) return 'exact must be true, and on an atMost'
  return Number.isFinite(u.amount) ? faultInTags(u, TERM_FIELDS) : 'an amount must be a finite number'
}

export const runsOf = ({ terms }: { readonly terms: ArrayLike<unknown> }): ReadonlyArray<Run> =>
  (isList(terms[0]) ? terms : [terms]) as ReadonlyArray<Run>

/** A new list of a modifier's terms. */
export const termsOf = (modifier: Modifier): Array<Term> => {
  // Loops, because `flat` is many times slower.
  const terms: Array<Term> = []
  for (const run of runsOf(modifier)) for (let i = 0; i < run.length; i++) terms.push(run[i])
  return terms
}

/** Why `u` is no modifier, or `undefined` if it is one. */
export const faultIn = (u: unknown): string | undefined => {
  if (!isRecord(u) || !isList(u.terms))
    return `expected a modifier such as flat(1), got ${u === null ? 'null' : typeof u}`
  for (const run of runsOf({ terms: u.terms })) {
    if (!isList(run)) return 'terms and lists of terms cannot be mixed'
    for (const term of run) {
      const fault = faultInTerm(term)
      if (fault) return fault
    }
  }
  return strayField(u, ['terms'])
}

/** The fields that terms and lines carry only where they say something. */
export const marksOf = ({ stage, exact }: Term): Pick<Term, 'stage' | 'exact'> => ({
  ...(stage ? { stage } : {}),
  ...(exact ? { exact } : {}),
})

/** A frozen copy that JSON gives back unchanged: it has no `undefined` field, and adding 0 turns -0 into 0. */
export const freezeTerm = (term: Term): Term =>
  Object.freeze({
    kind: term.kind,
    amount: term.amount + 0,
    ...(term.source === undefined ? {} : { source: term.source }),
    ...(term.type === undefined ? {} : { type: term.type }),
    ...marksOf(term),
  })
