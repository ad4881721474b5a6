// Recipes are code that users ship, so these run them on more than the input that the page shows.
import * as XLSX from '@e965/xlsx'
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as O from 'fp-ts/Option'
import * as T from 'fp-ts/Task'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { errorsIn, languageService } from '../helpers/compiler'
import { root } from '../helpers/process'
import { examples } from './examples.cjs'

/** The recipe that defines `name`. */
const codeOf = (name) =>
  examples.find(
    (example) =>
      /(games|recipes|pitfalls|state)\.md/.test(example.name) &&
      new RegExp(`(const|enum) ${name} [={]`).test(example.pasted),
  ).pasted

/** Runs the recipe that defines `name`, and gives one of its values. */
const valueBeside = (name, value) => {
  const code = ts.transpile(codeOf(name), { module: 'commonjs', target: 'es2022', esModuleInterop: true })
  return new Function('require', 'exports', `${code}; return ${value}`)(require, {})
}

const recipe = (name) => valueBeside(name, name)

describe('the CSV recipe', () => {
  const load = recipe('load')
  const outcome = (...args) => {
    const { items, faults } = load(...args)
    return [items.map((item) => Object.values(item).map(Mod.show).join('|')), faults]
  }

  test.each([
    ['Name,Effects,Notes\nAxe,+5% Crit; -2 Attack,heavy\nRag,,', ['-2|+5', '|'], []],
    ['name,effects,attack,crit\nAxe,x2 Attack,1,20%', ['x2, +1|+20'], []],
    [
      'name,effects,,\nAxe,+1 Attack,,\nBow,+2 Attack,old,',
      ['+1|'],
      [expect.stringMatching(/^row 3: : unknown key ""/)],
    ],
    ['effects\n+1 Attack', [], ['row 1: expected a column "name"']],
    ['name,effects\n ,+1 Attack', [], ['row 2: expected a name']],
    ['name,crit\nAxe,0.2', [], [expect.stringMatching(/^row 2: crit: .* percentage/)]],
    ['name,attack\nAxe,1\n\nBow,"4', ['+1|'], ['row 4: Quoted field unterminated']],
    [
      'name,effects\r\nAxe\r\nBow,+1 Attack, +1% Crit\r\n',
      [],
      ['row 2: expected 2 cells, got 1', 'row 3: expected 2 cells, got 3'],
    ],
    ['\ufeffname,Attack\n,\nAxe,0\nBow,-2', ['|', '-2|'], []],
    ['name,attack,attack\nAxe,1,2', [], ['row 1: a column is given twice']],
    ['name,Effects,effects\nAxe,,', [], ['row 1: a column is given twice']],
    ['name,atack\nAxe,1\nBow,2\nCap,3', [], ['row 1: atack: unknown key "atack"; did you mean "attack"?']],
    ['name,Effects_\nAxe,+1 Attack', [], [expect.stringMatching(/^row 1: effects_: unknown key "effects_"/)]],
    [' NAME , Effects \nAxe,+1 Attack', ['+1|'], []],
    ['name,attack\r\nAxe,1\nBow,2\r\n', ['+1|', '+2|'], []],
    ['', [], ['row 1: expected a column "name"']],
  ])('reads %j', (csv, items, faults) => expect(outcome(csv)).toEqual([items, faults]))

  test('keeps the last empty cell of tab-separated text', () => {
    expect(outcome('name\tattack\tcrit\nAxe\t+4, x2\t\n', { delimiter: '\t', decimal: '.' })).toEqual([['+4, x2|'], []])
  })

  test('reads a decimal comma, and refuses a point for thousands', () => {
    const german = { delimiter: ';', decimal: ',' }
    expect(outcome('Name;Attack;Crit\nSmall;1,5;-2,5%', german)).toEqual([['+1.5|-2.5'], []])
    expect(outcome('Name;Attack\nBig;1.500', german)).toEqual([[], [expect.stringContaining('write 1500 or 1,500')]])
  })
})

