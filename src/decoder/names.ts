// Finds the key that a field's name stands for.
import { describe, mistake } from '../support/errors.js'
import { slotOf, type Table } from '../schema/table.js'

/** How much longer than any known name a field may be and still match. Normalising huge text is slow. */
const MAX_PADDING = 256

// Both case changes, so that ẞ, ß and ss meet.
const loosen = (name: string): string =>
  name
    .replace(/[\s_-]/g, '')
    .toLowerCase()
    .toUpperCase()
    .normalize('NFD')

/** Gives the slots that a name could mean: none if it is unknown, several if it is ambiguous. */
export const matcher = (table: Table, renamed: object): ((name: string) => ReadonlyArray<number>) => {
  // Not `table.slots`, whose numeric keys would tie a save to today's numbering.
  const exact = new Map([...table.names.map((name, slot) => [name, slot] as const), ...table.aliases])
  for (const [oldName, key] of Object.entries(renamed)) {
    const slot = slotOf('decoder', table, key)
    if ((exact.get(oldName) ?? slot) !== slot) {
      throw mistake('decoder', `the alias ${describe(oldName)} is the name of another key, so saves would be ambiguous`)
    }
    exact.set(oldName, slot)
  }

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
    return name.length > longest + MAX_PADDING ? [] : [...(loose.get(loosen(name)) ?? [])]
  }
}
