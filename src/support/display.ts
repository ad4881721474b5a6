import { asJson } from './format.js'

/** Shows a value to a person: strings and plain data as JSON, and anything else through `String`. */
export const display = (value: unknown): string => {
  try {
    const isData = typeof value === 'object' && !(Symbol.toPrimitive in Object(value))
    return isData || typeof value === 'string' ? asJson(value) : String(value)
  } catch {
    // A cycle or a bigint inside an object must not break a log line.
    return '[object]'
  }
}
