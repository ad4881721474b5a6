import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { catalogueReader } from '../../docs/examples/files/catalogue'
import { TYPES } from '../../docs/examples/game'
import { calm, itemNames, rules, Stat } from '../../docs/examples/sheet/stats'
import { errorsIn, languageService } from '../helpers/compiler'
import { root } from '../helpers/process'

const textOf = (file) => readFileSync(join(root, file), 'utf8')
const clean = textOf('docs/examples/gear.csv')
const byStat = textOf('tests/fixtures/v3-gear.csv')
const read = (contents) => catalogueReader(Stat, { ...itemNames, types: TYPES })(Buffer.from(contents))

test("the sheet's gear is read", () => {
  const { name, modifiers } = read(clean).right[8]
  expect([name, Mod.show(modifiers.dexterity), modifiers.health]).toEqual([
    'Berserker’s axe',
    '-1, 25% increased when bloodied',
    Mod.empty,
  ])
  const items = read(clean).right.map((entry) => entry.modifiers)
  expect(Mod.check(items, { ...rules, facts: calm })(EM.make(Stat, 10))).toEqual([])
})

test('the gear of release 0.3.0 is read whole', () => {
  const shown = read(byStat).right.map(({ name, modifiers }) => [name, ...Object.values(modifiers).map(Mod.show)])
  expect(shown).toEqual(Papa.parse(byStat.trim().replace(/\+(\d+%)/g, '$1 increased')).data.slice(1))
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
  expect([modifiers.health, modifiers.wisdom].map(Mod.show)).toEqual(['+1.5, 20% increased', 'x2'])
})

const variantsOf = (clean, rows) => [
  ['a byte-order mark', `\ufeff${clean}`],
  ['tabs', Papa.unparse(rows, { delimiter: '\t' })],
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
  ['name,health\nAxe,+2 type morale\nBow,1', 'unknown type "morale"'],
  ['name,health\nAxe,"x1,5"', 'the decimal mark is "."'],
  ['name,health\nAxe,"+5,20%"', 'the decimal mark is "."'],
  ['name;health\nAxe;1,5\nBow;2.5', 'the decimal mark is "."'],
  ['name;health\nAxe;1,500', 'write 1500 or 1.5'],
  ['name;health\nAxe;1.500', 'write 1500 or 1.5'],
  ['name,health\nAxe,1 unless rage and bloodied', 'repeat "unless"'],
])('%j is not guessed at', (contents, cause) => {
  expect(read(contents).left).toEqual([expect.stringMatching(/^row 2, column health: /)])
  expect(read(contents).left[0]).toContain(cause)
})

describe('in another game', () => {
  const Other = EM.schemaFromEnum({ attack: 3, crit: 7 })
  const options = {
    percentages: ['crit'],
    facts: ['wet'],
    aliases: { 'Crit Chance': 7, soaked: 'wet' },
    columns: ['slot', 'set'],
  }
  const load = (text, more = {}) => catalogueReader(Other, { ...options, ...more })(Buffer.from(text))

  test('it keeps the listed columns, and knows aliases and percentages', () => {
    expect(load('SLOT;Name;Crit Chance;Effects\n hand ;Łuk żmii;+5%;-2 Attack when soaked').right).toEqual([
      {
        name: 'Łuk żmii',
        modifiers: {
          attack: Mod.flat(-2, { when: 'wet', source: 'Łuk żmii' }),
          crit: Mod.flat(5, { source: 'Łuk żmii' }),
        },
        columns: { slot: 'hand', set: '' },
      },
    ])
  })

  test('a decimal mark that is given holds for any delimiter', () => {
    expect(Mod.show(load('name,attack\nAxe,"1,500"', { decimal: ',' }).right[0].modifiers.attack)).toBe('+1.5')
    expect(load('name;attack\nAxe;1,5', { decimal: '.' })._tag).toBe('Left')
  })

  test('it compiles under noUncheckedIndexedAccess', () => {
    const files = readdirSync(join(root, 'docs/examples/files')).map((file) => join(root, 'docs/examples/files', file))
    const service = languageService(files, {}, { noUncheckedIndexedAccess: true })
    expect(files.flatMap((file) => errorsIn(service, file))).toEqual([])
  })
})

test('at most 100 faults are given, and a file past the limit is refused', () => {
  expect(read(`name,health\n${'Axe,x\n'.repeat(5000)}`).left).toHaveLength(100)
  expect(read(Buffer.alloc(5_000_001, 'a')).left).toEqual(['the file has 5000001 bytes, and may have at most 5000000'])
})

test.each([
  ['name,health,# notes\nAxe,1,"old\nBow,2,\nCap,3,size 6"', 'row 2, column 3'],
  ['name;slot;health\nAxe;"hand;1\nBow;hand";2', 'row 2, column 2'],
  ['# notes,name,health\n"old,Axe,1\nsize 6",Bow,2', 'row 2, column 1'],
  ['name,health,"# notes\nAxe,1,size 6"\nBow,2,', 'row 1, column 3'],
])('stray quotes in a column of free text lose no row: %j', (text, place) => {
  const readWithSlot = (contents) => catalogueReader(Stat, { ...itemNames, columns: ['slot'] })(Buffer.from(contents))
  expect(readWithSlot(text).left).toEqual([expect.stringContaining(`${place}: this cell seems to hold other rows`)])
  expect(readWithSlot(text.replace('"', '')).right).toHaveLength(text.split('\n').length - 1)
})

test.each([
  'name,health,# notes\nAxe,1,"Old.\nHeavy, and blunt."',
  '# notes,name,health\n"Old.\nHeavy.",Axe,1',
  'name,effects\nAxe,"+1 Health\n+2 Wisdom, +1 Strength"',
])('a cell may have several lines: %j', (text) => {
  expect(read(text).right.map(({ name }) => name)).toEqual(['Axe'])
})

const NOTES = '(for a column of notes, put # before the title)'

test.each([
  ['', ['the file is empty']],
  [Buffer.from('name\n\xa3uk \xbfmii', 'latin1'), ['the file is not UTF-8; save it as UTF-8']],
  [Buffer.from('\ufeffname\nAxe', 'utf16le'), ['the file is not UTF-8; save it as UTF-8']],
  ['name,health\n"Axe,1\nBow,2\nCap 6",3', ['row 2, column name: a name has no line break; look for a stray quote']],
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
    'name,health\nTotal,1\nAxe,1\nTOTAL,2',
    ['row 4: "TOTAL" may be a row of sums; delete it, or move it up if it is an item'],
  ],
  ['name,health\nAxe,1\n```', ['row 3: expected 2 cells, got only "```"']],
  ['health\n1', ['row 1, the header: expected a column "name"']],
  ['name,health\nAxe,"1', ['row 2: Quoted field unterminated']],
  ['name,health,\nAxe,1,2', ['row 2, column 3: this column has no title']],
  [
    'name,health\nAxe,+1, +2\n\n,1\nBow,x2 until 5\nCap,1\nCap,2',
    [
      'row 2: expected 2 cells, got 3',
      'row 4, column name: expected a name',
      'row 5, column health: at character 4, in "x2 until 5": until goes only on a flat',
      'row 7: "Cap" is listed twice',
    ],
  ],
])('%j is refused', (contents, faults) => {
  expect(read(contents).left).toEqual(faults)
})
