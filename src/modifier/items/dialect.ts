// Checks the options of `itemDecoder`, and makes them ready for use.
import { resolveAliases } from '../../decoder/aliases.js'
import { matcher, MAX_PADDING, type Matcher } from '../../decoder/matcher.js'
import type { Table } from '../../schema/table.js'
import type { KeyOf, NameOf, Schema } from '../../schema/types.js'
import { optionsChecker, type OptionChecks } from '../../support/options.js'
import { CHECKS as TERM_CHECKS, isList, typesFrom, wordsFrom, type Dialect } from '../text/dialect.js'
import { vocabularyOf, type Vocabulary } from '../text/vocabulary.js'
import { GameNames, NAME_CHECKS, type NameOptions } from './game.js'
import { itemRulesFor } from './numbers.js'

/**
 * What a game's items may say. `F` is the names of its facts.
 *
 * @category Types
 */
export interface ItemDecoderOptions<S extends Schema, F extends string = never> extends NameOptions<S, F> {
  /** The stacking groups. A type in text must be one. With no list, the stored form may have any. */
  readonly types?: (Iterable<string> & object) | undefined
  /** Other spellings of a stat or a fact: old names, and labels such as `'Critical Strike Chance': 'critChance'`. */
  readonly aliases?: Readonly<Record<string, KeyOf<S> | NameOf<S> | NoInfer<F>>> | undefined
  /** A record's other fields, such as `id` and `name`. Any field that is neither listed nor a stat is a fault. */
  readonly unknownKeys?: (Iterable<string> & object) | undefined
  /** The decimal mark. By default it is a point, and then `1.500` is a fault, because it could mean 1500. */
  readonly decimal?: '.' | ',' | undefined
}

export interface ItemDialect extends Dialect {
  readonly game: GameNames
  readonly names: Vocabulary
  /** The names without the facts. */
  readonly stats: Vocabulary
  /** No text that is longer than this is a stat. */
  readonly reach: number
  /** Finds the stat of a record's field. */
  readonly fields: Matcher
}

export const CALLER = 'Modifier.itemDecoder'

const checksOf = (): OptionChecks<ItemDecoderOptions<Schema, string>> => ({
  ...NAME_CHECKS,
  types: TERM_CHECKS.types,
  aliases: TERM_CHECKS.aliases,
  unknownKeys: ['a list of names as unknownKeys', isList],
  decimal: TERM_CHECKS.decimal,
})

/** Each other spelling, with the name that it stands for. The enum's own aliases are among them. */
const aliasesOf = (game: GameNames, given?: Readonly<Record<string, unknown>>): Array<[string, string]> => {
  const { aliases, names } = game.table
  const listed = resolveAliases(CALLER, given, game.all(), (name) => game.find(name))
  return listed.concat(aliases.map(([alias, slot]): [string, string] => [alias, names[slot]]))
}

export const itemDialectOf = (table: Table, options: ItemDecoderOptions<Schema, string>): ItemDialect => {
  optionsChecker(checksOf())(CALLER, options)
  const game = new GameNames(CALLER, table, options)
  const aliases = aliasesOf(game, options.aliases)
  const statAliases = aliases.filter(([, name]) => !game.facts.has(name))
  const names = vocabularyOf('name', game.all(), new Map(aliases))
  const spellings = table.names.concat(statAliases.map(([alias]) => alias))
  const unknownKeys = wordsFrom(CALLER, 'field', options.unknownKeys) ?? []
  const { decimal } = options
  return {
    game,
    names,
    stats: vocabularyOf('stat', table.names, new Map(statAliases)),
    reach: spellings.reduce((longest, { length }) => Math.max(longest, length), 0) + MAX_PADDING,
    fields: matcher(CALLER, table, { aliases: Object.fromEntries(statAliases), unknownKeys }),
    types: typesFrom(CALLER, options.types),
    decimal,
    itemRules: itemRulesFor({ game, decimal }, names),
  }
}
