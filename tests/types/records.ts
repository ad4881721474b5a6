import * as EM from 'enumap'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as RR from 'fp-ts/ReadonlyRecord'
import { Attribute, Element, Elements, Skill, Skills, skills, stats, typeOf, type Of } from './support.js'

type Ranks = typeof skills

// Records keyed by an enum's numbers
typeOf(EM.fromPartial(Skills, 0)({ [Skill.stealth]: 2, diplomacy: 1 })).is<Ranks>()
typeOf(EM.fromRecord(Skills)({ [Skill.stealth]: 1, [Skill.perception]: 2, [Skill.diplomacy]: 3 })).is<Ranks>()
typeOf(EM.fromRecord(Skills)({ [Skill.stealth]: 1, perception: 2, diplomacy: 3, name: 'Imp' })).is<Ranks>()
typeOf(EM.fromRecord(Skills)({ stealth: 1, perception: 2, diplomacy: 3, name: 'Imp' })).is<Ranks>()
declare const byMember: Record<Skill, number>
typeOf(pipe(byMember, EM.fromRecord(Skills))).is<Ranks>()
typeOf([byMember].map(EM.fromRecord(Skills))).is<Array<Ranks>>()
typeOf(pipe(skills, EM.setMany({ [Skill.stealth]: 1, diplomacy: 2 }))).is<Ranks>()
typeOf(EM.setMany({ [Skill.stealth]: 1 })(skills)).is<Ranks>()
typeOf(EM.fromRecord(Skills)({ stealth: 1, perception: 2, diplomacy: undefined }).stealth).is<number | undefined>()
// @ts-expect-error a wrong value type
EM.fromRecord(Skills)<number>({ [Skill.stealth]: 'high', [Skill.perception]: 2, [Skill.diplomacy]: 3 })
typeOf(EM.fromRecord(Skills)<number>({ [Skill.stealth]: 1, [Skill.perception]: 2, [Skill.diplomacy]: 3 })).is<Ranks>()

// An empty list as the fallback
const bags = EM.fromPartial(Attribute, [])
typeOf(bags({ wisdom: ['scroll'] })).is<Of<Array<string>>>()
typeOf(bags({})).is<Of<Array<never>>>()
export const empty: Of<ReadonlyArray<string>> = bags({})
export const annotated: (record: { wisdom?: ReadonlyArray<string> }) => Of<ReadonlyArray<string>> = EM.fromPartial(
  Attribute,
  [],
)
typeOf(EM.fromPartial(Attribute, [] as ReadonlyArray<string>)({})).is<Of<ReadonlyArray<string>>>()
typeOf(bags({ wisdom: 1 })).is<Of<number | Array<never>>>()
const withFallback = <V>(fallback: Array<V>) => EM.fromPartial(Attribute, fallback)({})
typeOf(withFallback([1])).is<Of<Array<number>>>()

// None as the fallback
typeOf(EM.fromPartial(Attribute, O.none)({ wisdom: O.some(1) })).is<Of<O.Option<number>>>()
typeOf(EM.fromPartial(Attribute, O.none)({})).is<Of<O.Option<never>>>()
export const optional: (record: { wisdom?: O.Option<number> }) => Of<O.Option<number>> = EM.fromPartial(
  Attribute,
  O.none,
)

// A schema of an object's keys
type Role = 'tank' | 'healer'
typeOf(EM.schemaFromKeys({ tank: 0, healer: 0 } satisfies Record<Role, unknown>).keys).is<ReadonlyArray<Role>>()
typeOf(EM.schemaFromKeys({ 1: 0, [Symbol.iterator]: 0 }).keys).is<ReadonlyArray<'1'>>()

// Where the type is no record's
typeOf(RR.size(EM.toRecord(stats))).is<number>()
// @ts-expect-error it has no index signature
RR.size(stats)

// A table of literals widens, unless it is told not to
type Rank = 'low' | 'high'
typeOf(EM.fromRecord(Attribute)({ strength: 'low', wisdom: 'high', charisma: 'low' })).is<Of<string>>()
typeOf(EM.fromRecord(Attribute)({ strength: 'low', wisdom: 'high', charisma: 'low' } as const)).is<Of<Rank>>()
typeOf(EM.fromRecord(Attribute)<Rank>({ strength: 'low', wisdom: 'low', charisma: 'low' })).is<Of<Rank>>()

// Fewer keys
export const Mental = EM.pickKeys(Attribute, ['charisma', 'wisdom'])
typeOf(Mental).is<EM.ListSchema<readonly ['wisdom', 'charisma']>>()
typeOf(EM.omitKeys(Attribute, ['strength'])).is<typeof Mental>()
typeOf(EM.values(EM.fromRecord(Mental)(stats))).is<readonly [number, number]>()
export const Social = EM.omitKeys(Skills, [Skill.stealth, 'perception'])
typeOf(Social.keys).is<ReadonlyArray<Skill.diplomacy>>()
typeOf(Social.names[0]).is<'diplomacy'>()
typeOf(EM.pickKeys(Skills, ['stealth', Skill.diplomacy]).names[0]).is<'stealth' | 'diplomacy'>()
typeOf(EM.pickKeys(Elements, ['fire']).keys).is<ReadonlyArray<Element.Fire>>()
typeOf(EM.omitKeys(Elements, [Element.Fire]).names).is<ReadonlyArray<'water'>>()
typeOf(EM.fromRecord(Social)(skills).diplomacy).is<number>()
declare const loaded: Array<string>
typeOf(EM.pickKeys(EM.schema(loaded), ['a']).keys).is<ReadonlyArray<'a'>>()
typeOf(EM.omitKeys(EM.schema(loaded), ['a']).keys).is<ReadonlyArray<string>>()
// @ts-expect-error an omitted key
void EM.make(Social, 0).stealth
// @ts-expect-error an omitted key
void EM.make(Social, 0)[Skill.stealth]
// @ts-expect-error a misspelt key
EM.pickKeys(Attribute, ['wisom'])
// @ts-expect-error the wider schema
pipe(EM.make(Social, 0), EM.add(skills))

typeOf(EM.make(EM.compact(Attribute), 0)).is<typeof stats>()
