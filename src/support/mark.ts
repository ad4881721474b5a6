// Through these symbols, the CommonJS and ESM builds in one program share their schemas and enumaps. A release that
// changes what one of them holds must rename all three, or the release that loads first would decide how both behave.

/** On an enumap's prototype: its layout. */
export const LAYOUT = /* @__PURE__ */ Symbol.for('enumap.v4.layout')

/** On a schema: its lookup table. */
export const TABLE = /* @__PURE__ */ Symbol.for('enumap.v4.table')

/** On the global object: the registry of schemas. */
export const REGISTRY = /* @__PURE__ */ Symbol.for('enumap.v4.registry')
