// Checks the options of `Mod.decoder`. A dialect is those options, ready for use.
import { assertAliasIsFree } from '../../decoder/names.js'
import { ALIASES } from '../../decoder/options.js'
import { describe, kindOf, mistake, unexpected } from '../../support/errors.js'
import { optionsChecker, type OptionChecks } from '../../support/options.js'
import { didYouMean } from '../../support/suggest.js'
import type { ItemRules } from './figure.js'
import { vocabularyOf, type Vocabulary } from './vocabulary.js'

/**
 * What a game's items may say. `names`, `types`, `decimal` and `unless` each make the decoder stricter.
 *
 * @category Types
 */
export interface DecoderOptions {
  /** The stats and facts that terms may name. They are matched loosely, and any other is a fault. */
  readonly names?: Iterable<string> | undefined
  /** The stacking groups. They are matched loosely, and any other is a fault. */
  readonly types?: Iterable<string> | undefined
  /** The decimal mark. The other one between two digits is a fault. */
  readonly decimal?: '.' | ',' | undefined
  /** With `'or'`, `unless a and b` is a fault, because it would mean `unless a or b`. It needs `names`. */
  readonly unless?: 'or' | undefined
  /** For each old name of a stat or a fact, its name today. It needs `names`, and never applies to a type. */
  readonly aliases?: Readonly<Record<string, string>> | undefined
}

export interface Dialect {
  readonly names: Vocabulary | undefined
  readonly types: Vocabulary | undefined
  readonly decimal: DecoderOptions['decimal']
  readonly unless: DecoderOptions['unless']
  /** With no names and no decimal mark: the comma in `when hp<50,5` ends the term, and is no decimal mark. */
  readonly commaEndsCondition?: true
  /** A term may have only one `when` and one `unless`, as up to release 0.5.0. */
  readonly refusesRepeats?: true
  /** Only in an item's text. There a number in a clause may have a `%`, and quotes hold only a name. */
  readonly itemRules?: ItemRules
}

const CALLER = 'Modifier.decoder'

// A string is an iterable of its letters, so only an object is a list.
export const isList = (u: unknown): boolean => Object(u) === u && Symbol.iterator in (u as object)

export const CHECKS: OptionChecks<DecoderOptions> = {
  names: ['a list of names', isList],
  types: ['a list of types', isList],
  decimal: ['"." or "," as decimal', (u: unknown): boolean => u === '.' || u === ','],
  unless: ['"or" as unless', (u: unknown): boolean => u === 'or'],
  aliases: ALIASES,
}

const checkOptions = /* @__PURE__ */ optionsChecker(CHECKS)

export const wordsFrom = (
  caller: string,
  noun: string,
  given: Iterable<string> | undefined,
): Array<string> | undefined => {
  if (given === undefined) return undefined
  const words = Array.from(given)
  for (const word of words) if (typeof word !== 'string') throw unexpected(caller, `a string as a ${noun}`, word)
  return words
}

const aliasesFrom = (
  given: DecoderOptions['aliases'],
  names: ReadonlyArray<string> | undefined,
): Map<string, string> | undefined => {
  if (given === undefined) return undefined
  if (!names) throw mistake(CALLER, 'aliases need names')
  const known = new Set<unknown>(names)
  const aliases = new Map(Object.entries(given))
  aliases.forEach((name, alias) => {
    assertAliasIsFree(CALLER, alias, name, known.has(alias) ? alias : undefined)
    if (known.has(name)) return
    const hint = typeof name === 'number' ? "; give the member's name, not its number" : didYouMean(name, names)
    throw mistake(
      CALLER,
      `the alias ${describe(alias)} stands for ${describe(name)}, which is not one of the names${hint}`,
    )
  })
  return aliases
}

export const dialectOf = (given: unknown): Dialect => {
  const options = (kindOf(given) === 'Object' && !isList(given) ? given : { names: given }) as DecoderOptions
  checkOptions(CALLER, options)
  const { decimal, unless } = options
  const names = wordsFrom(CALLER, 'name', options.names)
  const types = wordsFrom(CALLER, 'type', options.types)
  if (unless && !names) throw mistake(CALLER, 'unless: "or" needs names')
  const aliases = aliasesFrom(options.aliases, names)
  return {
    names: names && vocabularyOf('name', names, aliases),
    types: types && vocabularyOf('type', types),
    decimal,
    unless,
  }
}
