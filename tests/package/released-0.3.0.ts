// A program written against what release 0.3.0 added. Every later release must compile and run it: never edit it.
import { createSlice, type Draft } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import { decoder, type Codec, type Decoder, type Options } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/Either'
import type { Endomorphism } from 'fp-ts/Endomorphism'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'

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

const right = <A>(decoded: E.Either<unknown, A>): A => {
  if (E.isLeft(decoded)) throw new Error(JSON.stringify(decoded.left))
  return decoded.right
}

enum Gem { Ruby = 'ruby', Onyx = 'onyx' }
enum Skill { stealth = 3, arcana = 7 }
const Pool = EM.schema(['hp', 'mp'])
const Gems = EM.schemaFromEnum(Gem)
const Skills = EM.schemaFromEnum(Skill)
type Of<V> = EM.Enumap<typeof Pool, V>
type Stats = Of<number>
type Stock = EM.Enumap<typeof Gems, number>
const e = EM.fromTuple(Pool)([10, 4])
const stock = EM.make(Gems, 2)
const skills = EM.make(Skills, 1)

result(EM.schemaFromKeys({ a: 0, b: 0 }).keys).is<ReadonlyArray<'a' | 'b'>>('["a","b"]')
result(EM.fromPartial(Pool, O.none)({ hp: O.some(1) }).mp).is<O.Option<number>>('{"_tag":"None"}')
result([pipe(e, EM.addAll([e, { hp: 1 }])), EM.addAll([{ mp: 1 }])(e), EM.addAll<typeof Pool, 'hp'>([{ hp: 2 }])(e)]).is<Array<Stats>>('[{"hp":21,"mp":8},{"hp":10,"mp":5},{"hp":12,"mp":4}]')
result(pipe(stock, EM.add({ [Gem.Ruby]: 1 }), EM.subtract({ onyx: 2 }), EM.add(stock))).is<Stock>('{"ruby":5,"onyx":2}')
result([stock.ruby, stock[Gem.Onyx], skills[Skill.arcana]]).is<Array<number>>('[2,2,1]')
const field: keyof Stock = Gem.Ruby
result(stock[field]).is<number>('2')

const operand: EM.Operand<typeof Pool, 'hp'> = { hp: 1 }
const operands: EM.Operands<typeof Pool, EM.OperandKey> = [e]
const partialStep: EM.OperandStep<typeof Pool, 'hp'> = EM.add<typeof Pool, 'hp'>(operand)
const wholeStep: EM.OperandStep<typeof Pool, EM.OperandKey> = EM.addAll(operands)
const plainStep: EM.OperandStep<typeof Pool, EM.OperandKey> = (self: Stats) => self
const test: EM.OperandTest<typeof Pool, 'hp'> = EM.covers<typeof Pool, 'hp'>(operand)
const steps: Array<Endomorphism<Stats>> = [partialStep, wholeStep, plainStep, EM.add(e), EM.add({ mp: 1 }), ...[e].map(EM.subtract)]
result([steps.reduce((stats, step) => step(stats), e), flow(EM.add(e), EM.scale(2))(e)]).is<Array<Stats>>('[{"hp":21,"mp":9},{"hp":40,"mp":16}]')
result(test(e)).is<boolean>('true')
let reassigned = EM.add(e)
reassigned = (self) => self
result(reassigned(e)).is<Stats>('{"hp":10,"mp":4}')
const added: ReturnType<typeof reassigned> = e
const given: Parameters<typeof reassigned>[0] = added
result(given.hp).is<number>('10')

const codec: Codec<number> = { decode: (u) => (typeof u === 'number' ? E.right(u) : E.left([])) }
const options: Options<typeof Skills, number> = { defaults: { arcana: 9 }, numericKeys: true, exactNames: true }
result(right(decoder(Skills, codec, options).decode({ 3: 1 }))).is<typeof skills>('{"stealth":1,"arcana":9}')
result(right(decoder(Pool, N.isNumber, { defaults: e }).decode({}))).is<Stats>('{"hp":10,"mp":4}')

