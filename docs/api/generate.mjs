// Writes the API reference from the doc comments. With --check it fails if a page is out of date.
// `@category` gives an export its section. `@signature` is a readable form of its type, whose real type parameters
// exist to give good inference and short errors.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

/** Each page's entry point, and the order of its sections. */
const pages = {
  enumap: {
    entry: 'index',
    categories: 'Types Schemas Construct Read Query Update Transform Fold Arithmetic Combine Instances'.split(' '),
  },
  Decoder: { entry: 'Decoder', categories: ['Load', 'Types'] },
  Jit: { entry: 'Jit', categories: ['Speed'] },
  Modifier: { entry: 'Modifier', categories: ['Make', 'Items', 'Text', 'Total', 'Round', 'Edit', 'Types'] },
}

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

const isValue = ({ flags }) => flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function)

const tagOf = (symbol, tag) =>
  ts.displayPartsToString(symbol.getJsDocTags(checker).find(({ name }) => name === tag)?.text)

const section = (symbol) => {
  const signature = tagOf(symbol, 'signature').replace(/\s+/g, ' ')
  const example = tagOf(symbol, 'example')
  assert.ok(signature || !isValue(symbol), `${symbol.name} needs a @signature`)
  return [
    `### ${symbol.name}`,
    [signature && `\`${signature}\`<br>`, textOf(symbol)].filter(Boolean).join('\n'),
    signature ? '' : fieldsOf(symbol).join('\n'),
    example && `\`\`\`ts\n${example}\n\`\`\``,
  ]
}

/** In the order of the entry point's lines, and within a line in the order of the source file. */
const exportsOf = (source) => {
  const lineOf = (alias) => alias.declarations[0].parent.pos
  const placeOf = (alias) => checker.getAliasedSymbol(alias).declarations[0].pos
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(source))
    .sort((a, b) => lineOf(a) - lineOf(b) || placeOf(a) - placeOf(b))
    .map((alias) => checker.getAliasedSymbol(alias))
}

const LEGEND = `In signatures, \`S\` is a schema, \`Key\` is one of its keys (as an argument, also its name), and \`V\` is the type of
the values.`

for (const [title, page] of Object.entries(pages)) {
  const source = program.getSourceFile(entryOf(page))
  const exported = exportsOf(source)
  const groups = page.categories.map((name) => [name, exported.filter((symbol) => tagOf(symbol, 'category') === name)])
  const rest = exported.filter((symbol) => !page.categories.includes(tagOf(symbol, 'category')))
  for (const symbol of rest) {
    assert.ok(!isValue(symbol), `${symbol.name} needs a @category, one of ${page.categories.join(', ')}`)
  }
  const link = ({ name }) => `[\`${name}\`](#${name.toLowerCase()})`

  const text = [
    `# ${title === 'enumap' ? title : `enumap/${title}`}`,
    /^\/\*\*([^]*?)\*\//
      .exec(source.text)[1]
      .replace(/^ \* ?/gm, '')
      .trim(),
    LEGEND,
    groups.map(([group, entries]) => `- **${group}:** ${entries.map(link).join(', ')}`).join('\n'),
    groups.map(([group, entries]) => [`## ${group}`, entries.map(section)]),
    rest.length > 0 && '## Supporting types',
    rest.map((symbol) => `- \`${symbol.name}\`: ${oneLine(symbol).replace(/(?<=\.) .*/, '')}`).join('\n'),
  ]
  const markdown = `${text.flat(Infinity).filter(Boolean).join('\n\n')}\n`
  const file = join(import.meta.dirname, `${title}.md`)
  if (process.argv.includes('--check'))
    assert.ok(readFileSync(file, 'utf8') === markdown, `run npm run docs: ${file} is out of date`)
  else writeFileSync(file, markdown)
}
