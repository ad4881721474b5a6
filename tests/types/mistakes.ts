import * as EM from 'enumap'
import { sequenceS, sequenceT } from 'fp-ts/Apply'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import { Attribute, Element, resist, Skill, skills, Slot, stats, Weather, type Stats } from './support.js'

declare const text: string

// @ts-expect-error a misspelt key
void stats.wisom
// @ts-expect-error a misspelt key
pipe(stats, EM.get('wisom'))
// @ts-expect-error a misspelt key
EM.get('wisom')(stats)
// @ts-expect-error a misspelt key
pipe(stats, EM.set('wisom', 1))
// @ts-expect-error a misspelt key
EM.set('wisom', 1)(stats)
// @ts-expect-error a misspelt key
pipe(stats, EM.modify('wisom', () => 1))
// @ts-expect-error a misspelt key
EM.modify('wisom', () => 1)(stats)
// @ts-expect-error a misspelt key
pipe(stats, EM.swap('wisdom', 'wisom'))
// @ts-expect-error a misspelt key
EM.swap('wisom', 'wisdom')(stats)
// @ts-expect-error a misspelt key
pipe(stats, EM.setMany({ strength: 1, wisom: 1 }))
// @ts-expect-error a misspelt key
EM.setMany({ strength: 1, wisom: 1 })(stats)
// @ts-expect-error a misspelt key
EM.fromPartial(Attribute, 0)({ wisom: 1 })
// @ts-expect-error a misspelt key
EM.fromEntries(Attribute, N.MonoidSum)([['wisom', 1]])
// @ts-expect-error a misspelt key
pipe(EM.make(Attribute, skills), EM.modify('wisdom', EM.set('stelth', 1)))

// @ts-expect-error no key at all
pipe(stats, EM.get(text))
// @ts-expect-error no key at all
EM.get(text)(stats)
// @ts-expect-error no key at all
EM.get('toJSON')(stats)
// @ts-expect-error no key at all
EM.get('Fire')(resist)

// @ts-expect-error another enum's member
pipe(skills, EM.get(Slot.head))
// @ts-expect-error another enum's member
EM.get(Slot.head)(skills)
// @ts-expect-error another enum's member
EM.set(Slot.head, 1)(skills)
// @ts-expect-error another enum's member
pipe(resist, EM.get(Weather.Rain))
// @ts-expect-error another enum's member
EM.get(Element.Fire)(skills)
// @ts-expect-error another enum's member
EM.mapWithIndex((key: Slot) => key)(skills)

// @ts-expect-error a number that is no member
EM.fromPartial(EM.schemaOf(skills), 0)({ 9: 1 })
// @ts-expect-error a number that is no member
pipe(skills, EM.setMany({ 9: 1 }))
// @ts-expect-error a number that is no member
EM.setMany({ 9: 1 })(skills)
// @ts-expect-error a missing key
EM.fromRecord(EM.schemaOf(skills))({ [Skill.stealth]: 1, perception: 2 })
// @ts-expect-error a key given twice does not make up for a missing one
EM.fromRecord(EM.schemaOf(skills))({ [Skill.stealth]: 1, stealth: 1, perception: 2 })

// @ts-expect-error a wrong value type
pipe(stats, EM.set('wisdom', 'high'))
// @ts-expect-error a wrong value type
EM.set('wisdom', 'high')(stats)
// @ts-expect-error a wrong value type
pipe(stats, EM.set('wisdom', undefined))
// @ts-expect-error a wrong value type
EM.set('wisdom', undefined)(stats)
// @ts-expect-error a wrong value type
pipe(stats, EM.modify('wisdom', String))
// @ts-expect-error a wrong value type
EM.modify('wisdom', String)(stats)
// @ts-expect-error a wrong value type
pipe(stats, EM.setMany({ wisdom: 'high' }))
// @ts-expect-error a wrong value type
EM.setMany({ wisdom: 'high' })(stats)
// @ts-expect-error a wrong value type
EM.fromPartial(Attribute, 0)({ wisdom: 'high' })
// @ts-expect-error a wrong value type
EM.sum(EM.make(Attribute, 'high'))

// @ts-expect-error a missing key
EM.fromRecord(Attribute)({ strength: 1, wisdom: 2 })
// @ts-expect-error a missing key
EM.fromRecord(EM.schemaOf(skills))({ stealth: 1, perception: 2 })

// @ts-expect-error a wrong length
EM.fromTuple(Attribute)([1, 2])
// @ts-expect-error a wrong length
EM.fromTuple(Attribute)([1, 2, 3, 4])
// @ts-expect-error a wrong length
void EM.values(stats)[3]

// @ts-expect-error assignment
stats.wisdom = 1
// @ts-expect-error assignment
skills[Skill.stealth] = 1
// @ts-expect-error assignment
EM.values(stats)[0] = 1

// @ts-expect-error a record is no enumap
EM.sum({ strength: 1, wisdom: 2, charisma: 3 })
// @ts-expect-error a record is no enumap
export const spread: Stats = { ...stats, wisdom: 1 }

const subset = EM.make(EM.schema(['strength', 'wisdom']), 0)
const superset = EM.make(EM.schema(['strength', 'wisdom', 'charisma', 'luck']), 0)
const reordered = EM.make(EM.schema(['wisdom', 'strength', 'charisma']), 0)
const few = EM.make(EM.schemaFromEnum({ a: 'a' } as const), 0)
const more = EM.make(EM.schemaFromEnum({ a: 'a', b: 'b' } as const), 0)
const slots = EM.make(EM.schemaFromEnum(Slot), 0)

// @ts-expect-error a subset of the keys
pipe(stats, EM.add(subset))
// @ts-expect-error a superset of the keys
pipe(stats, EM.add(superset))
// @ts-expect-error another order
EM.add(reordered)(stats)
// @ts-expect-error a subset of the keys
EM.zipWith(subset, Math.max)(stats)
// @ts-expect-error a superset of the keys
pipe(stats, EM.zipWith(superset, Math.max))
// @ts-expect-error a subset of the keys
EM.getMonoid(Attribute, N.MonoidSum).concat(stats, subset)
// @ts-expect-error a superset of the keys
EM.concatAll(Attribute, N.MonoidSum)([superset])
// @ts-expect-error a superset of the keys
EM.getSemigroup(EM.schemaOf(stats), N.SemigroupSum).concat(stats, superset)
// @ts-expect-error a subset of the keys
pipe(stats, EM.clamp(0, subset))
// @ts-expect-error a subset of the keys
sequenceS(EM.Apply)({ stats, subset })
// @ts-expect-error a superset of the keys
sequenceT(EM.Apply)(stats, superset)
// @ts-expect-error another enum
pipe(skills, EM.add(slots))
// @ts-expect-error an enum's subset
pipe(more, EM.add(few))
// @ts-expect-error an enum's superset
pipe(few, EM.add(more))
// @ts-expect-error an enum's subset
EM.getSemigroup(EM.schemaOf(more), N.SemigroupSum).concat(more, few)
// @ts-expect-error an enum's superset
EM.getEq(EM.schemaOf(few), N.Eq).equals(few, more)
// @ts-expect-error an instance needs the schema
EM.getEq(N.Eq)
// @ts-expect-error an enumap is not iterable, so this would await nothing
void Promise.all(EM.map((n: number) => Promise.resolve(n))(stats))
// @ts-expect-error nor is it a list of items
pipe(stats, EM.addAll(stats))
// @ts-expect-error a filter may drop any key
pipe(stats, EM.filter((n) => n > 0)).wisdom.toFixed()
