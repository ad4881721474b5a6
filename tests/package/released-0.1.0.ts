// A program written against release 0.1.0. Every later release must compile and run it: never edit it.
import * as EM from 'enumap'
import { decoder, type Decoder, type Fault, type Options, type Validator } from 'enumap/Decoder'
import * as Mod from 'enumap/Modifier'
import { sequenceS } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import type { Endomorphism } from 'fp-ts/Endomorphism'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Str from 'fp-ts/string'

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

const thrown = (call: () => unknown): string => E.toUnion(E.tryCatch(() => String(call()), String))

enum Skill { stealth = 3, arcana = 7 }
const Pool: EM.ListSchema<readonly ['hp', 'mp']> = EM.schema(['hp', 'mp'])
const Skills: EM.EnumSchema<typeof Skill> = EM.schemaFromEnum(Skill)
type Of<V> = EM.Enumap<typeof Pool, V>
type Name = EM.NameOf<typeof Pool>
type Stats = Of<number>
const pool = EM.fromTuple(Pool)
const e = pool([10, 4])
const two = EM.make(Pool, 2)
const skills = EM.makeBy(Skills, (key): number => key)

result([...Skills.keys] satisfies Array<Skill> as Array<number>).is<Array<number>>('[3,7]')
result(Skills.names[1]).is<'stealth' | 'arcana'>('"arcana"')
result([3, 'stealth'].filter(EM.isKey(Skills)).length).is<number>('1')
result([e, { hp: 1, mp: 1 }].map(EM.isEnumap)).is<Array<boolean>>('[true,false]')
result(EM.schemaOf(e) === Pool).is<boolean>('true')

result(EM.fromRecord(Pool)({ hp: 1, mp: 2, name: 'Imp' })).is<Stats>('{"hp":1,"mp":2}')
result([{ stealth: 'a', arcana: 'b' }].map(EM.fromRecord(Skills))).is<Array<EM.Enumap<typeof Skills, string>>>('[{"stealth":"a","arcana":"b"}]')
result(EM.fromRecord(Skills)<0 | 1>({ stealth: 0, arcana: 1 }).arcana).is<0 | 1>('1')
result(EM.fromPartial(Pool, 0)({ mp: 2 })).is<Stats>('{"hp":0,"mp":2}')
result(EM.fromPartial(Pool, [])({})).is<Of<Array<never>>>('{"hp":[],"mp":[]}')
result(EM.fromPartial<typeof Pool, Array<string>>(Pool, [])({ hp: ['a'] })).is<Of<Array<string>>>('{"hp":["a"],"mp":[]}')
result(EM.fromEntries(Pool, Str.Monoid)([['hp', 'a'], ['hp', 'b']])).is<Of<string>>('{"hp":"ab","mp":""}')
result(EM.fromIterable(Pool)(new Set([1, 2]))).is<E.Either<RangeError, Stats>>('{"_tag":"Right","right":{"hp":1,"mp":2}}')

result([e.hp, skills.arcana, skills[Skill.arcana], pipe(skills, EM.get(Skill.stealth)), EM.get('mp')(e), EM.size(e)]).is<Array<number>>('[10,7,7,3,4,2]')
result([EM.lookup('mp')(e), EM.lookup('xp')(e)]).is<Array<O.Option<number>>>('[{"_tag":"Some","value":4},{"_tag":"None"}]')
result(EM.keys(e)).is<readonly ['hp', 'mp']>('["hp","mp"]')
result(EM.values(e)).is<EM.TupleOf<typeof Pool, number>>('[10,4]')
result([EM.values(e) === EM.values(e), Object.isFrozen(EM.values(e)), Object.isFrozen(e)]).is<Array<boolean>>('[true,true,true]')
result(EM.entries(skills)).is<ReadonlyArray<EM.Entry<typeof Skills, number>>>('[[3,3],[7,7]]')
result([...e]).is<Array<readonly [Name, number]>>('[["hp",10],["mp",4]]')
result(EM.toRecord(e)).is<EM.RecordOf<typeof Pool, number>>('{"hp":10,"mp":4}')
result([`${e}`, e.toString(), EM.getShow(N.Show).show(e)].every((text) => text === 'Enumap { hp: 10, mp: 4 }')).is<boolean>('true')

