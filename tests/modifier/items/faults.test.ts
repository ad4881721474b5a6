import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { decode, options, problemIn, Stat } from '../../helpers/items'

test.each([
  // A dash or a bullet
  ['Fire Resist - 40%', 'write +40% or -40%'],
  ['Fire Resist-40%', 'write +40% or -40%'],
  ['Fire Resist:-40%', 'write +40% or -40%'],
  ['- 5 Damage', 'write +5 or -5'],
  ['* 12 Damage', '"*" may be a bullet'],
  ['• +12 Damage', '"•" may be a bullet'],
  ['1. Damage', 'may number a list'],
  // A value or a requirement
  ['Strength: 19', 'needs a sign, an x or "set to"'],
  ['Level 60', 'needs a sign, an x or "set to"'],
  ['at least 19 Strength', 'follows that stat, as in "damage at least 7"'],
  ['Damage = 0', '"=" is not read'],
  // A value for each level
  ['75/100 Damage', 'may be a value for each level'],
  ['+10/20 Damage per level', 'may be a value for each level'],
  ['x2 / 3 Damage', 'may be a value for each level'],
  ['+1 Damage per 2/3 Level', 'may be a value for each level'],
  ['10-20 Damage', 'an effect has one amount'],
  ['10 to 20 Damage', 'an effect has one amount'],
  // Signs and words
  ['-20% reduced Damage', 'remove the sign, and choose "increased" or "reduced"'],
  ['+20% less Damage', 'remove the sign, and choose "more" or "less"'],
  ['-20% more Damage', 'remove the sign, and choose "more" or "less"'],
  ['150% less Damage', '"less" is at most 100%'],
  ['20 more Damage', '"more" needs a %'],
  ['Attack Speed: 15% less', '"less" stands before its stat'],
  ['+2x Damage', 'a multiplier or an increase'],
  ['x+2 Damage', 'a multiplier has no plus'],
  ['x1.2 to Damage', 'a multiplier takes no "to"'],
  ['+5Damage', 'expected a space between the amount and the stat'],
  ['10% more Damage per stack', '"x1.1" multiplies again for each count; "10% increased" adds'],
  // A cap on a count
  ['+10% Damage per level up to 50%', '"limit" caps the count'],
  ['+10% Damage per level limit 50%', '"limit" caps the count'],
  ['+10% Fire Resist per level max 50%', '"limit" caps the count'],
  // A missing or needless %
  ['+5 Fire Resist', 'needs a %; write +5%'],
  ['+0.2 Fire Resist', 'write +0.2%, or +20% if'],
  ['Fire Resist at most 75', 'write 75%'],
  ['+5% Fire Resist until 75', 'write 75%'],
  ['+5 Damage when Health Left < 0.5', 'write 0.5%, or 50% if'],
  ['+5 Damage per 5 Fire Resist', 'write 5%'],
  ['Damage at most 50%', '"damage" is no percentage'],
  ['+5 Damage until 50%', '"damage" is no percentage'],
  ['+5 Damage when Strength < 50%', '"strength" is no percentage'],
  ['+5 Damage per 5% Strength', '"strength" is no percentage'],
  ['+5 Damage stage 1%', 'stage takes no %'],
  ['x120% Damage', 'x takes no %'],
  // Names
  ['+5 Strength and Level', 'write one effect for each stat'],
  ['+5% All Resists', 'write one effect for each stat'],
  ['Gain 10% of Strength as Damage', '"% of" is not read'],
  ['+5 Damge', 'did you mean "damage"?'],
  ['+5% max Fire Resist', 'expected one of "damage"'],
  ['+5 Stack', 'it is a fact'],
  ['+5', 'expected a stat after the amount'],
  ['Damage', 'expected an amount and a stat'],
  ['+5 Damage +2 Level', 'put a semicolon between two effects'],
  ['+5 Damage if wet', 'did you mean "when" for "if"?'],
  ['+5 Damage (when wet)', 'without brackets'],
  ['+5 Damage when dry', 'unknown name "dry"'],
  ['+5 Damage type luck', 'unknown type "luck"'],
  ['+5 Damage unless wet and stack', 'repeat "unless"'],
  ['+1,000 Damage', '1000'],
  ['+1,5 Damage', 'decimal'],
  ['+1e999 Damage', 'out of range'],
])('%j is a fault that says %j', (text, advice) => {
  expect(problemIn(text)).toContain(advice)
})

test.each(['+2 Damage per Level', '+2% Damage per Level', '+2 Damage per Level when wet'])(
  '%j has two readings, even if one of them is a fault',
  (text) => {
    const Twice = EM.schema(['damage', 'level', 'damagePerLevel'])
    for (const percentages of [[], ['damage'], ['damagePerLevel']]) {
      const read = Mod.itemDecoder(Twice, { percentages, facts: ['wet'] }).decode
      expect(problemIn(text, read)).toMatch(/two readings.*"Damage" or "Damage per Level"; put the stat in quotes/)
    }
  },
)

test('a count that is also a name has two readings', () => {
  const read = Mod.itemDecoder(Stat, { percentages: [], facts: ['hands', '2 hands'] }).decode
  expect(problemIn('+1 Damage per 2 Hands', read)).toContain('two readings')
})

test('by default there are no facts and no types', () => {
  const read = Mod.itemDecoder(Stat, { percentages: [] }).decode
  expect(problemIn('+1 Damage when wet', read)).toContain('unknown name "wet"')
  expect(problemIn('+1 Damage type status', read)).toContain('unknown type "status"')
})

