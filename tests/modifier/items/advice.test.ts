// People obey a message, so following one must never give a wrong item.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { deepStrictEqual as same, ok } from 'node:assert'
import { problemIn } from '../../helpers/items'

const runs = { numRuns: Number(process.env.FUZZ_RUNS ?? 1000), seed: Number(process.env.FUZZ_SEED ?? 1729) }

const Stat = EM.schema(['damage', 'fireDamage', 'speed', 'dodge', 'strength', 'level', 'health', 'luck', 'armor'])
const facts = ['pieces', 'armed', 'visible', 'wet', 'prone', 'stack', 'totem', 'name']
const decoderWith = (decimal) => Mod.itemDecoder(Stat, { percentages: ['dodge'], facts, decimal }).decode
const decode = decoderWith('.')

const BOUNDS = '+2 per stack up to +10 is "+2 per stack limit 5"'
const EQUALS = 'a sign adds to a stat, as in "damage +7", and "set to" replaces its value'

test.each([
  ['+5 Damage when 4 pieces', 'as in "name >= 4"'],
  ['+5 Damage when Strength 15', 'as in "name >= 4"'],
  ['+5 Damage per Level/2', 'as in "per 4 name"'],
  ['+5 Damage per 1k Health', 'as in "per 4 name"'],
  ['+5 Damage when disarmed', 'expected one of'],
  ['+5 Damage when invisible', 'expected one of'],
  ['+5 Damage when not wet and prone', 'use "when" for what must hold and "unless" for what must not'],
  ['10% lower Damage', 'expected one of'],
  ['+20% Damage for 2 seconds', 'expected one of'],
  ['+10 Health Max', 'expected one of'],
  ['Health Max +10', 'expected one of'],
  [{ 'Damage 2': 5 }, 'unknown key "Damage 2"; expected one of'],
  ...['10%', '+10%', '1,000', '20 Strength'].map((cap) => [`+3% Damage per stack up to ${cap}`, BOUNDS]),
  [{ damage: '+2 per stack at most 10' }, BOUNDS],
  ['Dodge max 60%', 'found the stat "dodge", but cannot read "max" after it'],
  ['+2 Strength up to 20', BOUNDS],
  ['+5% Damage max 20', BOUNDS],
  ...['Damage = 5 when wet', 'Damage += 5', 'Damage = 1 000'].map((text) => [text, EQUALS]),
  ['Speed 50%', 'as in "damage +7" or "damage x2" or "damage set to 7"'],
  [{ dodge: 1.5 }, 'write 1.5%, or 150% if 1 stands for 100%'],
  ['Dodge +1 200%', 'if "1 200" is one number, write 1200'],
  ['+5 Damage / Level', 'expected one of'],
  ['2 less Damage', 'as in "7% less"; a fixed amount has a sign and no word, as in "-7"'],
  ['—5 Damage', 'may be a bullet or a minus'],
  ['3% more Damage per Totem', '"3% increased" adds to the stat\'s other percentages'],
])('%j gets a rule, and no guess', (input, advice) => {
  const problem = problemIn(input, decode)
  expect(problem).toContain(advice)
  expect(problem).not.toMatch(/did you mean|until|a comma|stage|each stat|effect of its own/)
})

test.each([
  ['+5 Damge', '"damage"'],
  ['+5 Damage when porne', '"prone"'],
  ['+5 Damage per 2 Strenght', '"strength"'],
  [{ 'Fire Damge': 1 }, '"fireDamage"'],
  ['+5 Damage if wet', '"when" for "if"'],
  ['+5 Damage per stack limt 3', '"limit" for "limt"'],
])('%j is a slip, and gets its word', (input, word) => {
  expect(problemIn(input, decode)).toContain(`did you mean ${word}?`)
})

test("a cell's number is offered with the game's decimal mark", () => {
  expect(problemIn({ dodge: 0.125 }, decoderWith(','))).toContain('write 0,125%, or 12,5% if')
})

test('the two meanings of "more" with "per" are what the message says', () => {
  const total = (text) =>
    Mod.applyAll([decode(`+100% Damage; ${text}`).right], { facts: { totem: 2 } })(EM.make(Stat, 1000)).damage
  expect(['x1.03 Damage per Totem', '3% increased Damage per Totem'].map(total)).toEqual([2121.8, 2060])
})

const oneOf = fc.constantFrom
const number = oneOf('2', '15', '40', '0.25', '1.5', '1200', '29000')
const words = (...parts) => fc.tuple(...parts).map((drawn) => drawn.filter(Boolean).join(' '))
const withNumber = (...forms) => fc.tuple(oneOf(...forms), number).map(([form, n]) => form.replace('N', n))

const validEffect = words(
  withNumber(
    '+N Damage',
    '-N% Speed',
    'N% increased Fire Damage',
    'xN Health',
    '+N% Dodge',
    'Strength at most N',
    'Speed -N',
    'Dodge at least N%',
  ),
  withNumber('', 'per stack', 'per N Level', 'per totem limit N', 'per N% Dodge'),
  withNumber('', 'when armed', 'unless visible or prone', 'when pieces >= N', 'when wet and Dodge < N%'),
)

