// An item that is being typed.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { tryTotals } from '../totals.js'
import { cellReader } from './cell.js'
import { checkItems, modifiers, type Breakdown, type Modifiers, type Stat } from './stats.js'

export type Cells = EM.Enumap<typeof Stat, string>

/** What to show beside a cell. The text is empty if all is well. */
export interface Remark {
  readonly text: string
  /** The cell is left out of the totals. */
  readonly isFault: boolean
}

export interface Trial {
  readonly breakdown: E.Either<string, Breakdown>
  readonly remarks: EM.Enumap<typeof Stat, Remark>
}

const readCell = cellReader('.')

const fault = (text: string): Remark => ({ text, isFault: true })
const warning = (text: string): Remark => ({ text: text && `warning: ${text}`, isFault: false })

/**
 * Adds one cell after another. A cell that cannot be read or totalled is left out, so the rest still show. A cell that
 * could form a cycle with `gear` that is not worn stays in, with a warning.
 */
export const tryOn = (
  cells: Cells,
  gear: ReadonlyArray<Modifiers>,
  explainWith: (item: Modifiers) => Breakdown,
): Trial => {
  const cyclesWith = (tried: Modifiers): Array<string> => checkItems([...gear, tried]).map(({ message }) => message)
  let item = modifiers({})
  let breakdown = tryTotals(() => explainWith(item))
  let cycles = cyclesWith(item)
  const remarks = pipe(
    cells,
    EM.mapWithIndex((key, text) => {
      const cell = readCell(text)
      if (E.isLeft(cell)) return fault(cell.left)
      if (E.isLeft(breakdown) || text === '') return warning(cell.right.warning)
      const next = pipe(item, EM.set(key, Mod.tag({ source: 'Workbench' })(cell.right.modifier)))
      const tried = tryTotals(() => explainWith(next))
      if (E.isLeft(tried)) return fault(tried.left)
      const before = cycles
      item = next
      breakdown = tried
      cycles = cyclesWith(next)
      return warning(cycles.find((message) => !before.includes(message)) ?? cell.right.warning)
    }),
  )
  return { breakdown, remarks }
}