result(pipe(e, EM.set('hp', 1), EM.modify('mp', (n) => n + 1), EM.swap('hp', 'mp'))).is<Stats>('{"hp":5,"mp":1}')
result([EM.setMany({ mp: 0 })(e), pipe(e, EM.setMany({ hp: undefined }))]).is<Array<Stats>>('[{"hp":10,"mp":0},{"hp":10,"mp":4}]')
result(EM.set('hp', 10)(e) === e).is<boolean>('true')
result(pipe(e, EM.map(String), EM.mapWithIndex((key, text) => key + text), EM.zipWith(two, (text, n) => text.repeat(n)))).is<Of<string>>('{"hp":"hp10hp10","mp":"mp4mp4"}')

result([
  pipe(e, EM.reduce('', (text, n) => text + n)),
  pipe(e, EM.reduceRight('', (n, text) => text + n)),
  pipe(e, EM.reduceWithIndex('', (key, text, n) => text + key + n)),
  pipe(e, EM.reduceRightWithIndex('', (key, n, text) => text + key + n)),
  pipe(e, EM.foldMap(Str.Monoid)(String)),
  pipe(e, EM.foldMapWithIndex(Str.Monoid)((key) => key)),
]).is<Array<string>>('["104","410","hp10mp4","mp4hp10","104","hpmp"]')
result([pipe(e, EM.every((n) => n > 5)), pipe(e, EM.some((n) => n > 5))]).is<Array<boolean>>('[false,true]')
result(pipe(e, EM.findFirst((n) => n < 5))).is<O.Option<readonly [Name, number]>>('{"_tag":"Some","value":["mp",4]}')
result(pipe(e, EM.traverse(O.Applicative)(O.some), O.map(EM.map(O.some)), O.flatMap(EM.sequence(O.Applicative)))).is<O.Option<Stats>>('{"_tag":"Some","value":{"hp":10,"mp":4}}')
result(pipe(e, EM.traverseWithIndex(E.Applicative)((key, n) => (n > 5 ? E.right(n) : E.left(key))))).is<E.Either<Name, Stats>>('{"_tag":"Left","left":"mp"}')

result(pipe(e, EM.add(two), EM.multiply(two), EM.subtract(e), EM.divide(two), EM.scale(3), EM.negate)).is<Stats>('{"hp":-21,"mp":-12}')
result([EM.clamp(5, 8)(e), pipe(e, EM.clamp(0, two))]).is<Array<Stats>>('[{"hp":8,"mp":5},{"hp":2,"mp":2}]')
result(EM.sum(e)).is<number>('14')
result([EM.add(two), EM.subtract<typeof Pool>(two), pipe(two, EM.multiply), ...[two].map(EM.divide)]).is<Array<Endomorphism<Stats>>>('[null,null,null,null]')
result(flow(EM.fromPartial(Pool, 0), EM.add)({ mp: 1 })(e)).is<Stats>('{"hp":10,"mp":5}')
const twice = <S extends EM.Schema>(self: EM.Enumap<S, number>) => {
  const again = EM.add(self)
  const explicit = EM.subtract<S>(self)
  return pipe(again(self), EM.add(self), explicit)
}
result(twice(e)).is<Stats>('{"hp":20,"mp":8}')

