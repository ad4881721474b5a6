// The stored form of a modifier, and the checks that data has it.

const KINDS = ['flat', 'percent', 'times', 'atLeast', 'atMost'] as const

/** What a term does to a stat. */
export type Kind = (typeof KINDS)[number]

/** The optional labels of a term. */
export interface Tags {
  /** Where the term comes from, for `explain` to show. */
  readonly source?: string | undefined
  /** Of the terms of one kind and type, only the best bonus and the worst penalty count. */
  readonly type?: string | undefined
}

/** One step of a modifier. */
export interface Term extends Tags {
  readonly kind: Kind
  readonly amount: number
}

/** Frozen plain data: a list of terms or, for a long one, a list of such lists. */
export interface Modifier {
  // Arrays, but typed so that a modifier can be assigned to its Immer `Draft`, as a `ReadonlyArray` cannot.
  readonly terms: ArrayLike<Term> | ArrayLike<ArrayLike<Term>>
}

export type Run = ReadonlyArray<Term>

const isRecord = (u: unknown): u is Record<string, unknown> => typeof u === 'object' && u !== null && !Array.isArray(u)

const isList = (u: unknown): u is ReadonlyArray<unknown> => Array.isArray(u)

const strayField = (record: object, allowed: ReadonlyArray<string>): string | undefined => {
  const stray = Object.keys(record).find((field) => !allowed.includes(field))
  return stray === undefined ? undefined : `unknown field ${JSON.stringify(stray.slice(0, 60))}`
}

export const faultInTags = (u: unknown, allowed = ['source', 'type']): string | undefined => {
  if (!isRecord(u)) return 'expected an object such as { source, type }'
  if (u.source !== undefined && typeof u.source !== 'string') return 'the source must be a string'
  if (u.type !== undefined && typeof u.type !== 'string') return 'the type must be a string'
  return strayField(u, allowed)
}

const TERM_FIELDS = ['kind', 'amount', 'source', 'type']

const faultInTerm = (u: unknown): string | undefined => {
  if (!isRecord(u) || !KINDS.includes(u.kind as Kind)) return `a term's kind must be one of ${KINDS.join(', ')}`
  return Number.isFinite(u.amount) ? faultInTags(u, TERM_FIELDS) : 'an amount must be a finite number'
}

export const hasTerms = (u: unknown): u is { readonly terms: ReadonlyArray<unknown> } => isRecord(u) && isList(u.terms)

export const runsOf = ({ terms }: { readonly terms: ArrayLike<unknown> }): ReadonlyArray<Run> =>
  (isList(terms[0]) ? terms : [terms]) as ReadonlyArray<Run>

/** Why `u` is no modifier, or `undefined` if it is one. */
export const faultIn = (u: unknown): string | undefined => {
  if (!hasTerms(u)) return `expected a modifier such as flat(1), got ${u === null ? 'null' : typeof u}`
  for (const run of runsOf(u)) {
    if (!isList(run)) return 'terms and lists of terms cannot be mixed'
    for (const term of run) {
      const fault = faultInTerm(term)
      if (fault) return fault
    }
  }
  return strayField(u, ['terms'])
}

export const refuse = (caller: string, problem: string, Kind = TypeError): Error =>
  new Kind(`enumap.Modifier.${caller}: ${problem}`)

/** A frozen copy that JSON gives back unchanged: it has no `undefined` field, and adding 0 turns -0 into 0. */
export const freezeTerm = ({ kind, amount, source, type }: Term): Term =>
  Object.freeze({
    kind,
    amount: amount + 0,
    ...(source === undefined ? {} : { source }),
    ...(type === undefined ? {} : { type }),
  })
