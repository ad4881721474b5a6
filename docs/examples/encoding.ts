// Reads a text file as editors and spreadsheets save it: UTF-8, UTF-16 or Windows-1252.
import * as O from 'fp-ts/lib/Option.js'

// Streaming avoids a shortcut in some Node releases that reads Windows-1252 as Latin-1.
const decode = (encoding: string, bytes: Uint8Array): string => {
  const decoder = new TextDecoder(encoding, { fatal: true })
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

/** Nothing marks a code page, so Windows-1252 is a guess. `onGuess` gets such a text, to warn of it or to throw. */
export const toText = (bytes: Uint8Array, onGuess: (text: string) => void): string => {
  // JSON and a CSV header start with an ASCII character, so UTF-16 shows in its zero byte even without a byte-order mark.
  const [first, second] = bytes
  if (bytes.length > 3 && new DataView(bytes.buffer, bytes.byteOffset).getUint16(first === 0 ? 0 : 2) === 0) {
    throw new Error('this is UTF-32 or not text; save it as UTF-8')
  }
  if (first === 0xff || second === 0) return decode('utf-16le', bytes)
  if (first === 0xfe || first === 0) return decode('utf-16be', bytes)
  const utf8 = O.tryCatch(() => decode('utf-8', bytes))
  if (O.isSome(utf8)) return utf8.value
  // Text that is mostly UTF-8 is damaged UTF-8: read as Windows-1252, its accents would be garbled.
  const accents = new TextDecoder('utf-8').decode(bytes).match(/\P{ASCII}/gu) ?? []
  if (first === 0xef || accents.filter((accent) => accent === '\uFFFD').length * 2 <= accents.length) {
    throw new Error('it mixes UTF-8 with another encoding; save it as UTF-8')
  }
  const text = decode('windows-1252', bytes)
  onGuess(text)
  return text
}
