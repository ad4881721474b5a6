// Reads what a designer typed for one stat.
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { TYPES } from '../game.js'
import { names } from './stats.js'

export interface Cell {
  readonly modifier: Mod.Modifier
  /** Empty if there is nothing to warn of. */
  readonly warning: string
}

/** Gives the cell, or its fault. */
type CellReader = (text: string) => E.Either<string, Cell>

const Lenient = Mod.decoder({ names })

/** A cell with another type, another decimal mark or `unless a and b` is read all the same, with a warning. */
export const cellReader = (decimal: '.' | ','): CellReader => {
  const Strict = Mod.decoder({ names, types: TYPES, decimal, unless: 'or' })
  return (text) => {
    const strict = Strict.decode(text)
    if (E.isRight(strict)) return E.right({ modifier: strict.right, warning: '' })
    return pipe(
      Lenient.decode(text),
      E.bimap(
        ([{ message }]) => message,
        (modifier) => ({ modifier, warning: `read as ${Mod.show(modifier)} (${strict.left[0].message})` }),
      ),
    )
  }
}
