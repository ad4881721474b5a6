import * as EM from 'enumap'
import type { Endomorphism } from 'fp-ts/Endomorphism'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { Attribute, Element, resist, Skill, Skills, skills, stats, typeOf } from './support.js'
import type { Name, Of, Stats } from './support.js'

// Partial operands
typeOf(pipe(stats, EM.add({ wisdom: 1 }), EM.subtract({ strength: 1, charisma: undefined }), EM.divide({}))).is<Stats>()
typeOf([EM.add({ wisdom: 1 })(stats), EM.multiply({})(stats), EM.add({ ...EM.toRecord(stats) })(stats)]).is<
  Array<Stats>
>()
typeOf(pipe(skills, EM.add({ [Skill.stealth]: 1, diplomacy: 2 }))).is<typeof skills>()
typeOf(pipe(resist, EM.multiply({ [Element.Fire]: 2, water: 1 }))).is<typeof resist>()
typeOf(pipe(EM.make(Skills, stats), EM.modify('stealth', EM.add({ wisdom: 1 }))).stealth).is<Stats>()
typeOf(pipe(stats, O.fromPredicate(EM.covers({ wisdom: 5 })), O.map(EM.subtract({ wisdom: 5 })))).is<O.Option<Stats>>()
typeOf([pipe(stats, EM.covers(stats)), EM.covers(stats)(stats), EM.covers({ wisdom: 1 })(stats)]).is<Array<boolean>>()
declare const cost: Partial<Record<Name, number>>
declare const either: Stats | Partial<Record<Name, number>>
typeOf([pipe(stats, EM.subtract(cost)), EM.subtract(cost)(stats), pipe(stats, EM.subtract(either))]).is<Array<Stats>>()
typeOf([stats].filter(EM.covers(cost))).is<Array<Stats>>()
const pay = <S extends EM.Schema>(
  purse: EM.Enumap<S, number>,
  price: Partial<Record<EM.NameOf<S>, number>>,
): EM.Enumap<S, number> => (pipe(purse, EM.covers(price)) ? pipe(purse, EM.subtract<S>(price)) : purse)
typeOf(pay(stats, { wisdom: 1 })).is<Stats>()

// An enumap as the operand gives an endomorphism, also where the function is passed on
const steps = [EM.add(stats), ...[stats].map(EM.add)] satisfies Array<Endomorphism<Stats>>
steps.push((same: Stats) => same)
typeOf(steps[0](stats)).is<Stats>()
typeOf(flow(EM.add(stats), (sum) => sum.wisdom)(stats)).is<number>()
typeOf(stats as ReturnType<(typeof steps)[0]>).is<Stats>()
typeOf(flow(EM.fromPartial(Attribute, 0), EM.add)({})(stats)).is<Stats>()

declare const patch: { wisdom?: number; name?: string } | { strength: number }
typeOf(pipe(stats, EM.setMany(patch))).is<Stats>()
const fill = <S extends EM.Schema, V>(
  self: EM.Enumap<S, V>,
  part: Partial<Record<EM.NameOf<S>, V>>,
  all: EM.Enumap<S, V>,
) => pipe(self, EM.setMany(part), EM.setMany(all))
typeOf(fill(stats, { wisdom: 1 }, stats)).is<Stats>()

const subset = EM.make(EM.schema(['strength', 'wisdom']), 0)
// @ts-expect-error a misspelt key
pipe(stats, EM.add({ strength: 1, wisom: 1 }))
// @ts-expect-error a misspelt key
EM.add({ strength: 1, wisom: 1 })(stats)
// @ts-expect-error a misspelt key
pipe(stats, EM.covers({ wisom: 1 }))
// @ts-expect-error a misspelt key
EM.covers({ wisom: 1 })(stats)
// @ts-expect-error a wrong value type
pipe(stats, EM.add({ wisdom: '1' }))
// @ts-expect-error an enumap of fewer keys is no partial record
pipe(stats, EM.subtract(subset))
// @ts-expect-error an enumap of fewer keys is no partial record
EM.covers(subset)(stats)
// @ts-expect-error an enumap of text
pipe(stats, EM.add(EM.make(Attribute, '1')))
// @ts-expect-error a number is no operand
pipe(stats, EM.add(1))
// @ts-expect-error a list is no operand
pipe(stats, EM.add([1, 2, 3]))

// Totals, counts and queries
typeOf([pipe(stats, EM.addAll([stats])), pipe(stats, EM.addAll([])), EM.addAll(new Set([stats]))(stats)]).is<
  Array<Stats>
>()
typeOf(EM.addAll<typeof Attribute>([])(stats)).is<Stats>()
typeOf([
  pipe(stats, EM.addAll([{ wisdom: 1 }, { strength: 2 }])),
  pipe(stats, EM.addAll([stats, cost])),
  EM.addAll([stats, { strength: 2 }])(stats),
  EM.addAll(new Set([{ wisdom: 1 }]))(stats),
]).is<Array<Stats>>()
typeOf(pipe(skills, EM.addAll([{ [Skill.stealth]: 1 }, skills]))).is<typeof skills>()
// @ts-expect-error a misspelt key
EM.addAll([{ wisom: 1 }])(stats)
// @ts-expect-error a misspelt key
EM.addAll([stats, { wisom: 1 }])(stats)
// @ts-expect-error another schema
pipe(stats, EM.addAll([subset]))
typeOf(EM.tally(Skills)([Skill.stealth, 'diplomacy'])).is<typeof skills>()
typeOf(EM.fromKeys(Attribute)(['wisdom'])).is<Of<boolean>>()
// @ts-expect-error a misspelt key
EM.tally(Attribute)(['wisom'])
type Spell = { name: string; needs: Name }
declare const spells: Array<Spell>
typeOf(
  pipe(
    spells,
    EM.groupBy(Attribute, (spell) => spell.needs),
  ),
).is<Of<ReadonlyArray<Spell>>>()
typeOf(EM.groupBy(Attribute, (spell: Spell) => spell.needs)(spells)).is<Of<ReadonlyArray<Spell>>>()
// @ts-expect-error a name is no key
EM.groupBy(Attribute, (spell: Spell) => spell.name)
typeOf(
  pipe(
    stats,
    EM.collect((key, n) => [key, n] as const),
  ),
).is<Array<readonly [Name, number]>>()
typeOf(EM.collect((key, n: number) => `${key}${n}`)(stats)).is<Array<string>>()
typeOf(
  pipe(
    stats,
    EM.keysWhere((n, key) => n > stats[key]),
  ),
).is<ReadonlyArray<Name>>()
typeOf(EM.keysWhere((n: number) => n > 0)(stats)).is<ReadonlyArray<Name>>()
typeOf(pipe(EM.make(Attribute, true), EM.keysWhere(Boolean))).is<ReadonlyArray<Name>>()
typeOf(pipe(stats, EM.rank(N.Ord))).is<ReadonlyNonEmptyArray<readonly [Name, number]>>()
