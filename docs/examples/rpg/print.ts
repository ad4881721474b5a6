import * as EM from 'enumap'
import { pipe } from 'fp-ts/lib/function.js'
import { itemBonus, totalAttributes, type Character } from '../game.js'

// Rounding hides the noise in sums such as 0.1 + 0.2.
const figure = (n: number): string => String(Number(n.toPrecision(15)))

const signed = (n: number): string => (n > 0 ? '+' : '') + figure(n)

const row = (label: string, ...cells: Array<string>): string =>
  `  ${label.padEnd(12)}${cells.map((cell) => ` ${cell.padStart(6)}`).join('')}`

const list = (label: string, parts: ReadonlyArray<string>): string =>
  `  ${label.padEnd(12)} ${parts.join(', ') || 'none'}`

const nonZero = <S extends EM.Schema>(scores: EM.Enumap<S, number>): ReadonlyArray<string> =>
  pipe(scores, EM.entries).flatMap(([key, score]) => (score === 0 ? [] : `${key} ${signed(score)}`))

export const sheet = (character: Character): string => {
  const bonus = itemBonus(character)
  const total = totalAttributes(character)
  return [
    character.name,
    row('', 'base', 'bonus', 'total'),
    ...EM.entries(character.attributes).map(([key, base]) =>
      row(key, figure(base), signed(bonus[key]), figure(total[key])),
    ),
    list('skills', nonZero(character.skills)),
    list('resistances', nonZero(character.resistances)),
    list(
      'items',
      character.items.map(({ name }) => name),
    ),
  ].join('\n')
}
