// A designer obeys each message in turn until the text loads. The total must then be the one that was meant.
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import { problemIn } from '../../helpers/items'
import { recipe, valueBeside } from '../../helpers/recipes'

const Stat = EM.schema(['damage', 'strength', 'crit', 'speed', 'mana', 'manaCost', 'health', 'maxHealth'])
const { decode } = Mod.itemDecoder(Stat, { percentages: ['crit'], facts: ['stack'] })
const base = EM.setMany({ strength: 10, crit: 20 })(EM.make(Stat, 100))

const COMPARE = 'in a condition, write >= or <= straight after the name'
const LIMIT = '+2 per stack up to +10 is "+2 per stack limit 5"'

/** Each chain is a text, what its message says, the text that obeys it, and so on. */
test.each([
  [
    [
      '+25% Damage while Strength is at least 50',
      'did you mean "when" for "while"?',
      '+25% Damage when Strength is at least 50',
      COMPARE,
      '+25% Damage when Strength >= 50',
    ],
    {},
  ],
  [['+25% Damage when Strength min 5', COMPARE, '+25% Damage when Strength >= 5'], { damage: 125 }],
  ...[', up to 15%', ' up to +15%', ', at most 15%', ', max 15%', ' (max 15%)', ' limit 15%'].map((bound) => [
    [`+2% Crit per stack${bound}`, LIMIT, '+2% Crit per stack limit 7.5'],
    { crit: 35 },
  ]),
  ...[
    ['"x0.9" multiplies again', 'x0.9 Speed per stack'],
    ['"10% reduced" adds', '10% reduced Speed per stack'],
  ].map(([advice, obeyed]) => [
    ['10% less Speed per stack; Speed at least 80', advice, `${obeyed}; Speed at least 80`],
    { speed: 80 },
  ]),
  [['+1,000 Health', /write 1000$/, '+1000 Health'], { health: 1100 }],
  [['+1,500 Health', /write 1500 or 1\.5$/, '+1500 Health'], { health: 1600 }],
  [['+1.000 Health', /write 1000 or 1$/, '+1000 Health'], { health: 1100 }],
  [['Strength at lest 19', 'did you mean "at least"?', 'Strength at least 19'], { strength: 19 }],
  [['Strength set too 21', 'did you mean "set to"?', 'Strength set to 21'], { strength: 21 }],
  [['Max Health is 1', '"set to"', 'Max Health set to 1'], { maxHealth: 1 }],
  [['Mana Cost reduced by 2', 'an amount with a sign', 'Mana Cost -2'], { manaCost: 98 }],
])('%j', (chain, changes) => {
  for (let at = 0; at < chain.length - 1; at += 2) {
    const problem = problemIn(chain[at], decode)
    expect(problem).toMatch(chain[at + 1])
    expect(problem).not.toMatch(/stage|of its own|whole stat|Damage per/)
  }
  expect(Mod.apply(decode(chain.at(-1)).right, { facts: { stack: 20 } })(base)).toEqual({ ...base, ...changes })
})

test.each(['Convert 20% of Mana to Health', '20% of Mana is converted to Health', 'Converts 20% Mana to Health'])(
  '%j is sent to the recipe, which gives 133',
  (text) => {
    expect(problemIn(text, decode)).toMatch(
      /^text cannot convert .* the recipe "Convert one stat to another" in docs\/games.md$/,
    )
    expect(recipe('convert')(20)(EM.fromTuple(valueBeside('convert', 'Stat'))([165, 100])).health).toBe(133)
  },
)

test.each([
  ['Strength at lest 19', 'strength', 'at lest'],
  ['Strength at lest -1', 'strength', 'at lest'],
  ['Strength is at least 19', 'strength', 'is'],
  ['Max Health is 1', 'maxHealth', 'is'],
  ['Mana Cost reduced by 2', 'manaCost', 'reduced by'],
])('%j names the stat that was found', (text, stat, rest) => {
  expect(problemIn(text, decode)).toContain(`found the stat "${stat}", but cannot read "${rest}" after it`)
})

test('a stat that only starts like another is still unknown, and all of 30 stats are listed', () => {
  expect(problemIn('Damage Reduction +10', decode)).toMatch(/^unknown stat "Damage Reduction"; expected .*"maxHealth"$/)
  expect(problemIn('Mana Cots 2', decode)).toBe('unknown stat "Mana Cots"; did you mean "manaCost"?')
  const names = Array.from({ length: 30 }, (_, i) => `resistance${i}`)
  const nested = decoder(Stat, Mod.decoder({ names }), { fallback: Mod.empty })
  expect(problemIn({ damage: '+1 per luck' }, nested.decode)).toMatch(/"resistance29"$/)
})

test('a slip in a stat called Conversion is no attempt to convert', () => {
  const read = Mod.itemDecoder(EM.schema(['fireConversion']), { percentages: [] }).decode
  expect(problemIn('+5 Frie Conversion', read)).toContain('did you mean "fireConversion"?')
})
