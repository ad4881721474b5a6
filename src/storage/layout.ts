// What the two forms have in common. docs/architecture.md gives the reasons.
import type { Table } from '../schema/table.js'
import type { Schema } from '../schema/types.js'
import { LAYOUT } from '../support/mark.js'
import type { Enumap } from './types.js'

/** The values of an enumap. It is an array, typed without a length because in the default form the layout follows them. */
export interface Values<V> {
  [slot: number]: V
}

/** Gives a new enumap of the default form its fields. */
export type Fill = (self: Stored, values: Values<unknown>) => void

/** A schema's table, with the way in which its enumaps are stored. Releases share it, so it may gain no required field. */
export interface Layout extends Table {
  /** Builds an enumap around `values`, which it keeps: pass only an array that nothing else holds. */
  readonly wrap: <S extends Schema, V>(values: Values<V>) => Enumap<S, V>
  /** Absent in the default form. */
  readonly form?: 'compact'
  /** Never read here: an enumap of text. While it lives, V8 lets the fields hold any value, and so boxes no integer. */
  readonly model?: object
  /** In the default form: the array to copy for a new enumap's values. */
  readonly blank?: ReadonlyArray<unknown>
  /** In the default form: swaps the way in which `wrap` writes the fields. */
  readonly fillWith?: (fill: Fill) => void
  /** In the compact form: a new array of an enumap's values. */
  readonly unpack?: (self: Stored) => Array<unknown>
}

/** An enumap of either form. */
export interface Stored {
  [name: string]: unknown
  /** The frozen tuple. In the default form, a getter that builds one for release 0.1.0. */
  __values: ReadonlyArray<unknown>
}

export const findLayout = (u: unknown): Layout | undefined => (u as { [LAYOUT]?: Layout } | undefined)?.[LAYOUT]
