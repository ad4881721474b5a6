import type { Schema } from '../schema/types.js'
import type { Fill } from '../storage/layout.js'
import { layoutOfSchema } from '../storage/tuple.js'

/** Past about this many fields, engines keep an object as a dictionary, and generated code gains nothing. */
const MAX_KEYS = 256

const generate = (names: ReadonlyArray<string>): Fill | undefined => {
  // `JSON.stringify` quotes each name, so no name can become code.
  const body = names.map((name, slot) => `self[${JSON.stringify(name)}] = values[${slot}]`).join(';')
  try {
    // eslint-disable-next-line no-new-func, @typescript-eslint/no-implied-eval -- this entry point exists to do so
    return new Function('self', 'values', body) as Fill
  } catch {
    // A content security policy, or the host, refuses generated code.
    return undefined
  }
}

/**
 * Makes a schema's enumaps faster to build, with code that is generated for its names. It returns the same schema, and
 * only speed changes. It does nothing for a compact schema, past 256 keys, or where generated code is refused. A strict
 * content security policy reports the attempt.
 *
 * @category Speed
 * @signature (schema: S) => S
 * @example
 * import * as EM from 'enumap'
 * import { jit } from 'enumap/Jit'
 * const Pool = jit(EM.schema(['health', 'mana']))
 * EM.make(Pool, 10) // => { health: 10, mana: 10 }
 */
export const jit = <S extends Schema>(schema: S): S => {
  const { names, fillWith } = layoutOfSchema('jit', schema)
  if (!fillWith || names.length > MAX_KEYS) return schema
  const fill = generate(names)
  if (fill) fillWith(fill)
  return schema
}