const Sum = EM.getGroup(Pool, { ...N.MonoidSum, inverse: (n) => -n })
result([
  EM.getSemigroup(N.SemigroupProduct).concat(e, two),
  EM.getMonoid(Pool, N.MonoidProduct).empty,
  Sum.concat(e, Sum.inverse(two)),
  EM.getMonoidByKey(pool([N.MonoidSum, N.MonoidProduct])).concat(e, two),
  EM.concatAll(Pool, N.MonoidSum)([e, e, two]),
]).is<Array<Stats>>('[{"hp":20,"mp":8},{"hp":1,"mp":1},{"hp":8,"mp":2},{"hp":12,"mp":8},{"hp":22,"mp":10}]')
result([EM.getEq(N.Eq).equals(e, pool([10, 4])), EM.getOrd(N.Ord).compare(e, two) > 0]).is<Array<boolean>>('[true,true]')
result(EM.URI satisfies EM.URI).is<string>('"Enumap"')
result([EM.Functor.map(e, String), EM.FunctorWithIndex.mapWithIndex(e, String), EM.getApplicative(Pool).of<string>('x')]).is<Array<Of<string>>>('[{"hp":"10","mp":"4"},{"hp":"hp","mp":"mp"},{"hp":"x","mp":"x"}]')
result(sequenceS(EM.Apply)({ e, two }).mp).is<{ e: number; two: number }>('{"e":4,"two":2}')
result(EM.Foldable.reduce(e, 0, Math.max)).is<number>('10')
result(EM.Traversable.traverse(O.Applicative)(two, O.some)).is<O.Option<Stats>>('{"_tag":"Some","value":{"hp":2,"mp":2}}')
result(thrown(() => EM.get('hpp' as 'hp')(e))).is<string>(JSON.stringify('TypeError: enumap.get: unknown key "hpp"; did you mean "hp"?'))
result(thrown(() => pool([1] as never))).is<string>('"RangeError: enumap.fromTuple: expected 2 values, got 1"')

export const supporting: [EM.EnumapBase<EM.Schema, number>, EM.Key, EM.KeyOf<typeof Skills>, EM.KeyedBy<Name>, EM.Literal, EM.Slot<'hp', Name>] = [e, 1, Skill.arcana, e, 'any', e]

const isNumber: Validator<number> = N.isNumber
const options: Options<typeof Pool, number> = { fallback: 0, aliases: { life: 'hp' }, unknownKeys: 'ignore' }
const lenient: Decoder<Stats> = decoder(Pool, isNumber, options)
result([{ LIFE: 3, xp: 1 }, { __names: ['mp'], __values: [2] }, { hp: '3' }].map(lenient.decode)).is<Array<E.Either<ReadonlyArray<Fault> & { readonly 0: Fault }, Stats>>>(
  '[{"_tag":"Right","right":{"hp":3,"mp":0}},{"_tag":"Right","right":{"hp":0,"mp":2}},{"_tag":"Left","left":[{"path":["hp"],"message":"invalid value: got \\"3\\""}]}]',
)
result(lenient['~standard'].validate(e).issues === undefined).is<boolean>('true')

const tags: Mod.Tags = { source: 'Ring', type: 'item' }
const term: Mod.Term = { kind: 'flat', amount: 1, ...tags }
const signs: Record<Mod.Kind, string> = { flat: '+', percent: '%', times: '*', atLeast: '>', atMost: '<' }
const line: Mod.Line = { kind: 'flat', amount: 1, source: undefined, type: undefined, counted: true }
const explanation: Mod.Explanation = { base: 1, total: 2, lines: [line] }
const stack = [Mod.flat(2, tags), { terms: [term] }, Mod.percent(50), Mod.times(1.1), Mod.atLeast(1), Mod.atMost(99)]
const item = pool<Mod.Modifier>([stack.reduce(Mod.Monoid.concat), Mod.empty])
result(Mod.flat(2, tags)).is<Mod.Modifier>('{"terms":[{"kind":"flat","amount":2,"source":"Ring","type":"item"}]}')
result([item.hp, term, explanation].map(Mod.isModifier)).is<Array<boolean>>('[true,false,false]')
result([item].map(Mod.apply).map((step) => step(pool([9, 0.1 + 0.2])))).is<Array<Stats>>('[{"hp":18.150000000000002,"mp":0.30000000000000004}]')
result(pipe(e, Mod.explain(item)).hp.lines.map(({ kind, counted }) => (counted ? signs[kind] : '-')).join('')).is<string>('"+-%*><"')
result(pipe(e, Mod.explain(EM.make(Pool, Mod.flat(1)))).mp).is<Mod.Explanation>('{"base":4,"total":5,"lines":[{"kind":"flat","amount":1,"counted":true}]}')

console.log(`${count} results hold`)