test('every faulty effect is reported, with its place and its text', () => {
  expect(decode('+5 Damge; +1 Level; +40 Fire Resist').left).toEqual([
    { path: [], message: 'at character 4, in "+5 Damge": unknown stat "Damge"; did you mean "damage"?' },
    {
      path: [],
      message:
        'at character 21, in "+40 Fire Resist": "fireResist" is a percentage, so its number needs a %; write +40%, or +4000% if 1 stands for 100%',
    },
  ])
  expect(decode('?;'.repeat(500)).left).toHaveLength(100)
})

test("a cell's fault has its field as the path", () => {
  const { left } = decode({ Damage: '+1 Damage; x', 'Fire Resist': 0.2, Level: true, Damge: 1, level: 1 })
  expect(left.map(({ path }) => path.join())).toEqual(['Damage', 'Damage', 'Fire Resist', 'Level', 'Damge', 'level'])
  expect(left[2].message).toContain('write 0.2%, or 20% if')
})

test.each(
  [
    NaN,
    Infinity,
    [1],
    { terms: [{ kind: 'flat', amount: '1' }] },
    { terms: [{ kind: 'flat', amount: 1, per: 'luck' }] },
  ].map((cell) => [cell]),
)('the cell %j is a fault', (cell) => expect(decode({ damage: cell }).left[0].path[0]).toBe('damage'))

test.each([[5], [['+5 Damage']], [true], [Mod.flat(1)], [new Date(0)], [{ wet: 1 }]])('%j is no item', (input) => {
  expect(decode(input)._tag).toBe('Left')
})

test.each([
  [undefined, 'expected an object of options'],
  [{}, 'the option percentages is missing; pass [] if no stat is a percentage'],
  [{ percentages: 'fireResist' }, 'a list as percentages'],
  [
    { percentages: ['fireResit'] },
    'percentages lists "fireResit", which is no key and no fact; did you mean "fireResist"?',
  ],
  [{ percentages: [], percentage: [] }, '"percentage"'],
  [{ percentages: [], facts: ['damage'] }, 'the fact "damage" has the name of a key'],
  [{ percentages: [], facts: [1] }, 'a string as a fact'],
  [{ ...options, aliases: { might: 'strenth' } }, 'did you mean "strength"?'],
  [{ ...options, aliases: { level: 'damage' } }, 'the alias "level" is still another name'],
  [{ ...options, unknownKeys: 'ignore' }, 'a list of names as unknownKeys'],
  [{ ...options, unknownKeys: ['damage'] }, 'still names a key'],
  [{ ...options, decimal: ';' }, 'as decimal'],
])('the options %j throw', (given, message) => {
  expect(() => Mod.itemDecoder(Stat, given)).toThrow(message)
  expect(() => Mod.itemDecoder(Stat, given)).toThrow('Modifier.itemDecoder')
})

test('the first argument must be a schema', () => {
  expect(() => Mod.itemDecoder(EM.make(Stat, 0), options)).toThrow('Modifier.itemDecoder')
})

test.each([
  ['1.2345678901234567% more Damage', 'too many digits to stay exact'],
  ['10% less Damage per Level', '"x0.9" multiplies again for each count; "10% reduced" adds'],
  ['2/3x Damage', 'may be a value for each level'],
  ['2 x Damage', 'unknown stat "x Damage"'],
  [',+1 Damage', 'no effect stands before this comma'],
  ['+1 Damage,,+1 Level', 'no effect stands before this comma'],
  ['+5 Damage1,2 Level', 'if the comma separates two effects, put a space after it'],
  ['+5 Damage max 20', '"+2 per stack limit 5"'],
  [{ damage: 'at mst 20' }, 'did you mean "at most"?'],
  ['+5 Damage (when wet)', 'write a clause without brackets'],
  ['+5 Atack Sped', 'did you mean "attackSpeed"?'],
  ['+5 Attack Sped  when wet', 'unknown stat "Attack Sped"; did you mean "attackSpeed"?'],
  ['+5 Total Fire Resist', 'expected one of "damage"'],
  ['+5 Mana', 'expected one of "damage"'],
  ['Mana +5 when Level = 2', 'unknown stat "Mana"'],
  ['Damage=15', '"=" is not read'],
  ['-Damage +5', '"-" may be a bullet'],
  ['5%of Damage', '"+0.1 damage per strength"'],
  ['+1 Damage when Fire Resist > 0.5', 'write 0.5%, or 50% if'],
  ['+1 Fire Resist', 'write +1%, or +100% if'],
  [{ damage: 'lots' }, 'expected an amount such as +5'],
  [{ damage: true }, 'a finite number or { terms }, got true'],
  [{ damage: NaN }, 'a finite number or { terms }, got NaN'],
  [5, 'or a record of cells, got 5'],
  [[], 'or a record of cells, got an array'],
])('%j says: %s', (input, advice) => expect(problemIn(input)).toContain(advice))

test("advice uses the game's decimal mark", () => {
  const read = Mod.itemDecoder(Stat, { ...options, decimal: ',' }).decode
  expect(problemIn('10% more Damage per Level', read)).toContain('"x1,1" multiplies again')
  expect(problemIn('+0,25 Fire Resist', read)).toContain('write +0,25%, or +25% if')
})
