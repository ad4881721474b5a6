import * as Mod from 'enumap/Modifier'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { readCatalogue } from '../../docs/examples/sheet/catalogue'
import { root } from '../helpers/process'

const textOf = (file) => readFileSync(join(root, file), 'utf8')
const clean = textOf('docs/examples/gear.csv')
const byStat = textOf('tests/fixtures/v3-gear.csv')
const read = (contents) => readCatalogue(Buffer.from(contents))

test("the sheet's gear is read", () => {
  const { name, modifiers } = read(clean).right[8]
  expect([name, Mod.show(modifiers.dexterity), modifiers.health]).toEqual([
    'Berserker’s axe',
    '-1, +25% when bloodied',
    Mod.empty,
  ])
})

test('the gear of release 0.3.0 is read whole', () => {
  const shown = read(byStat).right.map(({ name, modifiers }) => [name, ...Object.values(modifiers).map(Mod.show)])
  expect(shown).toEqual(Papa.parse(byStat.trim()).data.slice(1))
})

test('the gear of release 0.4.0 is read whole', () => {
  const [maul, charm] = read(readFileSync(join(root, 'tests/fixtures/v4-gear.csv'))).right
  expect(Mod.show(maul.modifiers.strength)).toBe('+5 when constitution >= 12.5 type item')
  expect(Mod.show(charm.modifiers.health)).toBe('x1.5 unless rage < 2')
})

test('the gear of release 0.7.0, in one column, is the same as in a column for each stat', () => {
  expect(read(textOf('tests/fixtures/v6-gear.csv')).right).toEqual(read(byStat).right)
})

test('a row may use both kinds of column', () => {
  const [{ modifiers }] = read('name;Effects;health\nAxe;"+1,5 Health; x2 Wisdom";+20%').right
  expect([modifiers.health, modifiers.wisdom].map(Mod.show)).toEqual(['+1.5, +20%', 'x2'])
})

const variantsOf = (clean, rows) => [
  ['a byte-order mark', `\ufeff${clean}`],
  ['UTF-16 and tabs', Buffer.from(`\ufeff${Papa.unparse(rows, { delimiter: '\t' })}`, 'utf16le')],
  ['Windows-1252', Buffer.from(clean.replaceAll('’', '\x92'), 'latin1')],
  ['semicolons and decimal commas', Papa.unparse(rows, { delimiter: ';' }).replace('1.15', '1,15')],
  ['mixed line ends', clean.replace('\n', '\r\n')],
  ['blank rows', `\n${clean.replaceAll('\n', '\n,,\n')}`],
  ['a title', `Gear; second draft${','.repeat(rows[0].length - 1)}\n\n${clean}`],
  ['a title with commas, above semicolons', `Gear, v2, 2026\n${Papa.unparse(rows, { delimiter: ';' })}`],
  ['a sep line', `\ufeffsep=:\r\nGear\r\n${Papa.unparse(rows, { delimiter: ':' })}`],
  ['columns of notes', Papa.unparse(rows.map((row, i) => [i ? '1.5, or so' : '#', ...row, i ? 'x2' : '# Notes']))],
  ['empty columns in the header alone', clean.replace('\n', ',,\n')],
  ['empty columns in the rows alone', clean.replaceAll('\n', ',,\n').replace(',,\n', '\n')],
  ['an empty column', clean.replaceAll('\n', ',\n')],
  [
    'columns in another order, in capitals',
    Papa.unparse(rows.map((row, i) => row.toReversed().map((cell) => (i ? cell : cell.toUpperCase())))),
  ],
]

describe.each([
  ['one column of effects', clean.replace('15% more', 'x1.15')],
  ['a column for each stat', byStat],
])('with %s', (_, text) => {
  test.each(variantsOf(text, Papa.parse(text.trim()).data))(
    'a file with %s reads as the clean one does',
    (_, contents) => {
      expect(read(contents)).toEqual({ _tag: 'Right', right: read(text).right })
    },
  )
})

test.each([
  ['sep=;\nGear\nname;health\nAxe;1 type luck', '+1 type luck', 3, 'at character 8: unknown type "luck"'],
  ['name,health\nAxe,+2 type morale\nBow,1', '+2 type morale', 2, 'at character 9: unknown type "morale"'],
  ['name,health\nAxe,"x1,5"', 'x1.5', 2, 'the decimal mark is "."'],
  ['name,health\nAxe,"+5,20%"', '+5.2%', 2, 'the decimal mark is "."'],
  ['name;health\nAxe;1,5\nBow;1.000', '+1.5', 2, 'the decimal mark is "."'],
])('%j opens, and warns that it was read as %s', (contents, shown, row, cause) => {
  const [axe] = read(contents).right
  expect(Mod.show(axe.modifiers.health)).toBe(shown)
  expect(axe.warnings).toEqual([expect.stringContaining(`row ${row}, column health: read as ${shown} (`)])
  expect(axe.warnings[0]).toContain(cause)
})

const NOTES = '(for a column of notes, put # before the title)'

test.each([
  ['', ['the file is empty']],
  [
    Buffer.from('name\n\xd2\xee\xef\xee\xf0', 'latin1'),
    ['it is in a code page other than Windows-1252; save it as UTF-8'],
  ],
  ['name,strenght\nAxe,1', [`row 1, column 2: unknown key "strenght"; did you mean "strength"? ${NOTES}`]],
  ['name,health,health\nAxe,1,2', ['row 1: the column "health" is given twice']],
  ['name,notes\nAxe,1', [`row 1, column 2: unknown key "notes" ${NOTES}`]],
  ['name,effects\nAxe,+1 Health, +2 Wisdom', ['row 2: expected 2 cells, got 3']],
  [
    'name,effects,health\nAxe,+1 Helth; Wisdom 3,x',
    [
      'row 2, column effects: at character 4, in "+1 Helth": unknown stat "Helth"; did you mean "health"?',
      expect.stringMatching(/^row 2, column effects: at character 18, in "Wisdom 3": .* needs a sign/),
      expect.stringMatching(/^row 2, column health: /),
    ],
  ],
  ['Axe,1\nname,health\nBow,2', ['row 1: only a title, in one cell, may stand above the header']],
  ['name,health,wisdom\nAxe,+1, +2,', ['row 2: expected 3 cells, got 4']],
  ['name,health,wisdom\nAxe,1\nBow,2', ['row 2: expected 3 cells, got 2', 'row 3: expected 3 cells, got 2']],
  [
    'name,health\nAxe,1 type luck per x',
    [
      'row 2, column health: at character 17: unknown name "x"; expected one of "strength", "dexterity", "constitution", "intellect", "wisdom" and 4 more',
    ],
  ],
  ['health\n1', ['row 1, the header: expected a column "name"']],
  ['name,health\nAxe,"1', ['row 2: Quoted field unterminated']],
  ['name,health,\nAxe,1,2', ['row 2, column 3: this column has no title']],
  [
    'name,health\nAxe,+1, +2\n\n,1\nBow,x2 until 5\nCap,1\nCap,2',
    [
      'row 2: expected 2 cells, got 3',
      'row 4, column name: expected a name',
      'row 5, column health: at character 4: until goes only on a flat',
      'row 7: "Cap" is listed twice',
    ],
  ],
])('%j is refused', (contents, faults) => {
  expect(read(contents).left).toEqual(faults)
})
