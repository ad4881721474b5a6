import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
// As a data URL the file keeps its bytes, so the reader can refuse one that is not UTF-8.
import file from '../gear.csv?url&inline'
import { catalogueReader } from '../files/catalogue.js'
import { TYPES } from '../game.js'
import { itemNames, modifiers, Stat, type Modifiers } from './stats.js'

export interface Gear {
  readonly name: string
  readonly worn: boolean
  readonly modifiers: Modifiers
}

const bytes = Uint8Array.from(atob(file.split(',')[1]), (byte) => byte.charCodeAt(0))
const catalogue = catalogueReader(Stat, { ...itemNames, types: TYPES })(bytes)

export const startingGear: ReadonlyArray<Gear> = E.isRight(catalogue)
  ? catalogue.right.map(({ name, modifiers }) => ({ name, worn: false, modifiers }))
  : []

export const catalogueFaults = E.isLeft(catalogue) ? ['this file is left out', ...catalogue.left] : []

const source = 'Troll potion'
export const potion = {
  name: source,
  modifiers: modifiers({ strength: Mod.flat(4, { source }), health: Mod.flat(8, { source }) }),
}

export const POTION_TURNS = 3