/** Each makes one mistake. `at` picks one of the places where it can be made. */
const MISTAKES = [
  [/%/g, ''],
  [/\./g, ','],
  [/,/g, '.'],
  [/000\b|200\b/g, ' $&'],
  [/000\b|200\b/g, ',$&'],
  [/000\b|200\b/g, '.$&'],
  [/-/g, '- '],
  [/\+/g, ''],
  [/ >=| </g, ''],
  [/increased/g, 'more'],
  [/% increased/g, ' less'],
  [/limit|at most/g, 'up to'],
  [/at most|at least/g, '='],
  [/when/g, 'if'],
  [/armed|visible|wet/g, 'not $&'],
  [/armed|visible|wet/g, 'un$&'],
  [/[A-Z][a-z]+|stack|pieces/g, '4 $&'],
  [/[A-Z][a-z]+|stack|pieces/g, '$&2'],
  [/[A-Z][a-z]+/g, 'Max $&'],
  [/ /g, ''],
  [/[a-z]/g, ''],
  [/[a-z]/g, '$&$&'],
  [/([a-z])([a-z])/g, '$2$1'],
]

const mistaken = (text, [pattern, replacement], at) => {
  const places = [...text.matchAll(pattern)].map(({ index }) => index)
  const here = Object.assign(new RegExp(pattern.source, 'y'), { lastIndex: places[at % places.length] })
  return places.length > 0 ? text.replace(here, replacement) : text
}

const AMOUNT = String.raw`[-+]?[\d.,]*\d%?`

/** Each text that the message offers in place of `text`. */
const rewritesOf = (text, message) => {
  const start = Number(/\d+/.exec(message)[0]) - 1
  const problem = message.replace(/^at character \d+(, in ".*?")?: /, '')
  const swap = (old, choices, from = start) => {
    const at = text.indexOf(old, from)
    ok(at >= 0, message)
    return choices.map((choice) => text.slice(0, at) + choice + text.slice(at + old.length))
  }
  const [, keyword, stray] = /did you mean "(\w+)" for "(.+)"\?/.exec(problem) ?? []
  if (keyword) return swap(` ${stray} `, [` ${keyword} `], start - 1)
  const [, typed, ...names] = /"([^"]+)"(?: after it)?; did you mean "([^"]+)"(?: or "([^"]+)")?\?/.exec(problem) ?? []
  if (typed) return swap(typed, names.filter(Boolean))
  const [, spaced, joined] = /if "(.+)" is one number, write (.+)/.exec(problem) ?? []
  if (spaced) return swap(spaced, [joined], 0)
  const [, ...amounts] = new RegExp(`write (${AMOUNT})(?:,? or (${AMOUNT}))?`).exec(problem) ?? []
  const old = /^"([\d.,]+)" has a/.exec(problem)?.[1] ?? new RegExp(`(?:- )?${AMOUNT}`).exec(text.slice(start))?.[0]
  const space = problem.includes('with a space only before it') ? ' ' : ''
  if (amounts[0])
    return swap(
      old,
      amounts.filter(Boolean).map((amount) => space + amount),
    )
  ok(!/did you mean|write ["\d+-]/.test(problem.replace('write "or"', '')), `this test cannot follow: ${message}`)
  return []
}

/** The digits of each number. A percentage and its share have the same ones, and so have 1,000 and 1000. */
const digitsIn = (text) =>
  (text.match(/\d(?:[\d.,]| (?=\d{3}))*/g) ?? []).map((n) => n.replace(/\D/g, '').replace(/^0+|0+$/g, ''))

const clausesIn = (text) => text.match(/\b(per|limit|when|unless|and|or)\b/g) ?? []

const asTerm = (effect) => effect.replace(/ ?(Fire Damage|Damage|Speed|Health|Strength)\b ?/, ' ').trim()

const READERS = {
  'an item': [decoderWith, (effect) => effect],
  'a modifier': [(decimal) => Mod.decoder({ names: [...Stat.names, ...facts], decimal }).decode, asTerm],
}

test.each(Object.entries(READERS))(
  'each rewrite of %s decodes, and keeps the numbers and clauses',
  (_, [readerWith, textFor]) => {
    const readers = { '.': readerWith('.'), ',': readerWith(',') }
    let followed = 0
    const holds = (effect, mark, mistake, at) => {
      const read = readers[mark]
      const valid = textFor(effect).replaceAll('.', mark)
      fc.pre(read(valid)._tag === 'Right')
      const text = mistaken(valid, mistake, at)
      const { left = [] } = read(text)
      for (const rewrite of left.length === 1 ? rewritesOf(text, left[0].message) : []) {
        followed++
        const story = `${text} => ${rewrite}`
        same(read(rewrite).left, undefined, story)
        same(digitsIn(rewrite), digitsIn(text), story)
        ok(
          clausesIn(text).every((keyword) => clausesIn(rewrite).includes(keyword)),
          story,
        )
        // A corrected word must bring back the effect that was meant.
        if (left[0].message.includes('did you mean')) same(read(rewrite), read(valid), story)
      }
    }
    fc.assert(fc.property(validEffect, oneOf('.', ','), oneOf(...MISTAKES), fc.nat(), holds), runs)
    expect(followed).toBeGreaterThan(runs.numRuns / 10)
  },
)

test.each([
  ['.', ['dodge']],
  [',', ['dodge']],
  ['.', Stat.names],
])('each example in a message decodes, with the mark %j and the percentages %j', (decimal, percentages) => {
  const read = Mod.itemDecoder(Stat, { percentages, decimal }).decode
  const faulty = ['Damage = 5', 'Speed 50%', 'Speed: 5% less', 'at most 5 Speed', '5% of Speed', 'Speed']
  const examples = faulty
    .flatMap((text) => problemIn(text, read).match(/"[^"]*damage[^"]*"/g) ?? [])
    .map((quoted) => JSON.parse(quoted))
  expect(examples.length).toBeGreaterThanOrEqual(10)
  expect(examples.filter((example) => read(example.replace(/^when/, 'x2 Speed when')).left)).toEqual([])
})
