// What a designer might type for a whole item, and the options that it might be read with.
import fc from 'fast-check'
import { fieldsOf, finite, listOf, mostly, NAMES, oneOf, someOf } from '../inputs.mjs'

const joined = (...parts) => fc.tuple(...parts).map((drawn) => drawn.flat().join(''))
const gap = mostly(6, oneOf(' '), oneOf('  ', '\u00a0', ''))

const digits = mostly(4, oneOf('0', '2', '15', '100'), oneOf('150', '1.5', '1,5', '.5', '2/3', '1e3', '1,000', '5.'))
const signed = joined(oneOf('', '+', '+', '-', '−', '+ ', '- '), digits)
const withUnit = joined(signed, oneOf('', '', '%', '%', ' %'))

const amount = mostly(
  2,
  withUnit,
  joined(digits, oneOf('% increased', '% reduced', '% more', '% Less')),
  joined(oneOf('x', '×', 'x ', 'x-', '*'), digits),
  joined(digits, oneOf('x')),
  joined(oneOf('at least ', 'at most ', 'Set To '), withUnit),
)

const stat = mostly(4, oneOf(...NAMES), oneOf('HP', '"mp"', 'Might', 'Hit Points', 'Mana Per Turn', 'key 1', '2'))
const name = mostly(2, oneOf('rage', 'wet', 'Low Health', 'game over'), stat)
const condition = mostly(2, name, joined(name, oneOf(' < ', '>=', ' ≥ ', ' = '), withUnit))
const conditions = mostly(3, condition, joined(condition, oneOf(' and ', ' or '), condition))

const clause = fc.oneof(
  joined(oneOf(' when ', ' unless '), conditions),
  joined(oneOf(' per ', ' per ', ' per 2 ', ' per 5% '), name, oneOf('', '', ' limit 3', ' limit 50%')),
  joined(oneOf(' until ', ' stage '), withUnit),
  oneOf(' type Status', ' type luck'),
)
const clauses = mostly(2, oneOf(''), clause, listOf(clause, 2))

const effect = fc.oneof(
  joined(amount, mostly(4, gap, oneOf(' to ')), stat, clauses),
  joined(stat, mostly(3, gap, oneOf(': ')), amount, clauses),
)
const several = (one) => mostly(3, one, joined(one, oneOf('; ', ', ', ',', '\n', ';;'), one))

/** Texts on the edge between two readings, which chance alone would seldom write. */
const EDGES = [
  ...['', '-', '+2 Mana Per Turn', '+2 "mp" per rage', '+2 Mana Per Turn per rage', 'hp +1,2 str', 'x2 hp;'],
  ...['hp 2xwhen wet', 'hp +2limit 3 per rage', '150% hp', '+1 hp when mp < 1/2', '+1 hp per 0.1 rage'],
  ...['+2 HP per Rage', '+2 HP per 5 sec', '+2 Str.', '+2 hp when Str.', '+2 hp per Str.', '+2 De\u0301fense'],
]

const cell = mostly(3, several(joined(amount, clauses)), finite, oneOf('', '-', '0', '0%', '0.0', null, undefined))

export const itemInput = mostly(
  8,
  several(joined(effect, mostly(9, oneOf(''), oneOf('.')))),
  fieldsOf(cell, mostly(4, stat, oneOf('id'))),
  fieldsOf(cell, oneOf(...NAMES)),
  oneOf(...EDGES, null, undefined),
)

/** `end`, after as many of `unit` as make up the length: more than 128 terms, or the longest text that is read. */
export const longItemText = oneOf(
  { unit: '+1 hp; ', end: 'x2 hp', length: 1405 },
  { unit: ' ', end: 'x2 hp', length: 1_000_000 },
)

export const gameNames = oneOf(
  { percentages: [], facts: ['rage', 'wet', 'lowHealth', 'game over'] },
  { percentages: ['mp', 'rage'], facts: ['rage', 'wet', 'lowHealth', 'game over'] },
  { percentages: ['hp'] },
)

const LABELS = { 'Hit Points': 'hp', 'Mana Per Turn': 'mp' }
// A label may end in a full stop, or look like another stat with a clause.
const aliases = oneOf(LABELS, {
  ...LABELS,
  'Str.': 'mp',
  'HP per Rage': 'mp',
  'HP per 5 sec': 'mp',
  'D\u00e9fense': 'str',
})
const others = someOf({ types: oneOf(['status']), aliases, unknownKeys: oneOf(['id']), decimal: oneOf('.', ',') }, 2)

export const itemOptions = fc.tuple(gameNames, others).map(([names, some]) => ({ ...names, ...some }))
