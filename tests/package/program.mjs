// Uses all entry points, and every construct of theirs that a compiler might lower. It prints its results.
// It is lowered too, so it spreads nothing.
import * as EM from 'enumap'
import { decoder, revive } from 'enumap/Decoder'
import { jit } from 'enumap/Jit'
import * as Mod from 'enumap/Modifier'

const attempt = (call) => {
  try {
    return call()
  } catch (error) {
    return `${error.name}: ${error.message}`
  }
}

const resultsFor = (form) => {
  const Stat = form(EM.schemaFromEnum({ strength: 0, speed: 1, gold: 2, might: 0 }))
  const base = EM.set('speed', 100)(EM.make(Stat, 10))
  const Sum = { empty: 0, concat: (a, b) => a + b }
  const Item = decoder(Stat, Mod.decoder(new Set(['strength', 'rage', 'lowHealth'])), { fallback: Mod.empty })
  const boots = Item.decode({
    Speed: 'x1.15, +1 per 2 Strength; +2 until 101',
    gold: 'x1.1 per rage when Low Health',
  }).right
  const odd = { strength: Mod.concatAll(new Set([Mod.times(Math.SQRT2), Mod.flat(1e-30), Mod.percent(100 / 3)])) }
  const formulas = { gold: (totals, given) => given + totals.might * 1.15 }
  const rules = { formulas, facts: { rage: 400, lowHealth: (totals) => totals.speed > 5 } }
  class Save {
    get gold() {
      return 3
    }
  }
  const Numbers = decoder(Stat, Number.isFinite, { defaults: base, numericKeys: true })
  const names = { percentages: new Set(['gold']), facts: new Set(['rage']) }
  const { decode } = Mod.itemDecoder(Stat, names)
  const ring = decode('+5% Gold when Rage > 1; 15% less Speed; +1 Might, Strength +2').right
  return [
    EM.addAll(new Set([base, { gold: 1 }]))(EM.subtract({ might: 1 })(base)),
    EM.concatAll(Stat, Sum)(new Set([base, EM.negate(EM.swap('gold', 'speed')(base))])),
    [
      EM.values(base),
      EM.entries(base),
      EM.filter((n) => n > 10)(base),
      Object.keys(base),
      Object.isFrozen(base),
      base[0],
      base.might,
    ],
    [EM.omitKeys(Stat, ['speed']), EM.schemaFromKeys({ a: 1 }), EM.tally(Stat)(new Set(['gold']))],
    [String(EM.make(Stat, new Set([1]))), `${EM.make(Stat, new Map([[1, NaN]]))}`],
    EM.sum(EM.scale(2)(EM.make(form(EM.schema(Array.from({ length: 1100 }, (_, i) => `k${i}`))), 1))),
    EM.sum(Object.assign(Object.create(Object.getPrototypeOf(base)), base)),
    [structuredClone(base), { 1: 5 }, new Save(), { gld: 1, speed: 'fast' }].map(Numbers.decode),
    Mod.applyAll(new Set([boots, odd]), rules)(base),
    Mod.breakdownAll([JSON.parse(JSON.stringify(boots))], rules)(base),
    Mod.applyOne(Mod.scale(3)(Mod.tag({ stage: 1 })(odd.strength)), { round: Math.floor })(7),
    [Mod.show(boots.speed), Mod.decoder().decode('2d6'), Mod.isModifier(structuredClone(boots.gold))],
    Mod.check([boots, { strength: Mod.flat(1, { when: 'speed > 1' }), sped: 1 }, new Map()], rules)(base),
    ['+1 when Rage ≥ 1,5 type A', '+1 when not rage'].map(
      Mod.decoder({ names: ['rage'], types: ['a'], decimal: ',' }).decode,
    ),
    EM.sum(revive(new Set([Stat]))(new Map([[1, [{ base: structuredClone(base) }]]])).get(1)[0].base),
    EM.subtract(EM.make(EM.omitKeys(Stat, ['gold']), 1))(base),
    [Mod.roundTo(0.01, Math.floor)(1.14), Mod.decoder({ names: ['a'], aliases: { b: 'a' } }).decode('+1 per B')],
    Mod.check([], { formulas: { gold: (totals) => totals.luck.level } })(base).map(({ path }) => path),
    attempt(() => EM.get('sped')(base)),
    attempt(() => Mod.applyAll([{ gold: Mod.flat(1, { per: 'gold' }) }])(base)),
    base[Symbol.for('nodejs.util.inspect.custom')]().constructor.name,
    [ring, decode({ Gold: '5%', speed: 2 }), decode('+5 Gold; +1 Sped; * 2 Speed')],
    [Mod.formatItem(Stat, names)(EM.map(Mod.simplify)(ring)), Mod.partsOf(ring.gold.terms[0])],
  ]
}

console.log(JSON.stringify([(schema) => schema, EM.compact, jit].map(resultsFor), null, 1))
