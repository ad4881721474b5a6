const MAX_BYTES = 5_000_000

export const assertSize = (bytes: number): void => {
  if (bytes > MAX_BYTES) throw new Error(`the file has ${bytes} bytes, and may have at most ${MAX_BYTES}`)
}

/** The text of a file. It throws unless the file is UTF-8. */
export const toText = (bytes: Uint8Array): string => {
  assertSize(bytes.length)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    throw new Error('the file is not UTF-8; save it as UTF-8')
  }
}
