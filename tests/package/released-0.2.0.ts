// A program written against what release 0.2.0 added. Every later release must compile and run it: never edit it.
import { createSlice, type Draft } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import { decoder, type Options } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import type { Endomorphism } from 'fp-ts/Endomorphism'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'

declare const console: { log: (text: string) => void }

type Same<A, B> = (<T>(t: T) => T extends A ? 1 : 2) extends <T>(t: T) => T extends B ? 1 : 2 ? true : false

let count = 0

/** Checks a result's exact type when compiled, and its JSON when run. */
const result = <A>(actual: A) => ({
  is: <B>(json: Same<A, B> extends true ? string : never): B | undefined => {
    if (JSON.stringify(actual) !== json) throw new Error(`expected ${json}, got ${JSON.stringify(actual)}`)
    count++
    return undefined
  },
})

enum Skill { stealth = 3, arcana = 7 }
const Pool = EM.schema(['hp', 'mp'])
const Skills = EM.schemaFromEnum(Skill)
type Of<V> = EM.Enumap<typeof Pool, V>
type Name = EM.NameOf<typeof Pool>
type Stats = Of<number>
const pool = EM.fromTuple(Pool)
const e = pool([10, 4])
const skills = EM.make(Skills, 1)
type Ranks = typeof skills

result([Object.keys(e), Object.keys(EM.make(EM.compact(Pool), 1))]).is<Array<Array<string>>>('[["hp","mp"],["__names","__values"]]')
result(EM.add(e)(EM.make(EM.compact(Pool), 1))).is<Stats>('{"hp":11,"mp":5}')
result(EM.pickKeys(Pool, ['mp'])).is<EM.ListSchema<readonly ['mp']>>('{"keys":["mp"],"names":["mp"]}')
result(EM.omitKeys(Skills, [Skill.stealth]).names).is<ReadonlyArray<'arcana'>>('["arcana"]')

result([EM.fromRecord(Skills)({ [Skill.stealth]: 1, arcana: 2 }), EM.fromPartial(Skills, 0)({ [Skill.arcana]: 2 }), pipe(skills, EM.setMany({ [Skill.arcana]: 5 }))]).is<Array<Ranks>>('[{"stealth":1,"arcana":2},{"stealth":0,"arcana":2},{"stealth":1,"arcana":5}]')
result(EM.fromPartial(Pool, [])({ hp: ['a'] })).is<Of<Array<string>>>('{"hp":["a"],"mp":[]}')
result(EM.fromPartial(Pool, O.none as O.Option<number>)({ hp: O.some(1) }).mp).is<O.Option<number>>('{"_tag":"None"}')
result(EM.fromKeys(Pool)(['mp'])).is<Of<boolean>>('{"hp":false,"mp":true}')
result(EM.tally(Skills)([Skill.arcana, 'arcana'])).is<Ranks>('{"stealth":0,"arcana":2}')
result(EM.groupBy(Pool, (n: number) => (n > 1 ? 'hp' : 'mp'))([1, 2, 3])).is<Of<ReadonlyArray<number>>>('{"hp":[2,3],"mp":[1]}')
result(pipe(e, EM.collect((key, n) => key + n))).is<Array<string>>('["hp10","mp4"]')
result(pipe(e, EM.keysWhere((n, key) => n < 5 && key === 'mp'))).is<ReadonlyArray<Name>>('["mp"]')
result(pipe(e, EM.rank(N.Ord))).is<ReadonlyNonEmptyArray<readonly [Name, number]>>('[["hp",10],["mp",4]]')

const cost: Partial<Record<Name, number>> = { mp: 3 }
const either = cost as Stats | typeof cost
const raise = EM.add({ hp: 1 })
result(pipe(e, EM.add({ hp: 2 }), EM.multiply({ mp: 3, hp: undefined }), EM.subtract(cost), EM.divide({ hp: 4 }), EM.add({}))).is<Stats>('{"hp":3,"mp":9}')
result([raise(e), pipe(e, raise), EM.subtract(cost)(e), pipe(e, EM.subtract(either)), EM.add<typeof Pool, 'hp'>({ hp: 1 })(e)].map(EM.sum)).is<Array<number>>('[15,15,11,11,15]')
result(raise(EM.make(EM.schema(['hp']), 1)).hp).is<number>('2')
result(pipe(skills, EM.add({ [Skill.stealth]: 1, arcana: 2 }))).is<Ranks>('{"stealth":2,"arcana":3}')
result([pipe(e, EM.covers(e)), EM.covers({ mp: 5 })(e), pipe(e, EM.covers(cost))]).is<Array<boolean>>('[true,false,true]')
result(pipe(e, O.fromPredicate(EM.covers(cost)), O.map(EM.subtract(cost)))).is<O.Option<Stats>>('{"_tag":"Some","value":{"hp":10,"mp":1}}')
const pay = <S extends EM.Schema>(purse: EM.Enumap<S, number>, price: Partial<Record<EM.NameOf<S>, number>>): EM.Enumap<S, number> =>
  pipe(purse, EM.covers(price)) ? pipe(purse, EM.subtract<S>(price)) : purse
