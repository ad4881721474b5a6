// Works on large inputs, to be raced against themselves at another size.
import * as IO from 'fp-ts/lib/IO.js'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { decoder, EM, Mod, revive } from './build.mjs'
import { keysFor } from './data.mjs'
import { serve, setup } from './serve.mjs'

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

const works = {
  'simplify of terms': (length) => {
    const modifier = Mod.concatAll(Array.from({ length }, (_, i) => Mod.flat(i / 10, { source: `item${i % 100}` })))
    return () => Mod.simplify(modifier)
  },
  map: onWide(EM.map((n) => n + 1)),
  'modifiers, a stage for each 100 terms': (length) => {
    const modifiers = Array.from(
      { length },
      (_, i) =>
        [Mod.flat(0.1), Mod.flat(-0.1), Mod.times(1.25), Mod.times(0.8)].map(Mod.tag({ stage: Math.floor(i / 100) }))[
          i % 4
        ],
    )
    return () => Mod.breakdownOne(modifiers.reduce(Mod.Monoid.concat))(100)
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
  'check of two rings of keys': (length) => {
    const keys = keysFor('key', length)
    const half = length / 2
    // Each key needs the next of its ring, and the first key of the second ring.
    const needs = (i) => [keys[i - (i % half) + ((i + 1) % half)], ...(i < half ? [keys[half]] : [])]
    const items = keys.map((key, i) => ({ [key]: Mod.flat(1, { when: needs(i) }) }))
    const base = EM.make(EM.schema(keys), 0)
    return () => Mod.check(items)(base)
  },
  'io-ts faults in JSON text': (length) => {
    const Json = new t.Type('Json', t.unknown.is, (text) => t.success(JSON.parse(text)), String)
    const { decode } = decoder(One, Json.pipe(t.array(t.number)))
    const save = { stat: JSON.stringify(new Array(length).fill('bad')) }
    return () => decode(save)
  },
  revive: (length) => {
    const units = Array.from({ length }, (_, id) => ({ id, stats: EM.make(Six, id % 20) }))
    const copy = JSON.parse(JSON.stringify({ units }))
    return () => revive([Six, One])(copy)
  },
  // The one enumap makes `revive` copy the whole array.
  'revive of numbers': (length) => {
    const copy = [{ stat: 1 }, ...Array.from({ length }, (_, i) => i)]
    return () => revive([Six, One])(copy)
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

// Results of different sizes cannot be compared, so there is no answer.
serve({ [setup.name]: [1, works[setup.name](setup.size)] }, () => null)
