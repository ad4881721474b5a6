// Writes an enumap as `Enumap { name: value }`, and guards against cycles.
import { kindOf } from './errors.js'

/** The enumaps that are being written out, outermost first. */
const open: Array<unknown> = []

export const format = (names: ReadonlyArray<string>, self: object, show: (value: never) => string): string => {
  if (open.includes(self)) return '[Circular]'
  open.push(self)
  try {
    return `Enumap { ${names.map((name) => `${name}: ${show(self[name as never])}`).join(', ')} }`
  } finally {
    open.pop()
  }
}

/** JSON that also shows what a Map or a Set holds. It throws on a cycle or a bigint. */
export const asJson = (value: unknown): string =>
  JSON.stringify(value, function (this: Record<string, unknown>, field, u: unknown) {
    if (open.includes(this[field])) return '[Circular]'
    const kind = kindOf(u)
    return kind === 'Map' || kind === 'Set' ? { [kind]: Array.from(u as Iterable<unknown>) } : u
  })
