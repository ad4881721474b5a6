// A game's stats and facts, and which of them are percentages. `itemDecoder` and `formatItem` both need them.
import type { Table } from '../../schema/table.js'
import type { KeyOf, NameOf, Schema } from '../../schema/types.js'
import { describe, mistake } from '../../support/errors.js'
import type { OptionChecks } from '../../support/options.js'
import { didYouMean } from '../../support/suggest.js'
import { assertFactName } from '../terms/fact-name.js'
import { isList, wordsFrom } from '../text/dialect.js'

/** The options that say what a game's names are. */
export interface NameOptions<S extends Schema, F extends string> {
  /** The stats and facts whose values are percentages, by key or by name. Pass `[]` if there are none. */
  readonly percentages: Iterable<KeyOf<S> | NameOf<S> | NoInfer<F>>
  /** The names that terms may use besides the stats. By default there are none. */
  readonly facts?: (Iterable<F> & object) | undefined
}

export const NAME_CHECKS: OptionChecks<NameOptions<Schema, string>> = {
  percentages: ['a list as percentages', isList],
  facts: ['a list of names as facts', isList],
}

export class GameNames {
  readonly facts: ReadonlySet<string>
  private readonly percentages: ReadonlySet<string>

  constructor(
    caller: string,
    readonly table: Table,
    { percentages, facts }: Partial<NameOptions<Schema, string>>,
  ) {
    this.facts = new Set(wordsFrom(caller, 'fact', facts))
    for (const fact of this.facts) assertFactName(caller, table, fact)
    if (!percentages) throw mistake(caller, 'the option percentages is missing; pass [] if no stat is a percentage')
    const nameOf = (given: unknown): string => {
      const name = this.find(given)
      if (name !== undefined) return name
      const hint = didYouMean(given, this.all())
      throw mistake(caller, `percentages lists ${describe(given)}, which is no key and no fact${hint}`)
    }
    this.percentages = new Set(Array.from(percentages, nameOf))
  }

  /** The name of a stat or a fact. A stat may be given by its key or by an alias of its enum. */
  find(given: unknown): string | undefined {
    const slot = this.table.slots.get(given)
    if (slot !== undefined) return this.table.names[slot]
    return this.facts.has(given as string) ? (given as string) : undefined
  }

  all(): Array<string> {
    return this.table.names.concat(Array.from(this.facts))
  }

  /** `name` must come from `find`. */
  isPercentage(name: string | undefined): boolean {
    return name !== undefined && this.percentages.has(name)
  }
}
