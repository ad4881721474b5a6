// The whole job by hand, in floats, with no checks and no freezing. Both loops hold stats in arrays, and reuse their scratch space.

const KINDS = ['flat', 'percent', 'times', 'atLeast', 'atMost']
const isPenalty = (kind, amount) => amount < (kind === 2 ? 1 : 0)

// Without the nudge, floats would round some whole totals down, and the ways would disagree.
const finish = (start, flat, percent, times, floor, cap) =>
  Math.floor(Math.min(Math.max((((start + flat) * (100 + percent)) / 100) * times, floor), cap) + 1e-9)

/** The same rules, for any stages, types, facts and formulas. It knows that a formula reads only earlier keys. */
export const tightLoop = (keys) => {
  const piles = keys.map(() => [])
  const sizes = new Int32Array(keys.length)
  const formulas = [(totals) => 10 + 2 * totals[0], (totals, base) => base + totals[1] * 1.5]
  const formulaAt = keys.map((_, slot) => formulas[slot + 2 - keys.length])
  const types = [undefined]
  const amountOf = ({ amount, kind, per }, facts) =>
    per === undefined ? amount : kind === 2 ? amount ** facts[per] : amount * facts[per]
  const isOutranked = (pile, size, index, facts) => {
    const term = pile[index]
    const mine = amountOf(term, facts)
    const isDown = isPenalty(term.kind, mine)
    for (let i = 0; i < size; i++) {
      const other = pile[i]
      if (other.type !== term.type || other.kind !== term.kind || other.stage !== term.stage) continue
      const theirs = amountOf(other, facts)
      if (isPenalty(term.kind, theirs) === isDown && (theirs === mine ? i < index : theirs < mine === isDown))
        return true
    }
    return false
  }
  const totalOf = (start, pile, size, facts) => {
    let total = start
    let stage = 0
    for (let i = 0; i < size; i++) stage = Math.min(stage, pile[i].stage)
    while (stage < Infinity) {
      let flat = 0
      let percent = 0
      let times = 1
      let floor = -Infinity
      let cap = Infinity
      let next = stage < 0 ? 0 : Infinity
      for (let i = 0; i < size; i++) {
        const term = pile[i]
        if (term.stage > stage) next = Math.min(next, term.stage)
        if (term.stage !== stage || (term.type !== 0 && isOutranked(pile, size, i, facts))) continue
        const amount = amountOf(term, facts)
        if (term.kind === 0) flat += amount
        else if (term.kind === 1) percent += amount
        else if (term.kind === 2) times *= amount
        else if (term.kind === 3) floor = Math.max(floor, amount)
        else cap = Math.min(cap, amount)
      }
      total = finish(total, flat, percent, times, floor, cap)
      stage = next
    }
    return total
  }
  return {
    base: Object.values,
    item: (terms) =>
      terms.map(({ key, kind, amount, type, stage = 0, per, when }) => {
        if (!types.includes(type)) types.push(type)
        return {
          slot: keys.indexOf(key),
          kind: KINDS.indexOf(kind),
          amount,
          type: types.indexOf(type),
          stage,
          per,
          when,
        }
      }),
    apply: (base, items, facts) => {
      sizes.fill(0)
      for (const item of items) {
        for (const term of item)
          if (term.when === undefined || facts[term.when]) piles[term.slot][sizes[term.slot]++] = term
      }
      const totals = base.slice()
      for (let slot = 0; slot < keys.length; slot++) {
        const given = base[slot]
        const start = formulaAt[slot] ? formulaAt[slot](totals, given) : given
        totals[slot] = totalOf(start, piles[slot], sizes[slot], facts)
      }
      return totals
    },
  }
}

/**
 * For this game alone: each stat has a cell for each effect that the game's items can have.
 * Its typed effects have no penalty beside a bonus, so the best of each is one `max` or `min`.
 */
export const gameLoop = (keys) => {
  const CELLS = {
    flat: [0, 0],
    'flat item': [1, 0],
    percent: [2, 0],
    'percent status': [3, 0],
    times: [4, 1],
    'times status': [5, 1],
    atLeast: [6, -Infinity],
    atMost: [7, Infinity],
    'flat 1': [8, 0],
    'times 1': [9, 1],
  }
  const [ADD, MULTIPLY, MAX, MIN, PER_RAGE, IF_BLOODIED] = [0, 1, 2, 3, 4, 5]
  const WAYS = [ADD, MAX, ADD, MAX, MULTIPLY, MIN, MAX, MIN, ADD, MULTIPLY]
  const blank = Float64Array.from(keys.flatMap(() => Object.values(CELLS).map(([, start]) => start)))
  const cells = blank.slice()
  const last = keys.length - 1
  return {
    base: Object.values,
    item: (terms) =>
      terms.map(({ key, kind, amount, type, stage, per, when }) => {
        const [cell] = CELLS[[kind, type ?? stage].join(' ').trim()]
        return {
          at: keys.indexOf(key) * WAYS.length + cell,
          way: per ? PER_RAGE : when ? IF_BLOODIED : WAYS[cell],
          amount,
        }
      }),
    apply: (base, items, { rage, bloodied }) => {
      cells.set(blank)
      for (const item of items) {
        for (const { at, way, amount } of item) {
          if (way === ADD || (way === IF_BLOODIED && bloodied)) cells[at] += amount
          else if (way === MULTIPLY) cells[at] *= amount
          else if (way === MAX) cells[at] = Math.max(cells[at], amount)
          else if (way === MIN) cells[at] = Math.min(cells[at], amount)
          else if (way === PER_RAGE) cells[at] += amount * rage
        }
      }
      const totals = base.slice()
      for (let slot = 0, at = 0; slot <= last; slot++, at += 10) {
        const start = slot === last - 1 ? 10 + 2 * totals[0] : slot === last ? base[slot] + totals[1] * 1.5 : base[slot]
        const [flat, percent] = [cells[at] + cells[at + 1], cells[at + 2] + cells[at + 3]]
        const first = finish(start, flat, percent, cells[at + 4] * cells[at + 5], cells[at + 6], cells[at + 7])
        totals[slot] = Math.floor((first + cells[at + 8]) * cells[at + 9] + 1e-9)
      }
      return totals
    },
  }
}
