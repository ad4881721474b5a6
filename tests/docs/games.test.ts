// Recipes are code that users ship, so these run them on more than the input that the page shows.
import * as XLSX from '@e965/xlsx'
import * as Mod from 'enumap/Modifier'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { examples } from './examples.cjs'

/** Runs the recipe that defines `name`, and gives that value. */
const recipe = (name) => {
  const { pasted } = examples.find(
    (example) => example.name.includes('games.md') && example.pasted.includes(`const ${name} =`),
  )
  const code = ts.transpile(pasted, { module: 'commonjs', target: 'es2022', esModuleInterop: true })
  return new Function('require', 'exports', `${code}; return ${name}`)(require, {})
}

describe('the CSV recipe', () => {
  const load = recipe('load')
  const outcome = (...args) => {
    const { items, faults } = load(...args)
    return [items.map((item) => Object.values(item).map(Mod.show).join('|')), faults]
  }

  test.each([
    ['name,attack,speed\nAxe,1,2\n\nBow,3,"4', ['+1|+2'], ['row 4: Quoted field unterminated']],
    [
      'name,attack,speed\r\nAxe,1\r\nBow,3,4,5\r\n',
      [],
      ['row 2: expected 3 cells, got 2', 'row 3: expected 3 cells, got 4'],
    ],
    ['\ufeffname,Attack\n,\nAxe,0\nBow,-2', ['+0|', '-2|'], []],
    ['name,attack,attack\nAxe,1,2', [], ['row 1: a column is given twice']],
    ['name,atack\nAxe,1', [], ['row 2: atack: unknown key "atack"; did you mean "attack"?']],
    ['', [], []],
  ])('reads %j', (csv, items, faults) => expect(outcome(csv)).toEqual([items, faults]))

  test('keeps the last empty cell of tab-separated text', () => {
    expect(outcome('name\tattack\tspeed\nAxe\t+4, x2\t\n', '\t')).toEqual([['+4, x2|'], []])
  })
})

test('display names serve a line too, and leave other names alone', () => {
  const modifier = Mod.concatAll([Mod.flat(2, { unless: 'str<-1', per: 'strong' }), Mod.setTo(0)])
  const { lines } = Mod.explainOne(modifier, { facts: { str: 0, strong: 2 } })(1)
  expect(lines.map(recipe('display'))).toEqual(['+2 per strong unless Strength<-1', 'set to 0'])
})

test("a workbook's displayed text decodes as it reads: a percentage, a formula, rich text and an empty cell", () => {
  const sheet = XLSX.read(readFileSync(join(__dirname, 'gear.xlsx'))).Sheets.Gear
  const { decode } = Mod.decoder({ names: ['speed'], types: [], decimal: '.' })
  const textsOf = (raw) => {
    const [row] = XLSX.utils.sheet_to_json(sheet, { raw })
    return ['attack', 'speed', 'armour', 'luck'].map((title) => Mod.show(decode(row[title]).right))
  }
  expect(textsOf(false)).toEqual(['+20%', 'x1.5', '+2 when speed > 5', ''])
  expect(textsOf(true)[0]).toBe('+0.2')
})
