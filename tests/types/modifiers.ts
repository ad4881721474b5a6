import * as EM from 'enumap'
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
typeOf(pipe(stats, Mod.explainAll(new Set(worn), { round: (n, _, key) => n + stats[key satisfies Name] }))).is<
  Of<Mod.Explanation>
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

// @ts-expect-error a misspelt key
Mod.applyAll(worn, { formulas: { wisom: () => 1 } })
// @ts-expect-error a misspelt key
Mod.applyAll(worn, { formulas: { wisdom: (totals) => Number(totals.strenght) } })
// @ts-expect-error items of another schema
pipe(skills, Mod.applyAll(worn))
// @ts-expect-error one number has no formulas
Mod.applyOne(Mod.empty, { formulas: {} })
