// The option `aliases`, which all three decoders take.
import { describe, kindOf, mistake } from '../support/errors.js'
import type { OptionCheck } from '../support/options.js'
import { didYouMean } from '../support/suggest.js'

// A Map has no fields, so it would silently mean no aliases.
export const ALIASES: OptionCheck = ['a record as aliases', (u: unknown): boolean => kindOf(u) === 'Object']

/**
 * Each alias, with what it stands for. `meaningOf` looks up one of today's `names`. It throws for an alias that stands
 * for nothing, or that is still the name of something else.
 */
export const resolveAliases = <A>(
  caller: string,
  given: Readonly<Record<string, unknown>> | undefined,
  names: ReadonlyArray<string>,
  meaningOf: (name: unknown) => A | undefined,
): Array<[alias: string, meaning: A]> =>
  Object.entries(given ?? {}).map(([alias, target]) => {
    const meaning = meaningOf(target)
    if (meaning === undefined) {
      const hint = typeof target === 'number' ? "; give the member's name, not its number" : didYouMean(target, names)
      const problem = `the alias ${describe(alias)} stands for ${describe(target)}, which is not one of the names`
      throw mistake(caller, problem + hint)
    }
    if ((meaningOf(alias) ?? meaning) !== meaning) {
      throw mistake(caller, `the alias ${describe(alias)} is still another name, so it would be ambiguous`)
    }
    return [alias, meaning]
  })
