// Finds the table in a CSV file as a spreadsheet, or a designer's hand, has left it.
import * as E from 'fp-ts/lib/Either.js'
import Papa from 'papaparse'
import type { Read } from './faults.js'

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number
  readonly cells: ReadonlyArray<string>
}

export interface Table {
  readonly delimiter: string
  readonly header: Row
  readonly rows: ReadonlyArray<Row>
  /** How many cells each row should have. */
  readonly width: number
}

export const isBlank = (cell: string): boolean => cell.trim() === ''

/** Excel's way to name the delimiter. It is no row of the sheet. */
const SEP_LINE = /^"?sep=(.)"?[,;\t|]*\n/i

// Cells and titles hold commas and semicolons too, so only the header shows which one is the delimiter.
const delimiterIn = (text: string): string => {
  const [, before, after] = /(?:^|([,;\t|]))[ "]*name[ "]*(?:([,;\t|])|$)/im.exec(text) ?? []
  return [after, before, /[,;\t|]/.exec(text)?.[0]].find(Boolean) ?? ','
}

/**
 * Empty columns at the end may be in the header alone, or in the rows alone. The rows must then agree, because one row
 * with more cells has a comma outside quotes, which would move every later cell to the wrong stat.
 */
const widthOf = (header: Row, rows: ReadonlyArray<Row>): number => {
  const width = rows.at(0)?.cells.length ?? 0
  const agree = rows.length > 1 ? rows.every(({ cells }) => cells.length === width) : width < header.cells.length
  return agree && header.cells.slice(width).every(isBlank) ? width : header.cells.length
}

/** Two stray quotes in one column make one cell of the end of a row, the rows between, and the start of another row. */
export const joinsRows = ({ cells }: Row, position: number, delimiter: string): boolean => {
  const widths = (cells[position] ?? '').split('\n').map((line) => line.split(delimiter).length)
  return widths.length > 1 && (widths[0] ?? 0) >= cells.length - position && widths.at(-1) === position + 1
}

/** The header is the first row with a cell "name". Above it there may be titles. */
export const tableIn = (file: string): Read<Table> => {
  const whole = file.replace(/\r\n?/g, '\n')
  const text = whole.replace(SEP_LINE, '')
  const delimiter = SEP_LINE.exec(whole)?.[1] ?? delimiterIn(text)
  const { data, errors } = Papa.parse<Array<string>>(text, { delimiter })
  if (errors.length > 0) return E.left(errors.map(({ row = 0, message }) => `row ${row + 1}: ${message}`))
  const filled = data.map((cells, index) => ({ number: index + 1, cells })).filter(({ cells }) => !cells.every(isBlank))
  const start = Math.max(
    0,
    filled.findIndex(({ cells }) => cells.some((cell) => /^\s*name\s*$/i.test(cell))),
  )
  const [header, rows] = [filled.at(start), filled.slice(start + 1)]
  if (!header) return E.left(['the file is empty'])
  // Sorting a sheet can put items above the header.
  const stray = filled
    .slice(0, start)
    .find(({ cells }) => cells.length === header.cells.length && cells.filter((cell) => !isBlank(cell)).length > 1)
  if (stray) return E.left([`row ${stray.number}: only a title, in one cell, may stand above the header`])
  return E.right({ delimiter, header, rows, width: widthOf(header, rows) })
}
