// Reads items from a CSV file. Each row has an item's name, and its effects: in one column, or in one for each stat.
// A game can copy this folder. It needs enumap, fp-ts and papaparse.
import * as EM from 'enumap'
import type { Decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import { MAX_FAULTS, type Read } from './faults.js'
import { ABSENT, headerReader, type Positions } from './header.js'
import { isBlank, joinsRows, tableIn, type Row, type Table } from './table.js'
import { toText } from './utf8.js'

export interface CatalogueOptions<S extends EM.Schema, Fact extends string, Column extends string> extends Omit<
  Mod.ItemDecoderOptions<S, Fact>,
  'unknownKeys'
> {
  /** Other columns to keep, such as `slot`. */
  readonly columns?: ReadonlyArray<Column>
}

export interface Entry<S extends EM.Schema, Column extends string> {
  readonly name: string
  /** Each term has the item's name as its source. */
  readonly modifiers: EM.Enumap<S, Mod.Modifier>
  /** The text in each of the other columns. It is empty if the file lacks that column. */
  readonly columns: Readonly<Record<Column, string>>
}

const cellAt = ({ cells }: Row, position = ABSENT): string => cells[position] ?? ''

/** A comma between digits that cannot mark thousands. */
const DECIMAL_COMMA = /\d,(?!\d{3}(?!\d))\d/

/** Where the decimal mark is a comma, spreadsheets use another delimiter. The numbers must show that mark, and no other. */
const hasDecimalComma = ({ delimiter, rows }: Table, positions: ReadonlyArray<number | undefined>): boolean => {
  const has = (mark: RegExp): boolean => rows.some((row) => positions.some((at) => mark.test(cellAt(row, at))))
  return delimiter !== ',' && has(DECIMAL_COMMA) && !has(/\d\.\d/)
}

const SUM = /^(?:(?:grand )?totals?|sum):?$/i

/** What is wrong with a row, apart from its effects. */
const problemIn = (row: Row, { header, rows, width }: Table, name: string): string | undefined => {
  const { number, cells } = row
  if (name.includes('\n')) return `row ${number}, column name: a name has no line break; look for a stray quote`
  if (cells.length === 1 && width > 1)
    return `row ${number}: expected ${width} cells, got only "${cellAt(row, 0).slice(0, 60)}"`
  if (cells.length !== width) return `row ${number}: expected ${width} cells, got ${cells.length}`
  const stray = cells.findIndex((cell, position) => !isBlank(cell) && isBlank(cellAt(header, position)))
  if (stray >= 0) return `row ${number}, column ${stray + 1}: this column has no title`
  if (row === rows.at(-1) && SUM.test(name))
    return `row ${number}: "${name}" may be a row of sums; delete it, or move it up if it is an item`
  return name === '' ? `row ${number}, column name: expected a name` : undefined
}

/** No decoder reads notes or kept columns, so rows that ended up there would be lost in silence. */
const joinedRowsIn = ({ delimiter, header, rows }: Table, checked: ReadonlyArray<number | undefined>): Array<string> =>
  [header, ...rows].flatMap((row) => {
    const position = row.cells.findIndex((_, at) => joinsRows(row, at, delimiter) && !checked.includes(at))
    const advice = 'delete the stray quote at its start, or, if it holds no row, its line breaks'
    return position < 0
      ? []
      : [`row ${row.number}, column ${position + 1}: this cell seems to hold other rows; ${advice}`]
  })

const effectsIn = <S extends EM.Schema>(
  row: Row,
  positions: Positions,
  schema: S,
  { decode }: Decoder<EM.Enumap<S, Mod.Modifier>>,
): Read<EM.Enumap<S, Mod.Modifier>> => {
  const byStat = Object.fromEntries(schema.names.map((stat) => [stat, cellAt(row, positions[stat])]))
  const results = [decode(cellAt(row, positions.effects)), decode(byStat)]
  const faults = RA.lefts(results).flat()
  if (faults.length === 0) return E.right(EM.concatAll(schema, Mod.Monoid)(RA.rights(results)))
  return E.left(
    faults.map(({ path, message }) => `row ${row.number}, column ${String(path.at(0) ?? 'effects')}: ${message}`),
  )
}

/** The aliases that stand for a stat, each with that stat's name. */
const statAliases = (schema: EM.Schema, aliases: Readonly<Record<string, unknown>> = {}): Record<string, string> => {
  const names = EM.fromTuple(schema)<string>(schema.names)
  const nameOf = (target: unknown): ReadonlyArray<string> => RA.fromOption(EM.lookup(target)(names))
  return Object.fromEntries(
    Object.entries(aliases).flatMap(([alias, target]) => nameOf(target).map((name) => [alias, name])),
  )
}

/** Makes a function that gives the items of a file, or up to 100 faults, each with its row and column. */
export const catalogueReader = <S extends EM.Schema, Fact extends string = never, const Column extends string = never>(
  schema: S,
  { columns = [], ...options }: CatalogueOptions<NoInfer<S>, Fact, Column>,
): ((bytes: Uint8Array) => Read<ReadonlyArray<Entry<S, Column>>>) => {
  const Item = Mod.itemDecoder(schema, options)
  const ItemWithComma = Mod.itemDecoder(schema, { ...options, decimal: options.decimal ?? ',' })
  const readHeader = headerReader(
    ['name', 'effects', ...columns, ...schema.names],
    statAliases(schema, options.aliases),
  )

  const entriesIn = (table: Table, positions: Positions): Read<ReadonlyArray<Entry<S, Column>>> => {
    const effectColumns = ['effects', ...schema.names].map((column) => positions[column])
    const decoder = hasDecimalComma(table, effectColumns) ? ItemWithComma : Item
    const entries = new Map<string, Entry<S, Column>>()
    const faults = joinedRowsIn(table, [positions.name, ...effectColumns])
    for (const row of table.rows) {
      if (faults.length >= MAX_FAULTS) break
      const textIn = (column: string): string => cellAt(row, positions[column]).trim()
      const name = textIn('name')
      const problem = problemIn(row, table, name)
      const effects = problem ? E.left([problem]) : effectsIn(row, positions, schema, decoder)
      if (E.isLeft(effects)) faults.push(...effects.left)
      else if (entries.has(name)) faults.push(`row ${row.number}: "${name}" is listed twice`)
      else {
        const kept = Object.fromEntries(columns.map((column) => [column, textIn(column)])) as Record<Column, string>
        entries.set(name, { name, modifiers: pipe(effects.right, EM.map(Mod.tag({ source: name }))), columns: kept })
      }
    }
    return faults.length > 0 ? E.left(faults) : E.right([...entries.values()])
  }

  return (bytes) =>
    pipe(
      E.tryCatch(
        () => toText(bytes),
        (error) => [E.toError(error).message],
      ),
      E.flatMap(tableIn),
      E.flatMap((table) => E.flatMap(readHeader(table.header), (positions) => entriesIn(table, positions))),
      E.mapLeft((faults) => faults.slice(0, MAX_FAULTS)),
    )
}
