// An item that is being typed.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { tryTotals } from '../totals.js'
import { cellDecoder, checkItems, modifiers, type Breakdown, type Modifiers, type Stat } from './stats.js'

export type Cells = EM.Enumap<typeof Stat, string>

export interface Trial {
  readonly breakdown: E.Either<string, Breakdown>
  /** What is wrong with each cell, or nothing. */
  readonly faults: Cells
}

const Cell = cellDecoder('.')

/**
 * Puts on one cell after another. One that cannot be read or totalled is left off, so the rest still show. One that
 * would close a cycle with some of `gear` that is not worn stays on, and gets the fault.
 */
export const tryOn = (
  cells: Cells,
  gear: ReadonlyArray<Modifiers>,
  explainWith: (item: Modifiers) => Breakdown,
): Trial => {
  let item = modifiers({})
  let breakdown = tryTotals(() => explainWith(item))
  const messagesWith = (tried: Modifiers): Array<string> => checkItems([...gear, tried]).map(({ message }) => message)
  const faults = pipe(
    cells,
    EM.mapWithIndex((key, text) => {
      const cell = Cell.decode(text)
      if (E.isLeft(cell)) return cell.left[0].message
      if (E.isLeft(breakdown)) return ''
      const next = pipe(item, EM.set(key, Mod.tag({ source: 'Workbench' })(cell.right)))
      const tried = tryTotals(() => explainWith(next))
      if (E.isLeft(tried)) return tried.left
      const before = messagesWith(item)
      item = next
      breakdown = tried
      return messagesWith(next).find((message) => !before.includes(message)) ?? ''
    }),
  )
  return { breakdown, faults }
}
