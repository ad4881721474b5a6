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

const onWide = (work) => (length) => {
  const wide = EM.make(EM.compact(EM.schema(keysFor('key', length))), 1)
  return () => work(wide)
}

// What a traversal cannot avoid: one effect for each key, joined by the applicative, with nothing gathered.
const joinAlone = (F, run) => (length) => {
  const keepLast = () => (last) => last
  const join = (count) => (count === 1 ? F.of(1) : F.ap(F.map(join(count >> 1), keepLast), join(count - (count >> 1))))
  return () => run(join(length))
}

const works = {
  // V8 takes new pages from the system for each array of over 16,384 items.
  'a plain array copied': (length) => {
    const array = keysFor('key', length)
    return () => array.slice()
  },
  map: onWide(EM.map((n) => n + 1)),
  'Option alone': joinAlone(O.Applicative, (option) => option),
  'IO alone': joinAlone(IO.Applicative, (io) => io()),
  'modifiers, a stage for each 100 terms': (length) => {
    const modifiers = Array.from(
      { length },
      (_, i) =>
        [Mod.flat(0.1), Mod.flat(-0.1), Mod.times(1.25), Mod.times(0.8)].map(Mod.tag({ stage: Math.floor(i / 100) }))[
          i % 4
        ],
    )
    return () => Mod.explainOne(modifiers.reduce(Mod.Monoid.concat))(100)
  },
  // Each item names an earlier key, so there is no cycle to stop at.
  'check of items': (length) => {
    const keys = keysFor('stat', 24)
    const item = EM.fromPartial(EM.schema(keys), Mod.empty)
    const items = Array.from({ length }, (_, i) => {
      const slot = 1 + (i % 23)
      const terms = [Mod.flat(i, { per: keys[i % slot] }), Mod.percent(5, { when: ['bloodied', `${keys[0]} >= ${i}`] })]
      return item({ [keys[slot]]: Mod.concatAll(terms) })
    })
    return () => Mod.check(items, { facts: { bloodied: false } })(EM.make(EM.schema(keys), 10))
  },
  concatAll: (length) => {
    const items = Array.from({ length }, (_, i) => EM.make(Six, i % 20))
    return () => EM.concatAll(Six, N.MonoidSum)(items)
  },
  'traverse with Option': onWide((wide) => EM.traverse(O.Applicative)(O.some)(wide)),
  'traverse with IO': onWide((wide) => EM.traverse(IO.Applicative)(IO.of)(wide)()),
  'modifiers, left fold and apply': foldModifiers((list) => list.reduce(Mod.Monoid.concat)),
  'modifiers, right fold and apply': foldModifiers((list) =>
    list.reduceRight((rest, one) => Mod.Monoid.concat(one, rest)),
  ),
}

const [work, size] = process.argv.slice(2)
const call = works[work](Number(size))
const kept = []
console.log(JSON.stringify(await timeOf(() => void (kept[0] = call()))))
