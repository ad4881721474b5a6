// Reads items from a CSV file: a row for each item, and a column for its name and for any of the stats.
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { toText } from '../encoding.js'
import { cellReader, type CellReader } from './cell.js'
import { Stat, type Modifiers } from './stats.js'
import { isBlank, tableIn, type Read, type Row, type Table } from './table.js'

export interface Entry {
  readonly name: string
  readonly modifiers: Modifiers
  readonly warnings: ReadonlyArray<string>
}

const Column = EM.schema(['name', ...Stat.names])
type Positions = EM.Enumap<typeof Column, number>

const ABSENT = -1
const Header = decoder(Column, (u): u is number => typeof u === 'number', { fallback: ABSENT })

const isNotes = (title: string): boolean => title.trimStart().startsWith('#')

// Read as Windows-1252, other scripts come out as runs of accented letters.
const assertWestern = (text: string): void => {
  if (/\P{ASCII}{4}/u.test(text)) throw new Error('it is in a code page other than Windows-1252; save it as UTF-8')
}

const positionsIn = ({ number, cells }: Row): Read<Positions> => {
  const titles = cells.flatMap((title, position) =>
    isBlank(title) || isNotes(title) ? [] : [[title, position] as const],
  )
  const twice = titles.find(([title, position]) => cells.indexOf(title) < position)
  if (twice) return E.left([`row ${number}: the column "${twice[0]}" is given twice`])
  const advice = (message: string): string =>
    /^unknown key "[^"]*"$/.test(message) ? '; if it holds notes, put # before its title' : ''
  return pipe(
    Header.decode(Object.fromEntries(titles)),
    E.mapLeft((faults) => faults.map(({ message }) => `row ${number}, the header: ${message}${advice(message)}`)),
    E.filterOrElseW(
      ({ name }) => name !== ABSENT,
      () => [`row ${number}, the header: expected a column "name"`],
    ),
  )
}

const statCells = ({ cells }: Row, positions: Positions) => EM.makeBy(Stat, (key) => cells[positions[key]] ?? '')

/** A file has one decimal mark. It is a comma only if the delimiter is no comma, and no number has a point. */
const decimalMarkOf = ({ delimiter, rows }: Table, positions: Positions): '.' | ',' =>
  delimiter === ',' ||
  rows.some((row) =>
    pipe(
      statCells(row, positions),
      EM.some((cell) => /\d\.\d/.test(cell)),
    ),
  )
    ? '.'
    : ','

const entryIn = (row: Row, { header, width }: Table, positions: Positions, readCell: CellReader): Read<Entry> => {
  const { number, cells } = row
  if (cells.length !== width) return E.left([`row ${number}: expected ${width} cells, got ${cells.length}`])
  const stray = cells.findIndex((cell, position) => !isBlank(cell) && isBlank(header.cells.at(position) ?? ''))
  if (stray >= 0) return E.left([`row ${number}, column ${stray + 1}: this column has no title`])
  const name = cells[positions.name].trim()
  if (name === '') return E.left([`row ${number}, column name: expected a name`])
  const results = pipe(statCells(row, positions), EM.map(readCell))
  const inColumns = (messages: EM.Enumap<typeof Stat, string>): Array<string> =>
    EM.entries(messages).flatMap(([key, message]) => (message ? [`row ${number}, column ${key}: ${message}`] : []))
  return pipe(
    EM.sequence(E.Applicative)(results),
    E.bimap(
      () =>
        pipe(
          results,
          EM.map((result) => (E.isLeft(result) ? result.left : '')),
          inColumns,
        ),
      (read) => ({
        name,
        modifiers: pipe(
          read,
          EM.map((cell) => cell.modifier),
        ),
        warnings: pipe(
          read,
          EM.map((cell) => cell.warning),
          inColumns,
        ),
      }),
    ),
  )
}

const entriesIn = (table: Table, positions: Positions): Read<ReadonlyArray<Entry>> => {
  const readCell = cellReader(decimalMarkOf(table, positions))
  const entries = new Map<string, Entry>()
  const faults: Array<string> = []
  for (const row of table.rows) {
    const entry = entryIn(row, table, positions, readCell)
    if (E.isLeft(entry)) faults.push(...entry.left)
    else if (entries.has(entry.right.name)) faults.push(`row ${row.number}: "${entry.right.name}" is listed twice`)
    else entries.set(entry.right.name, entry.right)
  }
  return faults.length > 0 ? E.left(faults) : E.right([...entries.values()])
}

/** The items of a file, or everything that is wrong with it, by row and column. */
export const readCatalogue = (bytes: Uint8Array): Read<ReadonlyArray<Entry>> =>
  pipe(
    E.tryCatch(
      () => toText(bytes, assertWestern),
      (error) => [E.toError(error).message],
    ),
    E.flatMap(tableIn),
    E.flatMap((table) => E.flatMap(positionsIn(table.header), (positions) => entriesIn(table, positions))),
  )