test.each([
  ['crit', Mod.percent(-20), 'critique -20 % de sa valeur'],
  ['crit', Mod.setTo(0, { when: ['wet', 'stack >= 1.5'] }), 'critique devient 0 % si mouillé et charge >= 1,5'],
  [
    'crit',
    Mod.flat(0, { until: 0, per: 'stack', limit: 0 }),
    'critique +0 % pour 1 charge (0 fois au plus) jusqu’à 0 %',
  ],
  ['crit', Mod.atMost(75, { unless: ['wet', 'crit < 5'] }), 'critique au plus 75 % sauf si mouillé ou critique < 5 %'],
  ['stack', Mod.times(1.0000004, { per: 'crit', every: 5 }), 'charge ×1,0000004 pour 5 % critique'],
  ['stack', Mod.atLeast(-1), 'charge au moins -1'],
])('the recipe for another language writes every part of a term: %s %j', (stat, modifier, text) => {
  expect(recipe('inFrench')(stat, Mod.terms(modifier)[0]).replace(/\s/g, ' ')).toBe(text)
})

test.each([
  [1, 'ładunek'],
  [2, 'ładunki'],
  [5, 'ładunków'],
  [22, 'ładunki'],
  [0, 'ładunków'],
  [1.5, 'ładunku'],
  [1.0004, 'ładunku'],
])('in Polish, %p takes the noun %s', (count, noun) => {
  const forms = { one: 'ładunek', few: 'ładunki', many: 'ładunków', other: 'ładunku' }
  expect(recipe('formFor')('pl', forms, count)).toBe(noun)
})

test('the recipes for CSV and for another language compile under noUncheckedIndexedAccess', () => {
  const files = ['load', 'inFrench'].map((name) => [join(root, `docs/${name}.ts`).replaceAll('\\', '/'), codeOf(name)])
  const service = languageService([], Object.fromEntries(files), { noUncheckedIndexedAccess: true })
  expect(files.flatMap(([path]) => errorsIn(service, path))).toEqual([])
})

test.each([
  [Mod.percent(10), 66],
  [Mod.times(0), 0],
  [Mod.flat(-70), -10],
  [Mod.atMost(55), 55],
])('%j on each resistance, with a flat 10 on all, gives %i', (modifier, total) => {
  const items = [recipe('always'), { all: Mod.flat(10) }, recipe('onEach')(modifier)]
  expect(Mod.applyAll(items)(valueBeside('onEach', 'base'))).toEqual({ all: 10, fire: total, cold: total })
})

test("an item's own level serves a count and a condition, and survives a save", () => {
  const read = recipe('readWithLevel')
  const saved = JSON.stringify(read('a', '+2 Damage per Level; x2 Damage when level >= 3').right)
  const items = [read('a', JSON.parse(saved)).right, read('b', '+1 Damage per level').right]
  const total = (a, b) => Mod.applyAll(items, { facts: { a, b } })(EM.make(EM.schema(['damage']), 0)).damage
  expect([total(3, 1), total(0, 5), total(-1, 0)]).toEqual([14, 5, -2])
})

test('a repeated buff that says "per stack" counts its stacks twice', () => {
  const buff = Mod.flat(1, { per: 'stack' })
  expect([recipe('stacked')(3)(buff), buff].map((worn) => Mod.applyOne(worn, { facts: { stack: 3 } })(0))).toEqual([
    9, 3,
  ])
})

test("an enum's old number gets no suggestion, and does not go to the key that has it today", () => {
  const { left } = decoder(EM.schemaFromEnum(recipe('Sound')), Number.isFinite).decode({ 0: 80, 1: 20, 2: 50 })
  expect(left.slice(0, 3).map(({ message }) => message)).toEqual(
    Array(3).fill(expect.stringMatching(/every old number in aliases$/)),
  )
  expect(recipe('Volumes').decode({ music: 0, voice: -1 }).right).toEqual({ music: 0, voice: -1 })
})

