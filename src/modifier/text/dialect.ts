// Checks the options of `Mod.decoder`. A dialect is those options, ready for use.
import { ALIASES, resolveAliases } from '../../decoder/aliases.js'
import { kindOf, mistake, unexpected } from '../../support/errors.js'
import { optionsChecker, type OptionChecks } from '../../support/options.js'
import type { ItemRules } from './figure.js'
import { vocabularyOf, type Vocabulary } from './vocabulary.js'

/**
 * What a game's items may say.
 *
 * @category Types
 */
export interface DecoderOptions {
  /** The stats and facts that terms may name. They are matched loosely. With no list, any name is read. */
  readonly names?: Iterable<string> | undefined
  /** The stacking groups, matched loosely. A type in text must be one. With no list, the stored form may have any. */
  readonly types?: Iterable<string> | undefined
  /** The decimal mark. By default it is a point, and then `1.500` is a fault, because it could mean 1500. */
  readonly decimal?: '.' | ',' | undefined
  /** For each old name of a stat or a fact, its name today. It needs `names`, and never applies to a type. */
  readonly aliases?: Readonly<Record<string, string>> | undefined
}

export interface Dialect {
  readonly names: Vocabulary | undefined
  readonly types: Vocabulary | undefined
  /** As it was given. With none, the mark is a point. */
  readonly decimal: DecoderOptions['decimal']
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

export const typesFrom = (caller: string, given: Iterable<string> | undefined): Vocabulary | undefined => {
  const types = wordsFrom(caller, 'type', given)
  return types && vocabularyOf('type', types)
}

const namesFrom = ({ names: given, aliases }: DecoderOptions): Vocabulary | undefined => {
  const names = wordsFrom(CALLER, 'name', given)
  if (!names && aliases) throw mistake(CALLER, 'aliases need names')
  if (!names) return undefined
  const listed = new Map<unknown, string>(names.map((name) => [name, name]))
  return vocabularyOf('name', names, new Map(resolveAliases(CALLER, aliases, names, (name) => listed.get(name))))
}

export const dialectOf = (given: unknown): Dialect => {
  const options = (kindOf(given) === 'Object' && !isList(given) ? given : { names: given }) as DecoderOptions
  checkOptions(CALLER, options)
  return { names: namesFrom(options), types: typesFrom(CALLER, options.types), decimal: options.decimal }
}
