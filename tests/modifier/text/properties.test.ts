// FUZZ_RUNS and FUZZ_SEED turn these into a long fuzzing run.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { deepStrictEqual as same, match } from 'node:assert'
import { anyAmount, anyCondition, anySingle } from '../../helpers/modifiers'

const options = { numRuns: Number(process.env.FUZZ_RUNS ?? 500), seed: Number(process.env.FUZZ_SEED ?? 1729) }
const typesIn = (modifier) => Mod.terms(modifier).flatMap(({ type }) => type ?? [])

const PIECES = [
  ...'+ - − – x × * % / . , ; e 0 1 5 250 " \\ “ a é _ < > = ≥ ! rage status if not per limit until when unless and or type stage at least most set to increased reduced 1.500'.split(
    ' ',
  ),
  ...[' ', ' ', ' ', ' ', '\n', '\u00a0', '\u2028', '\t'],
]
const piece = fc.constantFrom(...PIECES)
const soup = (maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''))
const name = fc.oneof(
  soup(5),
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.constantFrom('rage', 'rage >= 1.500', 'a<1/2', 'Low Health', 'a or rage', 'or'),
)
const amount = fc.oneof(anyAmount, fc.double({ noNaN: true, noDefaultInfinity: true }))
const modifiers = fc
  .array(anySingle({ amount, name, condition: anyCondition(name), type: name }), { maxLength: 3 })
  .map(Mod.concatAll)

const names = ['rage', 'range', 'lowHealth', 'tier 1', 'a', 'rock and roll']
const types = ['status', 'state', 'natural armour']
const dialects = [{}, { names }, { decimal: ',' }, { names, types, decimal: '.' }].map((given) => [
  Mod.decoder(given).decode,
  Mod.decoder({ ...given, decimal: undefined }).decode,
])

/** Under any options, text gives a fault with a place, or a sound modifier that reads back from its own text. */
const isReadOrRefused = (text) => {
  for (const [read, readBack] of dialects) {
    const { left, right } = read(text)
    if (left) match(left[0].message, /^at character [1-9]\d*: /)
    else same([Mod.isModifier(right), readBack(Mod.show(right)).right], [true, right])
  }
}

const listed = fc.constantFrom(...names)
const inGame = anySingle({
  name: listed,
  condition: anyCondition(listed, fc.constant(' ')),
  type: fc.constantFrom(...types),
})

/** A game's modifier, its decoder, and its text with that game's decimal mark. */
const strict = fc
  .tuple(fc.array(inGame, { minLength: 1, maxLength: 2 }).map(Mod.concatAll), fc.constantFrom('.', ','))
  .map(([modifier, decimal]) => ({
    modifier,
    read: Mod.decoder({ names, types, decimal }).decode,
    text: Mod.show(modifier).replace(/"[^"]*"|\./g, (found) => (found === '.' ? decimal : found)),
  }))

test('decoding what show gives is the same terms, without their sources', () => {
  fc.assert(
    fc.property(modifiers, (modifier) =>
      same(
        Mod.decoder({ types: typesIn(modifier) }).decode(Mod.show(Mod.tag({ source: 'Ring' })(modifier))).right,
        modifier,
      ),
    ),
    options,
  )
})

test('so it is for a decoder that has the names, whatever words a type holds', () => {
  const word = fc.constantFrom(...'if While wen then unles pet state unit not 2 > rage a status'.split(' '))
  const type = fc.oneof(
    name,
    fc.array(word, { maxLength: 4 }).map((words) => words.join(' ')),
  )
  const typed = fc.array(anySingle({ amount, name, condition: anyCondition(name), type }), { maxLength: 3 })
  fc.assert(
    fc.property(typed.map(Mod.concatAll), (modifier) => {
      const used = Mod.terms(modifier).flatMap(({ per = [], when = [], unless = [] }) => [per, when, unless].flat())
      same(
        Mod.decoder({ names: [...used, 'rage', 'a'], types: typesIn(modifier) }).decode(Mod.show(modifier)).right,
        modifier,
      )
    }),
    options,
  )
})

test('any text is read or refused', () => {
  fc.assert(fc.property(fc.oneof(soup(12), fc.string({ unit: 'binary' })), isReadOrRefused), options)
})

test('valid text with a character added, dropped or changed is read or refused', () => {
  fc.assert(
    fc.property(
      fc.oneof(modifiers, inGame).map(Mod.show),
      fc.nat(),
      fc.nat(1),
      fc.oneof(piece, fc.constant('')),
      (text, at, cut, put) => {
        const index = at % (text.length + 1)
        isReadOrRefused(text.slice(0, index) + put + text.slice(index + cut))
      },
    ),
    options,
  )
})

test('so it is with names, types and either decimal mark, as text and as stored', () => {
  fc.assert(
    fc.property(strict, ({ modifier, read, text }) =>
      same([read(text).right, read(modifier).right], [modifier, modifier]),
    ),
    options,
  )
})

test('one slip in a keyword, name or type is a fault or changes nothing, unless it spells another word', () => {
  const letter = fc.constantFrom(...'aeglnrstuwx')
  const slip = fc.oneof(
    fc.constant(([, ...rest]) => rest),
    fc.constant(([first, second, ...rest]) => [second, first, ...rest]),
    letter.map((put) => (rest) => [put, ...rest]),
    letter.map((put) => ([, ...rest]) => [put, ...rest]),
    fc.constantFrom(' ', '-', '_', '!').map((put) => (rest) => [put, ...rest]),
  )
  const valid = [...names, ...types, ...'per limit until when unless and type stage increased reduced'.split(' ')]
  fc.assert(
    fc.property(strict, fc.nat(), fc.nat(), slip, ({ modifier, read, text }, which, where, edit) => {
      const words = [...text.matchAll(/\b(?!x\b)[a-z]+\b/gi)]
      fc.pre(words.length > 0)
      const { 0: word, index } = words[which % words.length]
      const at = where % word.length
      const typed = word.slice(0, at) + edit(word.slice(at)).join('')
      fc.pre(!valid.includes(typed))
      const { left, right } = read(text.slice(0, index) + typed + text.slice(index + word.length))
      if (!left) same(right, modifier)
    }),
    { ...options, numRuns: Math.max(options.numRuns, 2000) },
  )
})

test('as a cell, what show gives has the same meaning or is refused, whichever names are percentages', () => {
  const Stat = EM.schema(['stat'])
  const percentages = fc.subarray(['stat', ...names])
  let read = 0
  fc.assert(
    fc.property(strict, percentages, ({ modifier }, percentages) => {
      const { right } = Mod.itemDecoder(Stat, { percentages, facts: names, types }).decode({ stat: Mod.show(modifier) })
      if (!right) return
      read++
      same(right.stat, modifier)
    }),
    options,
  )
  expect(read).toBeGreaterThan(options.numRuns / 10)
})
