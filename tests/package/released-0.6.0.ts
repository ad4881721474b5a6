// A program written against what release 0.6.0 added. Every later release must compile and run it: never edit it.
import * as EM from 'enumap'
import { revive } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/Either'
import type { Endomorphism } from 'fp-ts/Endomorphism'
import { pipe } from 'fp-ts/function'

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

const raging: Endomorphism<Mod.Modifier> = Mod.when('raging')
result(pipe(Mod.flat(1), raging, Mod.unless(['wet', 'hp < 3']), Mod.when(undefined), Mod.show)).is<string>('"+1 when raging unless wet unless hp < 3"')

const style: Required<Mod.FormatOptions> = { name: (name) => name.toUpperCase(), number: (value) => value.toFixed(1) }
const text: (shown: Mod.Modifier | Mod.Term) => string = Mod.format(style)
result([text(Mod.flat(-2, { unless: ['a', 'b'] })), Mod.format()(Mod.times(2 / 3))]).is<Array<string>>('["-2.0 unless A or B","x0.666667"]')

const options: Required<Mod.DecoderOptions> = { names: ['a', 'b'], types: [], decimal: '.', unless: 'or', aliases: {} }
result(pipe(Mod.decoder(options).decode('+1 unless a or b'), E.map(Mod.show), E.getOrElse(() => ''))).is<string>('"+1 unless a unless b"')

const rules: Required<Mod.Rules<typeof Pool>> = { roundTotal: (value, key) => (key === 'hp' ? value : Math.floor(value)), round: (value) => value, formulas: {}, facts: {} }
result(pipe(e, EM.scale(1.1), Mod.applyAll([item], rules))).is<Stats>('{"hp":12,"mp":5}')
result(rules.roundTotal?.(1.5, 'mp')).is<number>('1')
const keyed: ((value: number, key: 'hp' | 'mp') => number) | undefined = rules.roundTotal
result(Mod.applyAll([item], { roundTotal: keyed })(e)).is<Stats>('{"hp":11,"mp":5}')

const forOne: Required<Pick<Mod.RulesForOne, 'roundTotal'>> & Mod.RulesForOne = { roundTotal: (value) => Math.floor(value) }
result(forOne.roundTotal?.(1.5)).is<number>('1')
export const total = Mod.applyOne
const typed: (modifier: Mod.Modifier, rules?: Mod.RulesForOne) => (base: number) => number = total
result([typed(Mod.times(1.5), forOne)(7), total(Mod.times(1.5), { roundTotal: (value) => value + 1 })(2)]).is<Array<number>>('[10,4]')

const one: Mod.Breakdown = Mod.breakdownOne(Mod.times(1.5), forOne)(7)
const WORDS: Record<Mod.Row['kind'], string> = { flat: '+', percent: '%', times: 'x', atLeast: '>', setTo: '=', atMost: '<', round: '~' }
result(one.rows.map(({ kind, stage, before, after, lines }) => `${WORDS[kind]} ${stage} ${before} ${after} ${lines.length}`)).is<Array<string>>('["x 0 7 10.5 1","~ 0 10.5 10 0"]')
const made: Mod.Breakdown = { base: 1, total: 1, rows: [{ kind: 'round', stage: 0, lines: [], before: 1, after: 1 }], skipped: [] }
result(made.total).is<number>('1')
result(pipe(e, Mod.breakdownAll([item, { hp: Mod.flat(1, { when: 'mp > 9' }) }]), EM.map(({ total, skipped }) => total + skipped.length))).is<Stats>('{"hp":12,"mp":5}')

const [member] = revive([Pool])(new Set([{ ...e }]))
result(EM.isEnumap(member)).is<boolean>('true')

console.log(`${count} results hold`)
