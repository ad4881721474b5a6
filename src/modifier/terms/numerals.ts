/** The pattern, with each `<sign>` standing for a plus or a minus. Word processors turn a minus into a dash. */
export const withSigns = (pattern: RegExp): RegExp =>
  new RegExp(pattern.source.replaceAll('<sign>', '[-+−–]'), pattern.flags)
