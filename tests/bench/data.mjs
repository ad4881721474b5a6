/** Keys as source code would give them: interned strings, one of them `wisdom`. */
export const keysFor = (prefix, size) =>
  Object.keys(
    literal(
      Array.from({ length: size }, (_, i) => (i === 1 ? 'wisdom' : `${prefix}${i}`)),
      () => 0,
    ),
  )

/** A record laid out as an object literal is, where adding keys one by one could give a slower dictionary. */
export const literal = (keys, valueAt) => {
  const record = JSON.parse(`{${keys.map((key) => `"${key}":0`)}}`)
  keys.forEach((key, i) => (record[key] = valueAt(i)))
  return record
}

/** Values from 1 to 20 and never 0, so that no contender can skip an update as changing nothing. */
export const recordsFor = (keys, kind, count) =>
  Array.from({ length: count }, (_, n) =>
    literal(keys, (i) => (kind === 'fractions' ? 1.3 : 1) + ((n * 7 + i * 3) % 19)),
  )
