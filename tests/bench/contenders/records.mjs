// What the contenders that hold plain records share.

export const toRecord = (stats) => stats

/** Folds `items` into `totals`, in place. */
export const accumulate = (keys, monoid, totals, items) => {
  for (const item of items) for (const key of keys) totals[key] = monoid.concat(totals[key], item[key])
}
