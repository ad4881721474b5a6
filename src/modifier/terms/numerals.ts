// How a number is written, both in a modifier's text and in a stored comparison.

const PARTS: Readonly<Record<string, RegExp>> = {
  // Word processors turn a minus into a dash.
  minus: /[-−–]/,
  sign: /\+|<minus>/,
  dash: /<minus>|—/,
  times: /[x×]/,
  fraction: /(\d+)<gap>\/<gap>(\d+)/,
  digits: /\d+(?:\.\d*)?|\.\d+/,
  exponent: /e[-+]?\d+/,
}

const expand = (source: string, gap: RegExp): string =>
  source.replace(/<([a-z]+)>/g, (_, part: string) => `(?:${expand((PARTS[part] ?? gap).source, gap)})`)

/** The pattern, with each part such as `<sign>` filled in. `gap` is what may stand beside a fraction's slash. */
export const withNumerals = (pattern: RegExp, gap = /[^\S\n\r]*/): RegExp =>
  new RegExp(expand(pattern.source, gap), pattern.flags)
