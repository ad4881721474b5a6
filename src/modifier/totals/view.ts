// The `totals` argument of formulas and facts: a frozen record whose fields are computed when they are first read.
import type { Keys } from './rules.js'

interface Template {
  /**
   * A frozen record with a getter for each key. Defining getters is slow, so every view is a proxy of this one record.
   */
  readonly record: object
  readonly slots: ReadonlyMap<PropertyKey, number>
}

const templates = /* @__PURE__ */ new WeakMap<Keys, Template>()

const templateFor = (table: Keys): Template => {
  const record = {}
  const slots = new Map<string, number>()
  table.slots.forEach((slot, spelling) => {
    const field = String(spelling)
    slots.set(field, slot)
    Object.defineProperty(record, field, {
      enumerable: spelling === table.names[slot],
      // The proxy answers ordinary reads. This getter is only for code that takes it from the property descriptor.
      get(this: Record<string, number>) {
        return this === record ? undefined : this[field]
      },
    })
  })
  const template = { record: Object.freeze(record), slots }
  templates.set(table, template)
  return template
}

export const viewOf = (table: Keys, solver: { totalAt(slot: number): number; noteNonFinite(): void }): object => {
  const { record, slots } = templates.get(table) ?? templateFor(table)
  return new Proxy(record, {
    get: (_, field) => {
      const slot = slots.get(field)
      if (slot === undefined) return Reflect.get(record, field) as unknown
      const total = solver.totalAt(slot)
      if (!Number.isFinite(total)) solver.noteNonFinite()
      return total
    },
  })
}
