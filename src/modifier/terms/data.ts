// The stored form of a modifier.

/** In the order in which a stage runs them. */
export const KINDS = ['flat', 'percent', 'times', 'atLeast', 'setTo', 'atMost'] as const

/** What a term does to a stat. */
export type Kind = (typeof KINDS)[number]

/** Whether this is a floor, a `setTo` or a cap. Its amount is a value for the stat, and not a change. */
export const isBound = (kind: Kind): boolean => kind === 'atLeast' || kind === 'setTo' || kind === 'atMost'

// Lists in this file are arrays at run time. They are not typed `ReadonlyArray`, which cannot be assigned to an Immer
// draft.
type Names = string | (ArrayLike<string> & Iterable<string>)

/**
 * The optional labels and conditions of a term. A name in them is a fact's, or a key's, which stands for that key's
 * total.
 *
 * @category Types
 */
export interface Tags {
  /** Where the term comes from, for a tooltip. */
  readonly source?: string | undefined
  /** A stacking group. Among its terms of one stage and kind, only the best bonus and the worst penalty count. */
  readonly type?: string | undefined
  /** Stages run from the lowest up, each on the total of the one before. The default is 0. */
  readonly stage?: number | undefined
  /**
   * A condition, or an array of them. The term is active only if each holds. A condition is a comparison, such as
   * `'strength >= 15'`, or a name, which holds if it is true or a number other than 0.
   */
  readonly when?: Names | undefined
  /** Conditions as in `when`. The term is off if any of them holds. */
  readonly unless?: Names | undefined
  /** The name whose number is the term's count. The amount is multiplied by it, and a `times` is raised to it. */
  readonly per?: string | undefined
  /** With `per`: the count is the number divided by this, rounded down. */
  readonly every?: number | undefined
  /** With `per`: the highest count. */
  readonly limit?: number | undefined
  /** On a `flat`: it moves the total toward this number and no further. */
  readonly until?: number | undefined
}

/**
 * One effect of a modifier, such as +15%.
 *
 * @category Types
 */
export interface Term extends Tags {
  readonly kind: Kind
  readonly amount: number
}

/** Frozen plain data: a list of terms or, for a long one, a list of such lists. */
export interface Modifier {
  readonly terms: ArrayLike<Term> | ArrayLike<ArrayLike<Term>>
}

export type Run = ReadonlyArray<Term>

export const runsOf = ({ terms }: { readonly terms: ArrayLike<unknown> }): ReadonlyArray<Run> =>
  (Array.isArray(terms[0]) ? terms : [terms]) as ReadonlyArray<Run>

/** A new list of a modifier's terms. */
export const termsOf = (modifier: Modifier): Array<Term> => {
  // `Array.prototype.flat` would be several times slower.
  const terms: Array<Term> = []
  for (const run of runsOf(modifier)) for (let i = 0; i < run.length; i++) terms.push(run[i])
  return terms
}

export const namesIn = (names: Names | undefined): Array<string> =>
  typeof names === 'string' ? [names] : Array.from(names ?? [])

/** The stacking group of a term, or `''` if its type is absent or blank. */
export const groupOf = ({ type }: Tags): string => (type?.trim() ? type : '')

/** One name is stored as a string and not as a list, so that equal conditions are equal data. */
const freezeNames = (names: Names): Names => {
  const list = namesIn(names)
  return list.length === 1 ? list[0] : Object.freeze(list)
}

const namesAny = (names: Names | undefined): names is Names => typeof names === 'string' || Boolean(names?.length)

/** A frozen term that survives JSON unchanged. It has no `undefined` or default field, and adding 0 turns -0 into 0. */
export const freezeTerm = (kind: Kind, amount: number, tags: Tags): Term => {
  const { source, type, stage, when, unless, per, every, limit, until } = tags
  const term: { -readonly [Field in keyof Term]: Term[Field] } = { kind, amount: amount + 0 }
  if (source !== undefined) term.source = source
  if (type !== undefined) term.type = type
  if (stage) term.stage = stage
  if (namesAny(when)) term.when = freezeNames(when)
  if (namesAny(unless)) term.unless = freezeNames(unless)
  if (per !== undefined) term.per = per
  if (every !== undefined) term.every = every
  if (limit !== undefined) term.limit = limit + 0
  if (until !== undefined) term.until = until + 0
  return Object.freeze(term)
}

/** Every term from outside passes through here. A `setTo` may be stored as `{ kind: 'atMost', exact: true }`. */
export const copyTerm = (term: Term): Term =>
  freezeTerm((term as { exact?: true }).exact ? 'setTo' : term.kind, term.amount, term)