const Cell: Decoder<Mod.Modifier> = Mod.decoder(new Set(['hp', 'mp', 'rage', 'lowHealth', 'hp > 5']))
const Item = decoder(Pool, Cell, { fallback: Mod.empty })
const axe = right(Item.decode({ HP: '+1 per 2 Rage limit 3; x1.5 when Low Health stage 1', mp: '+4 until 6 type item, -1 unless "hp > 5"' }))
result(axe).is<Of<Mod.Modifier>>('{"hp":{"terms":[{"kind":"flat","amount":1,"per":"rage","every":2,"limit":3},{"kind":"times","amount":1.5,"stage":1,"when":"lowHealth"}]},"mp":{"terms":[{"kind":"flat","amount":4,"type":"item","until":6},{"kind":"flat","amount":-1,"unless":"hp > 5"}]}}')
result([Mod.show(axe.hp), Mod.show(Mod.terms(axe.mp)[0])]).is<Array<string>>('["+1 per 2 rage limit 3, x1.5 when lowHealth stage 1","+4 until 6 type item"]')
result([2, null, '', { terms: [] }].map((u) => right(Mod.decoder().decode(u)))).is<Array<Mod.Modifier>>('[{"terms":[{"kind":"flat","amount":2}]},{"terms":[]},{"terms":[]},{"terms":[]}]')
result([['a'], ['b']].map(Mod.decoder).map(({ decode }) => decode('+1 per a')._tag)).is<Array<'Left' | 'Right'>>('["Right","Left"]')

const rules: Mod.Rules<typeof Pool> = { facts: { rage: 9, lowHealth: (totals) => totals.mp < 7, 'hp > 5': false } }
result([pipe(e, Mod.applyAll([axe], rules)), Mod.applyAll([axe, { hp: Mod.flat(1) }], rules)(e)]).is<Array<Stats>>('[{"hp":19.5,"mp":6},{"hp":21,"mp":6}]')
result(pipe(e, Mod.applyAll([{ hp: Mod.flat(1, { per: 'arcana', when: ['stealth', 'mp'] }) }], { facts: skills }))).is<Stats>('{"hp":11,"mp":4}')
const forOne: Mod.RulesForOne = { facts: { n: -2, on: false } }
const readFact = (facts: Mod.RulesForOne['facts']) => (facts && !EM.isEnumap(facts) ? facts.n : undefined)
result(String(readFact(forOne.facts))).is<string>('"-2"')
result(Mod.applyOne(Mod.flat(3, { per: 'n', limit: 1 }), forOne)(10)).is<number>('4')
result(Mod.explainOne(Mod.concatAll([Mod.flat(4, { until: 12 }), Mod.times(2, { when: 'on' })]), forOne)(10)).is<Mod.Explanation>('{"base":10,"total":12,"lines":[{"kind":"flat","amount":4,"counted":true,"until":12,"applied":2},{"kind":"times","amount":2,"counted":false,"when":"on","inactive":true}]}')
result(pipe(Mod.concatAll([Mod.flat(0.1), Mod.times(1.1)]), Mod.scale(3), Mod.terms, Mod.fromTerms)).is<Mod.Modifier>('{"terms":[{"kind":"flat","amount":0.3},{"kind":"times","amount":1.3}]}')
const equip = <S extends EM.Schema>(base: EM.Enumap<S, number>, items: Array<EM.Enumap<S, Mod.Modifier>>, own: Mod.Rules<S>) =>
  pipe(base, Mod.explainAll(items, { ...own, round: Math.floor }))
result(equip(e, [axe], rules).hp.total).is<number>('19')

const initialState = { stats: e, axe, rules: forOne, tags: { when: ['rage'] } as Mod.Tags }
const { reducer, actions } = createSlice({
  name: 'hero',
  initialState,
  reducers: {
    raged(state: Draft<typeof initialState>) {
      state.axe = pipe(state.axe, EM.map(Mod.tag(state.tags)))
      state.stats = pipe(state.stats, Mod.applyAll([state.axe], rules), EM.addAll([{ mp: 1 }]))
    },
  },
})
result(reducer(undefined, actions.raged()).stats).is<Stats>('{"hp":19.5,"mp":7}')

console.log(`${count} results hold`)