result(pay(e, cost)).is<Stats>('{"hp":10,"mp":1}')
result([pipe(e, EM.addAll([e, e])), pipe(e, EM.addAll([])), EM.addAll<typeof Pool>([])(e), EM.addAll(new Set([e]))(e)].map(EM.sum)).is<Array<number>>('[42,14,14,28]')
result([EM.addAll([e]), pipe([e], EM.addAll), ...[[e]].map(EM.addAll), flow((n: number) => [pool([n, n])], EM.addAll)(1)]).is<Array<Endomorphism<Stats>>>('[null,null,null,null]')

const options: Options<typeof Pool, number> = { fallback: 0, unknownKeys: ['xp'] }
result(decoder(Pool, N.isNumber, options).decode({ xp: 1, HP: 2 })._tag).is<'Left' | 'Right'>('"Right"')

const tags: Mod.Tags = { source: 'Belt', stage: 1 }
const belt: Mod.Term = { kind: 'atMost', amount: 21, exact: true, ...tags }
const line: Mod.Line = { kind: 'atMost', amount: 21, source: undefined, type: undefined, counted: true, stage: 1, exact: true }
const lineAsTerm: Mod.Term = line
const item = EM.fromPartial(Pool, Mod.empty)
const worn = [item({ hp: Mod.times(1.15), mp: Mod.flat(2) }), item({ mp: Mod.percent(25, { stage: 1 }) })]
const rules: Mod.Rules<typeof Pool> = {
  round: (value, stage, key) => (stage === 1 && key === 'mp' ? Math.ceil(value) : Math.floor(value)),
  formulas: { hp: (totals, base) => base + 10 * totals.mp },
}
const forOne: Mod.RulesForOne = { round: Math.ceil }
result(Mod.setTo(21, tags)).is<Mod.Modifier>('{"terms":[{"kind":"atMost","amount":21,"source":"Belt","stage":1,"exact":true}]}')
result([Mod.isModifier({ terms: [belt] }), lineAsTerm.exact === true]).is<Array<boolean>>('[true,true]')
result([pipe(e, Mod.applyAll(worn)), Mod.applyAll(new Set(worn), rules)(e), pipe(e, Mod.applyAll([], rules)), Mod.applyAll<typeof Pool>([])(e)]).is<Array<Stats>>('[{"hp":11.5,"mp":7.5},{"hp":103,"mp":8},{"hp":50,"mp":4},{"hp":10,"mp":4}]')
result([Mod.applyAll(worn), pipe(worn, Mod.applyAll), Mod.applyAll<typeof Pool>([], rules)]).is<Array<Endomorphism<Stats>>>('[null,null,null]')
result(pipe(skills, Mod.applyAll([], { formulas: { [Skill.stealth]: (totals) => totals[Skill.arcana] + totals.arcana } }))).is<Ranks>('{"stealth":2,"arcana":1}')
const equip = <S extends EM.Schema>(base: EM.Enumap<S, number>, items: Array<EM.Enumap<S, Mod.Modifier>>, given: Mod.Rules<S>) => {
  const step = Mod.applyAll(items, given)
  return pipe(step(base), Mod.applyAll(items), EM.addAll([base]))
}
result(equip(pool([0, 2]), worn, {})).is<Stats>('{"hp":0,"mp":10.75}')
result(pipe(e, Mod.explainAll(worn, rules))).is<Of<Mod.Explanation>>('{"hp":{"base":90,"total":103,"lines":[{"kind":"times","amount":1.15,"counted":true}]},"mp":{"base":4,"total":8,"lines":[{"kind":"flat","amount":2,"counted":true},{"kind":"percent","amount":25,"counted":true,"stage":1}]}}')
result([Mod.applyOne(Mod.times(1.15))(100), Mod.applyOne(Mod.percent(5), forOne)(10), Mod.applyOne(Mod.atMost(9))(Infinity)]).is<Array<number>>('[115,11,9]')
const limits = [Mod.atMost(25), Mod.setTo(21), Mod.atLeast(30), Mod.setTo(9, { stage: 1 }), Mod.atMost(8, { stage: 1 })].reduce(Mod.Monoid.concat)
result(Mod.explainOne(limits)(1).lines.map(({ counted }) => counted)).is<Array<boolean>>('[false,true,true,true,true]')
result(Mod.explainOne({ terms: [belt] }, forOne)(1)).is<Mod.Explanation>('{"base":1,"total":21,"lines":[{"kind":"atMost","amount":21,"source":"Belt","counted":true,"stage":1,"exact":true}]}')
result(pipe(limits, Mod.filter((term) => term.kind === 'atLeast'), Mod.tag(tags), Mod.terms)).is<ReadonlyArray<Mod.Term>>('[{"kind":"atLeast","amount":30,"source":"Belt","stage":1}]')

const initialState = { tags, belt, line, worn: worn[0], curse: Mod.empty }
const { reducer, actions } = createSlice({
  name: 'hero',
  initialState,
  reducers: {
    cursed(state: Draft<typeof initialState>) {
      state.tags = tags
      state.belt = Mod.terms(limits)[0]
      state.line = Mod.explainOne(limits)(1).lines[0]
      state.curse = Mod.Monoid.concat(state.curse, Mod.flat(-1, state.tags))
      state.worn = pipe(state.worn, EM.set('hp', state.curse))
    },
  },
})
result(pipe(e, Mod.applyAll([reducer(undefined, actions.cursed()).worn]))).is<Stats>('{"hp":9,"mp":6}')

console.log(`${count} results hold`)
