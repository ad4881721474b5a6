// Finds the columns of a table by their titles.
import * as EM from 'enumap'
import { decoder, type Fault } from 'enumap/Decoder'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Read } from './faults.js'
import { isBlank, type Row } from './table.js'

/** The position of each column. No row has a cell at the position of an absent column. */
export type Positions = Readonly<Record<string, number>>

export const ABSENT = -1

const isNotes = (title: string): boolean => title.trimStart().startsWith('#')

/** `aliases` has other titles for some of the `columns`. */
export const headerReader = (
  columns: ReadonlyArray<string>,
  aliases: Readonly<Record<string, string>>,
): ((header: Row) => Read<Positions>) => {
  const Header = decoder(EM.schema(columns), (u): u is number => typeof u === 'number', { fallback: ABSENT, aliases })
  return ({ number, cells }) => {
    const titles = new Map<string, number>()
    for (const [position, title] of cells.entries()) {
      if (titles.has(title)) return E.left([`row ${number}: the column "${title}" is given twice`])
      if (!isBlank(title) && !isNotes(title)) titles.set(title, position)
    }
    const explain = ({ path, message }: Fault): string => {
      const position = titles.get(String(path[0]))
      if (position === undefined) return `row ${number}, the header: ${message}`
      return `row ${number}, column ${position + 1}: ${message} (for a column of notes, put # before the title)`
    }
    return pipe(
      Header.decode(Object.fromEntries(titles)),
      E.bimap((faults) => faults.map(explain), EM.toRecord),
      E.filterOrElseW(
        ({ name }) => name !== ABSENT,
        () => [`row ${number}, the header: expected a column "name"`],
      ),
    )
  }
}
