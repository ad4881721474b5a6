// A program written against what release 0.4.0 added. Every later release must compile and run it: never edit it.
import { createSlice, type Draft } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import { jit } from 'enumap/Jit'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/Either'
import type { Endomorphism } from 'fp-ts/Endomorphism'
import { pipe } from 'fp-ts/function'
import * as RA from 'fp-ts/ReadonlyArray'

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
const Pool = jit(EM.schema(['hp', 'mp']))
const Gems = EM.schemaFromEnum(Gem)
const Skills = EM.schemaFromEnum(Skill)
type Stats = EM.Enumap<typeof Pool, number>
type Stock = EM.Enumap<typeof Gems, number>
const e = EM.fromTuple(Pool)([10, 4])
const stock: Readonly<Stock> = EM.make(Gems, 2)

result(pipe(e, EM.scale(2), EM.addAll([]), EM.add({}), EM.subtract({ mp: 1 }))).is<Stats>('{"hp":20,"mp":7}')
result(pipe(e, EM.negate, Mod.applyAll([], { formulas: { mp: (totals) => totals.hp } }))).is<Stats>('{"hp":-10,"mp":-10}')
result(pipe([e, e], RA.map(EM.add), RA.reduce(e, (stats, step) => step(stats)))).is<Stats>('{"hp":30,"mp":12}')
result(pipe(stock, EM.add({ [Gem.Ruby]: 1 }), EM.setMany({ onyx: stock[Gem.Ruby] }))).is<Stock>('{"ruby":3,"onyx":2}')
result(EM.fromRecord(Skills)({ [Skill.stealth]: 1, arcana: 2 })).is<EM.Enumap<typeof Skills, number>>('{"stealth":1,"arcana":2}')
const cost: EM.PartialOf<typeof Pool, number> = { mp: 3 }
const partial: Partial<Stats> = { hp: 1 }
result(pipe(e, EM.subtract(cost), EM.add(partial), EM.setMany(partial))).is<Stats>('{"hp":1,"mp":1}')
const pay = <S extends EM.Schema>(purse: EM.Enumap<S, number>, price: Partial<Record<EM.NameOf<S>, number>>, key: EM.KeyOf<S>) =>
  pipe(purse, EM.subtract(price), EM.add({ [key]: 1 }))
result(pay(e, { hp: 2 }, 'mp')).is<Stats>('{"hp":8,"mp":5}')
const changes: EM.Changes<'hp', number, never, 'hp' | 'mp'> = { hp: 1 }
const changed: EM.ChangesFor<'hp', number, never, 'hp' | 'mp', number> = e
result([changes, changed].length).is<number>('2')
const step: Endomorphism<Stats> = EM.add(e)
const back: EM.OperandStep<typeof Pool, EM.OperandKey> = step
result(back(e)).is<Stats>('{"hp":20,"mp":8}')

const options: Mod.DecoderOptions = { names: ['hp', 'mp', 'rage', 'lowHealth'], types: new Set(['status']), decimal: ',' }
const Item = decoder(Pool, Mod.decoder(options), { fallback: Mod.empty })
const axe = right(Item.decode({ hp: 'x1,5 when MP ≥ 4 and Low Health type Status; +1 unless rage<2,5' }))
result(axe.hp).is<Mod.Modifier>('{"terms":[{"kind":"times","amount":1.5,"type":"status","when":["mp >= 4","lowHealth"]},{"kind":"flat","amount":1,"unless":"rage < 2.5"}]}')
result(Mod.show(axe.hp)).is<string>('"x1.5 when mp >= 4 and lowHealth type status, +1 unless rage < 2.5"')

interface Facts { lowHealth: boolean; rage?: number }
class Hero {
  rage = 3
  get lowHealth(): boolean { return true }
}
const facts: Facts = { lowHealth: true, rage: 2 }
const rules: Mod.Rules<typeof Pool, keyof Facts> = { facts }
const forOne: Mod.RulesForOne<keyof Facts> = { facts }
result([pipe(e, Mod.applyAll([axe], rules)), pipe(e, Mod.applyAll([axe], { facts: new Hero() }))]).is<Array<Stats>>('[{"hp":15,"mp":4},{"hp":16.5,"mp":4}]')
const stacks: Partial<Record<string, number>> = { rage: 2 }
const anyNames: Mod.RulesForOne<string> = { facts: stacks }
const enraged = Mod.flat(1, { when: 'rage = 2' })
result([Mod.applyOne(enraged, forOne)(1), Mod.applyOne(enraged, { facts: stacks })(1), Mod.applyOne(enraged, anyNames)(1)]).is<Array<number>>('[2,2,2]')
const widened: Array<Mod.Rules<typeof Pool>> = [{ facts: { lowHealth: true } } as Mod.Rules<typeof Pool, 'lowHealth'>]
const narrowed: Mod.Rules<typeof Pool, string> = widened[0]
result(pipe(e, Mod.applyAll([], narrowed))).is<Stats>('{"hp":10,"mp":4}')
const withFacts = <F extends string>(own: Record<F, number>, given: Mod.RulesForOne<F> = { facts: own }) =>
  Mod.applyOne(enraged, { facts: own })(0) + Mod.applyOne(enraged, given)(0)
result(withFacts({ rage: 2 })).is<number>('2')

const checking: EM.OperandTest<typeof Pool, EM.OperandKey, ReadonlyArray<Mod.Fault>> = Mod.check([axe], rules)
result(checking(e)).is<ReadonlyArray<Mod.Fault>>('[]')
result(pipe(e, Mod.check([axe, { mp: Mod.flat(1, { per: 'hp', when: 'luck > 1' }) }], rules)).map(({ path }) => path.join())).is<Array<string>>('["1,mp","0,hp"]')

const initialState = { stock: EM.make(Gems, 2), stats: e, axe }
const { reducer, actions } = createSlice({
  name: 'hero',
  initialState,
  reducers: {
    played(state: Draft<typeof initialState>) {
      state.stock = pipe(state.stock, EM.scale(2), EM.subtract({ [Gem.Onyx]: state.stock.ruby }))
      state.stats = pipe(state.stats, EM.scale(2), Mod.applyAll([state.axe, { mp: Mod.flat(1) }], rules))
    },
  },
})
const played = reducer(undefined, actions.played())
result([played.stock.onyx, played.stats.hp]).is<Array<number>>('[2,30]')

console.log(`${count} results hold`)
