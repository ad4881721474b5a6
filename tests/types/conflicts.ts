// Release 0.4.0 allowed two things that no type can allow beside the programs of the other releases. Each pair shows
// what is kept, and what 0.4.0 allowed instead. docs/upgrading.md gives the edits.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as Ord from 'fp-ts/Ord'
import { Attribute, stats, typeOf, type Stats } from './support.js'

// A type argument needs a generic step. TypeScript infers nothing from a generic function that is passed as a value,
// and an overloaded one cannot be reassigned.
typeOf(pipe(N.Ord, Ord.contramap(flow(EM.add(stats), EM.sum)))).is<Ord.Ord<Stats>>()
export let step = EM.add(stats)
step = (same) => same
// @ts-expect-error a step that is made from an enumap is a plain function
EM.add(stats)<typeof Attribute>(stats)

// One type is both written and read. If `undefined` may be written, then it may be read.
declare const facts: NonNullable<Mod.RulesForOne['facts']>
if (!EM.isEnumap(facts)) typeOf(facts.rage).is<boolean | number>()
declare const stacks: Partial<Record<string, number>>
// @ts-expect-error a fact is never undefined
export const one: Mod.RulesForOne = { facts: stacks }
// @ts-expect-error nor is it here
export const all: Mod.Rules<typeof Attribute> = { facts: stacks }

export const edited: [Stats, Mod.RulesForOne<string>, Mod.Rules<typeof Attribute, string>] = [
  EM.add(stats)(stats),
  { facts: stacks },
  { facts: stacks },
]
