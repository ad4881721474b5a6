import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { totalAttributes } from '../../docs/examples/game'
import { readJson } from '../../docs/examples/rpg/json-file'
import { decodeParty } from '../../docs/examples/rpg/party'
import { root, runNode } from '../helpers/process'

const sample = 'docs/examples/party.json'
const clean = JSON.stringify(JSON.parse(readFileSync(join(root, sample), 'utf8')), null, 2)
const folder = mkdtempSync(join(tmpdir(), 'enumap-rpg-'))
const file = join(folder, 'party.json')
afterAll(() => rmSync(folder, { recursive: true }))

const start = (...args) => runNode('docs/examples/rpg/main.ts', ...args)
const load = (contents) => {
  writeFileSync(file, contents)
  return pipe(readJson(file), E.mapLeft(Array.of), E.flatMap(decodeParty))
}
const utf16 = (text) => Buffer.from(text, 'utf16le')

test('with no file it rolls a hero, levels up and prints the sheet', () => {
  const { stdout, status } = start()
  expect(status).toBe(0)
  expect(stdout).toMatch(/^Rolled .* wisdom: 14, charisma: 11 }\nLevel up .* wisdom: 15, charisma: 13 }/)
  expect(stdout).toMatch(/charisma +13 +\+2 +15\n/)
})

test('it prints the sheets of a party file of release 0.3.0, or its totals as JSON', () => {
  const stored = 'tests/fixtures/v3-party.json'
  expect(start(stored).stdout).toMatch(/^Zoë d’Arc\n[^]*dexterity +15 +\+1 +16\n[^]*\nMoss golem\n/)
  expect(JSON.parse(start(stored, '--json').stdout)).toEqual([
    {
      name: 'Zoë d’Arc',
      attributes: { strength: 13, dexterity: 16, constitution: 12, intellect: 13, wisdom: 10, charisma: 8 },
    },
    {
      name: 'Moss golem',
      attributes: { strength: 18, dexterity: 6, constitution: 17, intellect: 3, wisdom: 11, charisma: 1 },
    },
  ])
})

test('a party file of release 0.4.0 has the same totals', () => {
  const [golem] = load(readFileSync(join(root, 'tests/fixtures/v4-party.json'))).right
  expect(totalAttributes(golem)).toMatchObject({ dexterity: 8, wisdom: 11 })
})

test('it prints the lines behind each total that has more than plain bonuses', () => {
  writeFileSync(file, clean.replace('-1', '"-0.1 type item, -0.2 type item, x2 unless wisdom"'))
  expect(start(file).stdout.split('\n').slice(2, 11)).toEqual([
    '  strength         12     +1     13',
    '    Épée: +3 until 13: +1',
    '  dexterity        15   +1.8   16.8',
    '    Épée: +1 per 6 strength: +2',
    '    Tower shield: -0.1 type item (does not stack)',
    '    Tower shield: -0.2 type item',
    '    Tower shield: x2 unless wisdom (inactive)',
    '  constitution      9     +3     12',
    '  intellect        13      0     13',
  ])
})

test.each([
  ['a byte-order mark', `\ufeff${clean}`],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['capitals', clean.replace(/"\w+":/g, (field) => field.toUpperCase())],
  ['padded names', clean.replace(/"(\w+)":/g, '" $1 ":')],
  ['numbers in quotes', clean.replace(/(?<=: )-?\d+/g, '"$&"')],
])('a file with %s reads as the clean one does', (_, contents) => {
  expect(load(contents)).toEqual(E.right(load(clean).right))
})

const zoe = 'character 1 (Zoë d’Arc)'

test('at most 100 faults are printed', () => {
  const { characters } = JSON.parse(clean)
  expect(load(JSON.stringify({ characters: Array(5000).fill({}) })).left).toHaveLength(100)
  expect(load(JSON.stringify({ characters: [{ ...characters[0], items: Array(5000).fill(1) }] })).left).toHaveLength(
    100,
  )
})

test('items that name each other under conditions that exclude each other open', () => {
  const party = JSON.parse(clean)
  party.characters[0].items = [
    { name: 'Sun ring', bonuses: { strength: '+1 per dexterity when wisdom' } },
    { name: 'Moon ring', bonuses: { dexterity: '+1 per strength unless wisdom' } },
  ]
  expect(totalAttributes(load(JSON.stringify(party)).right[0])).toMatchObject({ strength: 27, dexterity: 15 })
})

test.each([
  ['the file is empty', ''],
  ['line 3, column 1: broken JSON (value expected)', '{\n"characters":\n}'],
  ['save it as UTF-8', Buffer.from(clean.replace('’', '\x92'), 'latin1')],
  ['save it as UTF-8', utf16(`\ufeff${clean}`)],
  ['may have at most 5000000', clean.padEnd(5_000_001)],
  ['character 2: name: missing key "name"', clean.replace('"name": "Moss golem",', '')],
  ['character 1 (Imp): attributes: missing key "attributes"', '{"characters":[{"name":"Imp"}]}'],
  ['characters: missing key "characters"', '{}'],
  ['unknown type "luck"', clean.replace('-1', '"+1 type luck"')],
  ['the decimal mark is "."', clean.replace('-1', '"+5,20%"')],
  ['repeat "unless"', clean.replace('-1', '"+1 unless wisdom and strength"')],
  ['expected an object, got an array', '[]'],
  ['line 10: characters.0.attributes.wisdom is given twice', clean.replace('"intellect"', '"wisdom"')],
  [`${zoe}: attributes.wisom: unknown key "wisom"; did you mean "wisdom"?`, clean.replace('wisdom', 'wisom')],
  [`${zoe}: attributes.wisdom: missing key "wisdom"`, clean.replace('"wisdom": 10,', '')],
  [`${zoe}: skils: unknown key "skils"; did you mean "skills"?`, clean.replace('skills', 'skils')],
  [`${zoe}: items[1].bonuses.dexterity: at character 2: expected a comma`, clean.replace('-1', '"2d6"')],
  [
    `${zoe}: items[0].bonuses.dexterity: at character 10: unknown name "strenght"`,
    clean.replace('6 strength', '6 strenght'),
  ],
  [
    `${zoe}: items[0].bonuses.dexterity: the terms, facts and formulas form a cycle: "dexterity" needs`,
    clean.replace('6 strength', '6 dexterity'),
  ],
  [`${zoe}: the total of dexterity is too large`, clean.replace('-1', '"x1e308"')],
  [`${zoe}: attributes.strength: expected a number, got null`, clean.replace('12', 'null')],
  [`${zoe}: attributes.strength: expected a number, got "0x10"`, clean.replace('12', '"0x10"')],
  [`${zoe}: attributes.strength: expected a number, got Infinity`, clean.replace('12', '1e999')],
  ['character 2: name: expected a name, got an empty one', clean.replace('Moss golem', ' ')],
])('a bad file is refused: %s', (message, contents) => {
  expect(load(contents).left[0]).toContain(message)
})

test('a failure names the file, exits non-zero and shows no stack', () => {
  writeFileSync(file, clean.replace('12', '""'))
  const failure = (stderr) => ({ status: 1, stdout: '', stderr })
  expect(start(file)).toMatchObject(failure(`${file}: ${zoe}: attributes.strength: expected a number, got ""\n`))
  expect(start('absent.json')).toMatchObject(failure('absent.json: cannot read the file: no such file or directory\n'))
  expect(start('--jsno')).toMatchObject(failure(expect.stringMatching(/^Unknown option '--jsno'.*\nUsage.*\n$/)))
})
