// Exported with no annotations, so that emitting declarations fails if an inferred type has no public name.
import * as EM from 'enumap'
import * as Decoder from 'enumap/Decoder'
import * as Jit from 'enumap/Jit'
import * as Mod from 'enumap/Modifier'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'

export const everyExport = [{ ...EM }, { ...Decoder }, { ...Jit }, { ...Mod }] as const
const { decoder } = Decoder
const { jit } = Jit

export enum Skill {
  stealth,
  perception,
}
export const Pool = EM.schema(['health', 'mana'])
export const Quick: typeof Pool = jit(Pool)
export const pool = EM.make(Pool, 10)
export const skills = EM.makeBy(EM.schemaFromEnum(Skill), () => pool)
export const builders = [EM.fromTuple(Pool), EM.fromRecord(Pool), EM.fromPartial(Pool, 0)] as const
export const steps = [EM.get('mana'), EM.set('mana', 1), EM.mapWithIndex(String), EM.traverse(O.Applicative)] as const
export const partial = [EM.add({ mana: 1 }), EM.covers({ mana: 1 }), EM.add, EM.fromPartial(Pool, [])] as const
export const fewer = [EM.omitKeys(Pool, ['mana']), EM.pickKeys(EM.schemaOf(skills), ['stealth'])] as const
export const byNumber = [EM.fromRecord(EM.schemaOf(skills)), EM.fromPartial(EM.schemaOf(skills), 0)] as const
export const generic = <S extends EM.Schema>(schema: S) => [EM.fromRecord(schema), EM.fromPartial(schema, 0)] as const
export const changes = [EM.setMany({ mana: 1 }), EM.setMany(pool), EM.setMany, EM.add(pool), Mod.applyOne] as const
export const inGeneric = <S extends EM.Schema>(part: Partial<Record<EM.NameOf<S>, number>>) =>
  [EM.add(part), EM.setMany(part)] as const
export const views = [EM.entries(pool), EM.values(pool), EM.toRecord(skills), { ...skills }] as const
export const instances = [
  EM.getOrd(Pool, N.Ord),
  EM.getSemigroup(Pool, N.SemigroupSum),
  EM.getApplicative(Pool),
] as const
export const narrowed = (u: unknown) => (EM.isEnumap(u) ? u : undefined)
export const nested = decoder(Pool, decoder(Pool, N.isNumber), { fallback: pool })
export const decoded = nested.decode(null)
export const item = EM.make(Pool, Mod.flat(1))
export const modified = [Mod.breakdownAll([item])(pool).mana.lines, item.mana.terms] as const
export const faults = [Mod.check, Mod.check([item])(pool)] as const
export const text = [Mod.decoder(Pool.names), Mod.decoder().decode(''), Mod.terms(item.mana)[0].when] as const
export const lists = [EM.addAll, Mod.applyAll, decoder, EM.addAll([{ mana: 1 }]), EM.schemaFromKeys({ a: 1 })] as const
export const either = (flag: boolean) => (flag ? EM.add(pool) : EM.subtract({ mana: 1 }))
export const together = [EM.covers(pool), EM.covers({ mana: 1 }), EM.add(pool), Mod.applyAll([item])]
export const forAny = <S extends EM.Schema>(stats: EM.Enumap<S, number>) => [EM.add(stats), EM.covers(stats)] as const
export const factsIn = <F extends string>(rules: Mod.RulesForOne<F>, any: Mod.Rules<typeof Pool>) =>
  [rules.facts, any.facts] as const
export const forItems = [Mod.itemDecoder(Pool, { percentages: [] }), Mod.formatItem(Pool, { percentages: [] })] as const
export const parts = Mod.terms(Mod.flat(1)).flatMap((term) => Mod.partsOf(term).when)
export const kept = [EM.filter((n: number) => n > 0), EM.filterMap(O.some)(skills)] as const
