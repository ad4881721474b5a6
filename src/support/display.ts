import { asJson } from './format.js'

/** A value for a person to read: strings and data as JSON, and anything else in its own words. */
export const display = (value: unknown): string => {
  try {
    const isData = typeof value === 'object' && !(Symbol.toPrimitive in Object(value))
    return isData || typeof value === 'string' ? asJson(value) : String(value)
  } catch {
    // A cycle or a bigint inside an object must not break a log line.
    return '[object]'
  }
}
