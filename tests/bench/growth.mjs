// Times one work of enumap's at one size, to be compared with a tenth of that size.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as IO from 'fp-ts/lib/IO.js'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import { keysFor } from './data.mjs'
import { timeOf } from './timing.mjs'

const Six = EM.schema(keysFor('stat', 6))
const One = EM.schema(['stat'])

const foldModifiers = (fold) => (length) => {
  const kinds = [Mod.flat, Mod.percent, Mod.times, Mod.atLeast]
  const modifiers = Array.from({ length }, (_, i) =>
    kinds[i % 4](1 + Math.sin(i) / 100, i % 3 ? {} : { type: `type${i % 7}` }),
  )
  return () => Mod.apply(EM.make(One, fold(modifiers)))(EM.make(One, 100))
}

const traverseWide = (traverse) => (length) => {
  const wide = EM.make(EM.schema(keysFor('key', length)), 1)
  return () => traverse(wide)
}

const works = {
  concatAll: (length) => {
    const items = Array.from({ length }, (_, i) => EM.make(Six, i % 20))
    return () => EM.concatAll(Six, N.MonoidSum)(items)
  },
  'traverse with Option': traverseWide((wide) => EM.traverse(O.Applicative)(O.some)(wide)),
  'traverse with IO': traverseWide((wide) => EM.traverse(IO.Applicative)(IO.of)(wide)()),
  'modifiers, left fold and apply': foldModifiers((list) => list.reduce(Mod.Monoid.concat)),
  'modifiers, right fold and apply': foldModifiers((list) =>
    list.reduceRight((rest, one) => Mod.Monoid.concat(one, rest)),
  ),
}

const [work, size] = process.argv.slice(2)
const call = works[work](Number(size))
const kept = []
console.log(JSON.stringify(await timeOf(() => void (kept[0] = call()))))
