// The methods that turn an enumap into text.
import { display } from '../support/display.js'
import { format } from '../support/format.js'
import { findLayout, type Stored } from './layout.js'

const toText = (u: unknown): string => {
  const layout = findLayout(u)
  return layout ? format(layout.names, u as Stored, toText) : display(u)
}

/** Each enumap always has the same stand-in, so that a printer can detect a cycle. */
const standIns = /* @__PURE__ */ new WeakMap<object, object>()

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- printers show its name, which minifiers would change
const StandIn = /* @__PURE__ */ Object.defineProperty(class {}, 'name', { value: 'Enumap' })

/** A plain object with the same fields, which a printer shows in place of the enumap. */
const standInFor = (self: Stored): object => {
  const standIn = standIns.get(self) ?? new StandIn()
  standIns.set(self, standIn)
  // Another library's copy may have changed since it was last printed.
  for (const name of Object.keys(standIn)) Reflect.deleteProperty(standIn, name)
  return Object.defineProperties(standIn, Object.getOwnPropertyDescriptors((self.toJSON as () => object)()))
}

export const printingMethods = (): object => ({
  [Symbol.toPrimitive](this: Stored) {
    return toText(this)
  },
  // Node, Bun, Deno and Chai pass different arguments to this hook, but they all print the object that it returns.
  [Symbol.for('nodejs.util.inspect.custom')](this: Stored) {
    return standInFor(this)
  },
})
