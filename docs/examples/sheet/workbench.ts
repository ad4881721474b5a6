// An item that is being typed.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { tryTotals } from '../totals.js'
import { forPlayers } from './advice.js'
import { fieldReader } from './field.js'
import type { Gear } from './gear.js'
import { checkItems, modifiers, type Breakdowns, type Modifiers, type Stat } from './stats.js'

export type Cells = EM.Enumap<typeof Stat, string>

/** What to show beside a cell. The text is empty if all is well. */
export interface Remark {
  readonly text: string
  /** The cell is left out of the totals. */
  readonly isFault: boolean
}

export interface Trial {
  readonly breakdowns: E.Either<string, Breakdowns>
  readonly remarks: EM.Enumap<typeof Stat, Remark>
}

const fault = (text: string): Remark => ({ text: `Left out: ${forPlayers(text)}`, isFault: true })
const warning = (text: string): Remark => ({
  text: text && `Counted, with a warning: ${forPlayers(text)}`,
  isFault: false,
})

const cyclesWith = (gear: ReadonlyArray<Gear>, tried: Modifiers): Array<string> =>
  checkItems([...gear.map((item) => item.modifiers), tried]).map(({ message }) => message)

/** Says when a cycle would form. An item is a part of it if the cycle goes away without that item. */
const cycleWarning = (cycle: string, gear: ReadonlyArray<Gear>, tried: Modifiers): string => {
  const isPart = (item: Gear): boolean =>
    !cyclesWith(
      gear.filter((other) => other !== item),
      tried,
    ).includes(cycle)
  const unworn = gear.filter((item) => !item.worn && isPart(item)).map(({ name }) => name)
  if (unworn.length === 0) return `if all their conditions hold, ${cycle}`
  return `with ${unworn.join(' and ')}, which ${unworn.length > 1 ? 'are' : 'is'} not worn now, ${cycle}`
}

/**
 * Adds one cell after another. A cell that cannot be read or totalled is left out, so the rest still show. A cell that
 * could form a cycle later stays in, with a warning.
 */
export const tryOn = (cells: Cells, gear: ReadonlyArray<Gear>, totalWith: (item: Modifiers) => Breakdowns): Trial => {
  const readField = fieldReader(gear.map((item) => item.modifiers))
  let item = modifiers({})
  let breakdowns = tryTotals(() => totalWith(item))
  let cycles = cyclesWith(gear, item)
  const remarks = pipe(
    cells,
    EM.mapWithIndex((key, text) => {
      const cell = readField(key, text)
      if (E.isLeft(cell)) return fault(cell.left)
      if (E.isLeft(breakdowns) || text === '') return warning(cell.right.warning)
      const next = pipe(item, EM.set(key, Mod.tag({ source: 'Workbench' })(cell.right.modifier)))
      const tried = tryTotals(() => totalWith(next))
      if (E.isLeft(tried)) return fault(tried.left)
      const before = cycles
      item = next
      breakdowns = tried
      cycles = cyclesWith(gear, next)
      const cycle = cycles.find((message) => !before.includes(message))
      return warning(cycle ? cycleWarning(cycle, gear, next) : cell.right.warning)
    }),
  )
  return { breakdowns, remarks }
}
