// Builds the prototype that all enumaps of one schema share.
import { LAYOUT } from '../support/mark.js'
import { defineAliases } from './aliases.js'
import type { Layout } from './layout.js'
import { printingMethods } from './printing.js'

/**
 * Adds the methods to the prototype of `Enumap`, and freezes it. The prototype has no parent, so Redux sees a plain
 * object and Immer does not draft it. That is why Object's methods are copied onto it. A key's name wins over a
 * method's.
 */
export const finishPrototype = (
  Enumap: { readonly prototype: object },
  layout: Layout,
  toJSON: (this: never) => object,
): Layout => {
  const { prototype } = Enumap
  // TanStack Query and klona call `hasOwnProperty` on any object with a constructor. If a key hides that method, they
  // must find no constructor.
  const constructor = layout.slots.has('hasOwnProperty') ? undefined : Enumap
  const members = new Map<string | symbol, unknown>().set(LAYOUT, layout)
  for (const source of [Object.prototype, printingMethods(), { constructor, toJSON }]) {
    for (const name of Reflect.ownKeys(source)) members.set(name, Reflect.get(source, name))
  }
  members.forEach((value, name) => {
    if (name !== '__proto__' && !layout.slots.has(name)) Object.defineProperty(prototype, name, { value })
  })
  defineAliases(prototype, layout)
  Object.freeze(Object.setPrototypeOf(prototype, null))
  return Object.freeze(layout)
}
