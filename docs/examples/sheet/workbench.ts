// An item that is being typed, with one effect on each line.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { tryTotals } from '../totals.js'
import { forPlayers } from './advice.js'
import { itemNames, Stat, type Breakdowns, type Modifiers } from './stats.js'

/** A line that does not count. */
export interface LeftOut {
  readonly number: number
  readonly text: string
  readonly cause: string
  /** The stats that it would change. It is empty if the line could not be read. */
  readonly stats: ReadonlyArray<EM.KeyOf<typeof Stat>>
}

export interface Trial {
  readonly breakdowns: E.Either<string, Breakdowns>
  readonly leftOut: ReadonlyArray<LeftOut>
}

export const SOURCE = 'Workbench'

/** Each line is tried with a total of its own, so very many would make typing slow. */
const MAX_LINES = 500

const statsOf = EM.keysWhere((modifier: Mod.Modifier) => Mod.terms(modifier).length > 0)

/** Adds one line after another. A line that cannot be read or totalled is left out, and the other lines count. */
export const tryOn = (
  workbench: string,
  types: ReadonlyArray<string>,
  totalWith: (items: ReadonlyArray<Modifiers>) => Breakdowns,
): Trial => {
  const { decode } = Mod.itemDecoder(Stat, { ...itemNames, types })
  const counted: Array<Modifiers> = []
  const leftOut: Array<LeftOut> = []
  let breakdowns = tryTotals(() => totalWith([]))
  for (const [index, text] of workbench.split('\n').entries()) {
    if (text.trim() === '') continue
    const leaveOut = (cause: string, stats: LeftOut['stats'] = []): void => {
      leftOut.push({ number: index + 1, text, cause: forPlayers(cause), stats })
    }
    if (index >= MAX_LINES) {
      leaveOut(`only the first ${MAX_LINES} lines are read`)
      break
    }
    const read = decode(text)
    if (E.isLeft(read)) leaveOut(read.left[0].message)
    // If the gear alone has no totals, no line is to blame.
    else if (E.isRight(breakdowns)) {
      const item = pipe(read.right, EM.map(Mod.tag({ source: SOURCE })))
      const tried = tryTotals(() => totalWith([...counted, item]))
      if (E.isLeft(tried)) leaveOut(tried.left, statsOf(item))
      else {
        counted.push(item)
        breakdowns = tried
      }
    }
  }
  return { breakdowns, leftOut }
}
