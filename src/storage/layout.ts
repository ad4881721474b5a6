// The types that both forms of enumap share. The default form is in named.ts, and the compact form in compact.ts.
import type { Table } from '../schema/table.js'
import type { Schema } from '../schema/types.js'
import { LAYOUT } from '../support/mark.js'
import type { Enumap } from './types.js'

/**
 * An enumap's values, by slot. A slot is a key's position in the schema. At run time this is an array. The type has no
 * `length`, because in the default form the array has one more item: the layout.
 */
export interface Values<V> {
  [slot: number]: V
}

/** Writes one field for each name onto a new enumap of the default form. */
export type Fill = (self: Stored, values: Values<unknown>) => void

/** A schema's lookup table, and the functions that build and read its enumaps. */
export interface Layout extends Table {
  /** Builds an enumap from a copy of `blank`. It keeps the array, so pass only one that no other code holds. */
  readonly wrap: <S extends Schema, V>(values: Values<V>) => Enumap<S, V>
  /** Absent in the default form. */
  readonly form?: 'compact'
  /**
   * A dummy instance that holds strings. While it is alive, V8 stores this schema's integers unboxed. Nothing reads it.
   */
  readonly model?: object
  /** An array of the right length, which `newValues` copies. In the default form it ends with the layout. */
  readonly blank: ReadonlyArray<unknown>
  /** In the default form: replaces the function that writes the fields. `jit` uses this. */
  readonly fillWith?: (fill: Fill) => void
  /** In the compact form: copies an enumap's values into a new array. */
  readonly unpack?: (self: Stored) => Array<unknown>
}

/** An enumap of either form, as the code in this folder sees it. */
export interface Stored {
  [name: string]: unknown
  /** In the compact form: the frozen tuple. */
  __values: ReadonlyArray<unknown>
}

/** The layout of an enumap, or `undefined` for any other value. */
export const findLayout = (u: unknown): Layout | undefined => (u as { [LAYOUT]?: Layout } | undefined)?.[LAYOUT]
