/** A message may quote a damaged file, so its parts are cut to a length that fits a screen. */
export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text
