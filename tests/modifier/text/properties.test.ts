// FUZZ_RUNS and FUZZ_SEED turn these into a long fuzzing run.
import * as Mod from 'enumap/Modifier'
import fc from 'fast-check'
import { deepStrictEqual as same, match } from 'node:assert'
import { anyAmount, anySingle } from '../../helpers/modifiers'

const options = { numRuns: Number(process.env.FUZZ_RUNS ?? 500), seed: Number(process.env.FUZZ_SEED ?? 1729) }
const { decode } = Mod.decoder()

const PIECES = [
  ...'+ - − – x × * % / . , ; e 0 1 5 250 " \\ “ a é _ per limit until when unless and type stage at least most set to'.split(
    ' ',
  ),
  ...[' ', ' ', ' ', ' ', '\n', '\u00a0', '\u2028', '\t'],
]
const piece = fc.constantFrom(...PIECES)
const soup = (maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''))
const name = fc.oneof(soup(5), fc.string({ unit: 'binary', maxLength: 4 }), fc.constantFrom('rage', 'Low Health'))
const amount = fc.oneof(anyAmount, fc.double({ noNaN: true, noDefaultInfinity: true }))
const modifiers = fc.array(anySingle({ amount, name, type: name }), { maxLength: 3 }).map(Mod.concatAll)

/** Text gives a fault with a place, or a sound modifier that reads back from its own text. */
const isReadOrRefused = (text) => {
  const { left, right } = decode(text)
  if (left) return match(left[0].message, /^at character [1-9]\d*: /)
  same([Mod.isModifier(right), decode(Mod.show(right)).right], [true, right])
}

test('decoding what show gives is the same terms, without their sources', () => {
  fc.assert(
    fc.property(modifiers, (modifier) => same(decode(Mod.show(Mod.tag({ source: 'Ring' })(modifier))).right, modifier)),
    options,
  )
})

test('any text is read or refused', () => {
  fc.assert(fc.property(fc.oneof(soup(12), fc.string({ unit: 'binary' })), isReadOrRefused), options)
})

test('valid text with a character added, dropped or changed is read or refused', () => {
  fc.assert(
    fc.property(
      modifiers.map(Mod.show),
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
