import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './process'

/** The `[name, signature]` of each value on a page of the API reference, which `npm run docs` keeps up to date. */
export const signaturesOn = (page: string) =>
  Array.from(readFileSync(join(root, `docs/api/${page}.md`), 'utf8').matchAll(/^### (\w+)\n\n`(.+)`<br>$/gm), (match) =>
    match.slice(1),
  )
