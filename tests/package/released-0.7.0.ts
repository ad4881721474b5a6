// A program written against what release 0.7.0 added. Every later release must compile and run it: never edit it.
import * as EM from 'enumap'
import type { Decoder, Fault } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/Either'
import type { Endomorphism } from 'fp-ts/Endomorphism'
import type { Eq } from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'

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

enum Key { hp, crit }
const Stat = EM.schemaFromEnum(Key)
type Item = EM.Enumap<typeof Stat, Mod.Modifier>
const orThrow = E.getOrElseW((faults: ReadonlyArray<Fault>) => { throw new Error(faults[0].message) })

const options: Required<Mod.ItemDecoderOptions<typeof Stat, 'wet' | 'luck'>> = { percentages: [Key.crit, 'luck'], facts: ['wet', 'luck'], types: new Set(['status']), aliases: { Life: Key.hp, soaked: 'wet' }, unknownKeys: ['id'], decimal: ',' }
export const Items = Mod.itemDecoder(Stat, options)
const annotated: Decoder<Item> = Items
const item = orThrow(annotated.decode('+1,5 Life per 5% Luck; +2 Life; +3 Life; +5% Crit unless Soaked type Status'))
result(pipe(item, EM.map(Mod.show))).is<EM.Enumap<typeof Stat, string>>('{"hp":"+1.5 per 5 luck, +2, +3","crit":"+5 unless wet type status"}')
result(orThrow(Items.decode({ id: 7, Life: 2, Crit: '0%' }))).is<Item>('{"hp":{"terms":[{"kind":"flat","amount":2}]},"crit":{"terms":[]}}')
result(pipe(Mod.itemDecoder(Stat, { percentages: ['crit'] }).decode({ crit: 5 }), E.match((faults) => faults[0].path.join(), () => ''))).is<string>('"crit"')

const joined: Endomorphism<Mod.Modifier> = Mod.simplify
result([item.hp].map(joined).map(Mod.show)).is<Array<string>>('["+1.5 per 5 luck, +5"]')

const style: Required<Mod.FormatItemOptions<typeof Stat, 'wet' | 'luck'>> = { percentages: ['crit', 'luck'], facts: ['wet', 'luck'], name: (name) => name.toUpperCase(), number: String }
export const lines = Mod.formatItem(Stat, style)
result([item].flatMap(lines)).is<Array<string>>('["+1.5 HP per 5% LUCK","+2 HP","+3 HP","+5% CRIT unless WET"]')
const [line] = Mod.explainOne(item.hp, { facts: { luck: 10 } })(0).lines
result(lines({ [Key.hp]: line, crit: Mod.terms(Mod.percent(10))[0] })).is<Array<string>>('["+3 HP (+1.5 per 5% LUCK)","10% increased CRIT"]')

const WORDS: Record<Mod.Parts['kind'], string> = { flat: '+', percent: '%', times: 'x', atLeast: '>', setTo: '=', atMost: '<' }
const SIGNS: Record<NonNullable<Mod.Parts['when'][number]['operator']>, string> = { '<': 'under', '<=': 'to', '>': 'over', '>=': 'from', '=': 'at' }
const [parts] = Mod.terms(Mod.setTo(0, { when: ['wet', 'hp < 10'] })).map(Mod.partsOf)
result(parts).is<Mod.Parts>('{"kind":"setTo","amount":0,"when":[{"name":"wet"},{"name":"hp","operator":"<","bound":10}],"unless":[]}')
result([WORDS[parts.kind], ...parts.when.map((c) => (c.operator ? `${SIGNS[c.operator]} ${c.bound.toFixed()}` : c.name))]).is<Array<string>>('["=","wet","under 10"]')
result(Mod.partsOf(line).applied).is<number | undefined>('3')
const made: Mod.Parts = { kind: 'flat', amount: 1, when: [], unless: [{ name: 'wet' }] }
result(made.unless.length).is<number>('1')

// The instances that serve any schema, as steps of a pipe.
const [low, high] = [EM.make(Stat, 1), EM.make(Stat, 2)]
result(pipe(N.SemigroupSum, EM.getSemigroup).concat(low, high)).is<EM.Enumap<typeof Stat, number>>('{"hp":3,"crit":3}')
const same: Eq<typeof low> = EM.getEq(N.Eq)
result([same.equals(low, high), EM.getOrd(N.Ord).compare(low, high) < 0]).is<Array<boolean>>('[false,true]')

console.log(`${count} results hold`)
