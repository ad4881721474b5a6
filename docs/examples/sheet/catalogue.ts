// Reads items from a CSV file: a row for each item, and a column for its name and for any of the stats.
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import Papa from 'papaparse'
import { toText } from '../encoding.js'
import { Item, Stat, type Modifiers } from './stats.js'

export interface Entry {
  readonly name: string
  readonly modifiers: Modifiers
}

type Read<A> = E.Either<ReadonlyArray<string>, A>

interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number
  readonly cells: ReadonlyArray<string>
}

const Column = EM.schema(['name', ...Stat.names])
type Positions = EM.Enumap<typeof Column, number>

const ABSENT = -1
const Header = decoder(Column, (u): u is number => typeof u === 'number', { fallback: ABSENT })

const isBlank = (cell: string): boolean => cell.trim() === ''

// Read as Windows-1252, other scripts come out as runs of accented letters.
const isWestern = (text: string): boolean => !/\P{ASCII}{4}/u.test(text)

const rowsIn = (text: string): Read<ReadonlyArray<Row>> => {
  // Cells hold commas and semicolons too, so only the header can tell which one parts them.
  const delimiter = /[,;\t|]/.exec(text)?.[0] ?? ','
  const { data, errors } = Papa.parse<Array<string>>(text.replace(/\r\n?/g, '\n'), { delimiter })
  if (errors.length > 0) return E.left(errors.map(({ row = 0, message }) => `row ${row + 1}: ${message}`))
  return E.right(
    data.map((cells, index) => ({ number: index + 1, cells })).filter(({ cells }) => !cells.every(isBlank)),
  )
}

const positionsIn = ({ number, cells }: Row): Read<Positions> => {
  const titles = cells.flatMap((title, position) => (isBlank(title) ? [] : [[title, position] as const]))
  const twice = titles.find(([title, position]) => cells.indexOf(title) < position)
  if (twice) return E.left([`row ${number}: the column "${twice[0]}" is given twice`])
  return pipe(
    Header.decode(Object.fromEntries(titles)),
    E.mapLeft((faults) => faults.map(({ message }) => `row ${number}, the header: ${message}`)),
    E.filterOrElseW(
      ({ name }) => name !== ABSENT,
      () => [`row ${number}, the header: expected a column "name"`],
    ),
  )
}

const entryIn = ({ number, cells }: Row, header: Row, positions: Positions): Read<Entry> => {
  // A comma outside quotes would move every later cell to the wrong stat.
  if (cells.length !== header.cells.length) {
    return E.left([`row ${number}: expected ${header.cells.length} cells, got ${cells.length}`])
  }
  const stray = cells.findIndex((cell, position) => !isBlank(cell) && isBlank(header.cells[position]))
  if (stray >= 0) return E.left([`row ${number}, column ${stray + 1}: this column has no title`])
  const name = cells[positions.name].trim()
  if (name === '') return E.left([`row ${number}, column name: expected a name`])
  return pipe(
    Item.decode(EM.makeBy(Stat, (key) => cells[positions[key]] ?? '')),
    E.bimap(
      (faults) => faults.map(({ path, message }) => `row ${number}, column ${String(path[0])}: ${message}`),
      (modifiers) => ({ name, modifiers }),
    ),
  )
}

const entriesIn = (header: Row, positions: Positions, rows: ReadonlyArray<Row>): Read<ReadonlyArray<Entry>> => {
  const entries = new Map<string, Entry>()
  const faults: Array<string> = []
  for (const row of rows) {
    const entry = entryIn(row, header, positions)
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
      () => toText(bytes, isWestern),
      (error) => [E.toError(error).message],
    ),
    E.flatMap(rowsIn),
    E.filterOrElseW(
      (rows) => rows.length > 0,
      () => ['the file is empty'],
    ),
    E.flatMap(([header, ...rows]) => E.flatMap(positionsIn(header), (positions) => entriesIn(header, positions, rows))),
  )
