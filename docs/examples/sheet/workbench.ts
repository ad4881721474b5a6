// An item that is being typed.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { tryTotals } from '../totals.js'
import { Cell, modifiers, type Breakdown, type Modifiers, type Stat } from './stats.js'

export type Cells = EM.Enumap<typeof Stat, string>

export interface Trial {
  readonly breakdown: E.Either<string, Breakdown>
  /** What is wrong with each cell, or nothing. */
  readonly faults: Cells
}

/** Puts on one cell after another. One that cannot be read or totalled is left off, so the rest still show. */
export const tryOn = (cells: Cells, explainWith: (item: Modifiers) => Breakdown): Trial => {
  let item = modifiers({})
  let breakdown = tryTotals(() => explainWith(item))
  const faults = pipe(
    cells,
    EM.mapWithIndex((key, text) => {
      const cell = Cell.decode(text)
      if (E.isLeft(cell)) return cell.left[0].message
      if (E.isLeft(breakdown)) return ''
      const next = pipe(item, EM.set(key, Mod.tag({ source: 'Workbench' })(cell.right)))
      const tried = tryTotals(() => explainWith(next))
      if (E.isLeft(tried)) return tried.left
      item = next
      breakdown = tried
      return ''
    }),
  )
  return { breakdown, faults }
}
