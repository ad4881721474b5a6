export const format = <V>(names: ReadonlyArray<string>, values: ReadonlyArray<V>, show: (value: V) => string): string =>
  `Enumap { ${names.map((name, slot) => `${name}: ${show(values[slot])}`).join(', ')} }`

/** A value as it appears in a template string: text and data as JSON, anything else in its own words. */
export const showValue = (value: unknown): string => {
  try {
    const isData = typeof value === 'object' && !(Symbol.toPrimitive in Object(value))
    return isData || typeof value === 'string' ? JSON.stringify(value) : String(value)
  } catch {
    // A cycle or a bigint inside an object must not break a log line.
    return '[object]'
  }
}
