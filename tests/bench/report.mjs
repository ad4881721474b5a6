export const median = (numbers) => {
  const sorted = numbers.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export const ratios = (above, below) => above.map((time, round) => time / below[round])

const figure = (n) => (n < 9.95 ? n.toPrecision(2) : n.toFixed())

export const spread = (numbers) =>
  `${figure(median(numbers))} (${figure(Math.min(...numbers))}–${figure(Math.max(...numbers))})`

export const duration = (ns) =>
  ns < 1e3 ? `${figure(ns)} ns` : ns < 1e6 ? `${figure(ns / 1e3)} µs` : `${figure(ns / 1e6)} ms`

export const table = (title, header, rows) => {
  if (rows.length === 0) return
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => String(row[column]).length)))
  const line = (row) => `| ${row.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`
  console.log(
    ['', `### ${title}`, '', ...[header, widths.map((width) => '-'.repeat(width)), ...rows].map(line)].join('\n'),
  )
}
