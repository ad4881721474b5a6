// Checks the options of `itemDecoder`, and makes them ready for use.
import { assertAliasIsFree, matcher, MAX_PADDING, type Matcher } from '../../decoder/names.js'
import type { Table } from '../../schema/table.js'
import type { KeyOf, NameOf, Schema } from '../../schema/types.js'
import { describe } from '../../support/errors.js'
import { optionsChecker, type OptionChecks } from '../../support/options.js'
import { CHECKS as TERM_CHECKS, isList, wordsFrom, type Dialect } from '../text/dialect.js'
import { vocabularyOf, type Vocabulary } from '../text/vocabulary.js'
import { GameNames, NAME_CHECKS, type NameOptions } from './names.js'
import { itemRulesFor } from './numbers.js'

/**
 * What a game's items may say. `F` is the names of its facts.
 *
 * @category Types
 */
export interface ItemDecoderOptions<S extends Schema, F extends string = never> extends NameOptions<S, F> {
  /** The stacking groups. By default there are none. */
  readonly types?: (Iterable<string> & object) | undefined
  /** Other spellings of a stat or a fact: old names, and labels such as `'Critical Strike Chance': 'critChance'`. */
  readonly aliases?: Readonly<Record<string, KeyOf<S> | NameOf<S> | NoInfer<F>>> | undefined
  /** A record's other fields, such as `id` and `name`. Any field that is neither listed nor a stat is a fault. */
  readonly unknownKeys?: (Iterable<string> & object) | undefined
  /** The decimal mark, which is `'.'` by default. The other one between two digits is a fault. */
  readonly decimal?: '.' | ',' | undefined
}

export interface ItemDialect extends Dialect {
  readonly game: GameNames
  readonly decimal: '.' | ','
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
const aliasesOf = (game: GameNames, given: Readonly<Record<string, unknown>> = {}): Array<[string, string]> => {
  const { aliases, names } = game.table
  const listed = Object.entries(given).map(([alias, target]): [string, string] => {
    const name = game.known(target, `the alias ${describe(alias)} stands for`)
    assertAliasIsFree(CALLER, alias, name, game.find(alias))
    return [alias, name]
  })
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
  const decimal = options.decimal ?? '.'
  return {
    game,
    names,
    stats: vocabularyOf('stat', table.names, new Map(statAliases)),
    reach: spellings.reduce((longest, { length }) => Math.max(longest, length), 0) + MAX_PADDING,
    fields: matcher(CALLER, table, { aliases: Object.fromEntries(statAliases), unknownKeys }),
    types: vocabularyOf('type', wordsFrom(CALLER, 'type', options.types) ?? []),
    decimal,
    unless: 'or',
    itemRules: itemRulesFor({ game, decimal }, names),
  }
}
