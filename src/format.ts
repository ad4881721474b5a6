/** Lays out names with their values, on one line if that fits in `width`. */
export const format = (names: ReadonlyArray<string>, shown: ReadonlyArray<string>, width = Infinity): string => {
  const fields = names.map((name, slot) => `${/^[\w$]+$/.test(name) ? name : JSON.stringify(name)}: ${shown[slot]}`)
  const line = `Enumap { ${fields.join(', ')} }`
  return line.length > width ? `Enumap {\n  ${fields.join(',\n').replaceAll('\n', '\n  ')}\n}` : line
}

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
