import * as EM from 'enumap'
import { decoder, revive, type Decoder } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/function'
import { Attribute, Skill, Skills, skills, stats, typeOf, type Name, type Of, type Stats } from './support.js'

const worn = [EM.make(Attribute, Mod.setTo(1, { stage: -1 }))]
const rules: Mod.Rules<typeof Attribute> = {
  round: Math.floor,
  formulas: { wisdom: (totals, base) => base + totals.strength },
}

typeOf([pipe(stats, Mod.applyAll(worn)), Mod.applyAll(worn, rules)(stats), pipe(stats, Mod.applyAll([], rules))]).is<
  Array<Stats>
>()
typeOf(pipe(stats, Mod.breakdownAll(new Set(worn), { round: (n, _, key) => n + stats[key satisfies Name] }))).is<
  Of<Mod.Breakdown>
>()
typeOf(
  pipe(
    skills,
    Mod.applyAll([EM.make(Skills, Mod.empty)], { formulas: { [Skill.stealth]: (totals) => totals[Skill.diplomacy] } }),
  ),
).is<typeof skills>()
typeOf(pipe(5, Mod.applyOne(Mod.empty, { round: Math.ceil }))).is<number>()
typeOf(pipe(worn[0], EM.map(Mod.filter((term) => term.stage !== 1)), EM.map(Mod.tag({ stage: 2 })))).is<
  Of<Mod.Modifier>
>()

const potion = { wisdom: Mod.flat(1) }
typeOf([pipe(stats, Mod.applyAll([potion], rules)), Mod.applyAll([...worn, potion], rules)(stats)]).is<Array<Stats>>()
typeOf(Mod.breakdownAll([potion], { round: Math.floor })(stats)).is<Of<Mod.Breakdown>>()
// @ts-expect-error a number is no modifier
pipe(stats, Mod.applyAll([{ wisdom: 1 }]))

const when = ['bloodied', 'sword'] as const
const axe = Mod.concatAll([Mod.percent(20, { when, unless: 'stunned' }), Mod.flat(2, { per: 'rage', limit: 5 })])
typeOf(pipe(axe, Mod.scale(2), Mod.terms, Mod.fromTerms)).is<Mod.Modifier>()
typeOf(pipe(stats, Mod.applyAll(worn, { facts: { rage: 3, wise: (totals) => totals.wisdom > 5 } }))).is<Stats>()
typeOf(pipe(stats, Mod.applyAll(worn, { facts: EM.make(Skills, true) }))).is<Stats>()
typeOf(Mod.breakdownOne(axe, { facts: skills })(1).lines[0].applied).is<number | undefined>()

// @ts-expect-error a fact is no text
Mod.applyAll(worn, { facts: { rage: '3' } })
// @ts-expect-error nor is one in an enumap
Mod.applyAll(worn, { facts: EM.make(Skills, '3') })
// @ts-expect-error a misspelt key
Mod.applyAll(worn, { facts: { wise: (totals) => totals.wisom > 5 } })
// @ts-expect-error one number has no totals for a function to read
Mod.applyOne(axe, { facts: { rage: () => 3 } })
// @ts-expect-error a condition is a name
Mod.flat(1, { when: true })
// @ts-expect-error a misspelt key
Mod.applyAll(worn, { formulas: { wisom: () => 1 } })
// @ts-expect-error a misspelt key
Mod.applyAll(worn, { formulas: { wisdom: (totals) => Number(totals.strenght) } })
// @ts-expect-error items of another schema
pipe(skills, Mod.applyAll(worn))
// @ts-expect-error one number has no formulas
Mod.applyOne(Mod.empty, { formulas: {} })

typeOf(pipe(stats, EM.scale(2), Mod.applyAll(worn, { round: Mod.roundTo(0.01, Math.floor) }))).is<Stats>()
typeOf(pipe(stats, EM.map(Mod.roundTo(5)))).is<Stats>()

typeOf(pipe(stats, EM.scale(2), Mod.breakdownAll([potion], { roundTotal: (n, key) => n + stats[key] }))).is<
  Of<Mod.Breakdown>
>()
typeOf(pipe(5, Mod.breakdownOne(axe, { roundTotal: Math.floor })).rows[0].kind).is<Mod.Kind | 'setTo' | 'round'>()
typeOf(pipe(worn[0], EM.map(Mod.when(when)), EM.map(Mod.unless('wet')), EM.map(Mod.format()))).is<Of<string>>()
typeOf(Mod.breakdownOne(axe)(1).skipped.map(Mod.format({ number: new Intl.NumberFormat('de').format }))).is<
  Array<string>
>()
// @ts-expect-error one number has no key
Mod.applyOne(axe, { roundTotal: (n: number, key: string) => n + key.length })
// @ts-expect-error a label is text
Mod.format({ name: () => undefined })

const aliases = { might: 'strength' } as const
typeOf(decoder(Attribute, Mod.decoder({ names: Attribute.names, aliases }), { aliases })).is<
  Decoder<Of<Mod.Modifier>>
>()
typeOf(revive([Attribute, Skills])({ worn, stats })).is<{ worn: typeof worn; stats: Stats }>()

// An enumap of fewer keys passes for a partial record.
const cost: EM.PartialOf<typeof Attribute, number> = EM.make(EM.omitKeys(Attribute, ['wisdom']), 1)
typeOf(pipe(stats, EM.scale(2), EM.subtract(cost))).is<Stats>()

// The rules for a schema may be spread into those for one number, without what needs a key.
declare const wholeRules: Mod.Rules<typeof Attribute>
Mod.applyOne(axe, { ...wholeRules, round: Math.floor, roundTotal: undefined, formulas: undefined, facts: {} })
Mod.breakdownOne(axe, { ...wholeRules, round: Math.floor, roundTotal: undefined, formulas: undefined, facts: {} })
Mod.breakdownOne(axe, { ...wholeRules, round: Math.floor, roundTotal: undefined, formulas: undefined, facts: {} })
Mod.applyOne(axe, { roundTotal: (value) => value + 1 })
// @ts-expect-error roundTotal is a function
Mod.applyOne(axe, { roundTotal: 5 })

// The parameter is exactly `RulesForOne`. A wider one would break these programs.
declare const wrapped: NonNullable<Parameters<typeof Mod.applyOne>[1]>
typeOf(wrapped).is<Mod.RulesForOne<string>>()
export const mock: typeof Mod.applyOne = (_, given) => (base) => given?.roundTotal?.(base) ?? base
declare const either: typeof Mod.applyOne | typeof Mod.breakdownOne
either(axe)(1)
