import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/lib/function.js'
import { breakdownsOf, type Character } from '../game.js'

const signed = (n: number): string => (n > 0 ? '+' : '') + String(n)

const row = (label: string, ...cells: Array<string>): string =>
  `  ${label.padEnd(12)}${cells.map((cell) => ` ${cell.padStart(6)}`).join('')}`

const list = (label: string, parts: ReadonlyArray<string>): string =>
  `  ${label.padEnd(12)} ${parts.join(', ') || 'none'}`

const nonZero = <S extends EM.Schema>(scores: EM.Enumap<S, number>): ReadonlyArray<string> =>
  pipe(scores, EM.entries).flatMap(([key, score]) => (score === 0 ? [] : `${key} ${signed(score)}`))

const isPlainBonus = (line: Mod.Line): boolean => Mod.show(line) === Mod.show(Mod.flat(line.amount))

/** A line's text, and what it came to: "+1 per 2 strength: +5". */
const lineText = (line: Mod.Line): string => {
  const { kind, applied } = line
  if (applied === undefined || !Number.isFinite(applied)) return Mod.show(line)
  return `${Mod.show(line)}: ${Mod.show({ kind, amount: applied })}`
}

const lineRow = (line: Mod.Line): string => {
  const remark = line.inactive ? ' (inactive)' : line.counted ? '' : ' (does not stack)'
  return `    ${line.source ?? 'Other'}: ${lineText(line)}${remark}`
}

const attributeRows = (key: string, { base, total, lines }: Mod.Breakdown): Array<string> => {
  // Unlike `total - base`, this is exact.
  const bonus = Mod.applyOne(Mod.flat(-base))(total)
  return [
    row(key, String(base), signed(bonus), String(total)),
    ...(lines.every(isPlainBonus) ? [] : lines.map(lineRow)),
  ]
}

export const sheet = (character: Character): string =>
  [
    character.name,
    row('', 'base', 'bonus', 'total'),
    ...pipe(breakdownsOf(character), EM.collect(attributeRows)).flat(),
    list('skills', nonZero(character.skills)),
    list('resistances', nonZero(character.resistances)),
    list(
      'items',
      character.items.map(({ name }) => name),
    ),
  ].join('\n')
