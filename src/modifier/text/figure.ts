// A number as it was typed. An item's text has more rules for those than a modifier's has.
import type { Cursor } from './cursor.js'

export interface Figure {
  readonly value: number
  readonly position: number
  /** With its sign, and without its `%`. */
  readonly typed: string
  readonly hasPercent: boolean
}

/** The tag that a number goes into, or `bound` for a comparison's. */
export type Use = 'every' | 'limit' | 'until' | 'stage' | 'bound'

/** What the item decoder adds to the clauses. Each function gives the problem, if there is one. */
export interface ItemRules {
  /** `name` is the stat or the fact that the number measures. */
  readonly number: (figure: Figure, use: Use, name: string | undefined) => string | undefined
  /** Gets all that follows `per`, if that starts with a number. */
  readonly count: (typed: string) => string | undefined
}

export const hasSign = ({ typed }: Figure): boolean => !/^[\d.]/.test(typed)

export const hasMinus = (figure: Figure): boolean => hasSign(figure) && !figure.typed.startsWith('+')

const PERCENT_SIGN = /%/y

export const readFigure = (cursor: Cursor, takesPercent: boolean, what = 'a number'): Figure => {
  const { position } = cursor
  const value = cursor.number(what)
  const typed = cursor.since(position)
  return { value, position, typed, hasPercent: takesPercent && cursor.take(PERCENT_SIGN) !== null }
}

/** The figure's value. It throws if an item's rules do not allow the figure here. */
export const checkFigure = (
  cursor: Cursor,
  itemRules: ItemRules | undefined,
  figure: Figure,
  use: Use,
  name?: string,
): number => {
  const problem = itemRules?.number(figure, use, name)
  if (problem) throw cursor.fault(problem, figure.position)
  return figure.value
}
