import * as E from 'fp-ts/lib/Either.js'
import { printParseErrorCode, visit } from 'jsonc-parser'
import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'

// Streaming avoids a shortcut in some Node releases that reads Windows-1252 as Latin-1.
const decode = (encoding: string, bytes: Uint8Array): string => {
  const decoder = new TextDecoder(encoding, { fatal: true })
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

const toText = (bytes: Uint8Array): string => {
  // JSON starts with an ASCII character, so UTF-16 shows in its zero byte even without a byte-order mark.
  const [first, second] = bytes
  if (bytes.length > 3 && new DataView(bytes.buffer, bytes.byteOffset).getUint16(first === 0 ? 0 : 2) === 0) {
    throw new Error('this is UTF-32 or not text; save it as UTF-8')
  }
  if (first === 0xff || second === 0) return decode('utf-16le', bytes)
  if (first === 0xfe || first === 0) return decode('utf-16be', bytes)
  if (isUtf8(bytes)) return decode('utf-8', bytes)
  // Text that is mostly UTF-8 is damaged UTF-8: read as Windows-1252, its accents would be garbled.
  const accents = new TextDecoder('utf-8').decode(bytes).match(/\P{ASCII}/gu) ?? []
  if (first === 0xef || accents.filter((accent) => accent === '\uFFFD').length * 2 <= accents.length) {
    throw new Error('it mixes UTF-8 with another encoding; save it as UTF-8')
  }
  return decode('windows-1252', bytes)
}

/** `JSON.parse` gives no line for a fault, and silently keeps the last of two fields with one name. */
const checkSyntax = (text: string): void => {
  const seen: Array<Set<string>> = []
  visit(
    text,
    {
      onObjectBegin: () => void seen.push(new Set()),
      onObjectEnd: () => void seen.pop(),
      onObjectProperty: (name, _offset, _length, line, _column, path) => {
        const fields = seen[seen.length - 1]
        if (fields.has(name)) throw new Error(`line ${line + 1}: ${[...path(), name].join('.')} is given twice`)
        fields.add(name)
      },
      onError: (code, _offset, _length, line, column) => {
        const problem = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
        throw new Error(`line ${line + 1}, column ${column + 1}: broken JSON (${problem})`)
      },
    },
    { disallowComments: true },
  )
}

export const readJson = (path: string): E.Either<string, unknown> =>
  E.tryCatch(
    () => {
      const text = toText(readFileSync(path))
      if (text.trim() === '') throw new Error('the file is empty')
      checkSyntax(text)
      return JSON.parse(text) as unknown
    },
    (error) => E.toError(error).message.replace(/^E[A-Z]+: ([^,]+).*/s, 'cannot read the file: $1'),
  )
