/** The best of the rounds. A busy machine only adds time, often for longer than a round, which would skew a median. */
export const fastest = (times) => Math.min(...times)

export const ratio = (above, below) => fastest(above) / fastest(below)

const figure = (n) => (n < 9.95 ? n.toPrecision(2) : n.toFixed())

/** The ratio of two lists of times, with its range over single rounds. */
export const spread = (above, below) => {
  const byRound = above.map((time, round) => time / below[round])
  return `${figure(ratio(above, below))} (${figure(Math.min(...byRound))}–${figure(Math.max(...byRound))})`
}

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
