// What a designer might type in a cell, and the options that it might be read with.
import fc from 'fast-check'
import { listOf, mostly, NAMES, oneOf, someOf } from '../inputs.mjs'

const words = (...parts) => fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))

const digits = mostly(
  3,
  oneOf('1', '2', '5', '20'),
  oneOf('0', '150', '1.5', '1,5', '.5', '2/3', '1e3', '1,000', '1.000'),
)
const signed = words(oneOf('', '', '-', '+', '−'), digits).map((parts) => parts.join(''))

const effect = fc.oneof(
  signed,
  signed.map((n) => `${n}%`),
  words(oneOf('x', '×', '*', 'at least ', 'at most ', 'set to ', 'atleast'), signed).map((parts) => parts.join('')),
  digits.map((n) => `${n}x`),
)

const KNOWN = [...NAMES, 'rage', 'wet', 'lowHealth', 'game over', 'hit or miss', 'or']

const name = mostly(
  4,
  oneOf(...NAMES, 'rage', 'wet'),
  oneOf(
    'low health',
    'Low_Health',
    'game over',
    'hit or miss',
    'or',
    '"wet"',
    '"rock and roll"',
    'might',
    '-hp',
    'hp-',
  ),
)
const comparison = fc
  .tuple(name, oneOf('<', '<=', '>', '>=', '=', '≥'), signed, oneOf('', ' '))
  .map(([left, operator, bound, gap]) => [left, operator, bound].join(gap))
const condition = mostly(2, name, comparison)
const conditions = mostly(3, condition, words(condition, oneOf('and', 'and', 'or'), condition))

const clause = fc.oneof(
  words('when', conditions),
  words('unless', conditions),
  words('per', mostly(2, name, words(digits, name)), mostly(2, oneOf([]), words('limit', signed))),
  words('type', oneOf('status', 'item', 'Status', 'morale', '" "', 'status if wet')),
  words(oneOf('stage', 'until'), signed),
)

const CASES = {
  asTyped: (text) => text,
  upper: (text) => text.toUpperCase(),
  title: (text) => text.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
}

const composed = fc
  .tuple(
    fc.array(words(effect, listOf(clause, 2)), { minLength: 1, maxLength: 3 }),
    oneOf(' ', ' ', '  ', '\t', '\u00a0'),
    oneOf(', ', ',', '; ', '\n', ' , '),
    mostly(3, oneOf('asTyped'), oneOf('upper', 'title')),
  )
  .map(([terms, space, separator, letters]) =>
    CASES[letters](terms.map((term) => term.flat(Infinity).join(space)).join(separator)),
  )

/** Texts on the edge between two readings, which chance alone would seldom write. */
const EDGES = [
  '',
  '-',
  ' ; ',
  '+5,20%',
  '+1 when hp<50,5',
  '+1 when hp<50,20%',
  '+1 when game over',
  '+1 type status if wet',
]

const WITH_OR_AND_REPEATS = [
  'x2 unless hp<50,5 unless wet',
  'x2 when hp<50,5 when wet',
  'x2 unless wet unless hp<50,5',
  '+1 unless hit or miss',
  '+1 unless wet or rage',
  '+1 unless hit or miss > 2 and wet',
  '+1 unless or and wet',
  '+1 when wet or rage',
]

export const text = mostly(16, composed, oneOf(...EDGES), oneOf(...WITH_OR_AND_REPEATS))

/** `end`, after as many of `unit` as make up the length: more than 128 terms, or the longest text that is read. */
export const longText = oneOf({ unit: '+1; ', end: 'x2', length: 802 }, { unit: ' ', end: 'x2', length: 1_000_000 })

export const options = fc.oneof(
  oneOf(undefined),
  oneOf(KNOWN),
  someOf({ names: oneOf(KNOWN), types: oneOf(['status', 'item']), decimal: oneOf('.', ',') }, 2),
  oneOf(
    { names: KNOWN, aliases: { might: 'str' } },
    { names: KNOWN, unless: 'or' },
    { names: undefined, aliases: undefined },
  ),
)
