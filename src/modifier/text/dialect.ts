// The decoder's options, checked.
import { describe, kindOf, mistake, unexpected } from '../../support/errors.js'
import { didYouMean } from '../../support/suggest.js'
import { vocabularyOf, type Vocabulary } from './vocabulary.js'

/** What a game's items may say. Each option makes the decoder stricter. */
export interface DecoderOptions {
  /** The stats and facts that terms may name. They are matched loosely, and any other is a fault. */
  readonly names?: Iterable<string> | undefined
  /** The stacking groups. They are matched loosely, and any other is a fault. */
  readonly types?: Iterable<string> | undefined
  /** The decimal mark. The other one between two digits is a fault. */
  readonly decimal?: '.' | ',' | undefined
}

export interface Dialect {
  readonly names: Vocabulary | undefined
  readonly types: Vocabulary | undefined
  readonly decimal: DecoderOptions['decimal']
  /** With no names and no decimal mark: the comma in `when hp<50,5` ends the term, and is no decimal mark. */
  readonly commaEndsCondition?: true
}

const CALLER = 'Modifier.decoder'
const OPTIONS = ['names', 'types', 'decimal']

export const dialectOf = (given: unknown): Dialect => {
  const isOptions = kindOf(given) === 'Object' && !(Symbol.iterator in (given as object))
  const options = (isOptions ? given : { names: given }) as Readonly<Record<string, unknown>>
  for (const option of Object.keys(options)) {
    if (!OPTIONS.includes(option))
      throw mistake(CALLER, `unknown option ${describe(option)}${didYouMean(option, OPTIONS)}`)
  }
  const { names, types, decimal } = options
  if (decimal !== undefined && decimal !== '.' && decimal !== ',')
    throw unexpected(CALLER, '"." or "," as decimal', decimal)
  return { names: vocabularyOf(CALLER, 'name', names), types: vocabularyOf(CALLER, 'type', types), decimal }
}
