// Writes the API reference from the outline and the doc comments. With --check it fails if a page is out of date.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { pages } from './outline.mjs'

const root = join(import.meta.dirname, '../..')
const entryOf = (page) => join(root, `src/${page.entry}.ts`)
const program = ts.createProgram(Object.values(pages).map(entryOf), { strict: true, module: ts.ModuleKind.Preserve })
const checker = program.getTypeChecker()

const textOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker))
const oneLine = (symbol) => textOf(symbol).replaceAll('\n', ' ')

const fieldsOf = (symbol) =>
  checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .filter(({ name }) => symbol.flags & ts.SymbolFlags.Interface && !name.startsWith('~'))
    .map((field) => `- \`${field.name}${field.flags & ts.SymbolFlags.Optional ? '?' : ''}\` ${oneLine(field)}`.trim())

const section = (name, signature, symbol) => {
  assert.ok(symbol, `${name} is in the outline, but is not exported`)
  const example = symbol.getJsDocTags(checker).find((tag) => tag.name === 'example')
  return [
    `### ${name}`,
    [signature && `\`${signature}\`<br>`, textOf(symbol)].filter(Boolean).join('\n'),
    signature ? '' : fieldsOf(symbol).join('\n'),
    example && `\`\`\`ts\n${ts.displayPartsToString(example.text)}\n\`\`\``,
  ]
}

const LEGEND = `In signatures, \`S\` is a schema, \`Key\` is one of its keys (as an argument, also its name), and \`V\` is the type of
the values.`

for (const [title, page] of Object.entries(pages)) {
  const source = program.getSourceFile(entryOf(page))
  const exported = new Map(
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(source))
      .map((alias) => [alias.name, checker.getAliasedSymbol(alias)]),
  )
  const groups = Object.entries(page.groups)
  const rest = [...exported].filter(([name]) => !groups.some(([, entries]) => name in entries))
  for (const [name, { flags }] of rest) assert.ok(flags & ts.SymbolFlags.Type, `${name} is missing from the outline`)
  const link = (name) => `[\`${name}\`](#${name.toLowerCase()})`

  const text = [
    `# ${title === 'enumap' ? title : `enumap/${title}`}`,
    /^\/\*\*([^]*?)\*\//
      .exec(source.text)[1]
      .replace(/^ \* ?/gm, '')
      .trim(),
    LEGEND,
    groups.map(([group, entries]) => `- **${group}:** ${Object.keys(entries).map(link).join(', ')}`).join('\n'),
    groups.map(([group, entries]) => [
      `## ${group}`,
      Object.entries(entries).map(([name, signature]) => section(name, signature, exported.get(name))),
    ]),
    rest.length > 0 && '## Supporting types',
    rest.map(([name, symbol]) => `- \`${name}\`: ${oneLine(symbol).replace(/(?<=\.) .*/, '')}`).join('\n'),
  ]
  const markdown = `${text.flat(Infinity).filter(Boolean).join('\n\n')}\n`
  const file = join(import.meta.dirname, `${title}.md`)
  if (process.argv.includes('--check'))
    assert.ok(readFileSync(file, 'utf8') === markdown, `run npm run docs: ${file} is out of date`)
  else writeFileSync(file, markdown)
}
