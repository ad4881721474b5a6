// The items that the modifiers' benchmarks share.

// Half of the terms are flat, and four in ten have a type.
export const WHOLE = [
  ['flat', 2],
  ['flat', 1, 'item'],
  ['percent', 10],
  ['flat', 3, 'item'],
  ['times', 2],
  ['flat', -1],
  ['percent', 25, 'status'],
  ['flat', 4, 'status'],
  ['atLeast', 5],
  ['atMost', 90],
]

export const DECIMALS = [
  ['flat', 2.5],
  ['flat', 1.2, 'item'],
  ['percent', 12.5],
  ['flat', 3, 'item'],
  ['times', 1.15],
  ['flat', -0.75],
  ['percent', 7.5, 'status'],
  ['times', 0.9, 'status'],
  ['atLeast', 5],
  ['atMost', 90],
]

// Many of these are off, or lose to another of their type.
export const CONDITIONAL = [
  ['flat', 2, 'item'],
  ['flat', 1, 'item', { when: 'wet' }],
  ['flat', 3, 'item', { unless: 'prone' }],
  ['flat', 4, 'status', { when: 'prone' }],
  ['percent', 10, 'status'],
  ['percent', 20, undefined, { unless: 'wet' }],
]

export const IRRATIONAL = DECIMALS.map(([kind, amount, type]) => [kind, (amount * Math.PI) / 3.14, type])

/** Picks from lists, in the same order in every run. */
export const picker = () => {
  let seed = 1729
  return (list) => list[(seed = (seed * 48_271) % (2 ** 31 - 1)) % list.length]
}

/** 200 items, each a list of terms that carry their keys. */
export const termsFor = (keys, effects, pick, length = 2) =>
  Array.from({ length: 200 }, (_, n) =>
    Array.from({ length }, () => {
      const [kind, amount, type, tags] = pick(effects)
      return { key: pick(keys), kind, amount, source: `Item ${n}`, type, ...tags }
    }),
  )
