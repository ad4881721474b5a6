// Reads items from a CSV file. Each row has an item's name, and its effects: in one column, or in one for each stat.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { toText } from '../encoding.js'
import { TYPES } from '../game.js'
import { cellReader } from './cell.js'
import { positionsIn, type Positions } from './header.js'
import { itemNames, Stat, type Modifiers } from './stats.js'
import { isBlank, tableIn, type Read, type Row, type Table } from './table.js'

export interface Entry {
  readonly name: string
  readonly modifiers: Modifiers
  readonly warnings: ReadonlyArray<string>
}

type EffectsReader = (row: Row) => Read<Omit<Entry, 'name'>>

// Read as Windows-1252, other scripts come out as runs of accented letters.
const assertWestern = (text: string): void => {
  if (/\P{ASCII}{4}/u.test(text)) throw new Error('it is in a code page other than Windows-1252; save it as UTF-8')
}

const cellAt = ({ cells }: Row, position: number): string => cells[position] ?? ''

/** A file has one decimal mark. It is a comma only if the delimiter is no comma, and no number has a point. */
const decimalMarkOf = ({ delimiter, rows }: Table, positions: Positions): '.' | ',' => {
  const columns = [positions.effects, ...Stat.keys.map((key) => positions[key])]
  const hasPoint = (row: Row): boolean => columns.some((position) => /\d\.\d/.test(cellAt(row, position)))
  return delimiter === ',' || rows.some(hasPoint) ? '.' : ','
}

const effectsReader = (positions: Positions, decimal: '.' | ','): EffectsReader => {
  const Item = Mod.itemDecoder(Stat, { ...itemNames, types: TYPES, decimal })
  const readCell = cellReader(decimal)
  return (row) => {
    const at = (column: string, message: string): string => `row ${row.number}, column ${column}: ${message}`
    const item = Item.decode(cellAt(row, positions.effects))
    const results = EM.makeBy(Stat, (key) => readCell(cellAt(row, positions[key])))
    const cells = EM.sequence(E.Applicative)(results)
    if (E.isLeft(item) || E.isLeft(cells)) {
      return E.left([
        ...(E.isLeft(item) ? item.left.map(({ message }) => at('effects', message)) : []),
        ...EM.entries(results).flatMap(([key, cell]) => (E.isLeft(cell) ? [at(key, cell.left)] : [])),
      ])
    }
    return E.right({
      modifiers: pipe(
        item.right,
        EM.zipWith(cells.right, (effects, cell) => Mod.Monoid.concat(effects, cell.modifier)),
      ),
      warnings: EM.entries(cells.right).flatMap(([key, { warning }]) => (warning ? [at(key, warning)] : [])),
    })
  }
}

const entryIn = (row: Row, { header, width }: Table, positions: Positions, readEffects: EffectsReader): Read<Entry> => {
  const { number, cells } = row
  if (cells.length !== width) return E.left([`row ${number}: expected ${width} cells, got ${cells.length}`])
  const stray = cells.findIndex((cell, position) => !isBlank(cell) && isBlank(cellAt(header, position)))
  if (stray >= 0) return E.left([`row ${number}, column ${stray + 1}: this column has no title`])
  const name = cells[positions.name].trim()
  if (name === '') return E.left([`row ${number}, column name: expected a name`])
  return pipe(
    readEffects(row),
    E.map((effects) => ({ name, ...effects })),
  )
}

const entriesIn = (table: Table, positions: Positions): Read<ReadonlyArray<Entry>> => {
  const readEffects = effectsReader(positions, decimalMarkOf(table, positions))
  const entries = new Map<string, Entry>()
  const faults: Array<string> = []
  for (const row of table.rows) {
    const entry = entryIn(row, table, positions, readEffects)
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
