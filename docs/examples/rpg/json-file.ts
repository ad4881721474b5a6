import * as E from 'fp-ts/lib/Either.js'
import { printParseErrorCode, visit } from 'jsonc-parser'
import { readFileSync, statSync } from 'node:fs'
import { assertSize, toText } from '../files/utf8.js'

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
      assertSize(statSync(path).size)
      const text = toText(readFileSync(path))
      if (text.trim() === '') throw new Error('the file is empty')
      checkSyntax(text)
      return JSON.parse(text) as unknown
    },
    (error) => E.toError(error).message.replace(/^E[A-Z]+: ([^,]+).*/s, 'cannot read the file: $1'),
  )
