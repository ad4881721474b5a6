// Puts together what other code finds on an enumap besides its fields.
import { LAYOUT } from '../support/mark.js'
import { defineAliases } from './aliases.js'
import type { Layout } from './layout.js'
import { printingMethods } from './printing.js'
import { protocolMethods } from './protocols.js'

/**
 * Completes and freezes the prototype of `Enumap`. It has no parent: Redux then takes its instances for plain objects,
 * and Immer leaves them undrafted. So it gets Object's methods as its own.
 */
export const finishPrototype = (
  Enumap: { readonly prototype: object },
  layout: Layout,
  overrides: object = {},
): Layout => {
  const { prototype } = Enumap
  const members = new Map<string | symbol, unknown>().set(LAYOUT, layout)
  for (const source of [Object.prototype, protocolMethods(Enumap, layout), printingMethods(), overrides]) {
    for (const name of Reflect.ownKeys(source)) members.set(name, Reflect.get(source, name))
  }
  members.forEach((value, name) => {
    if (name !== '__proto__' && !layout.slots.has(name)) Object.defineProperty(prototype, name, { value })
  })
  defineAliases(prototype, layout)
  Object.freeze(Object.setPrototypeOf(prototype, null))
  return Object.freeze(layout)
}
