// What separates the terms of a modifier's text, and the effects of an item's.
const LINE_BREAKS = '\n\r\u2028\u2029'

/** A pattern for one separator, or for one of the `others`. */
export const separatorOr = (others: string, flags: string): RegExp => new RegExp(`[,;${LINE_BREAKS}${others}]`, flags)

const spacesInLine = (): RegExp => new RegExp(`[^\\S${LINE_BREAKS}]*`, 'y')

export const SEPARATOR = /* @__PURE__ */ separatorOr('', 'y')

/** Any spaces but a line break. */
export const SPACES = /* @__PURE__ */ spacesInLine()

/** Such a comma separates nothing. It is a decimal mark, or a fault. */
export const COMMA_IN_NUMBER = /\d,\d/

export const isCommaInNumber = (text: string, position: number): boolean =>
  position > 0 && COMMA_IN_NUMBER.test(text.slice(position - 1, position + 2))
