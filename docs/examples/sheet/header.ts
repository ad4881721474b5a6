// Finds the columns of a gear file by their titles.
import * as EM from 'enumap'
import { decoder, type Fault } from 'enumap/Decoder'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { Stat } from './stats.js'
import { isBlank, type Read, type Row } from './table.js'

const Column = EM.schema(['name', 'effects', ...Stat.names])

export type Positions = EM.Enumap<typeof Column, number>

const ABSENT = -1
const Header = decoder(Column, (u): u is number => typeof u === 'number', { fallback: ABSENT })

const isNotes = (title: string): boolean => title.trimStart().startsWith('#')

export const positionsIn = ({ number, cells }: Row): Read<Positions> => {
  const titles = cells.flatMap((title, position) =>
    isBlank(title) || isNotes(title) ? [] : [[title, position] as const],
  )
  const twice = titles.find(([title, position]) => cells.indexOf(title) < position)
  if (twice) return E.left([`row ${number}: the column "${twice[0]}" is given twice`])
  const explain = ({ path, message }: Fault): string => {
    const position = cells.findIndex((title) => title === path[0])
    if (position === ABSENT) return `row ${number}, the header: ${message}`
    return `row ${number}, column ${position + 1}: ${message} (for a column of notes, put # before the title)`
  }
  return pipe(
    Header.decode(Object.fromEntries(titles)),
    E.mapLeft((faults) => faults.map(explain)),
    E.filterOrElseW(
      ({ name }) => name !== ABSENT,
      () => [`row ${number}, the header: expected a column "name"`],
    ),
  )
}
