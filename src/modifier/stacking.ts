// Which terms count, and what they come to.
import type { Kind, Term } from './data.js'

const isLimit = (kind: Kind): boolean => kind === 'atLeast' || kind === 'atMost'

/** Whether lower amounts are the stronger ones among this term's rivals. */
const pullsDown = ({ kind, amount }: Term): boolean =>
  isLimit(kind) ? kind === 'atMost' : amount < (kind === 'times' ? 1 : 0)

/** Terms in one contest do not stack. A term with none always counts. */
const contestOf = (term: Term): string | undefined => {
  if (isLimit(term.kind)) return term.kind
  return term.type === undefined ? undefined : `${term.kind}${pullsDown(term) ? '-' : '+'}${term.type}`
}

/** For each term, whether it counts. Of equal rivals the first does. */
export const whichCount = (terms: ReadonlyArray<Term>): ReadonlyArray<boolean> => {
  const counted = terms.map(() => true)
  const leaders = new Map<string, number>()
  terms.forEach((term, index) => {
    const contest = contestOf(term)
    if (contest === undefined) return
    const leader = leaders.get(contest)
    const leads =
      leader === undefined ||
      (pullsDown(term) ? term.amount < terms[leader].amount : term.amount > terms[leader].amount)
    if (leads) leaders.set(contest, index)
    if (leader !== undefined) counted[leads ? leader : index] = false
  })
  return counted
}

// Floating-point sums and products depend on their order, so the amounts are put in one order first.
const ascending = (amounts: ReadonlyArray<number>): Iterable<number> =>
  amounts.length > 1 ? Float64Array.from(amounts).sort() : amounts

const sum = (amounts: ReadonlyArray<number>): number => {
  let total = 0
  for (const amount of ascending(amounts)) total += amount
  return total
}

const product = (amounts: ReadonlyArray<number>): number => {
  let total = 1
  for (const amount of ascending(amounts)) total *= amount
  return total
}

export const totalOf = (base: number, terms: ReadonlyArray<Term>, counted: ReadonlyArray<boolean>): number => {
  const amounts: Record<Kind, Array<number>> = { flat: [], percent: [], times: [], atLeast: [], atMost: [] }
  terms.forEach(({ kind, amount }, index) => {
    if (counted[index]) amounts[kind].push(amount)
  })
  const added = base + sum(amounts.flat)
  const percent = sum(amounts.percent)
  // Dividing last makes 100 with +10% exactly 110. With no percentage, × 100 / 100 could move the last bit.
  const scaled = percent === 0 ? added : (added * (100 + percent)) / 100
  return Math.min(Math.max(scaled * product(amounts.times), ...amounts.atLeast), ...amounts.atMost)
}
