// Finds the key that a field's name stands for.
import type { Table } from '../schema/table.js'
import type { Schema } from '../schema/types.js'
import { describe, mistake } from '../support/errors.js'
import { resolveAliases } from './aliases.js'
import type { Options } from './options.js'

/** The slot of a name that the enum no longer has. */
export const REMOVED = -1

/** How much longer than any known name a field may be and still match. Normalising huge text is slow. */
export const MAX_PADDING = 256

const isDigit = (character: string): boolean => /\d/.test(character)

// Separators change a number: -1 is not 1, and 1_1 is not 11.
const separatorToKeep = (separators: string, before: string, after: string): string => {
  if (!isDigit(after)) return ''
  if (!isDigit(before)) return separators.includes('-') ? '-' : ''
  return separators.length > 1 && separators.endsWith('-') ? '_-' : '_'
}

// The spelling that loose matching compares. It changes case both ways, so that ẞ, ß and ss are equal.
const loosen = (name: string): string =>
  name
    .replace(/[\s_-]+/g, (run, at: number) => separatorToKeep(run, name.charAt(at - 1), name.charAt(at + run.length)))
    .toLowerCase()
    .toUpperCase()
    .normalize('NFD')

export interface Matcher {
  /** The slot of a name that is spelt exactly. */
  readonly exact: ReadonlyMap<string, number>
  /** The slots that a name could mean: none if it is unknown, several if it is ambiguous. */
  readonly match: (name: string) => ReadonlyArray<number>
}

const exactMatcher =
  (exact: Matcher['exact']): Matcher['match'] =>
  (name) =>
    exact.has(name) ? [exact.get(name) as number] : []

export const looseMatcher = (exact: Matcher['exact']): Matcher['match'] => {
  const loose = new Map<string, Set<number>>()
  let longest = 0
  for (const [name, slot] of exact) {
    const spelling = loosen(name)
    loose.set(spelling, (loose.get(spelling) ?? new Set<number>()).add(slot))
    longest = Math.max(longest, name.length)
  }

  return (name) => {
    const slot = exact.get(name)
    if (slot !== undefined) return [slot]
    return name.length > longest + MAX_PADDING ? [] : Array.from(loose.get(loosen(name)) ?? [])
  }
}

export const matcher = (caller: string, table: Table, options: Omit<Options<Schema, unknown>, 'defaults'>): Matcher => {
  const { aliases, unknownKeys, numericKeys, exactNames } = options
  const exact = new Map<string, number>()
  // A numeric key ties a save to today's numbering, so it counts only when asked for.
  table.slots.forEach((slot, spelling) => {
    if (numericKeys || typeof spelling === 'string') exact.set(String(spelling), slot)
  })
  const slotNamed = (name: unknown): number | undefined => exact.get(name as string) ?? table.slots.get(name)
  for (const [alias, slot] of resolveAliases(caller, aliases, table.names, slotNamed)) exact.set(alias, slot)
  for (const name of typeof unknownKeys === 'object' ? unknownKeys : []) {
    if ((exact.get(name) ?? REMOVED) !== REMOVED) {
      throw mistake(caller, `unknownKeys lists ${describe(name)}, which still names a key`)
    }
    exact.set(name, REMOVED)
  }

  return { exact, match: exactNames ? exactMatcher(exact) : looseMatcher(exact) }
}
