// A program written against what release 0.5.0 added. Every later release must compile and run it: never edit it.
import * as EM from 'enumap'
import { decoder, revive } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/Either'
import type { Endomorphism } from 'fp-ts/Endomorphism'
import { flow, pipe } from 'fp-ts/function'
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

const Pool = EM.schema(['hp', 'mp'])
type Stats = EM.Enumap<typeof Pool, number>
const e = EM.fromTuple(Pool)([10, 4])
const item = EM.make(Pool, Mod.flat(1))

const restore = revive([Pool])
const game = { turn: 3, party: [e] }
result(EM.sum(restore(JSON.parse(JSON.stringify(game)) as typeof game).party[0])).is<number>('14')
result(restore<Array<Stats>>([e])).is<Array<Stats>>('[{"hp":10,"mp":4}]')

const cost: EM.PartialOf<typeof Pool, number> = EM.make(EM.omitKeys(Pool, ['hp']), 3)
result(pipe(e, EM.scale(2), EM.subtract(cost))).is<Stats>('{"hp":20,"mp":5}')

const aliases = { life: 'hp' } as const
const Item = decoder(Pool, Mod.decoder({ names: Pool.names, aliases }), { aliases, fallback: Mod.empty })
result(pipe(Item.decode({ mp: '+1 per 2 life' }), E.map((read) => Mod.show(read.mp)), E.getOrElse(() => ''))).is<string>('"+1 per 2 hp"')

const round: (value: number) => number = Mod.roundTo(0.01, Math.floor)
result([Mod.applyOne(Mod.percent(-5), { round })(1.2), Mod.roundTo(5)(23)]).is<Array<number>>('[1.14,25]')

// A step that is made from an enumap is a plain function.
const either = (flag: boolean) => (flag ? EM.add(e) : EM.subtract({ hp: 1 }))(e)
result([either(true).hp, either(false).hp]).is<Array<number>>('[20,9]')
let step = EM.add(e)
step = (stats) => stats
result(flow(Mod.applyAll([item]), step, (totals) => totals.hp)(e)).is<number>('11')

const worn: Endomorphism<Stats> = Mod.apply<typeof Pool>(item)
let applied = Mod.apply(item)
applied = (stats) => stats
result([worn(e).mp, applied(e).mp]).is<Array<number>>('[5,4]')
result(pipe([item, item], RA.map(Mod.apply), RA.reduce(e, (stats, next) => next(stats)))).is<Stats>('{"hp":12,"mp":6}')
result([item].map(Mod.explain)[0](e).hp.total).is<number>('11')
const totalOf = <S extends EM.Schema>(base: EM.Enumap<S, number>, own: EM.Enumap<S, Mod.Modifier>): EM.Enumap<S, number> => Mod.apply(own)(base)
result(totalOf(e, item)).is<Stats>('{"hp":11,"mp":5}')

// A fact that is read out of the rules is not `undefined`.
const rageOf = ({ facts }: Mod.RulesForOne): boolean | number => (facts && !EM.isEnumap(facts) ? facts.rage : 0)
result(Number(rageOf({ facts: { rage: 2 } }))).is<number>('2')

console.log(`${count} results hold`)
