import * as EM from 'enumap'
import type { Fault } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import type { Either } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { Attribute, Element, Elements, Skill, Skills, skills, Slot, stats, typeOf, type Of } from './support.js'

const Item = Mod.itemDecoder(Attribute, { percentages: ['wisdom', 'health'], facts: ['health'] })
typeOf(Item.decode('')).is<Either<ReadonlyNonEmptyArray<Fault>, Of<Mod.Modifier>>>()

Mod.itemDecoder(Skills, { percentages: [Skill.stealth, 'perception'], aliases: { Sneak: Skill.stealth } })
Mod.itemDecoder(Elements, { percentages: [Element.Fire, 'water'] })
Mod.itemDecoder(Elements, { percentages: Elements.keys })

// @ts-expect-error A misspelt percentage.
Mod.itemDecoder(Attribute, { percentages: ['wisom'] })
// @ts-expect-error A misspelt percentage is not taken for one more fact.
Mod.itemDecoder(Attribute, { percentages: ['helth'], facts: ['health'] })
// @ts-expect-error No percentages.
Mod.itemDecoder(Attribute, { facts: ['health'] })
// @ts-expect-error No options.
Mod.itemDecoder(Attribute)
// @ts-expect-error A key of another enum.
Mod.itemDecoder(Skills, { percentages: [Slot.head] })
// @ts-expect-error An alias of nothing.
Mod.itemDecoder(Attribute, { percentages: [], aliases: { Might: 'strenth' } })
// @ts-expect-error It would hide a misspelt column.
Mod.itemDecoder(Attribute, { percentages: [], unknownKeys: 'ignore' })
// @ts-expect-error One name is no list.
Mod.itemDecoder(Attribute, { percentages: [], facts: 'wet' })

// One object of names serves both functions.
const names = { percentages: ['wisdom', 'health'], facts: ['health'] } as const
Mod.itemDecoder(Attribute, { ...names, types: ['status'] })
const lines = Mod.formatItem(Attribute, { ...names, name: (name) => name.toUpperCase() })

const item = EM.map(Mod.flat)(stats)
const [line] = Mod.breakdownOne(item.wisdom)(1).lines
typeOf(pipe(item, EM.map(Mod.simplify), lines)).is<Array<string>>()
lines({ strength: item.strength, wisdom: line, charisma: Mod.terms(item.charisma)[0] })

// @ts-expect-error A misspelt percentage.
Mod.formatItem(Attribute, { percentages: ['wisom'] })
// @ts-expect-error No percentages.
Mod.formatItem(Attribute, {})
// @ts-expect-error A misspelt stat.
lines({ wisom: line })
// @ts-expect-error Numbers are no modifiers.
lines(stats)
// @ts-expect-error An item of another schema.
lines(EM.map(Mod.flat)(skills))

const parts = Mod.partsOf(line)
typeOf(parts.kind).is<'flat' | 'percent' | 'times' | 'atLeast' | 'setTo' | 'atMost'>()
for (const condition of parts.when) if (condition.operator) typeOf(condition.bound).is<number>()
// @ts-expect-error The kind says it.
typeOf(parts.exact)
// @ts-expect-error A modifier is no term.
Mod.partsOf(item.wisdom)
