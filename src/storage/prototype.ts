// What other code finds on an enumap besides its fields.
import { format, printing, showValue } from '../support/format.js'
import { findLayout, LAYOUT, type Layout, type Stored } from './layout.js'

type Inspect = (value: unknown, options: object) => string

const print = (self: Stored, show: (value: unknown) => string): string => {
  if (printing.includes(self)) return '[Circular]'
  printing.push(self)
  try {
    return format((findLayout(self) as Layout).names, self, show)
  } finally {
    printing.pop()
  }
}

const toText = (value: unknown, exact?: boolean): string =>
  findLayout(value) ? print(value as Stored, (inner) => toText(inner, exact)) : showValue(value, exact)

/**
 * Completes and freezes the prototype of `Enumap`. It has no parent: Redux then takes its instances for plain objects,
 * and Immer leaves them undrafted.
 */
export const furnish = (Enumap: { readonly prototype: object }, layout: Layout, overrides?: object): Layout => {
  const members: Record<PropertyKey, unknown> = {
    [LAYOUT]: layout,
    // TanStack Query and klona call `hasOwnProperty` on whatever has a constructor.
    constructor: layout.slots.has('hasOwnProperty') ? undefined : Enumap,
    // Zustand compares iterables item by item unless they have this, and no two pairs are identical.
    entries(this: Stored) {
      return layout.names.map((name, slot) => [layout.keys[slot], this[name]]).values()
    },
    [Symbol.iterator](this: Stored) {
      return layout.names.map((name, slot) => [layout.keys[slot], this[name]]).values()
    },
    toJSON(this: Stored) {
      return { ...this }
    },
    toString(this: Stored) {
      return toText(this, true)
    },
    [Symbol.toPrimitive](this: Stored) {
      return toText(this)
    },
    [Symbol.for('nodejs.util.inspect.custom')](this: Stored, depth: number | null, options: object, inspect: Inspect) {
      // A depth of null is no limit.
      return (depth ??= Infinity) < 0
        ? '[Enumap]'
        : print(this, (value) => inspect(value, { ...options, depth: depth - 1 }))
    },
    ...overrides,
  }
  // `members` inherits Object's own methods.
  for (const name of [...Reflect.ownKeys(Object.prototype), ...Reflect.ownKeys(members)]) {
    if (name !== '__proto__' && !layout.slots.has(name)) {
      Object.defineProperty(Enumap.prototype, name, { value: members[name] })
    }
  }
  layout.slots.forEach((slot, numberOrAlias) => {
    const name = layout.names[slot]
    if (name !== numberOrAlias) {
      Object.defineProperty(Enumap.prototype, numberOrAlias as string, {
        get(this: Stored) {
          return this[name]
        },
        set(this: Stored, value: unknown) {
          this[name] = value
        },
      })
    }
  })
  Object.freeze(Object.setPrototypeOf(Enumap.prototype, null))
  return Object.freeze(layout)
}
