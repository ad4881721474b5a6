import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
// As a data URL the file keeps its bytes, in whichever encoding a spreadsheet saved it.
import file from '../gear.csv?url&inline'
import { readCatalogue } from './catalogue.js'
import { checkItems, modifiers, type Modifiers } from './stats.js'

export interface Gear {
  readonly name: string
  readonly worn: boolean
  readonly modifiers: Modifiers
}

const gear = (name: string, effects: Modifiers): Gear => ({
  name,
  worn: false,
  modifiers: pipe(effects, EM.map(Mod.tag({ source: name }))),
})

const catalogue = readCatalogue(Uint8Array.from(atob(file.split(',')[1]), (byte) => byte.charCodeAt(0)))

export const startingGear = E.isRight(catalogue) ? catalogue.right.map((row) => gear(row.name, row.modifiers)) : []

/** Why the file was refused or, if it opened, its warnings. */
export const catalogueMessages = E.isLeft(catalogue)
  ? ['this file is left out', ...catalogue.left]
  : [
      ...catalogue.right.flatMap((row) => row.warnings),
      ...checkItems(startingGear.map((item) => item.modifiers)).map(({ message }) => message),
    ].map((message) => `warning: ${message}`)

export const potion = gear('Troll potion', modifiers({ strength: Mod.flat(4), health: Mod.flat(8) }))

export const POTION_TURNS = 3
