// Each pass alone. The instructions are frozen, so a pass that changed one would throw. winners and putInOrder change their list.
import * as Mod from 'enumap/Modifier'
import { toNumber } from '../../../src/modifier/numbers/fraction'
import { active } from '../../../src/modifier/totals/active'
import { putInOrder, run } from '../../../src/modifier/totals/stages'
import { numbered, toInstruction } from '../../../src/modifier/totals/instruction'
import { winners } from '../../../src/modifier/totals/winners'

const instructionsIn = (text) =>
  Object.freeze(
    numbered(Mod.terms(Mod.decoder({ types: ['a', 'b'] }).decode(text).right).map(toInstruction)).map(Object.freeze),
  )
const textOf = (instructions) => instructions.map(({ term }) => Mod.show(term)).join(', ')

test('active drops what is off, and counts the rest', () => {
  const scope = { has: (name) => name === 'n', numberOf: () => 3 }
  const instructions = active(scope, 'key', instructionsIn('+1, +2 unless n, +4 per n, x2 per n when n > 2'))
  expect(instructions.map(({ amount, line }) => [line, toNumber(amount)])).toEqual([
    [0, 1],
    [2, 12],
    [3, 8],
  ])
})

test('winners drops what a rival outranks', () => {
  const winnersOf = (text) => textOf(winners([...instructionsIn(text)]))
  expect(winnersOf('+1 type a, +3, +2 type a, at most 9, at most 8')).toBe('+2 type a, +3, at most 8')
  expect(winnersOf('+1 type a, +3 until 5, +2 type a, at most 9, at most 8')).toBe('+3 until 5, at most 8, +2 type a')
})

test('putInOrder follows the table, for few instructions and for many', () => {
  const table =
    '+9 stage -1, +2, +1 until 5, +1 until 6, -1 until 3, -1 until 2, 5% increased, x2, x3, at least 1, set to 4, at most 3'
  for (const text of [table, `${table}, +1 stage 1, +2 stage 1`])
    expect(textOf(putInOrder(instructionsIn(text).toReversed()))).toBe(text)
})

test('run takes the instructions from the top down, and records what each until added', () => {
  const changes = []
  const instructions = instructionsIn('+2, +5 until 4, +50%, +50%, x1.5, +10% stage 1')
  expect(run(1, instructions, Math.floor, undefined, 0, changes)).toBe(13)
  expect(toNumber(changes[1].amount)).toBe(1)
})
