// Prints the figures of several whole runs as Markdown tables.

const figure = (n) => (n < 0.0995 ? n.toFixed(3) : n < 1.995 ? n.toFixed(2) : n < 9.95 ? n.toFixed(1) : n.toFixed())

/** A figure counts only if the runs agree within a fifth. It is then the one that is worse for enumap. */
const agreed = (figures, isCost) => {
  const [low, high] = [Math.min(...figures), Math.max(...figures)]
  return high <= 1.2 * low ? figure(isCost ? high : low) : `disagree: ${figures.map(figure).join(', ')}`
}

const printTable = (title, rows) => {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)))
  const lines = rows
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
  console.log(['', `### ${title}`, '', ...lines].join('\n'))
}

/** `cells` are `{ table, row, column, value, isCost }`, with one for each run. */
export const printTables = (cells) => {
  const distinct = (list, field) => [...new Set(list.map((cell) => cell[field]))]
  for (const table of distinct(cells, 'table')) {
    const own = cells.filter((cell) => cell.table === table)
    const columns = distinct(own, 'column')
    const text = (row, column) => {
      const runs = own.filter((cell) => cell.row === row && cell.column === column)
      return runs.length === 0
        ? ''
        : agreed(
            runs.map(({ value }) => value),
            runs[0].isCost,
          )
    }
    const rows = distinct(own, 'row').map((row) => [row, ...columns.map((column) => text(row, column))])
    printTable(table, [['Work', ...columns], ...rows])
  }
}