test.each([
  [-1, 10],
  [0, 10],
  [0.5, 10],
  [2, 68],
  [9, 100],
])('%p stacks of a whole buff give %p', (stacks, total) => {
  const buff = Mod.decoder().decode('+2, +3 type status, x2, at most 100, +9 when wet').right
  const rules = { facts: { wet: false, raging: true } }
  expect(Mod.applyOne(recipe('stacked')(stacks)(Mod.when('raging')(buff)), rules)(10)).toBe(total)
})

test('checking by slot finds a cycle across slots, and an unknown name', () => {
  const [faultsOf, rapier, maul] = ['faultsOf', 'rapier', 'maul'].map(recipe)
  expect(
    faultsOf(
      [
        [rapier, maul],
        [{}, maul],
      ],
      [],
    ).map(({ path }) => path),
  ).toEqual([[0, 'attack']])
  expect(faultsOf([], [{ speed: Mod.flat(1, { when: 'wet' }) }]).map(({ path }) => path)).toEqual([[0, 'speed']])
})

test('a stored item with a removed stat and a renamed type opens whole, and a misspelt one is still refused', () => {
  const [openSaved, totalOf] = ['openSaved', 'totalOf'].map(recipe)
  const terms = [
    Mod.flat(2, { type: 'morale', source: 'Flag' }),
    Mod.times(2, { per: 'luck' }),
    Mod.flat(-1, { unless: 'luck > 3' }),
  ]
  const opened = openSaved(JSON.parse(JSON.stringify(Mod.concatAll(terms)))).right
  expect(opened).toEqual(Mod.concatAll(terms.with(0, Mod.flat(2, { type: 'status', source: 'Flag' }))))
  expect([totalOf(opened), openSaved('+1 per lukc')._tag]).toEqual([11, 'Left'])
})

test.each([
  [3, 0.6, 4],
  [300, 60, 5],
])('a stock of %d pays %d just %i times', (gold, price, times) => {
  const pay = recipe('pay')({ gold: price })
  const count = (stock) =>
    O.match(
      () => 0,
      (rest) => 1 + count(rest),
    )(pay(stock))
  expect(count(EM.make(recipe('Resource'), gold))).toBe(times)
})

test.each([
  [[-3, 8], { gold: 0, wood: 3 }, [-3, 5]],
  [[-3, 8], { gold: 1 }, undefined],
  [[9, 8], { gold: 2, wood: undefined }, [7, 8]],
  [[0, -1], {}, [0, -1]],
  [[0, 0], { gold: -5 }, undefined],
  [[9, 9], { gold: NaN }, undefined],
])('a stock of %j that pays %j is then %j', (values, cost, after) => {
  const paid = recipe('pay')(cost)(EM.fromTuple(recipe('Resource'))(values))
  expect(O.toUndefined(O.map(EM.values)(paid))).toEqual(after)
})

test('traverse gives its results in order, and starts tasks in order if they run one at a time', async () => {
  const names = EM.makeBy(EM.schema([...'abcde']), String)
  const startsWith = async (F) => {
    const started = []
    expect(await EM.traverse(F)((name) => async () => (started.push(name), name))(names)()).toStrictEqual(names)
    return started.join('')
  }
  expect([await startsWith(T.ApplicativeSeq), await startsWith(T.ApplicativePar)]).toEqual(['abcde', 'bcead'])
})

describe('recipes in pairs', () => {
  const { flat, percent, times, concatAll } = Mod

  test.each([
    [0, 100, 120],
    [2, 110, 144],
    [-1, 95, 108],
  ])('a piece at level %i is one piece of its set', (level, alone, asPair) => {
    const helm = { set: 'wolf', item: { attack: Mod.scale(level)(flat(5)) } }
    const attackWith = recipe('attackWith')
    expect(attackWith([helm])).toBe(alone)
    expect(attackWith([helm, { set: 'bear', item: {} }])).toBe(alone)
    expect(attackWith([helm, helm])).toBe(asPair)
  })

  test('a levelled affix raises all resistances once', () => {
    const ring = { all: Mod.scale(3)(flat(10)) }
    expect(Mod.applyAll([recipe('always'), ring])(EM.make(recipe('Resist'), 0))).toEqual({
      all: 30,
      fire: 30,
      cold: 30,
    })
  })

  test('diminishing returns leave multipliers, penalties and a set bonus alone', () => {
    const others = [times(1.5), percent(-10), percent(-30), percent(50, { when: 'wolf >= 2' }), flat(99)]
    const diminished = recipe('diminish')(concatAll([...others, percent(20), Mod.scale(2)(percent(20))]))
    expect(diminished).toEqual(concatAll([percent(40), percent(10), ...others]))
  })

  test('an override is not levelled, and beats stacks, a potion and a cap', () => {
    const gear = concatAll([Mod.scale(3)(recipe('override')(19)), recipe('speed'), recipe('potion'), Mod.atMost(5)])
    expect(Mod.applyOne(gear, { facts: recipe('stacks') })(100)).toBe(19)
  })

  test('an item from a CSV file can be levelled, and wears off under its own name', () => {
    const [tonic] = recipe('load')('name,attack\nTonic,"+4, x1.5 when bloodied"').items
    const strong = Mod.scale(2)(tonic.attack)
    expect(Mod.terms(strong).map(Mod.format())).toEqual(['+8', 'x2 when bloodied'])
    expect(Mod.filter((term) => term.source !== 'Tonic')(strong)).toEqual(Mod.empty)
  })
})

test('a formula is floating point, and a term with per is exact', () => {
  const base = EM.fromRecord(EM.schema(['resist', 'damage']))({ resist: 87.4, damage: 1000 })
  const damageBy = (items, formula) => Math.floor(Mod.applyAll(items, { formulas: { damage: formula } })(base).damage)
  const rough = (t) => 1000 * (1 - t.resist / 100)
  expect(damageBy([], rough)).toBe(125)
  expect(damageBy([{ damage: Mod.percent(-1, { per: 'resist' }) }], undefined)).toBe(126)
})

test("safeFloor removes a formula's error, where rounding inside the formula can add one", () => {
  const base = EM.make(EM.schema(['damage']), 0)
  const damageBy = (damage, roundTotal, percent) =>
    Mod.applyAll([{ damage: Mod.percent(percent) }], { formulas: { damage }, roundTotal })(base).damage
  const safeFloor = recipe('safeFloor')
  expect(damageBy(() => 1000 * (1 - 87.4 / 100), safeFloor, 0)).toBe(126)
  expect([50, -250].map((percent) => damageBy(() => 100 / 3, safeFloor, percent))).toEqual([50, -50])
  expect(damageBy(() => Mod.roundTo(1e-6)(100 / 3), Math.floor, 50)).toBe(49)
})

test.each(['apply', 'explain'])('%s refuses an item of some keys, and names the function that takes it', (name) => {
  const [item, base] = [{ speed: Mod.flat(1) }, EM.make(EM.schema(['speed', 'luck']), 1)]
  const advice = `; for some keys only, use ${name}All([item])`
  expect(() => Mod[name](item)).toThrow(`expected an enumap, got an object with the fields "speed"${advice}`)
  expect(() => Mod[name](EM.fromRecord(EM.schema(['speed']))(item))(base)).toThrow(`has fewer keys${advice}`)
  expect(EM.isEnumap(Mod[`${name}All`]([item])(base))).toBe(true)
})

test('a stored modifier gives its first fault, and each term alone gives its own', () => {
  const terms = [
    { kind: 'flat', amount: '1' },
    { kind: 'plus', amount: 1 },
  ]
  const fieldsAtFault = (stored) =>
    Mod.decoder()
      .decode(stored)
      .left.map(({ path }) => path.at(-1))
  expect(fieldsAtFault({ terms })).toEqual(['amount'])
  expect(terms.flatMap((term) => fieldsAtFault({ terms: [term] }))).toEqual(['amount', 'kind'])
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
